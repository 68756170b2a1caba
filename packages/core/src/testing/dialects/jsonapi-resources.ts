import * as is from '../filters/operators'
import { countPages } from '../pagers'
import { STANDARD, withLooseBooleans, withoutNulls, type Dialect } from './dialect'

/** The jsonapi-resources gem, with its record and page counts turned on. */
export const jsonapiResources: Dialect = {
  ...STANDARD,
  operators: { ...is.STANDARD_OPERATORS, '': is.commaSeparated(is.emptyAs('', is.equals), readCsv) },
  rewriteOperand: withLooseBooleans,
  describeList: (slice) => ({
    meta: { 'record-count': slice.total, ...(slice.range && { 'page-count': countPages(slice).pages }) },
    links: withoutNulls(slice.links),
  }),
}

/** A filter's value is a line of CSV: `a,"b,""c"""` is `a` and `b,"c"`. */
function readCsv(line: string): string[] {
  const fields = `,${line}`.matchAll(/,(?:"((?:[^"]|"")*)"(?=,|$)|([^,]*))/g)
  return [...fields].map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare!)
}
