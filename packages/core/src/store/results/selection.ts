// Turns identifiers into an array of resources, which stays the same array until a row changes. The work follows the
// change, and not the length of the list. With 10,000 rows:
//
//   An edit of row 7   `#patch` copies the array and reads that one view.
//   A next page        `#append` reads only the new rows.
//   Anything else      `#rebuild` walks all the rows, but looks up only the new identifiers.

import { hasSameItems } from '../../document/equal'
import type { Identifier } from '../../document/types'
import type { IncludeTree } from '../../resource/include-tree'
import type { LooseResource } from '../../schema/resource-type'
import type { Graph } from '../records/graph'
import type { StoreRecord } from '../records/record'
import type { Listener, Listeners } from './listeners'
import type { Overlay } from '../queries/overlay'
import { viewOf, type Dependent, type View } from './view'

/** A run of rows, such as one page. It is known by its identity, so it must not be changed. */
export type Segment = readonly Identifier[]

const ABSENT = -1

/** One resource in a selection. */
interface Entry {
  readonly view: View
  /** Its index in the rows, or `ABSENT`. */
  position: number
  /** The last rebuild that had it. */
  round: number
}

/** A resource that is listed twice shows once, where it first stands. One that is deleted or not cached is left out. */
export class Selection implements Dependent {
  readonly tree: IncludeTree
  overlay: Overlay | undefined
  /** The identifiers of all its segments, in order. */
  identifiers: Identifier[] = []
  readonly #graph: Graph
  readonly #due: Listeners
  readonly #listeners = new Set<Listener>()
  /** The views that have changed since the last `read`. */
  readonly #stale = new Set<View>()
  readonly #byView = new Map<View, Entry>()
  #segments: readonly Segment[] = []
  /** One for each identifier. */
  #entries: Entry[] = []
  #rows: readonly LooseResource[] = []
  /** Counts the rebuilds. */
  #round = 0
  #version = -1

  constructor(graph: Graph, due: Listeners, tree: IncludeTree) {
    this.#graph = graph
    this.#due = due
    this.tree = tree
  }

  read(segments: readonly Segment[], overlay?: Overlay): readonly LooseResource[] {
    // Views notify only a selection that has listeners, so that one that React made and dropped can be freed. Any other
    // starts again if the store has changed.
    const knowsEveryChange = this.#listeners.size > 0 || this.#version === this.#due.version
    if (!knowsEveryChange || overlay !== this.overlay) this.#forget()
    this.overlay = overlay

    const known = this.#segments
    const startsAsBefore =
      known.length > 0 && known.every((one, index) => isSameSegment(one, segments[index]))
    if (startsAsBefore && this.#patch()) this.#append(segments.slice(known.length).flat())
    else this.#rebuild(([] as Identifier[]).concat(...segments))
    this.#segments = segments
    this.#version = this.#due.version
    return this.#rows
  }

  /** Where a record stood in the rows that were last read. */
  positionOf(record: StoreRecord): number | undefined {
    const position = this.#byView.get(viewOf(record, this.tree, this.overlay))?.position
    return position === ABSENT ? undefined : position
  }

  subscribe(listener: Listener): () => void {
    if (this.#listeners.size === 0) {
      this.read(this.#segments, this.overlay)
      for (const view of this.#byView.keys()) view.addDependent(this, true)
    }
    this.#listeners.add(listener)
    return () => {
      if (!this.#listeners.has(listener)) return
      if (this.#listeners.size === 1) for (const view of this.#byView.keys()) this.#leave(view)
      this.#listeners.delete(listener)
      this.#version = -1
    }
  }

  invalidate(source: View): void {
    this.#stale.add(source)
    for (const listener of this.#listeners) this.#due.add(listener)
  }

  /** Replaces the rows that have changed. Returns false if one appeared or disappeared, which needs a rebuild. */
  #patch(): boolean {
    let rows: LooseResource[] | undefined
    for (const view of this.#stale) {
      const { position } = this.#byView.get(view)!
      const row = view.read(this.#graph)
      const wasShown = position !== ABSENT
      if (wasShown !== (row !== undefined)) return false
      if (!row || row === this.#rows[position]) continue
      rows ??= this.#rows.slice()
      rows[position] = row
    }
    this.#stale.clear()
    if (rows) this.#publish(rows)
    return true
  }

  #append(identifiers: readonly Identifier[]): void {
    const added: LooseResource[] = []
    for (const identifier of identifiers) {
      const entry = this.#entryOf(identifier)
      this.identifiers.push(identifier)
      this.#entries.push(entry)
      this.#place(entry, added, this.#rows.length)
    }
    if (added.length > 0) this.#publish(this.#rows.concat(added))
  }

  #rebuild(identifiers: Identifier[]): void {
    const [before, entries] = [this.identifiers, this.#entries]
    const shift = before.length - identifiers.length
    const rows: LooseResource[] = []
    this.#round++
    this.#stale.clear()
    this.identifiers = identifiers
    // After one insert or removal, every other row is as far from the start as it was, or as far from the end.
    this.#entries = identifiers.map((identifier, index) => {
      const oldIndex = before[index] === identifier ? index : index + shift
      const entry =
        oldIndex >= 0 && before[oldIndex] === identifier ? entries[oldIndex]! : this.#entryOf(identifier)
      this.#place(entry, rows, 0)
      return entry
    })
    for (const { view, round } of entries)
      if (round !== this.#round && this.#byView.delete(view)) this.#leave(view)
    if (!hasSameItems(rows, this.#rows)) this.#publish(rows)
  }

  #entryOf(identifier: Identifier): Entry {
    const view = viewOf(this.#graph.records.ensure(identifier), this.tree, this.overlay)
    const known = this.#byView.get(view)
    if (known) return known
    const entry = { view, position: ABSENT, round: -1 }
    this.#byView.set(view, entry)
    if (this.#listeners.size > 0) view.addDependent(this, true)
    return entry
  }

  /** Adds an entry's resource to `rows`, unless this round has placed it already. `offset` rows come before `rows`. */
  #place(entry: Entry, rows: LooseResource[], offset: number): void {
    if (entry.round === this.#round) return
    const row = entry.view.read(this.#graph)
    entry.round = this.#round
    entry.position = row ? offset + rows.length : ABSENT
    if (row) rows.push(row)
  }

  #publish(rows: readonly LooseResource[]): void {
    this.#rows = this.#graph.model.aids ? Object.freeze(rows) : rows
  }

  #forget(): void {
    for (const view of this.#byView.keys()) this.#leave(view)
    this.#byView.clear()
    this.#segments = []
    this.identifiers = []
    this.#entries = []
  }

  #leave(view: View): void {
    if (this.#listeners.size > 0) view.removeDependents((dependent) => dependent === this)
  }
}

function isSameSegment(a: Segment, b: Segment | undefined): boolean {
  return a === b || (b !== undefined && hasSameItems(a, b))
}
