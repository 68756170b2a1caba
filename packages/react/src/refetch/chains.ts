// A response can make another query stale, whose refetch can make the first one stale again. On a server that other
// people keep changing, that would never end. So each request has a depth:
//
//   0  The app or TanStack sent it.
//   1  A refetch, caused by a write, a push, the app, or a response of depth 0.
//   2  A refetch, caused by a response of depth 1. Its response causes none.
//
// A slow response does not restart a chain. Say list A's request of depth 1 is still open when list B sends one of depth
// 2. B's data will be the newer, so for B the response to A counts as depth 2, and B does not refetch again.
//
// A 404 has rules of its own. Say a list refetches because article 1 was not found, and still has that row. Another 404
// for article 1 is then no news, until the app or a write has had the list fetched again. A 404 for article 2 is news,
// and may go deeper than 2.
//
// A query that is refused a refetch stays invalidated, so it catches up on the next mount or focus.

import { keyOf, nextStamp, type Mark, type Stamp } from '@sideload/core/internal'

const MAX_DEPTH = 2

/** A user who opens one deleted row right after another looks like a chain, and each of those rows has to go. */
const MAX_DEPTH_NOT_FOUND = 8

/**
 * A hook that mounts within this many milliseconds of a refetch's response was probably mounted by it, as the rows
 * behind a spinner are. Its request continues that chain.
 */
const RENDER_TIME = 1000

interface Request {
  readonly depth: number
  readonly isRefetch: boolean
  readonly sentAt: Stamp
  /** The keys of the resources whose 404 the query has refetched for, since the app or a write last had it fetched. */
  readonly notFound?: readonly string[]
  /** The time of the newest mark that it was sent for. */
  readonly markedAt?: Stamp
}

/** Stands for a write, a push, hydration or a next page. Each starts a chain, for any query. */
const FROM_APP: Request = { depth: 0, isRefetch: false, sentAt: Infinity }

/** Decides whether a query may refetch for something that a response said. */
export class Chains<Query extends object> {
  /** The last request of each query. */
  readonly #requests = new WeakMap<Query, Request>()
  /** For each query that may be stale, the least depth of the responses that may have made it so. */
  readonly #causes = new WeakMap<Query, number>()
  readonly #justMounted = new WeakSet<Query>()
  /** The requests that have had a response since the last call of `onAffected`. */
  #answered: Request[] = []
  #lastRefetch = { depth: 0, time: -Infinity }

  onMount(query: Query): void {
    this.#justMounted.add(query)
  }

  onAppRequest(query: Query): void {
    const isRendered =
      this.#justMounted.delete(query) && Math.abs(Date.now() - this.#lastRefetch.time) < RENDER_TIME
    this.#send(query, { depth: isRendered ? this.#lastRefetch.depth : 0, isRefetch: false })
  }

  /** With no query, it is data that the app brought in some other way: hydration, or a next page that did not wait. */
  onResponse(query?: Query): void {
    const request = (query && this.#requests.get(query)) ?? FROM_APP
    const { depth, isRefetch } = request
    this.#answered.push(request)
    if (query) this.#addCause(query, depth)
    if (isRefetch) this.#lastRefetch = { depth, time: Date.now() }
  }

  /** Takes the queries that the responses, writes and pushes since the last call may have made stale. */
  onAffected(queries: readonly Query[]): void {
    for (const query of queries) {
      const own = this.#requests.get(query)
      for (const { depth, sentAt } of this.#answered.length > 0 ? this.#answered : [FROM_APP])
        this.#addCause(query, own && own.sentAt > sentAt ? Math.max(depth, own.depth) : depth)
    }
    this.#answered = []
  }

  onFresh(query: Query): void {
    this.#causes.delete(query)
  }

  /** Returns false if the chain is too long, or the marks are no news. Otherwise it counts the refetch as sent. */
  tryRefetch(query: Query, allMarks: readonly Mark[]): boolean {
    const last = this.#requests.get(query)
    // A refetch that failed leaves its marks in place. They must not start a new chain each time that another is added.
    const newer = allMarks.filter(({ at }) => at > (last?.markedAt ?? 0))
    const marks = newer.length > 0 ? newer : allMarks
    const isFromResponse = marks.every((mark) => mark.isFromResponse)
    const cause = isFromResponse ? (this.#causes.get(query) ?? 0) : 0
    const known = isFromResponse ? (last?.notFound ?? []) : []
    const notFound = marks.flatMap(({ kind, resource }) => (kind === 'notFound' ? keyOf(resource!) : []))
    const newlyNotFound = notFound.filter((key) => !known.includes(key))
    const hasOtherReason = notFound.length < marks.length
    const isDue =
      (hasOtherReason && cause < MAX_DEPTH) || (newlyNotFound.length > 0 && cause < MAX_DEPTH_NOT_FOUND)
    if (!isDue) return false
    const markedAt = marks.reduce((newest, { at }) => Math.max(newest, at), 0)
    this.#send(query, { depth: cause + 1, isRefetch: true, notFound: [...known, ...newlyNotFound], markedAt })
    return true
  }

  #send(query: Query, request: Omit<Request, 'sentAt'>): void {
    this.#requests.set(query, { ...request, sentAt: nextStamp() })
    this.#causes.delete(query)
  }

  #addCause(query: Query, depth: number): void {
    this.#causes.set(query, Math.min(depth, this.#causes.get(query) ?? depth))
  }
}
