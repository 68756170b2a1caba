import AsyncStorage from '@react-native-async-storage/async-storage'
import NetInfo from '@react-native-community/netinfo'
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { focusManager, onlineManager, QueryClient } from '@tanstack/react-query'
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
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
const persister = createAsyncStoragePersister({ storage: AsyncStorage })

export function Providers({ children }: { children: ReactNode }) {
  return (
    <PersistQueryClientProvider client={queryClient} persistOptions={{ persister, maxAge: DAY }}>
      {children}
    </PersistQueryClientProvider>
  )
}
