import { isObject } from '../core'
import type { Sample } from '../findings/findings'
import { unique } from '../findings/lists'
import { serversBy, type Server, type Signs } from '../findings/servers'
import { allResourcesOf, entriesOf, hasPathAsId, linkOf } from './resources'

type Document = Sample['document']

const has = (value: unknown, ...names: string[]): boolean =>
  isObject(value) && names.every((name) => name in value)

const metaUnder = (name: string, { meta }: Document): unknown => (isObject(meta) ? meta[name] : undefined)

const SIGNS: Signs<Document> = {
  apiPlatform: (document) => allResourcesOf(document).some(hasPathAsId),
  django: (document) =>
    has(metaUnder('pagination', document), 'page', 'pages', 'count') ||
    has(metaUnder('pagination', document), 'limit', 'offset', 'count'),
  drupal: (document) =>
    allResourcesOf(document).some(
      ({ type, links }) => /^\w+--\w+$/.test(type) && isObject(links) && has(links.self, 'href'),
    ),
  elide: (document) => has(metaUnder('page', document), 'number', 'limit'),
  // Its link to an article's comments is `/comments?filter[article_id]=1`.
  graphiti: (document) =>
    allResourcesOf(document)
      .flatMap(({ relationships }) => entriesOf(relationships))
      .flatMap(([, relationship]) => [
        ...(linkOf(relationship, 'related', undefined)?.searchParams.keys() ?? []),
      ])
      .some((name) => /^filter\[\w+_id\]$/.test(name)) &&
    isObject(document.meta) &&
    !document.jsonapi,
  jsonapiResources: ({ meta }) => has(meta, 'record-count') || has(meta, 'record_count'),
  laravel: (document) =>
    has(metaUnder('page', document), 'perPage', 'from', 'to') ||
    has(metaUnder('page', document), 'per_page', 'from', 'to'),
  nest: ({ meta }) => has(meta, 'totalItems', 'pageNumber', 'pageSize'),
}

/** The servers whose ways some responses show. */
export function serversOfSamples(samples: readonly Sample[]): Server[] {
  return unique(samples.flatMap(({ document }) => serversBy(SIGNS, document)))
}
