import { isArray, isObject } from '../document/members'
import type { RequestShape } from '../resource/request'

// A server takes `filter[id]=` for no filter at all, so an empty array is never sent. The client works out what it means.

/** The operators of many dialects, alone or at the end of a name: `not_in`, `id.nin`, `$ne`, `NOT IN`. */
const NEGATION = /(^|[\W_])(not([\s_]?(in|eq|eql|equals?))?|nin|neq?|exclude|except|without)([\].]|$)|!|<>/i
const ALTERNATIVES = /^[_$]?(or|any)$/i

const isEmpty = (value: unknown): boolean => isArray(value) && value.every((item) => item === undefined)

/** Whether a request asks for a value out of an empty list, which no row has. */
export function matchesNothing({ filter, params = {} }: RequestShape): boolean {
  const filters = Object.entries(params).filter(([name, value]) =>
    name === 'filter' ? isObject(value) : /^filter\b/.test(name),
  )
  return isImpossible(filter) || isImpossible(Object.fromEntries(filters))
}

function isImpossible(filter: unknown, name = ''): boolean {
  if (NEGATION.test(name) || isEmptyNegation(filter)) return false
  if (!isObject(filter)) return isEmpty(filter)
  const members = Object.entries(filter).filter(([, value]) => value !== undefined)
  const impossible = members.filter(([key, value]) => isImpossible(value, key))
  return impossible.length > 0 && (!ALTERNATIVES.test(name) || impossible.length === members.length)
}

/** Drupal has the operator beside the value. */
function isEmptyNegation(condition: unknown): boolean {
  return isObject(condition) && NEGATION.test(String(condition.operator)) && isEmpty(condition.value)
}

/** A filter without its empty arrays. In a request that is sent, each of those rules nothing out. */
export function withoutEmpty(filter: unknown): unknown {
  if (isEmpty(filter) || isEmptyNegation(filter)) return undefined
  if (!isObject(filter) || filter instanceof Date) return filter
  return Object.fromEntries(Object.entries(filter).map(([key, value]) => [key, withoutEmpty(value)]))
}
