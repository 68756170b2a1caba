import { dehydrate, HydrationBoundary } from '@tanstack/react-query'
import type { Metadata } from 'next'
import Link from 'next/link'
import { Suspense, type ReactNode } from 'react'
import { meOptions } from '@/lib/options'
import { createQueryClient, queries } from '@/lib/server'
import { Account } from './account'
import { Providers } from './providers'
import './style.css'

export const metadata: Metadata = { title: 'Field notes' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Providers>
          <header>
            <Link href="/">Field notes</Link>
            <Link href="/about">About</Link>
            <Suspense>
              <PrefetchedAccount />
            </Suspense>
          </header>
          <main>{children}</main>
        </Providers>
      </body>
    </html>
  )
}

async function PrefetchedAccount() {
  const queryClient = await createQueryClient()
  await queryClient.prefetchQuery(queries.resource('people', meOptions))
  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <Account />
    </HydrationBoundary>
  )
}
