import { resourcesOf, targetsOf } from '../../document/linkage'
import type { Identifier } from '../../document/types'
import type { Graph } from '../records/graph'
import type { Read } from '../queries/query-data'
import type { Receipt } from '../writes/confirmed-write'
import type { StoreRecord } from '../records/record'
import { resourcesIn } from './retirement'
import type { Rows } from '../results/rows'
import { namedBy, type Step } from '../writes/operation-index'
import { View } from '../results/view'
import { reach } from '../records/walk'

/** What keeps records, in any variant. */
export interface Keepers {
  readonly reads: readonly Read[]
  /** Those that have a listener. */
  readonly rows: readonly Rows[]
  /** Those of pending writes. */
  readonly steps: readonly Step[]
  readonly receipts: readonly Receipt[]
}

/** Frees every record, part and view of one variant that nothing needs. Returns whether that was any record. */
export function collectGarbage(graph: Graph, keepers: Keepers): boolean {
  const open = keepers.reads.filter(({ request }) => request.variant === graph.variant)
  const rows = keepers.rows.filter((one) => one.graph === graph)
  // A hook may not have heard yet that its read has other rows.
  for (const one of rows) one.refresh()
  // With `keepPrevious`, a hook goes on showing a read that was closed.
  const reads = new Set([...open, ...rows.flatMap(({ shownRead }) => shownRead ?? [])])
  const parts = new Set<StoreRecord>(
    [...reads].flatMap(({ parts, related }) => [...parts.all, ...(related ? [related] : [])]),
  )
  const scopes = new Set([undefined, ...[...reads].map(({ parts }) => parts.scope)])

  const needed = new Set(writtenIn(graph.variant, keepers).map((resource) => graph.records.ensure(resource)))
  for (const part of parts) needed.add(graph.records.ensure(part))
  for (const { answers } of open) {
    for (const { document } of answers)
      for (const resource of resourcesOf(document)) needed.add(graph.records.ensure(resource))
  }
  const selected = rows.map(({ selection }) => selection)
  for (const roots of [...open.map((read) => read.roots), ...selected]) {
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
    for (const part of record.parts ?? []) if (!parts.has(part)) record.parts!.delete(part)
    record.keepWatchers((view) => {
      if (!(view instanceof View)) return true
      if (!scopes.has(view.scope)) view.invalidate()
      // A stale view adds itself again when it is rebuilt.
      if (!view.isStale) view.removeDependents((dependent) => dependent instanceof View && dependent.isStale)
      return !view.isStale
    })
  }
  return records.some((record) => !needed.has(record))
}

/** The resources that pending and recent writes speak of. A deletion holds for every variant. */
function writtenIn(variant: string | undefined, { steps, receipts }: Keepers): Identifier[] {
  const confirmed = receipts
    .filter(
      (receipt) =>
        receipt.variant === variant || receipt.operations.some(({ action }) => action === 'delete'),
    )
    .flatMap(resourcesIn)
  return [...steps.flatMap(namedBy), ...confirmed, ...confirmed.flatMap((resource) => targetsOf(resource))]
}
