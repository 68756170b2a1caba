import { toList } from '../document/linkage'
import { getMember, isObject, setMember, type Members } from '../document/members'
import type { ErrorObject } from '../document/types'
import { MAX_INCLUDE_STEPS } from '../resource/include-tree'
import { familiesOf, type Model } from '../schema/model'
import type { Fieldsets } from '../schema/path-types'
import type { Field } from '../schema/shapes'
import type { AnySchema, TypeName } from '../schema/types'
import { fieldByKey, isWriteOnly } from './fields'
import { modelOf, shapeOf, type SchemaOptions } from './options'
import type { PageQuery } from './paging'
import { problem, refusal } from './refusal'
import type { ParsedPath } from './source-types'

/** `filter[…]` parameters, nested as their brackets are. Values are text, with their commas. */
export interface FilterQuery {
  readonly [name: string]: string | FilterQuery | undefined
}

/** One key of `sort`. */
export interface SortField {
  /** A field, `id`, or a dotted path to one. */
  readonly path: string
  readonly descending: boolean
}

/** A request's query, checked and under the app's field names. */
export interface ParsedQuery<S extends AnySchema = AnySchema, T = string> {
  /** `undefined` when the request has no `include`, and empty when it asks for none. */
  readonly include: readonly ParsedPath<T>[] | undefined
  readonly fields: Fieldsets<S>
  readonly sort: readonly SortField[]
  /** A key that names no field is left as it came: it may be a filter of the server's own. */
  readonly filter: FilterQuery
  readonly page: PageQuery
  /** Every other parameter, a `filter` with no brackets among them. */
  readonly params: URLSearchParams
}

/** The options of `parseQuery`. */
export interface QueryOptions<S extends AnySchema, T> extends SchemaOptions<S> {
  /** The type of the primary data, or its types behind a polymorphic relationship. */
  readonly type: T | readonly T[]
  /** Refuses a larger `page[size]` or `page[limit]`. */
  readonly maxPageSize?: number
}

type Report = (detail: string) => void

const LEAST: Readonly<Record<string, number>> = { number: 1, size: 1, offset: 0, limit: 1 }

/**
 * Reads `include`, `fields`, `sort`, `filter` and `page` from a request's URL. A repeated parameter is joined with
 * commas. On a type with subtypes, the fields of any of them may be named. It refuses:
 *
 * - an unknown include path, sort field, type or sparse field, or a path of more than 16 steps;
 * - a `writeOnly` attribute in `fields`, `sort` or `filter`;
 * - a page number, size or limit below 1, a negative offset, a size over `maxPageSize`, or both ways of paging at once;
 * - malformed brackets.
 * @throws JsonApiError with status 400, and an error with `source.parameter` for each thing that is wrong.
 */
export function parseQuery<S extends AnySchema, T extends TypeName<S>>(
  url: string | URL | URLSearchParams,
  options: QueryOptions<S, T>,
): ParsedQuery<S, T>
export function parseQuery(
  url: string | URL | URLSearchParams,
  options: QueryOptions<AnySchema, string>,
): unknown {
  return readQuery(modelOf(options), toList(options.type), url, options.maxPageSize)
}

/** `joinFilter` makes one value of those that a filter parameter was given. */
export function readQuery(
  model: Model,
  types: readonly string[],
  url: string | URL | URLSearchParams,
  maxPageSize = Infinity,
  joinFilter = (values: string[]): unknown => values.join(),
): ParsedQuery {
  for (const type of types) shapeOf(model, type)
  const errors: ErrorObject[] = []
  const [fields, filter, page]: [Members, Members, Members] = [{}, {}, {}]
  const params = new URLSearchParams()
  let include: string[] | undefined
  let sort: SortField[] = []

  for (const [parameter, values] of groupParameters(url)) {
    const report: Report = (detail) => errors.push(problem(400, detail, { parameter }))
    const family = /^(include|sort|fields|page|filter(?=\[))(?=\[|$)/.exec(parameter)?.[0]
    const keys = [...parameter.matchAll(/\[([^[\]]*)\]/g)].map(([, key]) => key!)
    const value = values.join()
    const items = [...new Set(value.split(',').filter(Boolean))]
    if (!family) for (const item of values) params.append(parameter, item)
    else if (!isWellFormed(parameter, family, keys)) report(`"${parameter}" is no valid ${family} parameter`)
    else if (family === 'include') include = items.flatMap((path) => readInclude(model, types, path, report))
    else if (family === 'sort') sort = items.flatMap((key) => readSort(model, types, key, report))
    else if (family === 'fields') setMember(fields, keys[0]!, readFieldset(model, keys[0]!, items, report))
    else if (family === 'page') setMember(page, keys[0]!, readPage(keys[0]!, value, maxPageSize, report))
    else addFilter(model, types, filter, keys.filter(Boolean), joinFilter(values), report)
  }
  const byOffset = ['offset', 'limit'].find((name) => name in page)
  if (byOffset && ('number' in page || 'size' in page)) {
    const parameter = `page[${byOffset}]`
    errors.push(problem(400, `${parameter} cannot go with page[number] or page[size]`, { parameter }))
  }
  if (errors.length > 0) throw refusal(errors)
  return { include, fields, sort, filter, page, params } as ParsedQuery
}

function groupParameters(url: string | URL | URLSearchParams): Map<string, string[]> {
  const search = url instanceof URLSearchParams ? url : /^[^?#]*(\?[^#]*)?/.exec(String(url))![1]
  const groups = new Map<string, string[]>()
  for (const [name, value] of new URLSearchParams(search)) {
    if (!groups.has(name)) groups.set(name, [])
    groups.get(name)!.push(value)
  }
  return groups
}

function isWellFormed(parameter: string, family: string, keys: readonly string[]): boolean {
  if (parameter !== family + keys.map((key) => `[${key}]`).join('')) return false
  if (family === 'include' || family === 'sort') return keys.length === 0
  return Boolean(keys[0]) && keys.length <= (family === 'filter' ? MAX_INCLUDE_STEPS : 1)
}

/** The fields along a dotted wire path, up to the first step that names none. */
export function followKeys(model: Model, types: readonly string[], steps: readonly string[]): Field[] {
  const path: Field[] = []
  for (const step of steps.slice(0, MAX_INCLUDE_STEPS)) {
    const fields = familiesOf(model, types).flatMap((type) => fieldByKey(model, type, step) ?? [])
    if (!fields[0]) break
    path.push(fields.find((field) => field.targets) ?? fields[0])
    types = [...new Set(fields.flatMap((field) => field.targets ?? []))]
  }
  return path
}

/** A path to a field or an `id` under the app's names. */
function readPath(model: Model, types: readonly string[], path: string): string | undefined {
  const steps = path.split('.')
  const fields = followKeys(model, types, steps)
  const names = fields.map(({ name }) => name)
  if (steps[names.length] === 'id' && fields.every(({ targets }) => targets)) names.push('id')
  return names.length === steps.length ? names.join('.') : undefined
}

function readInclude(model: Model, types: readonly string[], path: string, report: Report): string[] {
  const steps = path.split('.')
  const fields = followKeys(model, types, steps).filter(({ targets }) => targets)
  if (fields.length === steps.length) return [fields.map(({ name }) => name).join('.')]
  report(
    steps.length > MAX_INCLUDE_STEPS
      ? `An include path has at most ${MAX_INCLUDE_STEPS} steps`
      : `"${path}" is no path of relationships from ${types.join(' or ')}`,
  )
  return []
}

function readSort(model: Model, types: readonly string[], key: string, report: Report): SortField[] {
  const descending = key.startsWith('-')
  const path = key.slice(descending ? 1 : 0)
  const name = readPath(model, types, path)
  if (name !== undefined && !namesSecret(model, types, name)) return [{ path: name, descending }]
  report(`${types.join(' or ')} cannot be sorted by "${path}"`)
  return []
}

function readFieldset(model: Model, type: string, keys: readonly string[], report: Report): string[] {
  if (!model.shapes.has(type)) {
    report(`There is no type "${type}"`)
    return []
  }
  return keys.flatMap((key) => {
    const field = fieldByKey(model, type, key)
    if (field && !isWriteOnly(field)) return field.name
    report(`${type} has no readable field "${key}"`)
    return []
  })
}

function readPage(name: string, value: string, maxPageSize: number, report: Report): string | number {
  const least = getMember(LEAST, name)
  if (least === undefined) return value
  const number = /^\d{1,15}$/.test(value) ? Number(value) : -1
  if (number < least) report(`page[${name}] must be an integer of ${least} or more`)
  else if ((name === 'size' || name === 'limit') && number > maxPageSize)
    report(`page[${name}] must be ${maxPageSize} or less`)
  return number
}

function addFilter(
  model: Model,
  types: readonly string[],
  filter: Members,
  [first = '', ...rest]: readonly string[],
  value: unknown,
  report: Report,
): void {
  const keys = [readPath(model, types, first) ?? first, ...rest]
  if (namesSecret(model, types, keys.join('.')))
    return report(`${types.join(' or ')} cannot be filtered by "${first}"`)
  const last = keys.pop()!
  let holder: unknown = filter
  for (const key of keys) {
    if (!isObject(holder)) break
    if (!Object.hasOwn(holder, key)) setMember(holder, key, {})
    holder = holder[key]
  }
  if (isObject(holder) && !Object.hasOwn(holder, last)) setMember(holder, last, value)
  else report(`filter[${first}] is given in two ways that do not go together`)
}

/** Sorting or filtering by a write-only field would give its value away. Unknown filter keys are passed on, so both names count. */
function namesSecret(model: Model, types: readonly string[], path: string): boolean {
  for (const step of path.split('.')) {
    const fields = familiesOf(model, types).flatMap((type) =>
      [shapeOf(model, type).byName.get(step), fieldByKey(model, type, step)].filter((field) => !!field),
    )
    if (fields.some(isWriteOnly)) return true
    types = [...new Set(fields.flatMap((field) => field.targets ?? []))]
  }
  return false
}
