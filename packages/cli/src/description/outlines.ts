import type { Members } from '../core'
import { segmentsOf } from '../findings/paths'
import { documentOf } from './documents'
import type { Schemas } from './json-schema'
import { baseOf, componentsOf, operationsOf } from './operations'
import type { Outline } from './read-description'

export function outlineOpenApi(document: Members, schemas: Schemas): Outline {
  return {
    base: baseOf(document),
    operations: operationsOf(document, schemas),
    components: componentsOf(document, schemas),
  }
}

/** Drupal serves a schema below the route that it describes. */
const DRUPAL_ID = /^(https?:\/\/[^/]+)(.*?)(\/[^/]+\/[^/]+)(?:\/(?:resource|collection))?\/schema(?:\.json)?$/

/** A JSON Schema of one resource or document, as the answer of the route that its `$id` tells. */
export function outlineJsonSchema(document: Members, schemas: Schemas): Outline {
  const [, origin, prefix = '', route] = DRUPAL_ID.exec(String(document.$id ?? document.id)) ?? []
  const root = schemas.of(document)
  const title = typeof document.title === 'string' ? document.title : ''
  if (route === undefined || documentOf(root).primary.length === 0)
    return {
      base: undefined,
      operations: [],
      components: [[title, document], ...componentsOf(document, schemas)],
    }
  const path = `${prefix}${route}/{id}`
  return {
    base: { origin: origin!.replace(/\/\/.*@/, '//'), path: `/${segmentsOf(prefix).join('/')}` },
    operations: [{ method: 'get', path, query: [], requests: [], responses: [root], examples: [] }],
    components: [],
  }
}
