// The signs of partial linkage in a request and in a relationship object. `find-partials.ts` puts them together.

import { isArray, isObject } from '../document/members'
import type { Identifier, RelationshipObject } from '../document/types'
import { parametersOf, readParameter } from '../document/url'
import { relationshipByKey, type Model } from '../schema/model'
import { MAX_INCLUDE_STEPS } from './include-tree'
import type { RequestShape } from './request'

/** A test of one relationship, which is given by its owner and wire name. */
type RelationshipTest = (owner: Identifier, key: string, targets: readonly Identifier[]) => boolean

/**
 * Returns a test: the request's parameters name the relationship or its targets' type, as `filter[cards.name]` names
 * `cards`.
 */
export function namedIn(model: Model, request: RequestShape): RelationshipTest {
  const words = narrowingWords(request)
  for (const word of [...words]) words.add(model.formatKey(word))
  const isNamedType = (type: string): boolean =>
    (model.shapes.get(type)?.lineage ?? [type]).some((one) => words.has(one))
  return ({ type }, key, targets) => {
    if (words.size === 0) return false
    const field = relationshipByKey(model, type, key)
    if (field) return words.has(key) || words.has(field.name) || field.targets.some(isNamedType)
    return words.has(key) || targets.some(({ type }) => isNamedType(type))
  }
}

/** Returns a test: the request has a filter, such as `filter[folder]`, on a type that the relationship may link to. */
export function filteredIn(model: Model, request: RequestShape): RelationshipTest {
  const byHand = parametersByHand(request).filter(([name]) => /^filter\b/.test(name))
  const words = narrowingWords({ filter: request.filter, params: Object.fromEntries(byHand) })
  words.delete('filter')
  const isFiltered = (type: string): boolean =>
    (model.shapes.get(type)?.lineage ?? [type]).some((one) => words.has(one))
  return ({ type }, key, targets) => {
    if (words.size === 0) return false
    const field = relationshipByKey(model, type, key)
    if (field && !field.isLoose) return field.targets.some(isFiltered)
    // With no schema for it, an empty relationship may be one whose targets the filter has all hidden.
    return targets.length === 0 || targets.some(({ type }) => isFiltered(type))
  }
}

/**
 * The words in the names of a request's `filter`, `page` and `params` entries. Servers share no syntax for narrowing
 * an included relationship, but each names it or its type: `filter[cards.name]`, `page[cards][size]`, `limit[cards]`.
 */
function narrowingWords(request: RequestShape): Set<string> {
  const words = new Set<string>()
  const gather = (name: string, value: unknown): void => {
    if (value === undefined || /^\.?(fields|include)\b/.test(name)) return
    if (isObject(value) && !(value instanceof Date)) {
      for (const [key, member] of Object.entries(value)) gather(`${name}.${key}`, member)
      return
    }
    // JsonApiDotNetCore has the path in the value: `page[size]=10,cards:2`.
    const inValue = /^\.?page\b/.test(name) ? String(value).match(/[^,:]+(?=:\d)/g) : null
    const segments = [name, ...(inValue ?? [])].join('.').match(/[^.[\]]+/g) ?? []
    for (const word of segments.slice(1)) words.add(word)
  }
  gather('filter', request.filter)
  gather('page', request.page)
  for (const [name, value] of parametersByHand(request)) {
    gather(name, value)
    if (value !== undefined) words.add(name.split(/[.[]/)[0]!)
  }
  return words
}

/** The paths of an `include` that is written in `params` or `path`, under the app's names. */
export function includedByHand({ shapes }: Model, request: RequestShape): string[] {
  // Types may have their own names for one key.
  const namesOf = (key: string): string[] => {
    const names = [...shapes.values()].flatMap(({ byKey }) => byKey.get(key)?.name ?? [])
    return names.length > 0 ? [...new Set(names)] : [key]
  }
  const spellings = ([key, ...rest]: string[]): string[] =>
    namesOf(key!).flatMap((name) =>
      rest.length === 0 ? name : spellings(rest).map((below) => `${name}.${below}`),
    )
  return parametersByHand(request)
    .flatMap(([name, value]) => (name === 'include' && value ? String(value).split(',') : []))
    .flatMap((path) => spellings(path.split('.', MAX_INCLUDE_STEPS)))
}

/** The parameters that the app wrote in wire form: in `params`, or in the query string of `path`. */
function parametersByHand({ params, path }: RequestShape): (readonly [name: string, value: unknown])[] {
  return [...Object.entries(params ?? {}), ...parametersOf(path?.split('?')[1] ?? '').map(readParameter)]
}

/** Whether a relationship, or a relationship route's document, says that it has more targets than it lists. */
export function saysPartial({ data, links, meta }: RelationshipObject): boolean {
  return isArray(data) && (Boolean(links?.next || links?.prev) || countIn(meta) > data.length)
}

/** How many targets a relationship's `meta` says that there are, or 0. */
export function countIn(meta: RelationshipObject['meta']): number {
  if (!meta) return 0
  const counts = [meta.count, meta.total, isObject(meta.paging) && meta.paging.total]
  return Math.max(...counts.map((count) => Number(count) || 0))
}
