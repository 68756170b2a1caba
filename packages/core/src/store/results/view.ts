// A view is a record as the flat resource that an app reads, with the targets that one include tree names. It is built
// on demand and kept until its record changes, so a resource keeps its identity while its values do.
//
// Views depend on each other. When person 9 is renamed, the record invalidates its views. They invalidate the views of
// the articles that include person 9, and those invalidate their lists. No other article is looked at.

import { isEqual } from '../../document/equal'
import { getMember, isArray, isObject, setMember } from '../../document/members'
import type { Identifier } from '../../document/types'
import { decodeResource } from '../../resource/decode'
import type { IncludeTree } from '../../resource/include-tree'
import { Origins } from '../../resource/origin'
import type { Model } from '../../schema/model'
import type { LooseResource } from '../../schema/resource-type'
import type { Graph } from '../records/graph'
import type { StoreRecord, Watcher } from '../records/record'
import { withOverlay, type Overlay } from '../queries/overlay'

/** What was built from a view: another view, or a selection. */
export interface Dependent {
  invalidate(source: View): void
}

/** The memoized resource for one record, include tree and overlay. */
export class View implements Dependent, Watcher {
  readonly record: StoreRecord
  readonly tree: IncludeTree
  /** Set only for a query with partial linkage. All other queries share their views. */
  readonly overlay: Overlay | undefined
  /** The next watcher of the same record. */
  next: Watcher | undefined
  isStale = true
  #value: LooseResource | undefined
  /** Most views have one dependent. A first load only appends, which is far cheaper in an array than in a set. */
  #dependents: Dependent | Dependent[] | Set<Dependent> | undefined

  constructor(record: StoreRecord, tree: IncludeTree, overlay: Overlay | undefined) {
    this.record = record
    this.tree = tree
    this.overlay = overlay
    this.next = record.watcher
  }

  read(graph: Graph): LooseResource | undefined {
    if (this.isStale) {
      this.#value = this.#build(graph)
      this.isStale = false
    }
    return this.#value
  }

  invalidate(): void {
    if (this.isStale) return // Its dependents have been invalidated already.
    this.isStale = true
    for (const dependent of this.#allDependents()) dependent.invalidate(this)
  }

  /** With `isNew`, the caller has not been added before, so no set is needed to keep it from being there twice. */
  addDependent(dependent: Dependent, isNew: boolean): void {
    const dependents = this.#dependents
    if (!dependents || dependents === dependent) this.#dependents = dependent
    else if (dependents instanceof Set) dependents.add(dependent)
    else if (!Array.isArray(dependents)) this.#dependents = [dependents, dependent]
    else if (isNew) dependents.push(dependent)
    else this.#dependents = new Set(dependents).add(dependent)
  }

  removeDependents(isGone: (dependent: Dependent) => boolean): void {
    const kept = [...this.#allDependents()].filter((dependent) => !isGone(dependent))
    this.#dependents = kept.length > 1 ? kept : kept[0]
  }

  #allDependents(): Iterable<Dependent> {
    const dependents = this.#dependents ?? []
    return Symbol.iterator in dependents ? dependents : [dependents]
  }

  #build(graph: Graph): LooseResource | undefined {
    const { record, overlay } = this
    const before = this.#value
    if (!graph.hasResource(record)) return undefined
    let raw = overlay ? withOverlay(record, overlay, (one) => graph.shown(one))! : graph.shown(record)!
    // Merging in partial linkage makes a new object each time. Keep the old one if it is equal.
    if (overlay && before && isEqual(raw, before.$raw) && raw !== record.shown) raw = before.$raw

    const resolve = (target: Identifier, tree: IncludeTree): unknown => {
      const view = viewOf(graph.records.ensure(target), tree, overlay)
      view.addDependent(this, !before)
      return view.read(graph)
    }
    const key = record.firstKey ?? `${record.type}:${record.id}`
    const built = decodeResource(graph.model, raw, this.tree, resolve, key, graph.isPending(record))
    const value = before ? keepUnchanged(graph.model, before, built) : built
    graph.model.aids?.freezeDeeply(value)
    return value
  }
}

export function viewOf(record: StoreRecord, tree: IncludeTree, overlay?: Overlay): View {
  for (let watcher = record.watcher; watcher; watcher = watcher.next) {
    const view = watcher as Partial<View>
    if (view.tree === tree && view.overlay === overlay) return view as View
  }
  const view = new View(record, tree, overlay)
  record.watcher = view
  return view
}

/** Invalidates a record's views for the one query that has this overlay. */
export function invalidateIn(overlay: Overlay, record: StoreRecord): void {
  for (let watcher = record.watcher; watcher; watcher = watcher.next) {
    if (watcher instanceof View && watcher.overlay === overlay) watcher.invalidate()
  }
}

/**
 * Gives `after` the old value of each field that has not changed, such as the same `Date`. Returns `before` if none
 * has.
 */
function keepUnchanged(model: Model, before: LooseResource, after: LooseResource): LooseResource {
  const shape = model.shapes.get(after.type)
  const hasSameRaw = before.$raw === after.$raw
  let isSame = hasSameRaw && before.$pending === after.$pending && before.$key === after.$key

  for (const [name, value] of Object.entries(after)) {
    const old = getMember(before, name)
    if (Object.is(old, value)) continue
    const field = shape?.byName.get(name)
    let isKept: boolean
    if (!shape || field?.targets) isKept = hasSameTargets(old, value)
    else if (field)
      isKept = getMember(before.$raw.attributes, field.key) === getMember(after.$raw.attributes, field.key)
    else isKept = hasSameRaw // A computed field.
    if (isKept) setMember(after, name, old)
    else isSame = false
  }
  return isSame ? before : after
}

/** Identifiers are the same by value, and resources by identity. */
function hasSameTargets(a: unknown, b: unknown): boolean {
  const isSame = (x: unknown, y: unknown): boolean =>
    x === y || (isObject(x) && !('$raw' in x) && isEqual(x, y))
  return isArray(a) && isArray(b)
    ? a.length === b.length &&
        a.every((x, index) => isSame(x, b[index])) &&
        isEqual(Origins.get(a), Origins.get(b))
    : isSame(a, b)
}
