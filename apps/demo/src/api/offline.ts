import { createOutbox, useOutbox, type Outbox } from '@sideload/react/outbox'
import { dehydrate, hydrate, onlineManager, QueryClient } from '@tanstack/react-query'
import { createContext, useContext } from 'react'
import { client, MY_ID } from '.'

const CACHE_KEY = 'commonplace:cache'

/** Takes up what the last visit left: the reads that it had cached, and the writes that it had not sent. */
export function resume(): { queryClient: QueryClient; outbox: Outbox } {
  // TanStack takes every page to be online when it loads.
  if (!navigator.onLine) onlineManager.setOnline(false)
  const queryClient = new QueryClient({
    // Without retries, a failure chosen in the network panel shows at once. A real app would keep them.
    defaultOptions: { queries: { staleTime: 5 * 60_000, gcTime: 24 * 60 * 60_000, retry: false } },
  })
  hydrate(queryClient, JSON.parse(localStorage.getItem(CACHE_KEY) ?? '{}'))
  // Another tab may have written since.
  void queryClient.invalidateQueries()

  const outbox = createOutbox(client, {
    queryClient,
    owner: MY_ID,
    storage: localStorage,
    idempotencyHeader: 'Idempotency-Key',
  })
  return { queryClient, outbox }
}

/** The least that puts pages on the screen after a reload offline. A real app would use TanStack's persister. */
export function saveCache(queryClient: QueryClient): void {
  // By default, a query whose last refetch failed is left out, though it still has its data.
  const cache = dehydrate(queryClient, { shouldDehydrateQuery: ({ state }) => state.data !== undefined })
  localStorage.setItem(CACHE_KEY, JSON.stringify(cache))
}

export const OutboxContext = createContext<Outbox | undefined>(undefined)

export const useUnsavedWrites = () => useOutbox(useContext(OutboxContext))
