import { identifyLink, isSameResource, toList } from '../document/linkage'
import { isArray } from '../document/members'
import { ResourceMap } from '../document/resource-map'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'

/** Scanning is far cheaper than indexing, until it has been done about this often. */
const SCANS_BEFORE_INDEX = 8

/** Linkage that is being searched or changed. Any number of operations share one copy and one index. */
export class Targets {
  /** The targets that `remove` and `replace` leave in place. */
  keeps: ((target: Identifier) => boolean) | undefined
  /** Whether a target that it had has been taken out. */
  hasLost = false
  readonly #given: Linkage
  #isMany: boolean
  /** A removed target leaves a hole, so that the index stays right. */
  #items: readonly (LinkedIdentifier | undefined)[]
  #copy: (LinkedIdentifier | undefined)[] | undefined
  #index: ResourceMap<number[]> | undefined
  #scans = 0

  constructor(linkage: Linkage) {
    this.#given = linkage
    this.#isMany = isArray(linkage)
    this.#items = toList(linkage)
  }

  /** An upper bound. */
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
    this.#own().push(identifyLink(target))
  }

  remove(target: Identifier): void {
    const positions = this.#positionsOf(target)
    if (positions.length === 0 || this.keeps?.(target)) return
    for (const position of positions) this.#own()[position] = undefined
    this.#index?.delete(target)
    this.hasLost = true
  }

  replace(linkage: Linkage): void {
    const before = this.list
    this.#isMany = isArray(linkage)
    this.#items = this.#copy = [...toList(linkage)]
    this.#index = undefined
    this.#scans = 0
    for (const target of this.keeps ? before.filter(this.keeps) : []) this.add(target)
    this.hasLost ||= before.some((target) => !this.has(target))
  }

  #own(): (LinkedIdentifier | undefined)[] {
    return (this.#items = this.#copy ??= [...this.#items])
  }

  #positionsOf(target: Identifier): readonly number[] {
    const items = this.#items
    if (!this.#index && items.length > SCANS_BEFORE_INDEX && ++this.#scans > SCANS_BEFORE_INDEX) {
      const index = (this.#index = new ResourceMap<number[]>())
      items.forEach((item, position) => item && (index.get(item) ?? index.set(item, [])).push(position))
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
