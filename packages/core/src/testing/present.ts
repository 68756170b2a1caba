import { getMember } from '../document/members'
import type { Identifier, JsonApiDocument, Linkage, Links, Meta } from '../document/types'
import { walkPath } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { writeDocument, type Decoration, type LooseBuildOptions } from '../server/build-document'
import { inherited, shapeOf } from '../server/options'
import type { Backend } from './backend'
import { linkedBy, toLinkage, type Row } from './tables'

/** What one response shows of a to-many, and what it says of the rest. */
export interface PartOfLinkage {
  readonly targets: readonly Identifier[]
  readonly links?: Links | undefined
  readonly meta?: Meta
}

/** The parts to show, by stored row and field name. */
export type Narrowed = ReadonlyMap<Row, ReadonlyMap<string, PartOfLinkage>>

/** What a request changes about the relationships of all the resources in its response. */
export interface LinkageView {
  readonly narrowed?: Narrowed
  /** A resource that fails this is in no linkage. */
  readonly isShown?: (row: Row) => boolean
  /** The wire names of the to-manys that get a `meta.count`. */
  readonly counted?: readonly string[] | undefined
}

export function resourceUrl({ root, pathOf }: Backend, { type, id }: Identifier): string {
  return `${root}/${pathOf({ action: 'get', type, id })}`
}

/** The URLs of a relationship's two standard routes. */
export function relationshipUrls(
  { root, pathOf }: Backend,
  { type, id }: Identifier,
  { key }: RelationshipField,
): { self: string; related: string } {
  return {
    self: `${root}/${pathOf({ action: 'replaceRelated', type, id, relationship: key })}`,
    related: `${root}/${pathOf({ action: 'related', type, id, relationship: key })}`,
  }
}

/** The links that the dialect gives a relationship. */
export function relationshipLinks(backend: Backend, owner: Row, field: RelationshipField): Links {
  const { model, dialect, root, pathOf } = backend
  const standard = relationshipUrls(backend, owner, field)
  const urlOf = (type: string, id?: string): string =>
    `${root}/${pathOf({ action: id === undefined ? 'list' : 'get', type, id })}`
  return dialect.relationshipLinks?.(standard, { model, owner, field, urlOf }) ?? standard
}

/** Writes rows as a document, with the links of every resource and relationship. */
export function present(
  backend: Backend,
  types: readonly string[],
  data: Row | readonly Row[] | null,
  options: LooseBuildOptions = {},
  { narrowed, isShown = () => true, counted }: LinkageView = {},
): JsonApiDocument {
  const { model, tables, db } = backend
  const { linksOnly, meta } = backend.options
  const included = new Set(options.include?.flatMap((path) => walkPath(model, types, path.split('.')).flat()))

  function isLinksOnly(row: Row, field: RelationshipField): boolean {
    if (linksOnly === true) return !field.options.from
    return inherited(model, row.type, (type) => getMember(linksOnly, type))?.includes(field.name) ?? false
  }

  function visibleLinkage(row: Row, field: RelationshipField): Linkage | undefined {
    if (isLinksOnly(row, field) && !included.has(field)) return undefined
    const targets = narrowed?.get(row)?.get(field.name)?.targets ?? linkedBy(row, field)
    const shown = targets.filter((target) => {
      // A relationship with `from` may name a resource that does not exist.
      const linked = tables.get(target)
      return !linked || isShown(linked)
    })
    return toLinkage(field, shown)
  }

  function visible(row: Row): Row {
    const { relationships } = shapeOf(model, row.type)
    // A custom route may return a resource that has only some of its fields.
    const known = relationships.filter(({ name }) => row[name] !== undefined)
    return { ...row, ...Object.fromEntries(known.map((field) => [field.name, visibleLinkage(row, field)])) }
  }

  function decorate(row: Row): Decoration {
    const stored = tables.get(row) ?? row
    const relationships = shapeOf(model, row.type).relationships.map((field) => {
      const part = narrowed?.get(stored)?.get(field.name)
      const isCounted = field.many && counted?.includes(field.key)
      const links = { ...relationshipLinks(backend, stored, field), ...part?.links }
      const count = isCounted ? { count: linkedBy(stored, field).length } : undefined
      return [field.name, { links, meta: count ? { ...part?.meta, ...count } : part?.meta }]
    })
    return {
      links: { self: resourceUrl(backend, row) },
      meta: inherited(model, row.type, (type) => getMember(meta, type))?.(stored, db),
      relationships: Object.fromEntries(relationships),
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
