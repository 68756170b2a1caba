import { dehydrate, HydrationBoundary } from '@tanstack/react-query'
import { feedOptions } from '@/lib/options'
import { createQueryClient, queries } from '@/lib/server'
import { Feed } from './feed'

export default async function Page() {
  const queryClient = await createQueryClient()
  await queryClient.prefetchInfiniteQuery(queries.collection('articles', feedOptions))
  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <Feed />
    </HydrationBoundary>
  )
}
