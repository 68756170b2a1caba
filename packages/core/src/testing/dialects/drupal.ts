import type { AttributeField } from '../../schema/shapes'
import { followKeys } from '../../server/parse-query'
import { problem, refusal } from '../../server/refusal'
import { readConditions } from '../filters/conditions'
import * as is from '../filters/operators'
import type { FilterScope } from '../filters/scope'
import { BY_OFFSET } from '../pagers'
import { isStructured } from '../values'
import { withLooseBooleans, withoutNulls, type Dialect, type Parameter, type QueryContext } from './dialect'

const MAX_PAGE_SIZE = 50

/** Drupal's JSON:API module, with the count that JSON:API Extras can turn on. */
export const drupal: Dialect = {
  defaults: () => ({ pageSize: MAX_PAGE_SIZE }),
  rewriteQuery,
  operators: {
    '=': is.equals,
    '<>': is.differs(is.equals),
    '<': is.lt,
    '<=': is.lte,
    '>': is.gt,
    '>=': is.gte,
    STARTS_WITH: is.ignoringCase(is.startsWith),
    CONTAINS: is.ignoringCase(is.contains),
    ENDS_WITH: is.ignoringCase(is.endsWith),
    IN: is.equals,
    'NOT IN': is.differs(is.equals),
    BETWEEN: is.between,
    'NOT BETWEEN': is.differs(is.between),
    'IS NULL': is.isEmpty,
    'IS NOT NULL': is.not(is.isEmpty),
  },
  readFilters: (filters, scope) =>
    readConditions(filters, {
      ...scope,
      compare: (comparison) => scope.compare({ ...comparison, path: withoutValue(comparison.path, scope) }),
    }),
  rewriteOperand,
  pagers: [BY_OFFSET],
  pagesRelated: false,
  describeList: ({ total, links }, { action }) =>
    action === 'related' ? {} : { meta: { count: total }, links: withoutNulls(links) },
}

function rewriteQuery(parameters: Parameter[], { request }: QueryContext): Parameter[] {
  const parameter = 'resourceVersion'
  if (request.action === 'update' && request.url.searchParams.has(parameter))
    throw refusal([problem(400, `Drupal takes no ${parameter} on a write`, { parameter })])
  return withShortSort(parameters).map(([name, value]) =>
    name === 'page[limit]' && Number(value) > MAX_PAGE_SIZE ? [name, String(MAX_PAGE_SIZE)] : [name, value],
  )
}

/** `sort[a][path]=created&sort[a][direction]=DESC` is `sort=-created`. */
function withShortSort(parameters: Parameter[]): Parameter[] {
  const values = new Map(parameters)
  return parameters.flatMap(([name, value]): Parameter[] => {
    const [, label, member] = /^sort\[([^\]]+)\]\[(path|direction)\]$/.exec(name) ?? []
    if (!member) return [[name, value]]
    const isDescending = values.get(`sort[${label}][direction]`)?.toUpperCase() === 'DESC'
    return member === 'path' ? [['sort', isDescending ? `-${value}` : value]] : []
  })
}

/** A plain field's one property is `value`, so `title.value` is `title`. */
function withoutValue(path: string, { model, types }: FilterScope): string {
  const steps = path.split('.')
  const field = followKeys(model, types, steps)[steps.length - 2]
  const isPlain = field && !field.targets && !isStructured(field)
  return isPlain && steps.at(-1) === 'value' ? steps.slice(0, -1).join('.') : path
}

/** `created` and `changed` are dates in a document, and seconds in a filter. */
function rewriteOperand(text: string, field: AttributeField): string {
  const isSeconds = field.codec.kind === 'date' && /^\d{1,11}$/.test(text)
  return isSeconds ? new Date(Number(text) * 1000).toISOString() : withLooseBooleans(text, field)
}
