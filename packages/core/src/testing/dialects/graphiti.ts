import { problem, refusal } from '../../server/refusal'
import { readBracket, refuseRawFilter } from '../filters/brackets'
import * as is from '../filters/operators'
import { allOf, type Filters, type FilterScope, type Test } from '../filters/scope'
import { BY_NUMBER } from '../pagers'
import { withLooseBooleans, type Dialect, type Parameter } from './dialect'
import { readForeignKey, relatedLink } from './graphiti-links'
import { readSideposts } from './graphiti-sideposts'

const TOTAL = 'stats[total]'

const AFFIRMATIVE: is.Operators = {
  eq: is.ignoringCase(is.equals),
  eql: is.equals,
  prefix: is.ignoringCase(is.startsWith),
  suffix: is.ignoringCase(is.endsWith),
  match: is.ignoringCase(is.contains),
}

const NEGATED = Object.entries(AFFIRMATIVE).map(([name, one]) => [`not_${name}`, is.differs(one)] as const)

const UNSPLIT: is.Operators = {
  '': AFFIRMATIVE.eq!,
  ...AFFIRMATIVE,
  ...Object.fromEntries(NEGATED),
  lt: is.lt,
  lte: is.lte,
  gt: is.gt,
  gte: is.gte,
}

/** Graphiti, on ActiveRecord. */
export const graphiti: Dialect = {
  defaults: () => ({ pageSize: 20, linksOnly: true, filterIncluded: true, markPagedLinkage: false }),
  hasRelatedRoutes: false,
  hasRelationshipRoutes: false,
  relationshipLinks: (_, context) => ({ related: relatedLink(context) }),
  params: ['stats', 'links'],
  rewriteQuery: (parameters) => parameters.flatMap(rewriteParameter),
  operators: Object.fromEntries(
    Object.entries(UNSPLIT).map(([name, operator]) => [name, is.commaSeparated(operator, splitValues)]),
  ),
  readFilters,
  rewriteOperand: withLooseBooleans,
  includedParams: ['sort'],
  pagers: [BY_NUMBER],
  describeList({ total }, { url }) {
    const asksForTotal = [...url.searchParams.keys()].some((name) => name.startsWith(TOTAL))
    return { meta: asksForTotal ? { stats: { total: { count: total } } } : {} }
  },
  rewriteBody: readSideposts,
}

/** Commas separate values, except within double braces: `a,{{b,c}}` is `a` and `b,c`. */
function splitValues(text: string): string[] {
  return [...text.matchAll(/\{\{(.*?)\}\}|[^,]+/gs)].map(([whole, quoted]) => quoted ?? whole)
}

function rewriteParameter([name, value]: Parameter): Parameter[] {
  if (name.startsWith('stats[') && !(name.startsWith(TOTAL) && value === 'count')) {
    const detail = `Of the statistics, the mock has only ${TOTAL}=count. Serve others from one of its routes`
    throw refusal([problem(400, detail, { parameter: name })])
  }
  if (name !== 'sort') return [[name, value]]
  // `sort=comments.body` sorts the included comments, and not the rows.
  return value.split(',').map((key) => {
    const [, sign, path, last] = /^(-?)(.+)\.([^.]+)$/.exec(key) ?? []
    return path ? [`sort[${path}]`, `${sign}${last}`] : ['sort', key]
  })
}

/** A dotted filter narrows what is included, and has been taken out by now. It never narrows the rows. */
function readFilters({ filter, params }: Filters, scope: FilterScope): Test {
  refuseRawFilter(params, scope)
  const tests = Object.entries(filter).map(([name, given]) => {
    if (scope.custom(name, '')) return readBracket(name, given, scope)
    if (!name.includes('.')) return readForeignKey(name, given, scope) ?? readBracket(name, given, scope)
    const parameter = `filter[${scope.wirePath(name)}]`
    return scope.refuse(
      `${parameter} would narrow an included to-many, and the request includes no such one`,
      parameter,
    )
  })
  return allOf(tests)
}
