import type { Store } from '@sideload/core/internal'
import type { QueryCacheNotifyEvent } from '@tanstack/react-query'
import { isMissing } from '../queries/retry'
import type { CachedQuery } from '../queries/cached-queries'

/** The `related` link that a query's last request went by. */
interface Followed {
  link: string | null | undefined
  readonly unwatch: () => void
}

/** Marks what a route shows to be stale: a resource whose own route responds with 404, and a query whose `related` link has changed. */
export class Routes {
  readonly #store: Pick<Store, 'markStale' | 'watch'>
  readonly #followed = new WeakMap<CachedQuery, Followed>()

  constructor(store: Pick<Store, 'markStale' | 'watch'>) {
    this.#store = store
  }

  onEvent(cached: CachedQuery, event: QueryCacheNotifyEvent): void {
    const { query, queryData, kind } = cached
    const { type, id, variant } = queryData.request
    const action = event.type === 'updated' ? event.action.type : event.type
    if (id === undefined) return

    if (kind === 'resource' && action === 'error' && isMissing(query.state.error)) {
      // A list may go on showing a row that is not found. `chains.ts` keeps it from refetching for that row again.
      const resource = { type, id }
      this.#store.markStale({ resource, variant }, { kind: 'notFound', resource, isFromResponse: true })
    }
    if (kind !== 'related') return

    const followed = this.#followed.get(cached)
    if (action === 'added') {
      const unwatch = this.#store.watch({ type, id, variant }, () => this.#compareSoon(cached))
      this.#followed.set(cached, { link: queryData.relatedLink, unwatch })
    } else if (action === 'removed') {
      followed?.unwatch()
      this.#followed.delete(cached)
    } else if (action === 'fetch' && followed) {
      followed.link = queryData.relatedLink
    } else if (action === 'success' || action === 'error') {
      this.#compareSoon(cached)
    }
  }

  #compareSoon(cached: CachedQuery): void {
    if (cached.queryData.relatedLink !== this.#followed.get(cached)?.link)
      queueMicrotask(() => this.#compare(cached))
  }

  #compare(cached: CachedQuery): void {
    const { query, queryData } = cached
    const followed = this.#followed.get(cached)
    const link = queryData.relatedLink
    if (!followed || query.state.fetchStatus !== 'idle' || link === undefined || link === followed.link)
      return
    // With no link, the route was guessed, and may have done just as well.
    const hadLink = followed.link !== undefined
    const needsLink = hadLink || query.state.status === 'error'
    followed.link = link
    // A query learns its first link only once, so that is no part of an endless chain.
    if (needsLink)
      this.#store.markStale({ query: queryData }, { kind: 'relatedLink', isFromResponse: hadLink })
  }
}
