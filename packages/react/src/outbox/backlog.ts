// Writes that have had to wait are a backlog: those made offline, those from the storage, and those that met a pause. A
// backlog goes out one write at a time, oldest first, as the server may have rules that no client knows. If names are
// unique, the delete of "sweep" has to end before the create of another "sweep" begins.
//
// A write that is blocked, as by its own backoff, is passed over, and so holds up only the writes that the queue has
// behind it. A new write joins the backlog while that is being sent. Afterwards, writes go side by side again.

import type { Stamp } from '@sideload/core/internal'
import { Backoff } from './backoff'
import { byAge, type StoredWrite } from './records'

/** How long another tab's write keeps its place. That tab may be in a backoff, or be suspended with no event. */
const LONGEST_WAIT_FOR_OTHER_TABS = 3000

/** When this many writes in a row get no response, the network is at fault, and not any one of them. */
const UNANSWERED_BEFORE_PAUSE = 2

/** A waiting write, as the backlog sees it. */
export interface Member {
  readonly record: StoredWrite
  readonly isOurs: boolean
  /** It waits for its own `onMutate`, `delay` or backoff, for the network, or for an earlier write in the queue. */
  readonly isBlocked: boolean
  readonly isSending: boolean
  /** Has it ask `admits` again, if it is waiting for that. */
  wake(): void
}

export class Backlog {
  /** All the waiting writes, oldest first. */
  #members = new Set<Member>()
  /** The writes that were made up to this time are the backlog. */
  #until: Stamp = 0
  #newestAt: Stamp = 0
  #lastAdmitted: Member | undefined
  /** Nothing is sent before the stored writes are in the queue, as they are older than any new one. */
  #isOpen = false
  #isSignedOut = false
  readonly #pause = new Backoff(() => this.advance())
  #unansweredCount = 0
  #isPassingOtherTabs = false
  readonly #waitForOtherTabs = new Backoff(() => {
    this.#isPassingOtherTabs = true
    this.advance()
  })
  #isAdvancing = false

  get isEmpty(): boolean {
    return this.#members.size === 0
  }

  /** Whether a 401 has paused it. */
  get isSignedOut(): boolean {
    return this.#isSignedOut
  }

  /** The `at` of the newest write that it has had. */
  get newestAt(): Stamp {
    return this.#newestAt
  }

  add(member: Member): void {
    this.#members.add(member)
    this.#newestAt = Math.max(this.#newestAt, member.record.at)
  }

  /** Call it after adding writes that are older than others. */
  sort(): void {
    this.#members = new Set([...this.#members].sort((a, b) => byAge(a.record, b.record)))
    this.advance()
  }

  delete(member: Member): void {
    this.#members.delete(member)
    if (this.#lastAdmitted === member) this.#lastAdmitted = undefined
    if (this.isEmpty) this.#isSignedOut = false
    if (!member.isOurs) this.#expectOtherTabs()
    this.advance()
  }

  /** Makes all the writes that wait now part of the backlog. */
  includeAll(): void {
    this.#until = this.#newestAt
    this.#expectOtherTabs()
    this.advance()
  }

  /** Whether a write may be sent now. If not, it joins the backlog, and is woken when it is next. */
  admits(member: Member): boolean {
    if (!this.#isOpen) return false
    const next = this.#isPaused || member.isBlocked ? undefined : this.#next()
    if (next && next.record.at > this.#until) return true
    if (next === member && !this.#lastAdmitted?.isSending) {
      this.#lastAdmitted = member
      return true
    }
    this.#until = Math.max(this.#until, member.record.at)
    this.advance()
    return false
  }

  /** Wakes the next write. That waits a microtask, by when the queue too knows of a write that has just ended. */
  advance(): void {
    if (this.#isAdvancing) return
    this.#isAdvancing = true
    queueMicrotask(() => {
      this.#isAdvancing = false
      if (!this.#isOpen || this.#isPaused || this.#lastAdmitted?.isSending) return
      const next = this.#next()
      if (next?.isOurs) next.wake()
      else if (next && !this.#waitForOtherTabs.isRunning)
        this.#waitForOtherTabs.start(LONGEST_WAIT_FOR_OTHER_TABS)
    })
  }

  open(): void {
    this.#isOpen = true
    for (const member of this.#members) member.wake()
  }

  /** Sends nothing for a while, as after a 429. */
  pauseFor(delay: number, options?: { readonly isForNetwork: boolean }): void {
    this.includeAll()
    this.#pause.start(delay, options)
  }

  /** Sends nothing until `unpause`, or until no write is left waiting. */
  signOut(): void {
    this.includeAll()
    this.#isSignedOut = !this.isEmpty
  }

  unpause(): void {
    this.#isSignedOut = false
    this.#pause.end()
  }

  /**
   * Call it when a write's first try gets no response. Without the pause, a dead network that the browser takes for a
   * live one would have a whole backlog of creates fail at once, each with an unknown outcome.
   */
  onUnanswered(backoff: (failures: number) => number): void {
    const pauses = ++this.#unansweredCount - UNANSWERED_BEFORE_PAUSE
    if (pauses >= 0) this.pauseFor(backoff(pauses), { isForNetwork: true })
  }

  onResponse(): void {
    this.#unansweredCount = 0
    this.#pause.onOnline()
  }

  onOnline(): void {
    this.includeAll()
    this.onResponse()
  }

  get #isPaused(): boolean {
    return this.#isSignedOut || this.#pause.isRunning
  }

  #expectOtherTabs(): void {
    this.#waitForOtherTabs.cancel()
    this.#isPassingOtherTabs = false
  }

  #next(): Member | undefined {
    for (const member of this.#members)
      if ((member.isOurs || !this.#isPassingOtherTabs) && !member.isBlocked) return member
    return undefined
  }
}
