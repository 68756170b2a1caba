// A response can make another query stale, whose refetch can make the first one stale again. On a server that other
// people keep changing, that would never end. So each request has a depth:
//
//   0  The app or TanStack sent it.
//   1  A refetch, caused by a write, a push, the app, or a response of depth 0.
//   2  A refetch, caused by a response of depth 1. Its response causes none.
//
// A query that is refused a refetch stays invalidated, so it catches up on the next mount or focus.

import { nextStamp, type Mark, type Stamp } from '@sideload/core/internal'

const MAX_DEPTH = 2

/**
 * A hook that mounts within this many milliseconds of a refetch's response was probably mounted by it, as the rows
 * behind a spinner are. Its request continues that chain.
 */
const RENDER_TIME = 1000

interface Request {
  readonly depth: number
  readonly sentAt: Stamp
  readonly isRefetch: boolean
}

/** Decides whether a query may refetch for something that a response said. */
export class Chains<Query extends object> {
  /** The last request of each query. */
  readonly #requests = new WeakMap<Query, Request>()
  readonly #justMounted = new WeakSet<Query>()
  /** By depth, when the last response arrived. */
  readonly #respondedAt: Stamp[] = [0, 0]
  #lastRefetch = { depth: 0, time: -Infinity }

  onMount(query: Query): void {
    this.#justMounted.add(query)
  }

  onAppRequest(query: Query): void {
    const isRendered =
      this.#justMounted.delete(query) && Math.abs(Date.now() - this.#lastRefetch.time) < RENDER_TIME
    const depth = isRendered ? this.#lastRefetch.depth : 0
    this.#requests.set(query, { depth, sentAt: nextStamp(), isRefetch: false })
  }

  /** With no query, it is data that the app brought in some other way: a next page, or hydration. */
  onResponse(query?: Query): void {
    const { depth = 0, isRefetch = false } = (query && this.#requests.get(query)) ?? {}
    this.#respondedAt[depth] = nextStamp()
    if (isRefetch) this.#lastRefetch = { depth, time: Date.now() }
  }

  /** Returns false if the chain is too long. Otherwise it counts the refetch as sent. */
  tryRefetch(query: Query, marks: readonly Mark[]): boolean {
    // Any response since its own last request may be the cause, so the one with the shortest chain counts.
    const since = this.#requests.get(query)?.sentAt ?? 0
    const isFromResponse = marks.every((mark) => mark.isFromResponse)
    const cause = isFromResponse ? this.#respondedAt.findIndex((at) => at > since) : 0
    if (cause >= MAX_DEPTH) return false
    this.#requests.set(query, { depth: Math.max(cause, 0) + 1, sentAt: nextStamp(), isRefetch: true })
    return true
  }
}
