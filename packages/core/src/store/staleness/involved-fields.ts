// Reads a query's `filter`, `sort` and `params` for the fields that decide which rows it has. A list with
// `sort: ['title']` has to refetch after a title is written, but not after a body is. Where a parameter is not
// understood, as with `filter[search]`, every field counts. Fields are named `type/key` here, such as `articles/title`.

import { isObject } from '../../document/members'
import { namedIn } from '../../resource/narrowing'
import { walkPath, wireName, type Model } from '../../schema/model'
import { countedRelationships } from '../queries/counted'
import type { QueryData } from '../queries/query-data'

/** Stands for every field of a type. */
export const ANY_FIELD = '*'

/**
 * The parameters that choose a page or a form of the rows, and do not depend on any field. It is for a whole name with
 * no `-` or `_`, so it takes `page_size` and `pageSize`, but not `page-type`.
 */
const NOT_NARROWING =
  /^(page(size|num(ber)?|limit|offset|cursor|token|after|before)?|perpage|limit|offset|(extra)?fields|include|stats|locale|lang(uage)?(code)?)$/i

/** The fields that decide which rows a query has, which targets its narrowed relationships have, and their order. */
export interface InvolvedFields {
  /** Those of its own rows, as `articles/author` for `sort: ['author.name']`. Also the relationship that it lists. */
  readonly ofRows: readonly string[]
  /** Those of other resources, as `people/name` for the same sort. */
  readonly ofOthers: readonly string[]
}

/** They stay the same until the query has other responses. */
const cache = new WeakMap<QueryData['responses'], InvolvedFields>()

export function involvedFields(model: Model, query: QueryData): InvolvedFields {
  if (!cache.has(query.responses)) cache.set(query.responses, findInvolved(model, query))
  return cache.get(query.responses)!
}

function findInvolved(model: Model, query: QueryData): InvolvedFields {
  const { type: owner, relationship, sort = [], filter, params, path } = query.request
  const types = [...query.types]
  const ofRows: string[] = []
  // Only the server knows whether a new target belongs in a relationship that it narrows.
  const ofOthers = narrowedFields(model, query)
  const hasNarrowed = ofOthers.length > 0
  for (const { owner, key } of countedRelationships(model, types, query.request))
    ofOthers.push(`${owner}/${key}`)

  const involve = (dottedPath: string, { isSort = false } = {}): void => {
    const names = dottedPath.split('.')
    const [first = [], ...later] = walkPath(model, types, names).map((fields) =>
      fields.map((field) => `${field.owner}/${field.key}`),
    )
    // A filter on a query with narrowed linkage may be about its included resources.
    const group = hasNarrowed ? ofOthers : ofRows
    group.push(...first)
    ofOthers.push(...later.flat())
    if (first.length > 0 || dottedPath === 'id') return
    // A word of the server's own, such as `filter[search]` or a raw expression, could look at any field.
    for (const type of types) {
      const isSortWithoutSchema = isSort && !model.shapes.has(type)
      group.push(`${type}/${isSortWithoutSchema ? model.formatKey(names[0]!) : ANY_FIELD}`)
    }
  }

  if (query.isList || hasNarrowed) for (const one of pathsIn(filter)) involve(one)
  if (!query.isList) return { ofRows, ofOthers }
  for (const key of sort) involve(key.replace(/^-/, ''), { isSort: true })
  // Another route, or any parameter, may narrow a list too.
  if (path !== undefined) involve('')
  const isField = (key: string): boolean => types.some((type) => model.shapes.get(type)?.byKey.has(key))
  for (const one of pathsInParams(params, isField)) involve(underAppNames(model, types, one))
  const isArranged = sort.length > 0 || (filter ?? params ?? path) !== undefined
  if (relationship && isArranged) ofRows.push(`${owner}/${wireName(model, owner, relationship)}`)
  return { ofRows, ofOthers }
}

/** The relationships that a query has narrowed linkage of, or may have in a response that is yet to come. */
function narrowedFields(model: Model, { request, types, partials }: QueryData): string[] {
  const isNamed = namedIn(model, request)
  const included = (request.include ?? []).flatMap((path) =>
    walkPath(model, [...types], path.split('.')).flat(),
  )
  const expected = included.filter(
    (field) =>
      field.targets &&
      field.many &&
      (request.partial?.length || isNamed({ type: field.owner, id: '' }, field.key, [])),
  )
  return [
    ...partials.all.filter(({ kind }) => kind !== 'other').map(({ type, key }) => `${type}/${key}`),
    ...expected.map(({ owner, key }) => `${owner}/${key}`),
  ]
}

/**
 * The field paths in `params`. `filter[state][]` gives `state`, `sort=-title` gives `title`, and `state=open` gives
 * `state`. `language=en` gives nothing, unless the rows have a field of that name.
 */
function pathsInParams(params: object = {}, isField: (key: string) => boolean): string[] {
  return Object.entries(params).flatMap(([name, value]) => {
    if (name === 'sort') {
      const keys = value === undefined ? [] : String(value).split(',')
      return keys.map((key) => key.replace(/^-/, ''))
    }
    const family = name.split(/[.[]/)[0]!
    if (NOT_NARROWING.test(family.replace(/[-_]/g, '')) && !isField(family)) return []
    return pathsIn(value).map((below) =>
      `${name}.${below}`
        .split(/[.[\]]+/)
        .filter((segment, index) => segment && (index > 0 || segment !== 'filter'))
        .join('.'),
    )
  })
}

/** `params` are written as on the wire. This gives `blogAuthor.fullName` for `blog-author.full-name`. */
function underAppNames(model: Model, types: readonly string[], path: string): string {
  const names = path.split('.').map((key) => {
    const fields = types.flatMap((type) => model.shapes.get(type)?.byKey.get(key) ?? [])
    types = fields.flatMap(({ targets = [] }) => targets)
    return fields[0]?.name ?? key
  })
  return names.join('.')
}

/** `{ author: { name: { like: 'x' } } }` has the path `author.name.like`. */
function pathsIn(filter: unknown): string[] {
  if (filter === undefined) return []
  if (!isObject(filter) || filter instanceof Date) return ['']
  return Object.entries(filter).flatMap(([key, value]) =>
    pathsIn(value).map((below) => (below ? `${key}.${below}` : key)),
  )
}
