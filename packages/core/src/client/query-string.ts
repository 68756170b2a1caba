import { badInput, SideloadError } from '../document/errors'
import { isArray, isObject } from '../document/members'
import { encode } from '../document/url'
import { validDate } from '../schema/dates'
import { fieldByName, walkPath, wireName, type Model } from '../schema/model'
import { withoutEmpty } from './empty-filters'
import type { CallOptions, ClientOptions } from './options'

/** A name, and its value unless it has none. */
type Parameter = readonly [name: string, value: string | null]

/** A model, and how its server takes a `filter`. */
export type QueryModel = Model & Pick<ClientOptions, 'arrays' | 'formatFilter'>

/** The query string, with no `?`, of a call whose primary data is of `types`. */
export function queryString(model: QueryModel, types: readonly string[], options: CallOptions): string {
  const { include, filter, sort, page, params } = options
  if (sort && !isArray(sort)) throw badInput('sort', `an array, such as ['-createdAt']`, sort)
  const toWire = (path: string): string => wirePath(model, types, path)
  const wireSort = sort?.length ? sort.map((key) => key.replace(/[^-].*/, toWire)) : undefined
  const parameters: Parameter[] = [
    ...flatten('include', include?.map(toWire)),
    ...flatten('fields', fieldsets(model, types, options)),
    ...flatten('filter', wireFilter(model, types, filter), model.arrays),
    ...flatten('sort', wireSort),
    ...flatten('page', page),
    ...Object.entries(params ?? {}).flatMap(([name, value]) => flatten(name, value, 'params')),
  ]
  return parameters
    .map(([name, value]) => encode(name) + (value === null ? '' : `=${encode(value)}`))
    .join('&')
}

function wireFilter(model: QueryModel, types: readonly string[], filter: unknown): unknown {
  if (!isObject(filter)) return withoutEmpty(filter)
  const renamed = renameKeys(filter, (key) => wirePath(model, types, key, true))
  const sent = withoutEmpty(renamed) as Record<string, unknown>
  return model.formatFilter?.(sent) ?? sent
}

/** A dotted path under its wire names. In a filter, a step that names no field is the server's own word. */
function wirePath(model: Model, types: readonly string[], path: string, keepsUnknown = false): string {
  const steps = path.split('.')
  const fields = walkPath(model, types, steps)
  return steps
    .map(
      (step, index) =>
        fields[index]![0]?.key ?? (keepsUnknown || step === 'id' ? step : model.formatKey(step)),
    )
    .join('.')
}

function fieldsets(
  model: Model,
  types: readonly string[],
  { fields, include = [], expand = [] }: CallOptions,
): object | undefined {
  if (!fields) return undefined
  const paths = [...include, ...expand]
  const needed = paths.flatMap((path) => walkPath(model, types, path.split('.')).flat())
  const fieldset = (type: string, names: readonly string[]): string[] => {
    if (!isArray(names)) throw badInput(`fields.${type}`, 'an array', names)
    const links = model.shapes.has(type)
      ? needed.filter(({ owner }) => owner === type).map(({ name }) => name)
      : // With no schema, only the first step of a path has a known type.
        paths.filter(() => types.includes(type)).map((path) => path.split('.')[0]!)
    const sent = [...names, ...links].filter((name) => {
      const field = fieldByName(model, type, name)
      return !(field?.targets && field.options.from)
    })
    return [...new Set(sent.map((name) => wireName(model, type, name)))]
  }
  return Object.fromEntries(
    Object.entries(fields).map(([type, names]) => [type, names && fieldset(type, names)]),
  )
}

function renameKeys(object: object, rename: (key: string) => string): object {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [rename(key), value]))
}

/** In `params` an array repeats its name too, but its items may be anything that a parameter may. */
function flatten(
  name: string,
  value: unknown,
  arrays: QueryModel['arrays'] | 'params' = 'commas',
): Parameter[] {
  if (value === undefined) return []
  if (value === null) return [[name, null]]
  if (isArray(value)) {
    const items = value.filter((item) => item !== undefined)
    if (arrays === 'params') return items.flatMap((item) => flatten(name, item))
    const texts = items.map((item) => toText(name, item))
    if (arrays === 'commas') return [[name, texts.join()]]
    return texts.map((text) => [arrays === 'brackets' ? `${name}[]` : name, text])
  }
  if (!isObject(value) || value instanceof Date) return [[name, toText(name, value)]]
  return Object.entries(value).flatMap(([key, member]) => flatten(`${name}[${key}]`, member, arrays))
}

function toText(name: string, value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value)
  const date = validDate(value)
  if (date) return date.toISOString()
  throw new SideloadError(`${name}: expected text, a number, a boolean or a valid date`)
}
