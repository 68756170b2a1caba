import { isObject } from '../../document/members'
import { readBracket, refuseRawFilter } from '../filters/brackets'
import * as is from '../filters/operators'
import { allOf, anyOf, noneOf, type FilterScope, type ListFilter, type Test } from '../filters/scope'
import { BY_OFFSET, byCursor } from '../pagers'
import { withLooseBooleans, withoutNulls, type Dialect } from './dialect'
import { withRefsForHrefs } from './hrefs'

const isIn = is.commaSeparated(is.equals)

const GROUPS = new Map([
  ['and', allOf],
  ['or', anyOf],
  ['not', (tests: readonly Test[]) => noneOf([allOf(tests)])],
])

/** tobyz/json-api-server. */
export const tobyz: Dialect = {
  operators: {
    ...is.STANDARD_OPERATORS,
    in: isIn,
    notin: is.differs(isIn),
    like: is.ignoringCase(is.like),
    notlike: is.differs(is.ignoringCase(is.like)),
    null: is.isEmptyIf,
    notnull: is.not(is.isEmptyIf),
  },
  readFilters({ filter, params }, scope) {
    refuseRawFilter(params, scope)
    return allOf(readClauses(filter, scope))
  },
  rewriteOperand: withLooseBooleans,
  pagers: [BY_OFFSET, byCursor('size')],
  describeList: ({ total, links, cursors }) => ({
    meta: cursors ? undefined : { page: { total } },
    links: withoutNulls(links),
  }),
  rewriteBody: withRefsForHrefs,
}

/** A group holds filters or numbered clauses: `filter[or][0][status]=draft&filter[or][1][views][gt]=100`. */
function readClauses(filter: ListFilter, scope: FilterScope): Test[] {
  return Object.entries(filter).map(([name, given]) => {
    const combine = /^\d+$/.test(name) ? allOf : GROUPS.get(name)
    if (!combine || !isObject(given)) return readBracket(name, given, scope)
    return combine(readClauses(given, scope))
  })
}
