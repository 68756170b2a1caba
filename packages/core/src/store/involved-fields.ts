import { isObject } from '../document/members'
import { walkPath, wireName, type Model } from '../schema/model'
import type { Read } from './read'

// Fields are named `type/key` here.

export const ANY_FIELD = '*'

/** The parameters that say how rows are shown, and not which. */
const NOT_NARROWING =
  /^(page|per.?page|limit|offset|(extra.?)?fields|include|stats|locale|lang(uage|code)?)\b/i

const involved = new WeakMap<Read, { readonly answers: unknown; readonly fields: readonly string[] }>()

/** The fields that decide which rows a read has, or which targets its narrowed relationships have, and their order. */
export function involvedFields(model: Model, read: Read): readonly string[] {
  if (involved.get(read)?.answers === read.answers) return involved.get(read)!.fields
  const { type: owner, relationship, sort = [], filter, params, path } = read.request
  const types = [...read.types]
  const fieldsOf = (path: string, isSort: boolean): string[] => {
    const steps = path.split('.')
    const fields = walkPath(model, types, steps).flat()
    if (fields.length > 0 || path === 'id') return fields.map(({ owner, key }) => `${owner}/${key}`)
    // A word of the server's own, such as `filter[search]` or a raw expression, could look at any field.
    return types.map(
      (type) => `${type}/${isSort && !model.shapes.has(type) ? model.formatKey(steps[0]!) : ANY_FIELD}`,
    )
  }

  // Only the server knows whether a new target belongs in a relationship that it narrows or sorts, and where.
  const narrowed = read.parts.all
    .filter(({ kind }) => kind !== 'other')
    .map(({ type, key }) => `${type}/${key}`)
  const isArranged =
    relationship && read.isList && (sort.length > 0 || (filter ?? params ?? path) !== undefined)
  const fields = new Set([
    ...narrowed,
    ...(isArranged ? [`${owner}/${wireName(model, owner, relationship)}`] : []),
    ...(read.isList ? sort.flatMap((key) => fieldsOf(key.replace(/^-/, ''), true)) : []),
    // Another route, or any parameter, may narrow it too.
    ...(read.isList && path !== undefined ? fieldsOf('', false) : []),
    ...(read.isList
      ? pathsInParams(params).flatMap((one) => fieldsOf(underAppNames(model, types, one), false))
      : []),
    ...(read.isList || narrowed.length > 0 ? pathsIn(filter).flatMap((path) => fieldsOf(path, false)) : []),
  ])
  return involved.set(read, { answers: read.answers, fields: [...fields] }).get(read)!.fields
}

/** `filter[state][]` has the path `state`, and `sort` has its paths in its value. Any other name is one itself. */
function pathsInParams(params: object = {}): string[] {
  return Object.entries(params).flatMap(([name, value]) => {
    if (name === 'sort')
      return value === undefined
        ? []
        : String(value)
            .split(',')
            .map((key) => key.replace(/^-/, ''))
    if (NOT_NARROWING.test(name)) return []
    return pathsIn(value).map((below) =>
      `${name}.${below}`
        .split(/[.[\]]+/)
        .filter((step, index) => step && (index > 0 || step !== 'filter'))
        .join('.'),
    )
  })
}

function underAppNames(model: Model, types: readonly string[], path: string): string {
  const steps = path.split('.').map((key) => {
    const fields = types.flatMap((type) => model.shapes.get(type)?.byKey.get(key) ?? [])
    types = fields.flatMap(({ targets = [] }) => targets)
    return fields[0]?.name ?? key
  })
  return steps.join('.')
}

/** `{ author: { name: { like: 'x' } } }` has the path `author.name.like`. */
function pathsIn(filter: unknown): string[] {
  if (filter === undefined) return []
  if (!isObject(filter) || filter instanceof Date) return ['']
  return Object.entries(filter).flatMap(([key, value]) =>
    pathsIn(value).map((below) => (below ? `${key}.${below}` : key)),
  )
}
