import type { Stamp } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'

/** A write, as the queue sees it. */
export interface Queued {
  readonly startedAt: Stamp
  /** The input that the app passed, by which its hook finds it. */
  readonly input: unknown
  /** It waits for every earlier write that gives one of the names that it needs. */
  readonly needs: readonly string[]
  readonly gives: readonly string[]
}

interface Place {
  readonly write: Queued
  /** The writes in one lane go one at a time. There is a lane for each resource, and for each scope. */
  readonly lanes: Set<string>
  readonly blockers: Set<Place>
  readonly followers: Set<Place>
  /** Set while it waits to be sent. */
  turn?: { readonly start: () => void; readonly waitsOffline: boolean } | undefined
}

/** Sends the writes to one resource in order, one at a time, and those to different ones side by side. */
export class WriteQueue<Write extends Queued = Queued> {
  readonly #places = new Map<Write, Place>()
  /** Each is in the order of its writes. */
  readonly #lanes = new Map<string, Set<Place>>()
  readonly #givers = new Map<string, Set<Place>>()
  readonly #byInput = new Map<unknown, Set<Place>>()
  readonly #listeners = new Set<() => void>()
  #unwatchNetwork: (() => void) | undefined

  get isEmpty(): boolean {
    return this.#places.size === 0
  }

  /** Oldest first. */
  get writes(): IterableIterator<Write> {
    return this.#places.keys()
  }

  /** Calls a listener when a write may have been paused, or let go. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  isPaused(input: unknown): boolean {
    return !onlineManager.isOnline() && [...(this.#byInput.get(input) ?? [])].some(isOffline)
  }

  add(write: Write, lanes: readonly string[]): void {
    const place: Place = { write, lanes: new Set(lanes), blockers: new Set(), followers: new Set() }
    this.#block(place)
    this.#places.set(write, place)
    for (const lane of lanes) join(this.#lanes, lane, place)
    for (const name of write.gives) join(this.#givers, name, place)
    join(this.#byInput, write.input, place)
    this.#unwatchNetwork ??= onlineManager.subscribe(() => {
      for (const one of this.#places.values()) this.#startIfFree(one)
      this.#tell()
    })
  }

  /** Puts a write behind older ones that were added after it. */
  requeue(write: Write): void {
    const place = this.#places.get(write)!
    this.#block(place)
    for (const lane of place.lanes) {
      leave(this.#lanes, lane, place)
      join(this.#lanes, lane, place)
    }
  }

  /** Resolves when the write may be sent, or has been removed. */
  turn(write: Write, waitsOffline: boolean): Promise<void> {
    return new Promise((start) => {
      const place = this.#places.get(write)
      if (!place) return start()
      place.turn = { start, waitsOffline }
      this.#startIfFree(place)
      if (isOffline(place)) this.#tell()
    })
  }

  /** The earlier writes that one waits for. */
  aheadOf(write: Write): Write[] {
    const { lanes = [], blockers = [] } = this.#places.get(write) ?? {}
    const ahead = new Set([...blockers, ...[...lanes].map((lane) => firstOf(this.#lanes.get(lane))!)])
    return [...ahead].map((place) => place.write as Write).filter((one) => one !== write)
  }

  /** The writes that wait right behind one, in all of its lanes and no others, and for nothing else. */
  behind(write: Write): Write[] {
    const { lanes } = this.#places.get(write)!
    const [first = [], ...others] = [...lanes].map((lane) => [...this.#lanes.get(lane)!].slice(1))
    const end = first.findIndex(
      (place, index) =>
        !place.turn ||
        place.blockers.size > 0 ||
        place.lanes.size !== lanes.size ||
        others.some((lane) => lane[index] !== place),
    )
    return first.slice(0, end < 0 ? undefined : end).map((place) => place.write as Write)
  }

  /** Takes a write out, and wakes those that were next. `renamed` has the lanes of the resources that it gave real ids. */
  remove(write: Write, renamed: readonly (readonly [from: string, to: string])[] = []): void {
    const place = this.#places.get(write)
    if (!place) return
    const wasPaused = isOffline(place)
    this.#places.delete(write)
    place.turn?.start()
    for (const lane of place.lanes) leave(this.#lanes, lane, place)
    for (const name of write.gives) leave(this.#givers, name, place)
    leave(this.#byInput, write.input, place)
    for (const blocker of place.blockers) blocker.followers.delete(place)
    for (const follower of place.followers) follower.blockers.delete(place)
    for (const [from, to] of renamed) this.#merge(from, to)

    const next = [...place.lanes, ...renamed.map(([, to]) => to)].flatMap(
      (lane) => firstOf(this.#lanes.get(lane)) ?? [],
    )
    for (const one of [...next, ...place.followers].sort(byAge)) this.#startIfFree(one)
    if (this.isEmpty) {
      this.#unwatchNetwork?.()
      this.#unwatchNetwork = undefined
    }
    if (wasPaused) this.#tell()
  }

  /** Resolves once no write that gives one of these names is open. */
  async whenGiven(names: readonly string[]): Promise<void> {
    if (!names.some((name) => this.#givers.has(name))) return
    // It takes a place like a write, but in no list, so that the queue can be empty while it waits.
    await new Promise<void>((start) => {
      const write = { startedAt: Infinity, input: undefined, needs: names, gives: [] }
      const turn = { start, waitsOffline: false }
      this.#block({ write, lanes: new Set(), blockers: new Set(), followers: new Set(), turn })
    })
  }

  #block(place: Place): void {
    const lanes = [...place.lanes]
    for (const giver of place.write.needs.flatMap((name) => [...(this.#givers.get(name) ?? [])])) {
      // One in the same lane goes first anyway, and may take this one along.
      if (byAge(giver, place) >= 0 || lanes.some((lane) => giver.lanes.has(lane))) continue
      place.blockers.add(giver)
      giver.followers.add(place)
    }
  }

  #startIfFree(place: Place): void {
    const { turn, blockers, lanes } = place
    if (!turn || blockers.size > 0 || isOffline(place)) return
    for (const lane of lanes) if (firstOf(this.#lanes.get(lane)) !== place) return
    place.turn = undefined
    turn.start()
  }

  #merge(from: string, to: string): void {
    const moved = [...(this.#lanes.get(from) ?? [])]
    if (moved.length === 0 || from === to) return
    this.#lanes.delete(from)
    for (const { lanes } of moved) lanes.add(to).delete(from)
    this.#lanes.set(to, new Set([...moved, ...(this.#lanes.get(to) ?? [])].sort(byAge)))
  }

  #tell(): void {
    for (const listener of this.#listeners) listener()
  }
}

function isOffline({ turn }: Place): boolean {
  return turn?.waitsOffline === true && !onlineManager.isOnline()
}

function byAge(a: Place, b: Place): number {
  return a.write.startedAt - b.write.startedAt
}

function firstOf(lane: ReadonlySet<Place> | undefined): Place | undefined {
  return lane?.values().next().value
}

function join<Key>(groups: Map<Key, Set<Place>>, key: Key, place: Place): void {
  groups.set(key, (groups.get(key) ?? new Set<Place>()).add(place))
}

function leave<Key>(groups: Map<Key, Set<Place>>, key: Key, place: Place): void {
  const group = groups.get(key)
  if (group?.delete(place) && group.size === 0) groups.delete(key)
}
