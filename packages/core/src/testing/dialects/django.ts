import { getMember, isObject } from '../../document/members'
import type { ErrorObject } from '../../document/types'
import { fieldByKey } from '../../server/fields'
import { followKeys } from '../../server/parse-query'
import { problem, refusal } from '../../server/refusal'
import { readBracket, refuseRawFilter, textsOf } from '../filters/brackets'
import * as is from '../filters/operators'
import { allOf, type Filters, type FilterScope, type Test } from '../filters/scope'
import { countPages } from '../pagers'
import {
  invalidAs400,
  STANDARD,
  withLooseBooleans,
  type Dialect,
  type Parameter,
  type QueryContext,
} from './dialect'

const LOOKUPS: is.Operators = {
  ...is.STANDARD_OPERATORS,
  exact: is.equals,
  iexact: is.ignoringCase(is.equals),
  in: is.commaSeparated(is.equals),
  contains: is.contains,
  icontains: is.ignoringCase(is.contains),
  startswith: is.startsWith,
  istartswith: is.ignoringCase(is.startsWith),
  endswith: is.endsWith,
  iendswith: is.ignoringCase(is.endsWith),
  range: (operands) => is.between({ ...operands, texts: operands.texts.join().split(',') }),
  isnull: is.isEmptyIf,
}

/** Django REST framework JSON:API, with django-filter. */
export const django: Dialect = {
  ...STANDARD,
  rewriteQuery: withKnownFields,
  operators: LOOKUPS,
  readFilters: readLookups,
  rewriteOperand: withLooseBooleans,
  pagesRelated: false,
  describeList(slice, { action, url }) {
    const { rows, total: count, range, links } = slice
    if (action === 'related') return {}
    if (range && ['page[offset]', 'page[limit]'].some((name) => url.searchParams.has(name)))
      return { meta: { pagination: { count, ...range } }, links }
    const { number, pages } = countPages(slice)
    if (number > 1 && rows.length === 0) throw refusal([problem(404, 'Invalid page.')])
    return { meta: { pagination: { page: number, pages: Math.max(pages, 1), count } }, links }
  },
  statusOf: (error) => (isMissingTarget(error) ? 400 : invalidAs400(error)),
}

function isMissingTarget({ status, source }: ErrorObject): boolean {
  return status === '404' && source?.pointer !== undefined
}

/** It ignores a name in `fields` that it does not know, and the preset sends each name in two spellings. */
function withKnownFields(parameters: Parameter[], { model }: QueryContext): Parameter[] {
  return parameters.map(([name, value]) => {
    const type = /^fields\[(.+)\]$/.exec(name)?.[1]
    if (!type || !model.shapes.has(type)) return [name, value]
    const known = value.split(',').filter((key) => fieldByKey(model, type, key))
    return [name, known.join()]
  })
}

/** A lookup is the last step of a filter's name: `filter[author.name.icontains]`, or with `__` for each dot. */
function readLookups({ filter, params }: Filters, scope: FilterScope): Test {
  refuseRawFilter(params, scope)
  const tests = Object.entries(filter).map(([name, given]) => {
    if (isObject(given) || scope.custom(name, '')) return readBracket(name, given, scope)
    const steps = scope.wirePath(name).split(/\.|__/)
    const last = steps.at(-1)!
    const fields = followKeys(scope.model, scope.types, steps)
    const endsInField = fields.length === steps.length || last === 'id'
    // After an attribute, even a word that the mock does not know is a lookup.
    const followsAttribute = fields.length === steps.length - 1 && !fields.at(-1)?.targets
    const hasLookup = steps.length > 1 && !endsInField && (followsAttribute || getMember(LOOKUPS, last))
    const operator = hasLookup ? steps.pop()! : ''
    const isEquality = ['', 'exact', 'in'].includes(operator)
    const parameter = `filter[${scope.wirePath(name)}]`
    return scope.compare({ path: steps.join('.'), operator, texts: textsOf(given), isEquality, parameter })
  })
  return allOf(tests)
}
