import { resourcesOf } from '../document/linkage'
import type { Identifier } from '../document/types'
import type { Graph } from './graph'
import type { Read } from './read'
import type { StoreRecord } from './record'
import type { Rows } from './rows'
import { View } from './view'
import { reach } from './walk'

/** What keeps the records of one variant. */
export interface Keepers {
  readonly reads: readonly Read[]
  /** Those that have a listener. */
  readonly rows: readonly Rows[]
  /** The resources that pending and recent writes speak of. */
  readonly written: readonly Identifier[]
}

/** Frees every record, part and view that nothing needs. Marking handles cycles. */
export function collectGarbage(graph: Graph, keepers: Keepers): void {
  const { rows, written } = keepers
  // A hook may not have heard yet that its read has other rows.
  for (const one of rows) one.refresh()
  // With `keepPrevious`, a hook goes on showing a read that was closed.
  const reads = new Set([...keepers.reads, ...rows.flatMap(({ shownRead }) => shownRead ?? [])])
  const parts = new Set<StoreRecord>(
    [...reads].flatMap(({ parts, related }) => [...parts.all, ...(related ? [related] : [])]),
  )
  const scopes = new Set([undefined, ...[...reads].map(({ parts }) => parts.scope)])

  const needed = new Set(written.map((resource) => graph.records.ensure(resource)))
  for (const part of parts) needed.add(graph.records.ensure(part))
  for (const { answers } of keepers.reads) {
    for (const { document } of answers)
      for (const resource of resourcesOf(document)) needed.add(graph.records.ensure(resource))
  }
  const selected = rows.map(({ selection }) => selection)
  for (const roots of [...keepers.reads.map((read) => read.roots), ...selected]) {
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
    record.isStale = true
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
}
