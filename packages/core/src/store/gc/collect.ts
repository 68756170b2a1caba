// Frees records by mark and sweep. A record is needed if an open query has it in a response, a query or a mounted hook
// reaches it through `include`, or a pending or confirmed write names it. So when TanStack drops a list of articles,
// their records go, except for an article that a mounted `useResource` still shows.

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

/** All that may need a record, in any variant. */
export interface InUse {
  readonly queries: readonly QueryData[]
  /** The rows of mounted hooks. */
  readonly rows: readonly Rows[]
  /** The operations of pending writes. */
  readonly ops: readonly IndexedOperation[]
  readonly writes: readonly ConfirmedWrite[]
}

/**
 * Frees every record, partial linkage and view of one variant that nothing needs. Returns whether so many records
 * have gone that the indexes of them should be built again.
 */
export function collectGarbage(graph: Graph, inUse: InUse): boolean {
  const open = inUse.queries.filter(({ request }) => request.variant === graph.variant)
  const rows = inUse.rows.filter((one) => one.graph === graph)
  // A hook may not have rendered since its query got other rows.
  for (const one of rows) one.refresh()
  // With `keepPrevious`, a hook goes on showing a query that was closed.
  const queries = new Set([...open, ...rows.flatMap(({ shownQuery }) => shownQuery ?? [])])
  const partials = new Set<StoreRecord>(
    [...queries].flatMap(({ partials, related }) => [...partials.all, ...(related ? [related] : [])]),
  )
  const overlays = new Set([undefined, ...[...queries].map(({ partials }) => partials.overlay)])

  const needed = new Set(writtenIn(graph.variant, inUse).map((resource) => graph.records.ensure(resource)))
  for (const partial of partials) needed.add(graph.records.ensure(partial))
  for (const { responses } of open) {
    for (const { document } of responses)
      for (const resource of resourcesOf(document)) needed.add(graph.records.ensure(resource))
  }
  const selected = rows.map(({ selection }) => selection)
  const followed = open.map(({ followed, tree }) => ({ identifiers: [...followed], tree }))
  for (const roots of [...open.map((query) => query.roots), ...followed, ...selected]) {
    // A pending write may be rolled back, so the targets that it unlinks are needed as well as those that it links.
    for (const state of graph.hasPending ? (['confirmed', 'shown'] as const) : (['confirmed'] as const)) {
      for (const [record] of reach(graph, roots, state)) needed.add(record)
    }
  }

  const records = graph.records.all()
  for (const record of records) {
    if (needed.has(record)) continue
    record.forget()
    record.keepWatchers((watcher) => {
      if (watcher instanceof View) watcher.invalidate()
      return !(watcher instanceof View)
    })
    record.isDirty = true
    if (!record.watcher) graph.records.remove(record)
  }
  // Next, the views. Refreshing the mounted hooks rebuilds every view that is in use, so any that is still stale can
  // go.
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
  return graph.records.dropIndexIfWasteful(needed.size)
}

/** The resources that pending and confirmed writes name. A delete counts in every variant. */
function writtenIn(variant: string | undefined, { ops, writes }: InUse): Identifier[] {
  const confirmed = writes
    .filter(
      (write) => write.variant === variant || write.operations.some(({ action }) => action === 'delete'),
    )
    .flatMap(resourcesIn)
  return [...ops.flatMap(namedBy), ...confirmed, ...confirmed.flatMap((resource) => targetsOf(resource))]
}
