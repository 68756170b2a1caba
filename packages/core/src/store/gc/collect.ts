import { resourcesOf, targetsOf } from '../../document/linkage'
import type { Identifier } from '../../document/types'
import type { Graph } from '../records/graph'
import type { QueryData } from '../queries/query-data'
import type { ConfirmedWrite } from '../writes/confirmed-write'
import type { StoreRecord } from '../records/record'
import { resourcesIn } from './retirement'
import type { Rows } from '../results/rows'
import { namedBy, type IndexedOperation } from '../writes/operation-index'
import { View } from '../results/view'
import { reach } from '../records/walk'

/** What keeps records, in any variant. */
export interface Keepers {
  readonly queries: readonly QueryData[]
  /** Those that have a listener. */
  readonly rows: readonly Rows[]
  /** Those of pending writes. */
  readonly ops: readonly IndexedOperation[]
  readonly writes: readonly ConfirmedWrite[]
}

/** Frees every record, part and view of one variant that nothing needs. Returns whether that was any record. */
export function collectGarbage(graph: Graph, keepers: Keepers): boolean {
  const open = keepers.queries.filter(({ request }) => request.variant === graph.variant)
  const rows = keepers.rows.filter((one) => one.graph === graph)
  // A hook may not have heard yet that its read has other rows.
  for (const one of rows) one.refresh()
  // With `keepPrevious`, a hook goes on showing a read that was closed.
  const queries = new Set([...open, ...rows.flatMap(({ shownQuery }) => shownQuery ?? [])])
  const partials = new Set<StoreRecord>(
    [...queries].flatMap(({ partials, related }) => [...partials.all, ...(related ? [related] : [])]),
  )
  const overlays = new Set([undefined, ...[...queries].map(({ partials }) => partials.overlay)])

  const needed = new Set(writtenIn(graph.variant, keepers).map((resource) => graph.records.ensure(resource)))
  for (const partial of partials) needed.add(graph.records.ensure(partial))
  for (const { responses } of open) {
    for (const { document } of responses)
      for (const resource of resourcesOf(document)) needed.add(graph.records.ensure(resource))
  }
  const selected = rows.map(({ selection }) => selection)
  for (const roots of [...open.map((query) => query.roots), ...selected]) {
    // A pending write may be taken back, so what it hides is needed as well as what it shows.
    for (const state of graph.hasPending ? (['confirmed', 'shown'] as const) : (['confirmed'] as const)) {
      for (const [record] of reach(graph, roots, state)) needed.add(record)
    }
  }

  const records = graph.records.all()
  for (const record of records) {
    if (needed.has(record)) continue
    record.forget()
    record.keepWatchers((watcher) => (watcher instanceof View ? (watcher.invalidate(), false) : true))
    record.isDirty = true
    if (!record.watcher) graph.records.remove(record)
  }
  // Nothing that is shown has changed. Once the views in use are fresh again, a stale view is an unused one.
  for (const one of rows) one.refresh()
  for (const record of records) {
    for (const partial of record.partials ?? []) if (!partials.has(partial)) record.partials!.delete(partial)
    record.keepWatchers((view) => {
      if (!(view instanceof View)) return true
      if (!overlays.has(view.overlay)) view.invalidate()
      // A stale view adds itself again when it is rebuilt.
      if (!view.isStale) view.removeDependents((dependent) => dependent instanceof View && dependent.isStale)
      return !view.isStale
    })
  }
  return records.some((record) => !needed.has(record))
}

/** The resources that pending and recent writes speak of. A deletion holds for every variant. */
function writtenIn(variant: string | undefined, { ops, writes }: Keepers): Identifier[] {
  const confirmed = writes
    .filter(
      (write) => write.variant === variant || write.operations.some(({ action }) => action === 'delete'),
    )
    .flatMap(resourcesIn)
  return [...ops.flatMap(namedBy), ...confirmed, ...confirmed.flatMap((resource) => targetsOf(resource))]
}
