import { getMember } from '../document/members'
import type { Identifier, JsonApiDocument, Links, Meta } from '../document/types'
import { encode } from '../document/url'
import { walkPath } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { writeDocument, type Decoration, type LooseBuildOptions } from '../server/build-document'
import { inherited, routeOf, shapeOf } from '../server/options'
import type { Backend } from './backend'
import type { Row } from './tables'

/** What one answer shows of a to-many, and what it says of the rest. */
export interface PartOfLinkage {
  readonly targets: readonly Identifier[]
  readonly links?: Links
  readonly meta?: Meta
}

/** The parts to show, by stored row and field name. */
export type Narrowed = ReadonlyMap<Row, ReadonlyMap<string, PartOfLinkage>>

export function resourceUrl({ model, root }: Backend, { type, id }: Identifier): string {
  return `${root}/${routeOf(model, type)}/${encode(id)}`
}

export function relationshipLinks(url: string, field: RelationshipField): { self: string; related: string } {
  const key = encode(field.key)
  return { self: `${url}/relationships/${key}`, related: `${url}/${key}` }
}

/** Writes rows as a document, with the links of every resource and relationship. */
export function present(
  backend: Backend,
  types: readonly string[],
  data: Row | readonly Row[] | null,
  options: LooseBuildOptions = {},
  narrowed?: Narrowed,
): JsonApiDocument {
  const { model, tables, db } = backend
  const { linksOnly, meta } = backend.options
  const included = new Set(options.include?.flatMap((path) => walkPath(model, types, path.split('.')).flat()))

  function visible(row: Row): Row {
    for (const [name, { targets }] of narrowed?.get(row) ?? []) row = { ...row, [name]: targets }
    for (const name of inherited(model, row.type, (type) => getMember(linksOnly, type)) ?? []) {
      if (!included.has(shapeOf(model, row.type).byName.get(name)!)) row = { ...row, [name]: undefined }
    }
    return row
  }

  function decorate(row: Row): Decoration {
    const stored = tables.get(row) ?? row
    const self = resourceUrl(backend, row)
    const { relationships } = shapeOf(model, row.type)
    return {
      links: { self },
      meta: inherited(model, row.type, (type) => getMember(meta, type))?.(stored, db),
      relationships: Object.fromEntries(
        relationships.map((field) => {
          const part = narrowed?.get(stored)?.get(field.name)
          return [
            field.name,
            { links: { ...relationshipLinks(self, field), ...part?.links }, meta: part?.meta },
          ]
        }),
      ),
    }
  }

  return writeDocument(model, types, Array.isArray(data) ? data.map(visible) : data && visible(data as Row), {
    ...options,
    decorate,
    resolve(identifier) {
      const row = tables.get(identifier)
      return row && visible(row)
    },
  })
}
