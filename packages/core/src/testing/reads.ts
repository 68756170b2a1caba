import { keyOf, toList } from '../document/linkage'
import type { JsonApiDocument } from '../document/types'
import type { RelationshipField } from '../schema/shapes'
import type { LooseBuildOptions } from '../server/build-document'
import { problem, refusal } from '../server/refusal'
import type { Backend } from './backend'
import { findRow, relationshipOf } from './database'
import { filterRows } from './filters/filter-rows'
import { allOf } from './filters/scope'
import { takeTypeFilters } from './filters/type-filters'
import { splitQuery, withPagesUnpacked } from './included-query'
import { namesPage, pageOfList, readListQuery, standardQuery, wholeList } from './list-query'
import type { MockRequest } from './mock-types'
import { narrowIncluded } from './narrow-included'
import { present, relationshipLinks } from './present'
import type { Route } from './routes'
import { withoutSoftDeleted } from './soft-deletes'
import { linkedBy, toLinkage, type Row } from './tables'

/** Answers a GET. */
export function read(backend: Backend, request: MockRequest, route: Route): JsonApiDocument {
  const { model, dialect, tables, options } = backend
  const { type, id, ids } = route
  const { action, url } = request
  // A subtype may have declared the relationship again.
  const stored = id === undefined ? undefined : tables.find({ type: type!, id })
  const field = stored && route.field ? relationshipOf(model, stored, route.field) : route.field
  const types = action === 'related' ? field!.targets : [type!]
  const { tests, rest } = takeTypeFilters(backend, standardQuery(backend, types, request))
  const isShown = allOf([withoutSoftDeleted(backend, url.searchParams), ...tests])
  const split = splitQuery(backend, types, rest)
  const query = readListQuery(backend, types, split.primary)
  const path = backend.root + request.path
  const shape = { url: path + url.search, include: query.include, fields: query.fields }
  const show = (data: Row | readonly Row[] | null, more?: LooseBuildOptions): JsonApiDocument => {
    const narrowed = narrowIncluded(backend, toList(data), split.included)
    const view = { narrowed, isShown, counted: dialect.countedIn?.(request) }
    return present(backend, types, data, { ...shape, ...more }, view)
  }

  if (ids) return show(findSeveral(backend, type!, ids))
  const owner = id === undefined ? undefined : findRow(tables, { type: type!, id })
  if (owner && !field) return show(owner)
  const all = owner
    ? linkedBy(owner, field!).flatMap((target) => tables.get(target) ?? [])
    : tables.list(type!)
  const rows = all.filter(isShown)
  if (action === 'linkage') return readLinkage(backend, owner!, field!, rows, shape)
  if (field?.many === false) return show(rows[0] ?? null)

  const matches = filterRows(backend, types, rows, query)
  const canPage = !owner || dialect.pagesRelated !== false
  const slice =
    canPage && (namesPage(query) || options.pageSize !== undefined)
      ? pageOfList(backend, matches, query, `${path}?${withPagesUnpacked(url.searchParams)}`)
      : wholeList(backend, matches, query)
  return show(slice.rows, dialect.describeList(slice, request))
}

/** Those that exist, or a 404 if none does. */
function findSeveral({ tables }: Backend, type: string, ids: readonly string[]): Row[] {
  const rows = [...new Set(ids)].flatMap((id) => tables.find({ type, id }) ?? [])
  if (rows.length > 0) return rows
  throw refusal([problem(404, `There is no ${type} resource with any of these ids`)])
}

/** On a relationship's own route, `include` starts at the owner, and the targets themselves go into `included`. */
function readLinkage(
  backend: Backend,
  owner: Row,
  field: RelationshipField,
  rows: readonly Row[],
  shape: LooseBuildOptions,
): JsonApiDocument {
  const paths = shape.include?.map((path) => path.split('.'))
  if (paths?.some(([first]) => first !== field.name))
    throw refusal([problem(400, `Each include path must start with ${field.key}`, { parameter: 'include' })])
  const shown = new Set(rows.map(keyOf))
  // A relationship with `from` may name a resource that does not exist.
  const linkage = linkedBy(owner, field).filter(
    (target) => shown.has(keyOf(target)) || !backend.tables.get(target),
  )
  const { related } = relationshipLinks(backend, owner, field)
  const { data, included, ...rest } = present(backend, field.targets, paths?.length ? rows : [], {
    ...shape,
    include: paths?.flatMap(([, ...below]) => below.join('.') || []),
    links: { related },
  })
  return {
    ...rest,
    data: toLinkage(field, linkage),
    ...(included && { included: [...toList(data), ...included] }),
  }
}
