import { readBracket } from '../filters/brackets'
import { readFunctions } from '../filters/functions'
import * as is from '../filters/operators'
import { allOf, anyOf, type Filters, type FilterScope, type Test } from '../filters/scope'
import { BY_NUMBER } from '../pagers'
import { withLooseBooleans, withoutNulls, type Dialect, type Parameter } from './dialect'

/** JsonApiDotNetCore, with `IncludeTotalResourceCount`. */
export const dotnet: Dialect = {
  // Its `DefaultPageSize` is the length of both a list and an included to-many.
  defaults: ({ includeLimit }) => ({ pageSize: includeLimit, markPagedLinkage: false }),
  rewriteQuery: (parameters) => parameters.map(withPlainCounts),
  operators: {
    '': is.STANDARD_OPERATORS['']!,
    equals: is.equals,
    any: is.equals,
    isNull: is.isEmpty,
    lessThan: is.lt,
    lessOrEqual: is.lte,
    greaterThan: is.gt,
    greaterOrEqual: is.gte,
    contains: is.contains,
    startsWith: is.startsWith,
    endsWith: is.endsWith,
  },
  readFilters: readExpressions,
  rewriteOperand: withLooseBooleans,
  includedParams: ['filter', 'sort'],
  pagers: [BY_NUMBER],
  describeList: ({ total, links }) => ({ meta: { total }, links: withoutNulls(links) }),
}

/** The mock sorts a to-many by its length, so `sort=count(tags)` is `sort=tags`. */
function withPlainCounts([name, value]: Parameter): Parameter {
  return [name, /^sort\b/.test(name) ? value.replace(/count\(([^()]*)\)/g, '$1') : value]
}

/** A row must pass one of the `filter` parameters. `filter[title]=x` is its legacy notation. */
function readExpressions({ filter, params }: Filters, scope: FilterScope): Test {
  const expressions = params.getAll('filter').map((text) => readFunctions(text, 'filter', scope))
  const legacy = Object.entries(filter).map(([name, given]) => readBracket(name, given, scope))
  return allOf(expressions.length > 0 ? [anyOf(expressions), ...legacy] : legacy)
}
