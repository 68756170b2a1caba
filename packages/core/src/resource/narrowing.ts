import { isArray, isObject, type Members } from '../document/members'
import type { Identifier, RelationshipObject } from '../document/types'
import { parametersOf, readParameter } from '../document/url'
import { relationshipByKey, type Model } from '../schema/model'
import type { RequestShape } from './request'

/** Tells whether a request's parameters name a relationship, given by its owner and wire name, or its targets' type. */
export function namedIn(
  model: Model,
  request: RequestShape,
): (owner: Identifier, key: string, targets: readonly Identifier[]) => boolean {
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

/**
 * The words in the names of a request's `filter`, `page` and `params` entries. Servers share no syntax for narrowing
 * an included relationship, but each names it or its type: `filter[cards.name]`, `page[cards][size]`, `limit[cards]`.
 */
function narrowingWords({ filter, page, params, path }: RequestShape): Set<string> {
  const words = new Set<string>()
  const gather = (name: string, value: unknown): void => {
    if (value === undefined || /^\.?(fields|include)\b/.test(name)) return
    if (isObject(value) && !(value instanceof Date)) {
      for (const [key, member] of Object.entries(value)) gather(`${name}.${key}`, member)
      return
    }
    // JsonApiDotNetCore has the path in the value: `page[size]=10,cards:2`.
    const inValue = /^\.?page\b/.test(name) ? String(value).match(/[^,:]+(?=:\d)/g) : null
    const steps = [name, ...(inValue ?? [])].join('.').match(/[^.[\]]+/g) ?? []
    for (const word of steps.slice(1)) words.add(word)
  }
  gather('filter', filter)
  gather('page', page)
  const inPath = parametersOf(path?.split('?')[1] ?? '').map(readParameter)
  for (const [name, value] of [...Object.entries(params ?? {}), ...inPath]) {
    gather(name, value)
    if (value !== undefined) words.add(name.split(/[.[]/)[0]!)
  }
  return words
}

/** Whether a request has an `include` that no option gave, so that any relationship may be in it. */
export function includesByHand({ params, path = '' }: RequestShape): boolean {
  return (params as Members | undefined)?.include !== undefined || /[?&]include=/.test(path)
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
