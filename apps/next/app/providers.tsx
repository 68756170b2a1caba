'use client'

import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import type { ReactNode } from 'react'

let inBrowser: QueryClient | undefined

function getQueryClient(): QueryClient {
  const create = () => new QueryClient({ defaultOptions: { queries: { staleTime: 60_000 } } })
  return typeof window === 'undefined' ? create() : (inBrowser ??= create())
}

export function Providers({ children }: { children: ReactNode }) {
  return <QueryClientProvider client={getQueryClient()}>{children}</QueryClientProvider>
}
