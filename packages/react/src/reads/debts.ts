import { JsonApiError } from '@sideload/core'
import { neighbour, nextStamp, type Effect, type Stamp } from '@sideload/core/internal'
import { isPaged } from '../queries/keys'
import { runAfter } from '../queries/retry'
import type { Shift } from '../queries/stored'
import type { CachedQuery } from './cached-queries'
import { wasLoadingSince } from './mend'

/** What a query has yet to read again. */
export interface Debt extends Shift {
  /** An answer to a request that was sent before this does not pay it. */
  readonly until: Stamp
  /** It has to read all of its pages. */
  readonly isWhole: boolean
  /** It is to be read now. Otherwise it waits until the list is given another page. */
  readonly isDue: boolean
}

/** Keeps, for each query, what writes have left it to read again. */
export class Debts {
  readonly #debts = new WeakMap<CachedQuery, Debt>()
  readonly #lastAt = new WeakMap<CachedQuery, Stamp>()
  readonly #pauses = new WeakMap<CachedQuery, Promise<void>>()

  /** When a query last got a debt, paid since or not. */
  lastAt(cached: CachedQuery): Stamp {
    return this.#lastAt.get(cached) ?? 0
  }

  /** To be told of each failed request of a query. Its debt is not paid before the `Retry-After` of that has passed. */
  pause(cached: CachedQuery, error: unknown): void {
    const wait = error instanceof JsonApiError && error.retryAfter
    if (!wait) return
    const pause: Promise<void> = new Promise<void>((resolve) => runAfter(wait, resolve)).then(() => {
      if (this.#pauses.get(cached) === pause) this.resume(cached)
    })
    this.#pauses.set(cached, pause)
  }

  /** Ends a pause, as when the server has answered the query after all. */
  resume(cached: CachedQuery): void {
    this.#pauses.delete(cached)
  }

  /** Resolves when a pause is over, if there is one. */
  pauseOf(cached: CachedQuery): Promise<void> | undefined {
    return this.#pauses.get(cached)
  }

  /** A query's debt, unless its data has paid it. One that was stored with the data counts too. */
  of(cached: CachedQuery): Debt | undefined {
    const { pages, shift, mendedAt = 0 } = cached.list
    const debt = this.#debts.get(cached)
    const readAt = debt?.isWhole ? cached.read.stamp : Math.max(cached.read.stamp, mendedAt)
    if (debt && (pages.length === 0 || readAt < debt.until)) return debt
    this.#debts.delete(cached)
    return shift && { ...shift, until: readAt, isWhole: false, isDue: false }
  }

  add(cached: CachedQuery, added: Partial<Debt>): void {
    const { since = Infinity, ...known } = this.of(cached) ?? ({} as Partial<Debt>)
    const either = (flag: 'atStart' | 'atEnd' | 'isWhole' | 'isDue'): boolean =>
      Boolean(known[flag] || added[flag])
    const until = added.until ?? nextStamp()
    this.#lastAt.set(cached, until)
    this.#debts.set(cached, {
      since: Math.min(since, added.since ?? until),
      until,
      atStart: either('atStart'),
      atEnd: either('atEnd'),
      isWhole: either('isWhole'),
      isDue: either('isDue'),
    })
  }

  /** Notes a write that was made at `since`. With `refetches` off, only what is needed to page on is noted. */
  addEffect(cached: CachedQuery, effect: Effect, since: Stamp, refetches: boolean): void {
    const { isRearranged, hasCreated, hasDeleted, hasUnlinked } = effect
    const { pages } = cached.list
    const atEnd = hasDeleted || hasUnlinked || isRearranged
    // With nothing left to load, a row that leaves a relationship tells all by leaving.
    const isChanged =
      isRearranged || hasCreated || hasDeleted || (hasUnlinked && neighbour(pages, 'next') !== undefined)
    const isDue = refetches && isChanged
    const atStart = refetches
      ? hasCreated
      : (hasCreated || isRearranged) && neighbour(pages, 'previous') !== undefined
    if (isDue || (isPaged(cached.kind) && (atStart || atEnd))) {
      this.add(cached, { since, atStart, atEnd, isDue, isWhole: refetches && isRearranged })
    }
  }

  /** Whether a query has to read again now. A debt that can wait is stored with its data, so that a reload keeps it. */
  review(cached: CachedQuery): boolean {
    const debt = this.of(cached)
    const { query, list } = cached
    if (!debt || list.pages.length === 0) return debt?.isDue === true
    const { since, until, atStart, atEnd } = debt
    if (atEnd && wasLoadingSince(list, since)) this.add(cached, { until, isDue: true, isWhole: true })
    if (this.of(cached)!.isDue) return true
    const isStored =
      list.shift?.since === since && list.shift.atStart === atStart && list.shift.atEnd === atEnd
    const hasMore = neighbour(list.pages, 'next') ?? neighbour(list.pages, 'previous')
    if (hasMore && !isStored) query.setState({ data: { ...list, shift: { since, atStart, atEnd } } })
    return false
  }
}
