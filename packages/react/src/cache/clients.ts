import type { Connection } from '@sideload/core/internal'
import type { Query } from '@tanstack/react-query'

/**
 * The clients that share one binding, as when an app makes a new client for each user. They share cached data and
 * nothing else: a request always goes through the connection of the hook that made it.
 */
export class Clients {
  /** The first client's schema, which all of them have. It logs to the newest client. */
  readonly model: Connection['model']
  /** Each client's HTTP cache state. The clients themselves are not held, so that no token is kept alive. */
  readonly #httpCaches = new Set<Connection['httpCache']>()
  /** For an inspector that mounts after their hooks. It stays empty in production. */
  readonly #connections: WeakRef<Connection>[] = []
  #newest: Connection['model']

  constructor(first: Connection) {
    this.#newest = first.model
    this.model = {
      ...first.model,
      log: (entry) => this.#newest.log(entry),
      warn: (field, problem) => this.#newest.warn(field, problem),
    }
    this.add(first)
  }

  /** Whether any of them knows of a change that the HTTP cache, which they share, may have missed. */
  get isHttpCacheOutdated(): boolean {
    return [...this.#httpCaches].some(({ isOutdated }) => isOutdated)
  }

  /** Those that the app still has. */
  get connections(): Connection[] {
    return this.#connections.flatMap((one) => one.deref() ?? [])
  }

  add(connection: Connection): void {
    const { model, httpCache } = connection
    if (this.#httpCaches.has(httpCache)) return
    if (model.aids && typeof WeakRef === 'function') this.#connections.push(new WeakRef(connection))
    httpCache.isOutdated ||= this.isHttpCacheOutdated
    this.#httpCaches.add(httpCache)
    this.#newest = model
  }

  outdateHttpCache(): void {
    for (const httpCache of this.#httpCaches) httpCache.isOutdated = true
  }
}

/**
 * TanStack refetches a query with the function of the last hook or prefetch that used it, even if that is gone.
 * The function carries a client's token, so an idle query gets the function of a hook that is still mounted.
 */
export function dropUnmountedQueryFn(query: Query): void {
  const mounted = query.observers.map(({ options }) => options.queryFn)
  if (query.state.fetchStatus !== 'idle' || mounted.length === 0) return
  if (!mounted.includes(query.options.queryFn)) query.options = { ...query.options, queryFn: mounted.at(-1) }
}
