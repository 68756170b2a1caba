import { toList } from '../document/linkage'
import type { JsonApiDocument } from '../document/types'
import type { RelationshipField } from '../schema/shapes'
import type { LooseBuildOptions } from '../server/build-document'
import { pageLinks } from '../server/paging'
import { problem, refusal } from '../server/refusal'
import type { Backend } from './backend'
import { findRow, relationshipOf } from './database'
import { filterRows } from './filters/filter-rows'
import { splitQuery } from './included-query'
import { checkSupported, rangeOf, readListQuery } from './list-query'
import type { MockRequest } from './mock-types'
import { narrowIncluded } from './narrow-included'
import { present, relationshipLinks, resourceUrl } from './present'
import type { Route } from './routes'
import { sortRows } from './sort-rows'
import { linkedBy, toLinkage, type Row } from './tables'

/** Answers a GET. */
export function read(backend: Backend, request: MockRequest, route: Route): JsonApiDocument {
  const { model, tables, options } = backend
  const { type, id } = route
  const { action, url } = request
  // A subtype may have declared the relationship again.
  const stored = id === undefined ? undefined : tables.find({ type: type!, id })
  const field = stored && route.field ? relationshipOf(model, stored, route.field) : route.field
  const types = action === 'related' ? field!.targets : [type!]
  const split = splitQuery(backend, types, url.searchParams)
  const query = readListQuery(backend, types, split.primary)
  const path = backend.root + request.path
  const shape = { url: path + url.search, include: query.include, fields: query.fields }
  const show = (data: Row | readonly Row[] | null, more?: LooseBuildOptions): JsonApiDocument =>
    present(
      backend,
      types,
      data,
      { ...shape, ...more },
      narrowIncluded(backend, toList(data), split.included),
    )

  const owner = id === undefined ? undefined : findRow(tables, { type: type!, id })
  if (owner && !field) return show(owner)
  const rows = owner
    ? linkedBy(owner, field!).flatMap((target) => tables.get(target) ?? [])
    : tables.list(type!)
  if (action === 'linkage') return readLinkage(backend, owner!, field!, rows, shape)
  if (field?.many === false) return show(rows[0] ?? null)

  checkSupported(query)
  const matches = sortRows(backend, filterRows(backend, types, rows, query.filter), query.sort)
  const meta = { total: matches.length }
  if (Object.keys(query.page).length === 0 && options.pageSize === undefined) return show(matches, { meta })
  const range = rangeOf(query.page, options)
  const page = matches.slice(range.offset, range.offset + range.limit)
  return show(page, { meta, links: pageLinks(`${path}?${split.all}`, { ...range, ...meta }) })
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
  const { related } = relationshipLinks(resourceUrl(backend, owner), field)
  const { data, included, ...rest } = present(backend, field.targets, paths?.length ? rows : [], {
    ...shape,
    include: paths?.flatMap(([, ...below]) => below.join('.') || []),
    links: { related },
  })
  return {
    ...rest,
    data: toLinkage(field, linkedBy(owner, field)),
    ...(included && { included: [...toList(data), ...included] }),
  }
}
