import type { Members } from '../core'
import type { Notes } from '../findings/notes'
import { commonBase, segmentsOf } from '../findings/paths'
import { documentOf } from './documents'
import type { Schemas } from './json-schema'
import { baseOf, componentsOf, operationsOf, type Operation } from './operations'
import type { Outline } from './read-description'

export function outlineOpenApi(document: Members, schemas: Schemas, notes: Notes): Outline {
  const all = operationsOf(document, schemas, notes)
  const main = baseOf(document)
  const origin = main.origin ?? all[0]?.base.origin
  const isHere = ({ base }: Operation): boolean => base.origin === undefined || base.origin === origin
  for (const { path } of all.filter((operation) => !isHere(operation)))
    notes.add('skipped', 'The route is on another server', path)
  const operations = all.filter(isHere)
  return {
    base: commonBase(operations.map(({ base }) => base)) ?? main,
    operations,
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
  const base = { origin: origin!.replace(/\/\/.*@/, '//'), path: `/${segmentsOf(prefix).join('/')}` }
  return {
    base,
    operations: [{ method: 'get', base, path, query: [], requests: [], responses: [root], examples: [] }],
    components: [],
  }
}
