import type { ResourceObject } from '@sideload/core'
import {
  fetchPage,
  neighbour,
  nextStamp,
  readStamp,
  type Batcher,
  type CallOptions,
  type Connection,
  type Fetched,
  type Target,
} from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { readKey, type Key, type KeyedRequest, type ReadKind } from './keys'
import { arrivals, newestStampIn, type StoredPage } from './stored'

/** What a request can learn from the cache, where there is one. */
export interface CacheAccess {
  readonly realId: (id: string) => string
  /** Resolves once no temporary id in a request is waiting for its create. */
  readonly whenCreated: (request: unknown) => Promise<unknown>
  /** The cached resource whose relationship is read. */
  readonly owner: () => ResourceObject | undefined
  readonly batcher: Batcher | undefined
}

export interface ReadQuery {
  readonly queryKey: Key<KeyedRequest>
  readonly queryFn: (context: {
    readonly signal: AbortSignal
    readonly pageParam?: unknown
    readonly client?: QueryClient
  }) => Promise<StoredPage>
  readonly structuralSharing: false
  readonly initialData?: undefined
}

/** TanStack calls `getNextPageParam` several times on every render. */
const nextUrls = new WeakMap<StoredPage[], string | undefined>()

/** What an infinite query needs besides. A page's parameter is its URL. */
export const PAGING = {
  initialPageParam: null as string | null,
  getNextPageParam(_: StoredPage, pages: StoredPage[]): string | undefined {
    if (!nextUrls.has(pages)) nextUrls.set(pages, neighbour(pages, 'next'))
    return nextUrls.get(pages)
  },
}

const CALL_OPTIONS = [
  'include',
  'expand',
  'fields',
  'filter',
  'sort',
  'page',
  'params',
  'path',
  'partial',
  'variant',
  'pagination',
  'headers',
  'context',
]

/** The options that are TanStack's. */
export function withoutCallOptions(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !CALL_OPTIONS.includes(name)))
}

/** A read as query options. Its function has no side effects: the store gets the response from the query cache. */
export function readQuery(
  connection: Connection,
  kind: ReadKind,
  target: Target,
  options: CallOptions,
  at?: string,
  cache?: CacheAccess,
): ReadQuery {
  const queryKey = readKey(connection, kind, target, options, at)
  return {
    queryKey,
    // These two overrule the app's defaults.
    structuralSharing: false,
    initialData: undefined,
    async queryFn(context) {
      // Reading `signal` makes an unmount cancel the request, so it waits until StrictMode has mounted twice.
      await cache?.whenCreated(queryKey)
      const url = (context.pageParam as string | null) ?? at
      const { readLag } = connection.options
      let stamp = readStamp(readLag, cache ? 0 : newestStampIn(context.client))
      const sending = { ...options, signal: context.signal, realId: cache?.realId, origin: queryKey }
      const { type, id } = target
      let batched: Fetched | undefined
      if (kind === 'resource' && id !== undefined && cache?.batcher) {
        batched = await cache.batcher.fetch(
          JSON.stringify([type, { ...queryKey[5], id: undefined }]),
          type,
          id,
          sending,
        )
        // The batch did not serve it, so its own request leaves only now.
        if (!batched) stamp = readStamp(readLag)
      }
      const page = {
        ...(batched ?? (await fetchPage(connection, target, sending, url, cache?.owner()))),
        stamp,
      }
      arrivals.set(page, nextStamp())
      return page
    },
  }
}
