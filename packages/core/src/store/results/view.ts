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

/** Was built from a view: another view, or a selection. */
export interface Dependent {
  invalidate(source: View): void
}

/** The memoized resource for one record and one include tree. A change travels up to its dependents and no further. */
export class View implements Dependent, Watcher {
  readonly record: StoreRecord
  readonly tree: IncludeTree
  /** Set only for a read with partial linkage. All others share their views. */
  readonly overlay: Overlay | undefined
  next: Watcher | undefined
  isStale = true
  #value: LooseResource | undefined
  /** Most views have one dependent. A first read only appends, and a list is far cheaper at that than a set. */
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
    if (this.isStale) return // Its dependents have been told.
    this.isStale = true
    for (const dependent of this.#allDependents()) dependent.invalidate(this)
  }

  /** `isNew` says that the dependent has not been here before, which saves looking. A double would do no harm. */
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
    // With a part on top, it is put together anew each time.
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
  return (record.watcher = new View(record, tree, overlay))
}

/** Marks as stale the views of a record that one read has to itself. */
export function invalidateIn(overlay: Overlay, record: StoreRecord): void {
  for (let watcher = record.watcher; watcher; watcher = watcher.next) {
    if (watcher instanceof View && watcher.overlay === overlay) watcher.invalidate()
  }
}

/** Carries over each field that is the same, and gives the whole of `before` when all are. */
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
