// `meta` often describes a response and not a resource: an article has one search score in this list and another in
// that one. So a hook's `meta`, `links` and `metaOf` come from its own query's responses, and not from the records.

import { development } from '../../document/development'
import { isEqual } from '../../document/equal'
import { resourcesOf } from '../../document/linkage'
import { indexResources } from '../../document/normalize'
import { ResourceMap } from '../../document/resource-map'
import type { Identifier, JsonApiDocument, LinkedIdentifier, Links, Meta } from '../../document/types'
import type { QueryResponse } from './response'

/** Each member keeps its identity until its value changes, so an identical refetch renders nothing. */
export interface ResponseMeta {
  readonly meta: Meta | undefined
  readonly links: Links | undefined
  readonly metaOf: (resource: Identifier | null | undefined) => Meta | undefined
}

export const NO_META: ResponseMeta = { meta: undefined, links: undefined, metaOf: () => undefined }

/** The resources of one document that have `meta`, with nothing else. */
type Metas = readonly LinkedIdentifier[]

const metasByDocument = new WeakMap<JsonApiDocument, Metas>()
/** What each `metaOf` was made from, oldest document first. */
const metasByFunction = new WeakMap<ResponseMeta['metaOf'], readonly Metas[]>()

export function responseMetaOf(responses: readonly QueryResponse[], before: ResponseMeta): ResponseMeta {
  // Seeds are left out, as their `meta` came from other queries.
  const byAge = responses.filter(({ url }) => url).sort((a, b) => a.stamp - b.stamp)
  const { meta, links } = byAge.at(-1)?.document ?? {}
  const metas = byAge.map(({ document }) => metasIn(document)).filter(({ length }) => length > 0)
  development()?.freezeDeeply([meta, links])
  return {
    meta: isEqual(meta, before.meta) ? before.meta : meta,
    links: isEqual(links, before.links) ? before.links : links,
    metaOf: isEqual(metas, metasByFunction.get(before.metaOf) ?? []) ? before.metaOf : createMetaOf(metas),
  }
}

function metasIn(document: JsonApiDocument): Metas {
  if (!metasByDocument.has(document)) {
    const withMeta = [...indexResources(resourcesOf(document).filter(({ meta }) => meta)).values()]
    metasByDocument.set(
      document,
      withMeta.map(({ type, id, meta }) => ({ type, id, meta })),
    )
  }
  return metasByDocument.get(document)!
}

function createMetaOf(metas: readonly Metas[]): ResponseMeta['metaOf'] {
  let index: ResourceMap<Meta | undefined> | undefined
  const metaOf: ResponseMeta['metaOf'] = (resource) => {
    if (!index) {
      index = new ResourceMap()
      for (const one of metas.flat()) index.set(one, one.meta)
    }
    return resource ? index.get(resource) : undefined
  }
  metasByFunction.set(metaOf, metas)
  return metaOf
}
