import { getMember } from '../document/members'
import type { Identifier, JsonApiDocument } from '../document/types'
import { encode } from '../schema/base-url'
import { walkPath } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { writeDocument, type Decoration, type LooseBuildOptions } from '../server/build-document'
import { inherited, routeOf, shapeOf } from '../server/options'
import type { Backend } from './backend'
import type { Row } from './tables'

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
): JsonApiDocument {
  const { model, tables, db } = backend
  const { linksOnly, meta } = backend.options
  const included = new Set(options.include?.flatMap((path) => walkPath(model, types, path.split('.')).flat()))

  function visible(row: Row): Row {
    for (const name of inherited(model, row.type, (type) => getMember(linksOnly, type)) ?? []) {
      if (!included.has(shapeOf(model, row.type).byName.get(name)!)) row = { ...row, [name]: undefined }
    }
    return row
  }

  function decorate(row: Row): Decoration {
    const self = resourceUrl(backend, row)
    const { relationships } = shapeOf(model, row.type)
    return {
      links: { self },
      meta: inherited(model, row.type, (type) => getMember(meta, type))?.(tables.get(row) ?? row, db),
      relationships: Object.fromEntries(
        relationships.map((field) => [field.name, { links: relationshipLinks(self, field) }]),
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
