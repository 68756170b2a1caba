import { neighbour, type Effects, type Reason, type Stamp } from '@sideload/core/internal'
import { isPaged } from '../queries/keys'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import type { Refetcher } from './refetcher'
import { addShiftOfWrite, mayHaveGap, storeShift } from '../paging/shift'

/** A write or a push that has ended. */
export interface Cause {
  readonly startedAt: Stamp
  /** Whether the lists that it changed refetch now. A push, and a write with `invalidate: false`, leave them be. */
  readonly refetches: boolean
  /** The types that an action ran on. Anything may have happened to their lists. */
  readonly actedOn?: readonly string[] | undefined
}

/** Turns what a write did to each list into stale marks, and into shifts for paging. */
export class ListChanges {
  readonly #queries: Pick<CachedQueries, 'all' | 'of'>
  readonly #refetcher: Pick<Refetcher, 'markChanged' | 'release'>

  constructor(
    queries: Pick<CachedQueries, 'all' | 'of'>,
    refetcher: Pick<Refetcher, 'markChanged' | 'release'>,
  ) {
    this.#queries = queries
    this.#refetcher = refetcher
  }

  afterWrite(effects: Effects, cause: Cause): void {
    for (const [queryData, reasons] of this.#withActions(effects, cause)) {
      const cached = this.#queries.of(queryData)
      if (isPaged(cached.kind)) addShiftOfWrite(cached, reasons, cause)
      // With nothing left to load, a row that leaves a relationship tells all by leaving.
      const hasNext = neighbour(cached.list.pages, 'next') !== undefined
      const due = cause.refetches ? reasons.filter(({ kind }) => kind !== 'unlinked' || hasNext) : []
      if (due.length > 0) this.#refetcher.markChanged(cached, mayHaveGap(cached) ? [...due, PAGE_GAP] : due)
      else this.#keepShift(cached)
    }
    this.#refetcher.release()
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

const ACTION: Reason = { kind: 'action' }
const PAGE_GAP: Reason = { kind: 'pageGap' }
