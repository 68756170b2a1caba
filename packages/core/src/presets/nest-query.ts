import type { Route } from '../client/adapter'
import { createModel, relationshipByKey, type Model, type ModelOptions } from '../schema/model'
import { parametersIn, valueIn, withoutParameters, withParameters, type Parameter } from './query'
import { notSent } from './routes'

/** A read's URL, with its query as json-api-nestjs takes it. */
export function toNestQuery(url: string, route: Route, options: ModelOptions): string {
  return withListFilters(withFieldsets(withFlatInclude(url, route), route, createModel(options)), route)
}

function withFlatInclude(url: string, route: Route): string {
  const include = valueIn(url, 'include')
  const nested = include?.split(',').find((path) => path.includes('.'))
  if (nested) {
    const reason = `this server includes only one step, and not "${nested}"`
    throw notSent(route, reason, 'Read the next step with useRelated or useResources')
  }
  return include === '' ? withoutParameters(url, /^include$/) : url
}

/**
 * By default it refuses a read with no fieldsets. They name only columns, and go by relationship, with `target` for
 * the primary data. Only a schema can tell those, so with none, all fields are asked for.
 */
function withFieldsets(url: string, { type, relationship }: Route, model: Model): string {
  if (valueIn(url, 'fields[target]') !== undefined) return url
  const targetOf = (owner: string, key: string): string =>
    relationshipByKey(model, owner, key)?.targets[0] ?? ''
  const primary = relationship ? targetOf(type, relationship) : type
  const included = valueIn(url, 'include')?.split(',') ?? []
  const places = [
    ['target', primary] as const,
    ...included.map((key) => [key, targetOf(primary, key)] as const),
  ]
  const bare = withoutParameters(url, /^fields\[/)
  if (!places.every(([, type]) => model.shapes.has(type))) return bare

  const fieldsets = places.map(([name, type]): Parameter => {
    const asked = valueIn(url, `fields[${type}]`)?.split(',')
    const columns = model.shapes
      .get(type)!
      .attributes.filter(({ key, options }) => asked?.includes(key) ?? !options.writeOnly)
    return [`fields[${name}]`, ['id', ...columns.map(({ key }) => key)].join()]
  })
  return withParameters(bare, fieldsets)
}

/** A list of values needs an operator, and has commas between them: `filter[id][in]=1,2`. */
function withListFilters(url: string, route: Route): string {
  const lists = new Map<string, string[]>()
  for (const [name, value] of parametersIn(url)) {
    const [, field, operator = '[in]'] = /^(filter\[[^\]]+\])(\[[^\]]+\])?\[\]$/.exec(name) ?? []
    if (!field) continue
    if (value.includes(',') || value === '')
      throw notSent(
        route,
        `a list in ${field} cannot hold a comma or an empty text`,
        'Filter by that value alone',
      )
    lists.set(field + operator, [...(lists.get(field + operator) ?? []), value])
  }
  return withParameters(
    withoutParameters(url, /^filter\[.*\[\]$/),
    [...lists].map(([name, values]) => [name, values.join()]),
  )
}
