import { identifyLink, isSameResource, toList } from '../document/linkage'
import { isArray } from '../document/members'
import { ResourceMap } from '../document/resource-map'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'

/** A search scans the list until it has been scanned this often, and only then is an index worth building. */
const SCANS_BEFORE_INDEX = 8

/** Linkage that is being searched or changed. Any number of operations share one copy and one index. */
export class Targets {
  /** The targets that `remove` and `replace` leave in place. */
  keeps: ((target: Identifier) => boolean) | undefined
  /** Whether a target that it had has been taken out. */
  hasLost = false
  /** The linkage that it started with, which is never changed. */
  readonly #given: Linkage
  #isMany: boolean
  /** A removed target leaves a hole, so that the index stays right. */
  #items: readonly (LinkedIdentifier | undefined)[]
  /** The same array as `#items`, once that is a copy that may be changed. */
  #copy: (LinkedIdentifier | undefined)[] | undefined
  #index: ResourceMap<number[]> | undefined
  #scans = 0

  constructor(linkage: Linkage) {
    this.#given = linkage
    this.#isMany = isArray(linkage)
    this.#items = toList(linkage)
  }

  /** An upper bound, as it counts the holes. */
  get size(): number {
    return this.#items.length
  }

  get list(): readonly LinkedIdentifier[] {
    return (this.#copy?.filter(Boolean) ?? this.#items) as readonly LinkedIdentifier[]
  }

  /** The same value that was given, if nothing has been done to it. */
  get linkage(): Linkage {
    if (!this.#copy) return this.#given
    return this.#isMany ? this.list : (this.list[0] ?? null)
  }

  has(target: Identifier): boolean {
    return this.#positionsOf(target).length > 0
  }

  add(target: LinkedIdentifier): void {
    if (this.has(target)) return
    if (!this.#isMany) return this.replace(identifyLink(target))
    this.#index?.set(target, [this.#items.length])
    this.#writable().push(identifyLink(target))
  }

  remove(target: Identifier): void {
    const positions = this.#positionsOf(target)
    if (positions.length === 0 || this.keeps?.(target)) return
    for (const position of positions) this.#writable()[position] = undefined
    this.#index?.delete(target)
    this.hasLost = true
  }

  replace(linkage: Linkage): void {
    const before = this.list
    this.#isMany = isArray(linkage)
    this.#copy = [...toList(linkage)]
    this.#items = this.#copy
    this.#index = undefined
    this.#scans = 0
    for (const target of this.keeps ? before.filter(this.keeps) : []) this.add(target)
    this.hasLost ||= before.some((target) => !this.has(target))
  }

  #writable(): (LinkedIdentifier | undefined)[] {
    this.#copy ??= [...this.#items]
    this.#items = this.#copy
    return this.#copy
  }

  #positionsOf(target: Identifier): readonly number[] {
    const items = this.#items
    if (!this.#index && items.length > SCANS_BEFORE_INDEX) {
      this.#scans++
      if (this.#scans > SCANS_BEFORE_INDEX) this.#index = indexPositions(items)
    }
    if (this.#index) return this.#index.get(target) ?? []
    const positions: number[] = []
    for (let position = 0; position < items.length; position++) {
      const item = items[position]
      if (item && isSameResource(item, target)) positions.push(position)
    }
    return positions
  }
}

function indexPositions(items: readonly (Identifier | undefined)[]): ResourceMap<number[]> {
  const index = new ResourceMap<number[]>()
  items.forEach((item, position) => {
    if (!item) return
    const positions = index.get(item) ?? index.set(item, [])
    positions.push(position)
  })
  return index
}
