// Drupal compares a filter's text with the database column as it is. So `status=true`, or an ISO date where the column
// has seconds, is no error there: it matches the wrong rows. Each value is sent as its column has it, or is refused.

import type { AdapterRequest, AdapterServer } from '../client/adapter'
import { isArray, isObject } from '../document/members'
import { validDate } from '../schema/dates'
import { createModel, relationshipByKey } from '../schema/model'
import { keepParameters, parametersIn, withParameters, type Parameter } from './query'
import { notSent } from './routes'

type Members = Readonly<Record<string, unknown>>

/** The fields of Drupal's own entities that are read as dates, and stored as seconds. */
const TIMESTAMP =
  /(^|\.)(created|changed|access|login|revision_(timestamp|created)|content_translation_(created|changed))(\.value)?$/

/** A parameter of the two short forms, with the field that it is for. */
const SHORT_FILTER = /^filter\[(\w+)\](?!\[(condition|group)\])/

const NULL_OPERATORS: Members = { '=': 'IS NULL', '<>': 'IS NOT NULL' }

/** Takes Drupal's three forms: `{ title: 'x' }`, `{ title: { operator, value } }` and `{ label: { condition } }`. */
export function formatFilter(filter: Members): Members {
  return Object.fromEntries(Object.entries(filter).map(([label, item]) => [label, formatItem(label, item)]))
}

function formatItem(label: string, item: unknown): unknown {
  const isBare = !isObject(item) || item instanceof Date
  const long = !isBare && isObject(item.condition) ? item.condition : undefined
  const given: Members = isBare ? { value: item } : (long ?? item)
  if (given.value === undefined) return item

  const condition = formatCondition(String(given.path ?? label), given)
  // Drupal knows the short forms by their `value`.
  if (long || condition.value === undefined) return { condition }
  return isBare && !condition.operator ? condition.value : condition
}

function formatCondition(path: string, { value, ...rest }: Members): Members {
  const operator = value === null && NULL_OPERATORS[String(rest.operator ?? '=')]
  if (operator) return { ...rest, path, operator }
  if (!isArray(value)) return { ...rest, value: formatValue(path, value) }
  return { ...rest, operator: rest.operator ?? 'IN', value: value.map((one) => formatValue(path, one)) }
}

function formatValue(path: string, value: unknown): unknown {
  if (typeof value === 'boolean') return Number(value)
  if (value === null)
    throw notSent(`The filter on ${path}`, 'this server cannot compare with null', 'Use the operator IS NULL')
  const date = validDate(value)
  if (!date) return value
  if (TIMESTAMP.test(path)) return Math.floor(date.getTime() / 1000)
  throw notSent(
    `The filter on ${path}`,
    'this server has three ways to store a date, and does not say which',
    "Give '2024-03-05T10:00:00' in UTC for a date and time, '2024-03-05' for a date, or seconds for a timestamp",
  )
}

/** A filter on a relationship has to name what it compares: `filter[uid]=…` becomes `filter[uid.id]=…`. */
export function withTargetIds(request: AdapterRequest, server: AdapterServer): AdapterRequest {
  const { route, url } = request
  const shortFilters = parametersIn(url).filter(([name]) => SHORT_FILTER.test(name))
  if (route?.action !== 'list' || shortFilters.length === 0) return request

  const model = createModel(server.options)
  const isOnRelationship = ([name]: Parameter): boolean =>
    relationshipByKey(model, route.type, SHORT_FILTER.exec(name)?.[1] ?? '') !== undefined
  const renamed = shortFilters
    .filter(isOnRelationship)
    .map(([name, value]): Parameter => [name.replace(']', '.id]'), value])
  const others = keepParameters(url, (parameter) => !isOnRelationship(parameter))
  return { ...request, url: withParameters(others, renamed) }
}
