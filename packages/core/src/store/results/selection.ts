import { hasSameItems } from '../../document/equal'
import type { Identifier } from '../../document/types'
import type { IncludeTree } from '../../resource/include-tree'
import type { LooseResource } from '../../schema/resource-type'
import type { Graph } from '../records/graph'
import type { Listener, Listeners } from './listeners'
import type { Overlay } from '../queries/overlay'
import { viewOf, type Dependent, type View } from './view'

/** A run of rows, such as one page. It is known by its identity, so it must not be changed. */
export type Segment = readonly Identifier[]

const ABSENT = -1

/** One resource's place in a selection. */
interface Slot {
  readonly view: View
  position: number
  /** The last rebuild that had it. */
  round: number
}

/**
 * A list of resources that stays the same array until a row changes. Each resource shows once, where it first
 * stands. An edit patches its own rows, new last segments are read alone, and only new identifiers are looked up.
 */
export class Selection implements Dependent {
  readonly tree: IncludeTree
  overlay: Overlay | undefined
  /** Those of all its segments. */
  identifiers: Identifier[] = []
  readonly #graph: Graph
  readonly #due: Listeners
  readonly #listeners = new Set<Listener>()
  readonly #stale = new Set<View>()
  readonly #byView = new Map<View, Slot>()
  #segments: readonly Segment[] = []
  /** One for each identifier. */
  #slots: Slot[] = []
  #rows: readonly LooseResource[] = []
  #round = 0
  #version = -1

  constructor(graph: Graph, due: Listeners, tree: IncludeTree) {
    this.#graph = graph
    this.#due = due
    this.tree = tree
  }

  read(segments: readonly Segment[], overlay?: Overlay): readonly LooseResource[] {
    // Views know only of a selection that has listeners, so one that React made and dropped holds no memory.
    const isInformed = this.#listeners.size > 0 || this.#version === this.#due.version
    if (!isInformed || overlay !== this.overlay) this.#forget()
    this.overlay = overlay

    const known = this.#segments
    const isLonger = known.length > 0 && known.every((one, index) => isSameSegment(one, segments[index]))
    if (isLonger && this.#patch()) this.#append(segments.slice(known.length).flat())
    else this.#rebuild(([] as Identifier[]).concat(...segments))
    this.#segments = segments
    this.#version = this.#due.version
    return this.#rows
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

  /** False when a row came or went, which moves the others. */
  #patch(): boolean {
    let rows: LooseResource[] | undefined
    for (const view of this.#stale) {
      const { position } = this.#byView.get(view)!
      const row = view.read(this.#graph)
      if ((position === ABSENT) !== !row) return false
      if (row && row !== this.#rows[position]) (rows ??= this.#rows.slice())[position] = row
    }
    this.#stale.clear()
    if (rows) this.#publish(rows)
    return true
  }

  #append(identifiers: readonly Identifier[]): void {
    const added: LooseResource[] = []
    for (const identifier of identifiers) {
      const slot = this.#slotOf(identifier)
      this.identifiers.push(identifier)
      this.#slots.push(slot)
      this.#place(slot, added, this.#rows.length)
    }
    if (added.length > 0) this.#publish(this.#rows.concat(added))
  }

  #rebuild(identifiers: Identifier[]): void {
    const [before, slots] = [this.identifiers, this.#slots]
    const shift = before.length - identifiers.length
    const rows: LooseResource[] = []
    this.#round++
    this.#stale.clear()
    this.identifiers = identifiers
    // Most stand as far from the start as they did, or as far from the end.
    this.#slots = identifiers.map((identifier, index) => {
      const was = before[index] === identifier ? index : index + shift
      const slot = was >= 0 && before[was] === identifier ? slots[was]! : this.#slotOf(identifier)
      this.#place(slot, rows, 0)
      return slot
    })
    for (const { view, round } of slots)
      if (round !== this.#round && this.#byView.delete(view)) this.#leave(view)
    if (!hasSameItems(rows, this.#rows)) this.#publish(rows)
  }

  #slotOf(identifier: Identifier): Slot {
    const view = viewOf(this.#graph.records.ensure(identifier), this.tree, this.overlay)
    let slot = this.#byView.get(view)
    if (slot) return slot
    this.#byView.set(view, (slot = { view, position: ABSENT, round: -1 }))
    if (this.#listeners.size > 0) view.addDependent(this, true)
    return slot
  }

  #place(slot: Slot, rows: LooseResource[], offset: number): void {
    if (slot.round === this.#round) return
    const row = slot.view.read(this.#graph)
    slot.round = this.#round
    slot.position = row ? offset + rows.length : ABSENT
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
    this.#slots = []
  }

  #leave(view: View): void {
    if (this.#listeners.size > 0) view.removeDependents((dependent) => dependent === this)
  }
}

function isSameSegment(a: Segment, b: Segment | undefined): boolean {
  return a === b || (b !== undefined && hasSameItems(a, b))
}
