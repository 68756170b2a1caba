import { keyOf } from '../document/linkage'
import type { Identifier } from '../document/types'
import { fieldByName } from '../schema/model'
import type { Backend } from './backend'
import { filterRows } from './filters/filter-rows'
import { withSources, type IncludedQuery } from './included-query'
import { namesPage, pageOfList, readListQuery, wholeList } from './list-query'
import { choosePager } from './pagers'
import { relationshipUrls, type Narrowed, type PartOfLinkage } from './present'
import { linkedBy, type Row } from './tables'

/** Filters, sorts and pages the included to-manys of `primary`, each owner's on its own. */
export function narrowIncluded(
  backend: Backend,
  primary: readonly Row[],
  queries: readonly IncludedQuery[],
): Narrowed {
  const { model, dialect, tables, options } = backend
  const narrowed = new Map<Row, Map<string, PartOfLinkage>>()

  const shown = (row: Row, name: string): readonly Identifier[] => {
    const field = fieldByName(model, row.type, name)
    return narrowed.get(row)?.get(name)?.targets ?? (field?.targets ? linkedBy(row, field) : [])
  }
  const follow = (rows: readonly Row[], name: string): Row[] => [
    ...new Set(rows.flatMap((row) => shown(row, name).flatMap((target) => tables.get(target) ?? []))),
  ]

  for (const query of queries) {
    const name = query.steps.at(-1)!
    const owners = query.steps.slice(0, -1).reduce<readonly Row[]>(follow, primary)
    const { parsed, matches } = withSources(query, () => {
      const parsed = readListQuery(backend, query.targets, query.params)
      // Checked here, so that a wrong page is refused also where there is no owner.
      choosePager(dialect.pagers, parsed.page)
      return { parsed, matches: new Set(filterRows(backend, query.targets, follow(owners, name), parsed)) }
    })

    for (const owner of owners) {
      const field = fieldByName(model, owner.type, name)
      const parts = narrowed.get(owner) ?? new Map<string, PartOfLinkage>()
      // A resource is in a document once, so where two paths lead to it, the shorter one has its way.
      if (!field?.targets || !field.many || parts.has(name)) continue
      const linkage = new Map(linkedBy(owner, field).map((target) => [keyOf(target), target]))
      const rows = follow([owner], name).filter((row) => matches.has(row))
      // The links lead to the related route, as the relationship's own always gives the whole linkage.
      const url = `${relationshipUrls(backend, owner, field).related}?${query.params}`
      const slice = namesPage(parsed)
        ? pageOfList(backend, rows, parsed, url)
        : wholeList(backend, rows, parsed)
      const targets = slice.rows.map((row) => linkage.get(keyOf(row))!)
      const isMarked = slice.range && options.markPagedLinkage !== false
      parts.set(name, isMarked ? { targets, meta: { total: slice.total }, links: slice.links } : { targets })
      narrowed.set(owner, parts)
    }
  }
  return narrowed
}
