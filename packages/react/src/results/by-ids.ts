import {
  fetchByIds,
  isTemporaryId,
  nextStamp,
  readStamp,
  type CallOptions,
  type Connection,
  type Target,
} from '@sideload/core/internal'
import type { Query, QueryObserverOptions } from '@tanstack/react-query'
import type { CacheAccess } from '../queries/read-query'
import { arrivals, listOf, type StoredList, type StoredPage } from '../queries/stored'
import type { Seeder } from './seed'

interface ByIdsParts extends CacheAccess {
  readonly seedOf: Seeder
  readonly query: () => Query | undefined
}

/** The query function of `useResources`. Its first request leaves out the ids that are fresh in the store. */
export function fetchMissing(
  connection: Connection,
  { type, ids = [] }: Target,
  options: CallOptions,
  { seedOf, query, realId, whenCreated }: ByIdsParts,
): (context: { readonly signal: AbortSignal }) => Promise<StoredList> {
  return async (context) => {
    await whenCreated([options.filter, options.params])
    const all = realIds(ids, realId)
    const fresh = freshSeeds(all, seedOf, query())
    // TanStack does not fetch a fresh query by itself. So if all are fresh, the app has called `refetch()`, and wants
    // all.
    if (fresh.size === all.length) fresh.clear()

    const stamp = readStamp(connection.options.readLag)
    const missing = all.filter((id) => !fresh.has(id))
    const responses = await fetchByIds(connection, type, missing, {
      ...options,
      signal: context.signal,
      realId,
      origin: query()?.queryKey,
    })
    const pages = responses.map(({ url, status, document }) => ({ url, status, document, stamp }))
    for (const page of pages) arrivals.set(page, nextStamp())
    return listOf([...fresh.values(), ...pages])
  }
}

/** The server knows nothing of a resource that is being created, or whose create has failed. */
export function realIds(ids: readonly string[], realId: CacheAccess['realId']): string[] {
  return ids.map(realId).filter((id) => !isTemporaryId(id))
}

/** By id, the seeds that are younger than `staleTime`. There are none once the query has had data. */
function freshSeeds(
  ids: readonly string[],
  seedOf: Seeder,
  query: Query | undefined,
): Map<string, StoredPage> {
  if (!query || query.state.dataUpdateCount > 0) return new Map()
  const { staleTime = 0 } = query.options as QueryObserverOptions
  const limit = typeof staleTime === 'function' ? staleTime(query) : staleTime
  return new Map(
    ids.flatMap((id) => {
      const { page, updatedAt = 0 } = seedOf(id) ?? {}
      const isFresh = updatedAt > 0 && (limit === 'static' || Date.now() - updatedAt < limit)
      return page && isFresh ? [[id, page]] : []
    }),
  )
}
