import { isEqual } from '../document/equal'
import { getMember } from '../document/members'
import { attributeSlot, mergeResource, slotsOf } from '../document/merge'
import type { Identifier, ResourceObject } from '../document/types'
import type { Stamp } from './clock'

/** Is told when a record may have changed. The watchers of a record form a list, as there are seldom more than two. */
export interface Watcher {
  next?: Watcher | undefined
  invalidate(): void
}

/** All that is known of one `type:id` in one variant. It may be empty: a view that misses a target waits on an empty record. */
export class StoreRecord implements Identifier {
  readonly type: string
  readonly id: string
  /** What the server is known to hold. */
  confirmed: ResourceObject | undefined
  /** The same with the pending writes on top, as last worked out. Read it through `Graph.shown`. */
  shown: ResourceObject | undefined
  isStale = true
  /** Whether it has been seen with no sparse fieldset, so that a field it lacks is one that it does not have. */
  isWhole = false
  deletedAt: Stamp = 0
  /** How many writes to it got a 202, and still wait for a response that shows their result. */
  acceptedCount = 0
  /** When a confirmed write or a push last changed its linkage. */
  linkWrittenAt: Stamp = 0
  /** The `$key` that it first showed under, if that had a temporary id. */
  firstKey: string | undefined
  watcher: Watcher | undefined
  /** Its linkage that belongs to single reads. */
  parts: Set<StoreRecord> | undefined
  /** One stamp serves every slot until they diverge, which most records never do. */
  #stamp: Stamp = 0
  /** An attribute that is gone keeps its entry, so that no older answer brings it back. */
  #slotStamps: Map<string, Stamp> | undefined

  constructor(type: string, id: string) {
    this.type = type
    this.id = id
  }

  stampOf(slot: string): Stamp {
    return this.#slotStamps?.get(slot) ?? this.#stamp
  }

  /** When it was last known to exist: everything that is learnt fills the id's slot. */
  get seenAt(): Stamp {
    return this.stampOf('/id')
  }

  /** Merges what was true at `stamp`. In each slot the newest knowledge wins, whatever the order of arrival. */
  learn(incoming: ResourceObject, stamp: Stamp): void {
    if (stamp < this.deletedAt) return
    if (!this.confirmed) {
      this.confirmed = incoming
      this.#stamp = stamp
    } else if (!this.#slotStamps && isEqual(this.confirmed, incoming)) {
      this.#stamp = Math.max(this.#stamp, stamp)
    } else {
      const stamps = (this.#slotStamps ??= new Map<string, Stamp>())
      this.confirmed = mergeResource(this.confirmed, incoming, (slot, known, value) => {
        if (stamp < (stamps.get(slot) ?? (known === undefined ? 0 : this.#stamp))) return false
        stamps.set(slot, stamp)
        return !isEqual(known, value)
      })
      const slots = slotsOf(this.confirmed)
      if (slots.length === stamps.size && slots.every((slot) => stamps.get(slot) === stamp)) {
        this.#stamp = stamp
        this.#slotStamps = undefined
      }
    }
  }

  /** Notes that an attribute was not there at `stamp`. */
  lose(key: string, stamp: Stamp): void {
    const slot = attributeSlot(key)
    if (!this.confirmed) return
    const isHeld = getMember(this.confirmed.attributes, key) !== undefined
    if (stamp < (isHeld ? this.stampOf(slot) : (this.#slotStamps?.get(slot) ?? 0))) return
    ;(this.#slotStamps ??= new Map()).set(slot, stamp)
    const attributes = { ...this.confirmed.attributes }
    delete attributes[key]
    if (isHeld) this.confirmed = { ...this.confirmed, attributes }
  }

  delete(stamp: Stamp): void {
    if (!this.confirmed || this.seenAt <= stamp) this.forget()
    this.deletedAt = Math.max(this.deletedAt, stamp)
  }

  forget(): void {
    this.confirmed = this.#slotStamps = undefined
    this.isWhole = false
  }

  invalidate(): void {
    this.isStale = true
    for (let watcher = this.watcher; watcher; watcher = watcher.next) watcher.invalidate()
  }

  /** Returns the function that stops it. */
  watch(invalidate: () => void): () => void {
    const watcher = (this.watcher = { invalidate, next: this.watcher })
    return () => this.keepWatchers((other) => other !== watcher)
  }

  keepWatchers(isKept: (watcher: Watcher) => boolean): void {
    let kept: Watcher | undefined
    for (let watcher = this.watcher, next; watcher; watcher = next) {
      next = watcher.next
      if (!isKept(watcher)) continue
      watcher.next = kept
      kept = watcher
    }
    this.watcher = kept
  }
}
