// Turns a list's `live` option into two functions. With `live: true`, `filter: { status: 'open' }` becomes
// `where: (order) => order.status === 'open'`, and `sort: ['position']` a `compare`. What only the server can read,
// such as an operator, is refused, as a guess would put rows in the wrong lists.

import { badInput, SideloadError } from '../../document/errors'
import { isIdentifier } from '../../document/linkage'
import { getMember, isObject } from '../../document/members'
import type { IncludeTree } from '../../resource/include-tree'
import { primaryOf } from '../../resource/request'
import { walkPath, wireName, type Model } from '../../schema/model'
import type { LooseResource } from '../../schema/resource-type'
import type { QueryRequest } from '../queries/response'

/** Which resources belong in a list, and in which order. */
export interface Rule {
  readonly where: (resource: LooseResource) => boolean
  /** Missing for a list that has no `sort`. */
  readonly compare?: ((a: LooseResource, b: LooseResource) => number) | undefined
}

/** The list that a rule is made for. */
export interface RuleSource {
  readonly model: Model
  readonly request: QueryRequest
  readonly tree: IncludeTree
  /** A filter may hold the temporary id of a resource that has a real one by now. */
  readonly realId: (id: string) => string
}

/** @throws if the option leaves out a function that cannot be made from the request. */
export function ruleOf(live: true | Partial<Rule>, source: RuleSource): Rule {
  const given = live === true ? {} : live
  const isValid =
    isObject(given) && [given.where, given.compare].every((one) => !one || typeof one === 'function')
  if (!isValid) throw badInput('live', 'true, or { where, compare } with functions', live)
  if (primaryOf(source.model, source.request).many === false)
    throw new SideloadError('live: expected a list, and not a to-one')
  return { where: given.where ?? whereOf(source), compare: given.compare ?? compareOf(source) }
}

function whereOf(source: RuleSource): Rule['where'] {
  const { model, request, realId } = source
  const { filter = {}, params = {}, path } = request
  if (path !== undefined) throw unreadable('a path', 'where')
  if (definedIn(params).length > 0) throw unreadable('params', 'where')
  if (!isObject(filter) && filter) throw unreadable('a filter that is a raw string', 'where')

  const textOf = (value: unknown): string | null => {
    if (value === null || value === undefined) return null
    return value instanceof Date ? value.toISOString() : realId(String(idOrValue(value)))
  }
  const tests = definedIn(filter).map(([name, value]): Rule['where'] => {
    const values = [value].flat().filter((one) => one !== undefined)
    const hasOperator = values.some((one) => isObject(one) && !(one instanceof Date))
    const problem = hasOperator ? 'has an operator' : problemWith(source, [name])
    if (problem) throw unreadable(`the filter "${name}", which ${problem}`, 'where')
    // A value from a URL is text, and may be a date as the server writes it.
    return (resource) => {
      const key = wireName(model, resource.type, name)
      const decoded = textOf(resource[name] ?? resource[key])
      const wire = textOf(getMember(resource.$raw.attributes, key)) ?? decoded
      return values.map(textOf).some((text) => text === decoded || text === wire)
    }
  })
  return (resource) => tests.every((test) => test(resource))
}

function compareOf(source: RuleSource): Rule['compare'] {
  const { model, request } = source
  const keys = (request.sort ?? []).map((key) => {
    const names = key.replace(/^-/, '').split('.')
    const problem = problemWith(source, names)
    if (problem) throw unreadable(`the sort "${key}", which ${problem}`, 'compare')
    return { names, sign: key.startsWith('-') ? -1 : 1 }
  })
  const valueAt = (resource: LooseResource, names: readonly string[]): unknown => {
    const value = names.reduce<LooseResource | undefined>(
      (one, name) => (one?.[name] ?? one?.[model.formatKey(name)]) as LooseResource | undefined,
      resource,
    )
    // Ids are text, but a database sorts 9 before 10.
    const isId = names.at(-1) === 'id' || isIdentifier(value)
    return isId ? Number(idOrValue(value)) || idOrValue(value) : value
  }
  if (keys.length === 0) return undefined
  return (a, b) => {
    for (const { names, sign } of keys) {
      const order = compareValues(valueAt(a, names), valueAt(b, names))
      if (order !== 0) return order * sign
    }
    return 0
  }
}

/** `null` counts as the greatest value. Text comes after numbers, as the temporary id of a new resource should. */
function compareValues(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return a.localeCompare(b)
  const rankOf = (value: unknown): number =>
    value === null || value === undefined ? 2 : Number(typeof value === 'string')
  const [x, y] = [a, b] as [number, number]
  return rankOf(a) - rankOf(b) || (x < y ? -1 : Number(x > y))
}

/** Why the rows of a list would not have a value at this path, if they would not. */
function problemWith({ model, request, tree }: RuleSource, names: readonly string[]): string | undefined {
  const { types } = primaryOf(model, request)
  const isDeclared = types.some((type) => model.shapes.has(type))
  let included: IncludeTree | undefined = tree
  for (const [index, [field]] of walkPath(model, types, names).entries()) {
    const name = names[index]!
    const isLast = index === names.length - 1
    if (name === 'id' && isLast) return undefined
    const isOneValue = field ? !(field.targets && field.many) : !isDeclared && !name.includes('.')
    if (!isOneValue) return 'is no attribute or to-one'
    included = included?.get(name)
    const fieldset = getMember(request.fields, field?.owner ?? (index === 0 ? request.type : ''))
    if (fieldset && !fieldset.includes(name) && !included) return '`fields` leaves out'
    if (!isLast && !included && names[index + 1] !== 'id') return '`include` leaves out'
  }
  return undefined
}

function unreadable(what: string, name: keyof Rule): SideloadError {
  const example = name === 'where' ? '(resource) => boolean' : '(a, b) => number'
  return new SideloadError(`live cannot read ${what}. Pass live: { ${name}: ${example} }`)
}

function definedIn(members: object | string): [string, unknown][] {
  return Object.entries(members).filter(([, value]) => value !== undefined)
}

function idOrValue(value: unknown): unknown {
  return isIdentifier(value) ? value.id : value
}
