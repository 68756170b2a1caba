import { toList } from '../document/linkage'
import type { ErrorObject, JsonApiDocument } from '../document/types'
import type { RelationshipField } from '../schema/shapes'
import type { LooseBuildOptions } from '../server/build-document'
import { pageLinks, pageRange } from '../server/paging'
import { readQuery, type ParsedQuery } from '../server/parse-query'
import { problem, refusal } from '../server/refusal'
import type { Backend } from './backend'
import { findRow, relationshipOf } from './database'
import { filterRows } from './filter-rows'
import type { MockRequest } from './mock-types'
import { present, relationshipLinks, resourceUrl } from './present'
import type { Route } from './routes'
import { sortRows } from './sort-rows'
import { linkedBy, toLinkage, type Row } from './tables'

/** The size of a page when the request names only its number or offset, and the options name none. */
const FALLBACK_PAGE_SIZE = 20

/** Answers a GET. */
export function read(backend: Backend, request: MockRequest, route: Route): JsonApiDocument {
  const { model, tables, options } = backend
  const { type, id } = route
  // A subtype may have declared the relationship again.
  const stored = id === undefined ? undefined : tables.find({ type: type!, id })
  const field = stored && route.field ? relationshipOf(model, stored, route.field) : route.field
  const url = backend.root + request.path + request.url.search
  const types = request.action === 'related' ? field!.targets : [type!]
  const query = readQuery(model, types, url, options.maxPageSize)
  const shape = { url, include: query.include, fields: query.fields }

  const owner = id === undefined ? undefined : findRow(tables, { type: type!, id })
  if (owner && !field) return present(backend, types, owner, shape)
  const rows = owner
    ? linkedBy(owner, field!).flatMap((target) => tables.get(target) ?? [])
    : tables.list(type!)
  if (request.action === 'linkage') return readLinkage(backend, owner!, field!, rows, shape)
  if (field?.many === false) return present(backend, types, rows[0] ?? null, shape)

  checkSupported(query)
  const matches = sortRows(backend, filterRows(backend, types, rows, query.filter), query.sort)
  const meta = { total: matches.length }
  const { pageSize, maxPageSize = Infinity } = options
  if (Object.keys(query.page).length === 0 && pageSize === undefined)
    return present(backend, types, matches, { ...shape, meta })
  const range = pageRange(query.page, Math.min(pageSize ?? FALLBACK_PAGE_SIZE, maxPageSize))
  const page = matches.slice(range.offset, range.offset + range.limit)
  return present(backend, types, page, { ...shape, meta, links: pageLinks(url, { ...range, ...meta }) })
}

/** Ignoring a cursor or a raw filter would answer with the wrong rows. */
function checkSupported({ page, params }: ParsedQuery): void {
  const errors: ErrorObject[] = Object.keys(page)
    .filter((name) => !['number', 'size', 'offset', 'limit'].includes(name))
    .map((name) =>
      problem(400, 'The mock pages by number and size, or by offset and limit', {
        parameter: `page[${name}]`,
      }),
    )
  if (params.has('filter'))
    errors.push(problem(400, 'The mock takes filters as filter[name]', { parameter: 'filter' }))
  if (errors.length > 0) throw refusal(errors)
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
