import { createClient } from '@sideload/core'
import { createQueries } from '@sideload/react/queries'
import { QueryClient } from '@tanstack/react-query'
import { cookies } from 'next/headers'
import { connection } from 'next/server'
import { schema } from './schema'

export const client = createClient({
  schema,
  baseUrl: process.env.API_URL!,
  cacheKey: 'blog',
  headers: async () => ({ cookie: (await cookies()).toString() }),
})

export const queries = createQueries(client)

export async function createQueryClient(): Promise<QueryClient> {
  // A query reads the clock, which Next.js allows only once there is a request.
  await connection()
  return new QueryClient()
}
