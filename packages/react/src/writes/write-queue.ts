// Decides when each write may be sent. Writes go side by side, except that one waits:
//
// - for the earlier writes in its lanes. Each resource is a lane, and so is each TanStack `scope`.
// - for the earlier writes that give something that it needs (`orderOf` in core works out both).
// - for its `delay` to end.
// - for the network, unless its `networkMode` says otherwise.
// - for one of the 16 that are open to end. A browser fails requests beyond some thousands, and lets the rest time out.
//
// Create an article, then comment on it, then edit another article. The comment needs the temporary id that the create
// gives, so it waits. The edit shares nothing with either, and goes at once.

import type { Stamp } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'

const MOST_OPEN = 16

/** A write, as the queue sees it. */
export interface Queued {
  readonly startedAt: Stamp
  /** The input that the app passed, by which its hook finds it. */
  readonly input: unknown
  /** It waits for every earlier write that gives one of the names that it needs, such as a temporary id. */
  readonly needs: readonly string[]
  readonly gives: readonly string[]
  /** Call `wake` when this ends. */
  readonly isDelayed?: boolean
  /** The page is being left, so it cannot wait for an open write to end. */
  readonly outlivesPage?: boolean
}

/** A create moves its resource from the lane of its temporary id to that of its real one. */
export type LaneRename = readonly [from: string, to: string]

interface QueueNode {
  readonly write: Queued
  readonly lanes: Set<string>
  /** The earlier writes in other lanes that give something that it needs. */
  readonly blockers: Set<QueueNode>
  /** The writes that have this one among their `blockers`. */
  readonly followers: Set<QueueNode>
  /** Set while it waits to be sent. */
  turn?: { readonly start: () => void; readonly waitsOffline: boolean } | undefined
}

export class WriteQueue<Write extends Queued = Queued> {
  readonly #nodes = new Map<Write, QueueNode>()
  /** The writes in each lane, in the order in which they will be sent. */
  readonly #lanes = new Map<string, Set<QueueNode>>()
  /** The writes that give each name. */
  readonly #givers = new Map<string, Set<QueueNode>>()
  readonly #byInput = new Map<unknown, Set<QueueNode>>()
  /** The writes whose turn it is, and those that wait only because there are too many of these. */
  readonly #open = new Set<QueueNode>()
  readonly #ready = new Set<QueueNode>()
  readonly #listeners = new Set<() => void>()
  #unwatchNetwork: (() => void) | undefined

  get isEmpty(): boolean {
    return this.#nodes.size === 0
  }

  /** Oldest first. */
  get writes(): IterableIterator<Write> {
    return this.#nodes.keys()
  }

  /** Calls a listener when a write may have been paused or resumed. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  /** Whether the write that the app made with this input is waiting for the network. */
  isPaused(input: unknown): boolean {
    return !onlineManager.isOnline() && [...(this.#byInput.get(input) ?? [])].some(waitsForNetwork)
  }

  add(write: Write, lanes: readonly string[]): void {
    const node: QueueNode = { write, lanes: new Set(lanes), blockers: new Set(), followers: new Set() }
    this.#findBlockers(node)
    this.#nodes.set(write, node)
    for (const lane of lanes) join(this.#lanes, lane, node)
    for (const name of write.gives) join(this.#givers, name, node)
    join(this.#byInput, write.input, node)
    this.#unwatchNetwork ??= onlineManager.subscribe(() => {
      for (const one of this.#nodes.values()) this.#startIfFree(one)
      this.#notify()
    })
  }

  /** Moves a write to the back of its lanes, after an older write was added late, as from the outbox's storage. */
  requeue(write: Write): void {
    const node = this.#nodes.get(write)!
    this.#findBlockers(node)
    for (const lane of node.lanes) {
      leave(this.#lanes, lane, node)
      join(this.#lanes, lane, node)
    }
  }

  /** Resolves when the write may be sent, or has been removed. */
  turn(write: Write, { waitsOffline }: { readonly waitsOffline: boolean }): Promise<void> {
    return new Promise((start) => {
      const node = this.#nodes.get(write)
      if (!node) return start()
      this.#close(node)
      node.turn = { start, waitsOffline }
      this.#startIfFree(node)
      if (waitsForNetwork(node)) this.#notify()
    })
  }

  /** Call it when a write's turn has come, and it has to wait for something else. It then asks for its turn again. */
  stepAside(write: Write): void {
    const node = this.#nodes.get(write)
    if (node) this.#close(node)
  }

  /** Starts a write whose delay has ended, unless it waits for something else. */
  wake(write: Write): void {
    const node = this.#nodes.get(write)
    if (node) this.#startIfFree(node)
  }

  /** For the inspector: a write's blockers, and the first write in each of its lanes. */
  aheadOf(write: Write): Write[] {
    const { lanes = [], blockers = [] } = this.#nodes.get(write) ?? {}
    const ahead = new Set([...blockers, ...[...lanes].map((lane) => firstOf(this.#lanes.get(lane))!)])
    return [...ahead].map((node) => node.write as Write).filter((one) => one !== write)
  }

  /** The later writes in a write's lanes, and those that need what it gives. */
  waitingFor(write: Write): Write[] {
    const { lanes, followers } = this.#nodes.get(write)!
    const waiting = new Set([...followers, ...[...lanes].flatMap((lane) => [...this.#lanes.get(lane)!])])
    return [...waiting]
      .map((node) => node.write as Write)
      .filter((one) => one !== write && this.#nodes.has(one))
  }

  /** The next writes in line that wait only for this one and each other, and have exactly the same lanes. */
  behind(write: Write): Write[] {
    const { lanes } = this.#nodes.get(write)!
    const [firstLane = [], ...otherLanes] = [...lanes].map((lane) => [...this.#lanes.get(lane)!].slice(1))
    const end = firstLane.findIndex((node, index) => {
      const isReady = node.turn && node.blockers.size === 0 && !node.write.isDelayed
      const isInSameLanes = node.lanes.size === lanes.size && otherLanes.every((lane) => lane[index] === node)
      return !isReady || !isInSameLanes
    })
    return firstLane.slice(0, end < 0 ? undefined : end).map((node) => node.write as Write)
  }

  /** Takes a write out, and starts those that were waiting only for it. */
  remove(write: Write, renamed: readonly LaneRename[] = []): void {
    const node = this.#nodes.get(write)
    if (!node) return
    const wasPaused = waitsForNetwork(node)
    this.#nodes.delete(write)
    node.turn?.start()
    this.#ready.delete(node)
    this.#close(node)
    for (const lane of node.lanes) leave(this.#lanes, lane, node)
    for (const name of write.gives) leave(this.#givers, name, node)
    leave(this.#byInput, write.input, node)
    for (const blocker of node.blockers) blocker.followers.delete(node)
    for (const follower of node.followers) follower.blockers.delete(node)
    for (const [from, to] of renamed) this.#renameLane(from, to)

    const next = [...node.lanes, ...renamed.map(([, to]) => to)].flatMap(
      (lane) => firstOf(this.#lanes.get(lane)) ?? [],
    )
    for (const one of [...next, ...node.followers].sort(byAge)) this.#startIfFree(one)
    if (this.isEmpty) {
      this.#unwatchNetwork?.()
      this.#unwatchNetwork = undefined
    }
    if (wasPaused) this.#notify()
  }

  /** Resolves once the writes that give these names have ended. A read of a temporary id waits for its create this way. */
  async whenGiven(names: readonly string[]): Promise<void> {
    if (!names.some((name) => this.#givers.has(name))) return
    // It follows its blockers as a write does, but is not among `#nodes`, so that it does not count as an open write.
    await new Promise<void>((start) => {
      const write = { startedAt: Infinity, input: undefined, needs: names, gives: [] }
      const turn = { start, waitsOffline: false }
      this.#findBlockers({ write, lanes: new Set(), blockers: new Set(), followers: new Set(), turn })
    })
  }

  #findBlockers(node: QueueNode): void {
    const lanes = [...node.lanes]
    for (const giver of node.write.needs.flatMap((name) => [...(this.#givers.get(name) ?? [])])) {
      const isEarlier = byAge(giver, node) < 0
      // One in the same lane goes first anyway. As a blocker, it could not be coalesced with this one.
      if (!isEarlier || lanes.some((lane) => giver.lanes.has(lane))) continue
      node.blockers.add(giver)
      giver.followers.add(node)
    }
  }

  #startIfFree(node: QueueNode): void {
    const { turn, blockers, lanes, write } = node
    if (!turn || blockers.size > 0 || write.isDelayed || waitsForNetwork(node)) return
    for (const lane of lanes) if (firstOf(this.#lanes.get(lane)) !== node) return
    // A read that waits for an id is not among `#nodes`.
    if (this.#nodes.has(write as Write)) {
      if (this.#open.size >= MOST_OPEN && !write.outlivesPage) return void this.#ready.add(node)
      this.#open.add(node)
    }
    node.turn = undefined
    turn.start()
  }

  /** Gives an open write's place to the one that has been ready the longest. */
  #close(node: QueueNode): void {
    if (!this.#open.delete(node)) return
    for (const next of this.#ready) {
      if (this.#open.size >= MOST_OPEN) return
      this.#ready.delete(next)
      this.#startIfFree(next)
    }
  }

  #renameLane(from: string, to: string): void {
    const moved = [...(this.#lanes.get(from) ?? [])]
    if (moved.length === 0 || from === to) return
    this.#lanes.delete(from)
    for (const { lanes } of moved) {
      lanes.add(to)
      lanes.delete(from)
    }
    this.#lanes.set(to, new Set([...moved, ...(this.#lanes.get(to) ?? [])].sort(byAge)))
  }

  #notify(): void {
    for (const listener of this.#listeners) listener()
  }
}

function waitsForNetwork({ turn }: QueueNode): boolean {
  return turn?.waitsOffline === true && !onlineManager.isOnline()
}

function byAge(a: QueueNode, b: QueueNode): number {
  return a.write.startedAt - b.write.startedAt
}

function firstOf(lane: ReadonlySet<QueueNode> | undefined): QueueNode | undefined {
  return lane?.values().next().value
}

function join<Key>(groups: Map<Key, Set<QueueNode>>, key: Key, node: QueueNode): void {
  groups.set(key, (groups.get(key) ?? new Set<QueueNode>()).add(node))
}

function leave<Key>(groups: Map<Key, Set<QueueNode>>, key: Key, node: QueueNode): void {
  const group = groups.get(key)
  if (group?.delete(node) && group.size === 0) groups.delete(key)
}
