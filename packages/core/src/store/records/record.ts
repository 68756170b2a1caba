// A record holds one resource in three layers, each worked out from the one before:
//
//   base       What responses and confirmed writes said of its own fields. In each slot, the newest stamp wins.
//   confirmed  `base`, with every confirmed write replayed over each linkage that is older than that write.
//   shown      `confirmed`, with the pending writes on top.
//
// A slot is the smallest part that merges by itself: one attribute, one linkage, one member of `meta`. This file keeps
// `base`. `graph.ts` works out the other two.

import { isEqual } from '../../document/equal'
import { identify, isSameResource, linkageOf, toList } from '../../document/linkage'
import { getMember } from '../../document/members'
import { attributeSlot, linkageSlot, mergeResource, slotsOf } from '../../document/merge'
import type { Identifier, ResourceObject } from '../../document/types'
import type { Stamp } from './clock'

/** Is notified when a record may have changed. The watchers of a record form a list, as there are seldom more than two. */
export interface Watcher {
  next?: Watcher | undefined
  invalidate(): void
}

/** What the `related` route of a to-one responded. */
interface RouteReading {
  readonly key: string
  readonly target: Identifier | null
  readonly stamp: Stamp
}

/** All that is known of one `type:id` in one variant. It may be empty: a view that misses a target waits on an empty record. */
export class StoreRecord implements Identifier {
  readonly type: string
  readonly id: string
  base: ResourceObject | undefined
  confirmed: ResourceObject | undefined
  /** As last worked out. Read it through `Graph.shown`. */
  shown: ResourceObject | undefined
  /** Whether `shown` has to be worked out again. */
  isDirty = true
  /** Whether it has been seen with no sparse fieldset, so that a field it lacks is one that it does not have. */
  hasAllFields = false
  deletedAt: Stamp = 0
  /** When a confirmed write or a push last changed its linkage. */
  linkWrittenAt: Stamp = 0
  /** How many writes to it got a 202, and still wait for a response that shows their result. */
  acceptedCount = 0
  /** The `$key` that it first showed under, if that had a temporary id. */
  firstKey: string | undefined
  watcher: Watcher | undefined
  /** Its linkage that belongs to single queries. */
  partials: Set<StoreRecord> | undefined
  /** The resource objects that were learnt, merged. `base` is this with `#routes` on top. */
  #merged: ResourceObject | undefined
  /** By slot, the to-ones whose `related` route has responded since their linkage was last read. */
  #routes: Map<string, RouteReading> | undefined
  /** One stamp serves every slot until they diverge, which most records never do. */
  #stamp: Stamp = 0
  /** An attribute that is gone keeps its entry, so that no older response brings it back. */
  #slotStamps: Map<string, Stamp> | undefined

  constructor(type: string, id: string) {
    this.type = type
    this.id = id
  }

  /** Whether the resource itself is known. With only a `related` route read, the record has linkage and is not cached. */
  get isCached(): boolean {
    return this.#merged !== undefined
  }

  /** When it was last known to exist: everything that is learnt fills the id's slot. */
  get seenAt(): Stamp {
    return this.stampOf('/id')
  }

  /** No slot is older than this. */
  get oldestAt(): Stamp {
    if (this.#routes) return 0
    return this.#slotStamps ? Math.min(this.#stamp, ...this.#slotStamps.values()) : this.#stamp
  }

  /** Whether a later response or write has had a say in its confirmed state. */
  hasNewerThan(stamp: Stamp): boolean {
    return this.seenAt > stamp || this.confirmed?.relationships !== this.#merged?.relationships
  }

  stampOf(slot: string): Stamp {
    return this.#routes?.get(slot)?.stamp ?? this.#slotStamps?.get(slot) ?? this.#stamp
  }

  /** When one relationship's linkage was read or written whole, or 0 if it never was. */
  linkageAt(key: string): Stamp {
    return linkageOf(this.base, key) === undefined ? 0 : this.stampOf(linkageSlot(key))
  }

  /** Merges what was true at `stamp`. The result does not depend on the order of the calls. */
  learn(incoming: ResourceObject, stamp: Stamp): void {
    if (stamp < this.deletedAt) return
    if (!this.#merged) {
      this.#merged = incoming
      this.#stamp = stamp
    } else if (!this.#slotStamps && isEqual(this.#merged, incoming)) {
      this.#stamp = Math.max(this.#stamp, stamp)
    } else {
      this.#merged = this.#mergeSlots(this.#merged, incoming, stamp)
    }
    this.#routes?.forEach((route, slot, routes) => {
      if (route.stamp <= stamp && linkageOf(incoming, route.key) !== undefined) routes.delete(slot)
    })
    this.#updateBase()
  }

  /** Takes the response of a to-one's `related` route as a reading of that linkage. */
  learnTarget(key: string, target: Identifier | null, stamp: Stamp): void {
    if (stamp < this.deletedAt || stamp <= this.linkageAt(key)) return
    this.#routes ??= new Map()
    this.#routes.set(linkageSlot(key), { key, target: target && identify(target), stamp })
    this.#updateBase()
  }

  /** Notes that an attribute was not there at `stamp`. */
  lose(key: string, stamp: Stamp): void {
    if (!this.#merged) return
    const slot = attributeSlot(key)
    const isHeld = getMember(this.#merged.attributes, key) !== undefined
    if (stamp < (isHeld ? this.stampOf(slot) : (this.#slotStamps?.get(slot) ?? 0))) return
    this.#setStamp(slot, stamp)
    if (!isHeld) return
    const attributes = { ...this.#merged.attributes }
    delete attributes[key]
    this.#merged = { ...this.#merged, attributes }
    this.#updateBase()
  }

  /** Drops all that was known until `stamp`. What is newer belongs to a resource that has come back. */
  delete(stamp: Stamp): void {
    this.deletedAt = Math.max(this.deletedAt, stamp)
    for (const [slot, route] of this.#routes ?? []) if (route.stamp <= stamp) this.#routes!.delete(slot)
    if (this.#merged && this.seenAt > stamp) {
      const isNewer = (slot: string): boolean => (this.#slotStamps?.get(slot) ?? this.#stamp) > stamp
      this.#merged = mergeResource(identify(this), this.#merged, isNewer)
    } else {
      this.#forgetResource()
    }
    this.#updateBase()
  }

  /** Makes replayed writes a part of `base`, so that they can be forgotten. Every stamp stays as it is. */
  absorb(replayed: ResourceObject): void {
    for (const key of Object.keys(replayed.relationships ?? {})) {
      const slot = linkageSlot(key)
      const route = this.#routes?.get(slot)
      if (route) this.#routes!.set(slot, { ...route, target: toList(linkageOf(replayed, key))[0] ?? null })
      else if (this.linkageAt(key) === 0 && linkageOf(replayed, key) !== undefined) this.#setStamp(slot, 0)
    }
    this.#merged &&= replayed
    this.base = replayed
  }

  forget(): void {
    this.#forgetResource()
    this.base = this.confirmed = this.#routes = undefined
  }

  invalidate(): void {
    this.isDirty = true
    for (let watcher = this.watcher; watcher; watcher = watcher.next) watcher.invalidate()
  }

  /** Returns the function that stops it. */
  watch(invalidate: () => void): () => void {
    const watcher = { invalidate, next: this.watcher }
    this.watcher = watcher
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

  #mergeSlots(known: ResourceObject, incoming: ResourceObject, stamp: Stamp): ResourceObject {
    const stamps = this.#slotStamps ?? new Map<string, Stamp>()
    const merged = mergeResource(known, incoming, (slot, knownValue, value) => {
      const knownAt = stamps.get(slot) ?? (knownValue === undefined ? 0 : this.#stamp)
      if (stamp < knownAt) return false
      stamps.set(slot, stamp)
      return !isEqual(knownValue, value)
    })
    const slots = slotsOf(merged)
    const hasOneStamp = slots.length === stamps.size && slots.every((slot) => stamps.get(slot) === stamp)
    if (hasOneStamp) this.#stamp = stamp
    this.#slotStamps = hasOneStamp ? undefined : stamps
    return merged
  }

  #updateBase(): void {
    if (this.#routes?.size === 0) this.#routes = undefined
    this.base = this.#merged
    if (!this.#routes) return
    for (const { key, target } of this.#routes.values()) {
      // A route does not have the `meta` of the link, so the same target keeps the identifier that it had.
      const [linked] = toList(linkageOf(this.#merged, key))
      if (target && linked && isSameResource(target, linked)) continue
      this.base = mergeResource(this.base ?? identify(this), {
        ...identify(this),
        relationships: { [key]: { data: target } },
      })
    }
  }

  #setStamp(slot: string, stamp: Stamp): void {
    this.#slotStamps ??= new Map()
    this.#slotStamps.set(slot, stamp)
  }

  #forgetResource(): void {
    this.#merged = this.#slotStamps = undefined
    this.#stamp = 0
    this.hasAllFields = false
  }
}
