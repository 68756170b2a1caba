import { hasSameItems } from '../document/equal'
import type { Identifier } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import type { LooseResource } from '../schema/resource-type'
import type { Graph } from './graph'
import type { Listener, Listeners } from './listeners'
import type { Scope } from './scope'
import { viewOf, type Dependent, type View } from './view'

/** A run of rows, such as one page. It is known by its identity, so it must not be changed. */
export type Segment = readonly Identifier[]

const ABSENT = -1

/**
 * A list of resources that stays the same array until a row changes. Each resource shows once, where it first
 * stands. An edit patches its own rows, and rows that join at the end are read without the earlier ones.
 */
export class Selection implements Dependent {
  readonly tree: IncludeTree
  segments: readonly Segment[] = []
  scope: Scope | undefined
  readonly #graph: Graph
  readonly #due: Listeners
  readonly #listeners = new Set<Listener>()
  readonly #stale = new Set<View>()
  #positions = new Map<View, number>()
  #rows: readonly LooseResource[] = []
  #version = -1

  constructor(graph: Graph, due: Listeners, tree: IncludeTree) {
    this.#graph = graph
    this.#due = due
    this.tree = tree
  }

  read(segments: readonly Segment[], scope?: Scope): readonly LooseResource[] {
    // Views know only of a selection that has listeners, so one that React made and dropped holds no memory.
    const isInformed = this.#listeners.size > 0 || this.#version === this.#due.version
    const added = isInformed && scope === this.scope && addedTo(this.segments, segments)
    this.scope = scope
    if (added && this.#patch()) {
      const rows = this.#readRows(added, this.#rows.length)
      if (rows.length > 0) this.#publish(this.#rows.concat(rows))
    } else {
      this.#rebuild(segments)
    }
    this.segments = segments
    this.#version = this.#due.version
    return this.#rows
  }

  subscribe(listener: Listener): () => void {
    if (this.#listeners.size === 0) {
      this.read(this.segments, this.scope)
      for (const view of this.#positions.keys()) view.addDependent(this, true)
    }
    this.#listeners.add(listener)
    return () => {
      if (!this.#listeners.delete(listener) || this.#listeners.size > 0) return
      for (const view of this.#positions.keys()) this.#leave(view)
      this.#stale.clear()
      this.#version = -1
    }
  }

  invalidate(source: View): void {
    this.#stale.add(source)
    for (const listener of this.#listeners) this.#due.add(listener)
  }

  /** False when a row came or went, which moves the others. */
  #patch(): boolean {
    let rows: LooseResource[] | undefined
    for (const view of this.#stale) {
      const position = this.#positions.get(view)!
      const row = view.read(this.#graph)
      if ((position === ABSENT) !== !row) return false
      if (row && row !== this.#rows[position]) (rows ??= this.#rows.slice())[position] = row
    }
    this.#stale.clear()
    if (rows) this.#publish(rows)
    return true
  }

  #rebuild(segments: readonly Segment[]): void {
    const known = this.#positions
    this.#positions = new Map()
    this.#stale.clear()
    const rows = this.#readRows(segments, 0, known)
    if (this.#listeners.size > 0)
      for (const view of known.keys()) if (!this.#positions.has(view)) this.#leave(view)
    if (!hasSameItems(rows, this.#rows)) this.#publish(rows)
  }

  #readRows(
    segments: readonly Segment[],
    offset: number,
    known?: ReadonlyMap<View, number>,
  ): LooseResource[] {
    const rows: LooseResource[] = []
    const isSubscribed = this.#listeners.size > 0
    for (const segment of segments) {
      for (const identifier of segment) {
        const view = viewOf(this.#graph.records.ensure(identifier), this.tree, this.scope)
        if (this.#positions.has(view)) continue
        if (isSubscribed && !known?.has(view)) view.addDependent(this, true)
        const row = view.read(this.#graph)
        this.#positions.set(view, row ? offset + rows.length : ABSENT)
        if (row) rows.push(row)
      }
    }
    return rows
  }

  #publish(rows: readonly LooseResource[]): void {
    this.#rows = this.#graph.freezes ? Object.freeze(rows) : rows
  }

  #leave(view: View): void {
    view.removeDependents((dependent) => dependent === this)
  }
}

/** What `after` has at its end besides `before`, unless it differs in any other way. */
function addedTo(before: readonly Segment[], after: readonly Segment[]): readonly Segment[] | undefined {
  const last = before.length - 1
  const startsAlike = (segment: Segment, index: number): boolean => {
    const other = after[index]
    if (segment === other) return true
    const fits = other && (other.length === segment.length || index === last)
    return Boolean(fits) && segment.every((row, position) => row === other![position])
  }
  if (!before.every(startsAlike)) return undefined
  return last < 0 ? after : [after[last]!.slice(before[last]!.length), ...after.slice(last + 1)]
}
