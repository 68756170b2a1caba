import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { onlineManager, QueryClient } from '@tanstack/react-query'
import {
  PersistQueryClientProvider,
  type PersistQueryClientOptions,
} from '@tanstack/react-query-persist-client'
import type { ReactNode } from 'react'

const DAY = 24 * 60 * 60 * 1000

// TanStack takes every page to be online when it loads.
onlineManager.setOnline(navigator.onLine)

// A query that is collected leaves the storage too, so gcTime should be at least maxAge.
export const queryClient = new QueryClient({ defaultOptions: { queries: { gcTime: DAY } } })

const persistOptions: Omit<PersistQueryClientOptions, 'queryClient'> = {
  persister: createAsyncStoragePersister({ storage: window.localStorage }),
  maxAge: DAY,
  // By default, a query whose last refetch failed is not stored, though it still has its data.
  dehydrateOptions: { shouldDehydrateQuery: ({ state }) => state.data !== undefined },
}

export function Providers({ children }: { children: ReactNode }) {
  return (
    <PersistQueryClientProvider client={queryClient} persistOptions={persistOptions}>
      {children}
    </PersistQueryClientProvider>
  )
}
