import { keyOf } from '../document/linkage'
import type { Identifier } from '../document/types'
import { fieldByName } from '../schema/model'
import { pageLinks } from '../server/paging'
import type { Backend } from './backend'
import { filterRows } from './filters/filter-rows'
import { withSources, type IncludedQuery } from './included-query'
import { checkSupported, rangeOf, readListQuery } from './list-query'
import { relationshipLinks, resourceUrl, type Narrowed, type PartOfLinkage } from './present'
import { linkedBy, type Row } from './tables'

/** Filters and pages the included to-manys of `primary`, each owner's on its own. */
export function narrowIncluded(
  backend: Backend,
  primary: readonly Row[],
  queries: readonly IncludedQuery[],
): Narrowed {
  const { model, tables, options } = backend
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
    const { page, matches } = withSources(query, () => {
      const parsed = readListQuery(backend, query.targets, query.params)
      checkSupported(parsed)
      const rows = filterRows(backend, query.targets, follow(owners, name), parsed.filter)
      return { page: parsed.page, matches: new Set(rows.map(keyOf)) }
    })
    const range = Object.keys(page).length > 0 ? rangeOf(page, options) : undefined

    for (const owner of owners) {
      const field = fieldByName(model, owner.type, name)
      const parts = narrowed.get(owner) ?? new Map<string, PartOfLinkage>()
      // A resource is in a document once, so where two paths lead to it, the shorter one has its way.
      if (!field?.targets || !field.many || parts.has(name)) continue
      const targets = linkedBy(owner, field).filter((target) => matches.has(keyOf(target)))
      const part: PartOfLinkage = {
        targets: range ? targets.slice(range.offset, range.offset + range.limit) : targets,
      }
      narrowed.set(owner, parts.set(name, part))
      if (!range || options.markPagedLinkage === false) continue
      // The links lead to the related route, as the relationship's own always gives the whole linkage.
      const { related } = relationshipLinks(resourceUrl(backend, owner), field)
      const meta = { total: targets.length }
      parts.set(name, {
        ...part,
        meta,
        links: pageLinks(`${related}?${query.params}`, { ...range, ...meta }),
      })
    }
  }
  return narrowed
}
