import type { Store } from '@sideload/core/internal'
import { notifyManager, type QueryCacheNotifyEvent } from '@tanstack/react-query'
import { isMissing } from '../queries/retry'
import type { CachedQueries, CachedQuery } from './cached-queries'

export interface CheckerParts {
  readonly store: Pick<Store, 'doubt' | 'watch'>
  readonly queries: Pick<CachedQueries, 'all' | 'has'>
  /** Whether a query is to be read again anyway. */
  readonly isDue: (cached: CachedQuery) => boolean
  readonly refetch: (cached: CachedQuery) => void
}

/** The `related` link that a query's last request went by. */
interface Followed {
  link: string | null | undefined
  readonly unwatch: () => void
}

/** Finds the queries that are out of date for a reason other than a write to their list: a gap, a doubt or a new link. */
export class Checker {
  readonly #parts: CheckerParts
  readonly #followed = new WeakMap<CachedQuery, Followed>()
  /** The queries whose resource the server does not have. */
  readonly #missing = new WeakSet<CachedQuery>()
  #due: 'mounted' | 'all' | undefined

  constructor(parts: CheckerParts) {
    this.#parts = parts
  }

  /** Checks the mounted queries, or all, once the current burst of changes is over. */
  schedule(which: 'mounted' | 'all'): void {
    if (!this.#due) {
      notifyManager.schedule(() => {
        const isAll = this.#due === 'all'
        this.#due = undefined
        for (const cached of this.#parts.queries.all()) {
          if (isAll) distrustIfFetching(cached)
          if (isAll || cached.query.isActive()) this.#check(cached)
        }
      })
    }
    if (this.#due !== 'all') this.#due = which
  }

  onEvent(cached: CachedQuery, event: QueryCacheNotifyEvent): void {
    const { query, read, kind } = cached
    const { type, id, variant } = read.request
    const action = event.type === 'updated' ? event.action.type : event.type
    const followed = this.#followed.get(cached)
    if (action === 'added' && kind === 'related' && id !== undefined) {
      const onChange = (): unknown =>
        read.link !== this.#followed.get(cached)!.link && this.#checkSoon(cached)
      this.#followed.set(cached, {
        link: read.link,
        unwatch: this.#parts.store.watch({ type, id, variant }, onChange),
      })
    }
    if (action === 'removed') followed?.unwatch()
    if (action === 'fetch' && followed) followed.link = read.link

    if (action === 'success') this.#missing.delete(cached)
    if (
      action === 'error' &&
      kind === 'resource' &&
      id !== undefined &&
      isMissing(query.state.error) &&
      !this.#missing.has(cached)
    ) {
      this.#missing.add(cached)
      this.#parts.store.doubt([{ type, id }], variant)
    }
    if (['success', 'error', 'setState', 'observerAdded'].includes(action)) this.#checkSoon(cached)
  }

  #checkSoon(cached: CachedQuery): void {
    notifyManager.schedule(() => this.#check(cached))
  }

  #check(cached: CachedQuery): void {
    const { queries, isDue, refetch } = this.#parts
    const { fetchStatus, status } = cached.query.state
    // An answer that is to come may settle it, and is checked in its turn.
    if (fetchStatus !== 'idle' || !queries.has(cached)) return
    if (this.#takeNewLink(cached) || (status !== 'error' && !isDue(cached) && cached.read.needsRefetch()))
      refetch(cached)
  }

  #takeNewLink(cached: CachedQuery): boolean {
    const followed = this.#followed.get(cached)
    const { link } = cached.read
    if (!followed || link === undefined || link === followed.link) return false
    // With no link, the route was guessed, and may have done just as well.
    const needsIt = followed.link !== undefined || cached.query.state.status === 'error'
    followed.link = link
    return needsIt
  }
}

/** A query that is fetching is checked once it has its answer. A doubt is not stored, so a reload before then must find it stale. */
function distrustIfFetching({ query, read }: CachedQuery): void {
  const { fetchStatus, isInvalidated } = query.state
  if (fetchStatus !== 'idle' && !isInvalidated && read.isInDoubt) query.setState({ isInvalidated: true })
}
