import { neighbour, type Effects, type Reason, type Stamp, type Store } from '@sideload/core/internal'
import { isPaged } from '../queries/keys'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import type { Refetcher } from './refetcher'
import { movesIn } from '../paging/moves'
import { addShiftOfWrite, mayHaveGap, storeShift } from '../paging/shift'

/** A write or a push that has ended. */
export interface Cause {
  readonly startedAt: Stamp
  /** For a confirmed write, the moment before the store took its response. */
  readonly settledAt?: Stamp | undefined
  /** Whether the lists that it changed refetch now. A push, and a write with `invalidate: false`, leave them be. */
  readonly refetches: boolean
  /** The types that an action ran on. Anything may have happened to their lists. */
  readonly actedOn?: readonly string[] | undefined
}

/** Turns what a write did to each list into stale marks, and into shifts for paging. */
export class ListChanges {
  readonly #store: Pick<Store, 'markStale'>
  readonly #queries: Pick<CachedQueries, 'all' | 'of'>
  readonly #refetcher: Pick<Refetcher, 'markChanged' | 'release'>

  constructor(
    store: Pick<Store, 'markStale'>,
    queries: Pick<CachedQueries, 'all' | 'of'>,
    refetcher: Pick<Refetcher, 'markChanged' | 'release'>,
  ) {
    this.#store = store
    this.#queries = queries
    this.#refetcher = refetcher
  }

  afterWrite(effects: Effects, cause: Cause): void {
    for (const [queryData, found] of this.#withActions(effects, cause)) {
      const cached = this.#queries.of(queryData)
      const reasons = cause.refetches ? asLiveListSees(cached, found, cause) : found
      if (isPaged(cached.kind)) addShiftOfWrite(cached, reasons, cause)
      // With no next page, no row can move up, so an unlink needs no refetch.
      const hasNext = neighbour(cached.list.pages, 'next') !== undefined
      const due = cause.refetches ? reasons.filter(({ kind }) => kind !== 'unlinked' || hasNext) : []
      if (due.length > 0) this.#refetcher.markChanged(cached, mayHaveGap(cached) ? [...due, PAGE_GAP] : due)
      else this.#keepShift(cached)
    }
    this.#refetcher.release()
  }

  /** A push has no list refetch, except a live one that cannot show or count what it brings. */
  afterPush(effects: Effects, startedAt: Stamp): void {
    for (const cached of this.#queries.all()) {
      if (movesIn(cached, startedAt)?.some(({ needsRequest }) => needsRequest))
        this.#store.markStale({ query: cached.queryData }, { kind: 'moved' })
    }
    this.afterWrite(effects, { startedAt, refetches: false })
  }

  /** Call it when a list has new pages, which may have been requested before a write. */
  afterPages(cached: CachedQuery): void {
    this.#keepShift(cached)
    this.#refetcher.release()
  }

  #keepShift(cached: CachedQuery): void {
    if (mayHaveGap(cached)) this.#refetcher.markChanged(cached, [PAGE_GAP])
    else storeShift(cached)
  }

  #withActions(effects: Effects, { actedOn = [] }: Cause): Effects {
    if (actedOn.length === 0) return effects
    const lists = this.#queries
      .all()
      .filter(({ queryData }) => queryData.isList && actedOn.some((type) => queryData.types.has(type)))
    return new Map([...effects, ...lists.map(({ queryData }) => [queryData, [ACTION]] as const)])
  }
}

/** A live list can tell whether a write to its rows concerns it. If so that is a move, and if not it is no reason at all. */
function asLiveListSees(
  cached: CachedQuery,
  reasons: readonly Reason[],
  { startedAt, settledAt }: Cause,
): readonly Reason[] {
  const ofRows = reasons.find(({ isOfRows }) => isOfRows)
  const moves = ofRows && movesIn(cached, startedAt, settledAt)
  if (!moves) return reasons
  const others = reasons.filter(({ isOfRows }) => !isOfRows)
  return moves.length > 0 ? [...others, { kind: 'moved', resource: ofRows.resource }] : others
}

const ACTION: Reason = { kind: 'action' }
const PAGE_GAP: Reason = { kind: 'pageGap' }
