import type { Meta } from '../../document/types'
import * as is from '../filters/operators'
import { readRsql } from '../filters/rsql'
import { allOf, type Filters, type FilterScope, type Test } from '../filters/scope'
import { BY_NUMBER, BY_OFFSET, byCursor, countPages, type Slice } from '../pagers'
import { invalidAs400, type Dialect } from './dialect'
import { withRefsForHrefs } from './hrefs'

const TOTALS = 'page[totals]'

/** These begin a list that goes on by cursors, and take no cursor themselves. */
const FROM_EITHER_END = {
  ...byCursor('first', 'last'),
  parameters: ['first', 'last'],
  summary: 'first or last',
}

/** With `==`, a `*` at either end of a value stands for any text. */
const matches: is.Operator = (operands) => {
  const tests = operands.texts.map((text) => {
    const [, start, part = '', end] = /^(\*?)(.*?)(\*?)$/s.exec(text)!
    const operator = start && end ? is.contains : start ? is.endsWith : end ? is.startsWith : is.equals
    return operator({ ...operands, texts: [part] })
  })
  return (values) => tests.some((test) => test(values))
}

/** Elide, with RSQL filters. */
export const elide: Dialect = {
  defaults: () => ({ pageSize: 500 }),
  relationshipLinks: () => ({}),
  rewriteQuery: (parameters) => parameters.filter(([name]) => name !== TOTALS),
  operators: {
    '==': matches,
    '!=': is.differs(matches),
    in: is.equals,
    out: is.differs(is.equals),
    ini: is.ignoringCase(matches),
    outi: is.differs(is.ignoringCase(matches)),
    lt: is.lt,
    '<': is.lt,
    le: is.lte,
    '<=': is.lte,
    gt: is.gt,
    '>': is.gt,
    ge: is.gte,
    '>=': is.gte,
    between: is.between,
    notbetween: is.differs(is.between),
    isnull: is.isEmptyIf,
    isempty: is.isEmptyIf,
    hasmember: is.equals,
    hasnomember: is.not(is.equals),
  },
  readFilters,
  readTypeFilter: readRsql,
  pagers: [BY_NUMBER, BY_OFFSET, FROM_EITHER_END, byCursor('size')],
  describeList(slice, { url }) {
    const asksForPage = [...url.searchParams.keys()].some((name) => name.startsWith('page['))
    const totals = url.searchParams.has(TOTALS) && {
      totalPages: countPages(slice).pages,
      totalRecords: slice.total,
    }
    return asksForPage ? { meta: { page: { ...placeOf(slice), ...totals } } } : {}
  },
  rewriteBody: withRefsForHrefs,
  statusOf: invalidAs400,
}

/** A `filter[type]` has been taken out by now, so any other name in brackets is a mistake. */
function readFilters({ filter, params }: Filters, scope: FilterScope): Test {
  for (const name of Object.keys(filter).map(scope.wirePath))
    scope.refuse(
      `Expected a type in filter[${name}]. To filter by a field, send filter=${name}==…`,
      `filter[${name}]`,
    )
  return allOf(params.getAll('filter').map((text) => readRsql(text, 'filter', scope)))
}

function placeOf(slice: Slice): Meta {
  const { rows, total, cursors } = slice
  // There always is a range, as this server has a default page size.
  const { offset, limit } = slice.range!
  if (!cursors) return { number: countPages(slice).number, limit }
  return {
    limit,
    ...(cursors.first && { startCursor: cursors.first, endCursor: cursors.last }),
    hasPreviousPage: offset > 0,
    hasNextPage: offset + rows.length < total,
  }
}
