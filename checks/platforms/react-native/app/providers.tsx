import AsyncStorage from '@react-native-async-storage/async-storage'
import NetInfo from '@react-native-community/netinfo'
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { focusManager, onlineManager, QueryClient } from '@tanstack/react-query'
import {
  PersistQueryClientProvider,
  type PersistQueryClientOptions,
} from '@tanstack/react-query-persist-client'
import type { ReactNode } from 'react'
import { AppState } from 'react-native'

const DAY = 24 * 60 * 60 * 1000

onlineManager.setEventListener((setOnline) =>
  NetInfo.addEventListener(({ isConnected }) => setOnline(isConnected !== false)),
)

focusManager.setEventListener((setFocused) => {
  const subscription = AppState.addEventListener('change', (state) => setFocused(state === 'active'))
  return () => subscription.remove()
})

export const queryClient = new QueryClient({ defaultOptions: { queries: { gcTime: DAY } } })

const persistOptions: Omit<PersistQueryClientOptions, 'queryClient'> = {
  persister: createAsyncStoragePersister({ storage: AsyncStorage }),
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
