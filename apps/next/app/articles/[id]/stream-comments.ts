import { dehydrate, type DehydratedState } from '@tanstack/react-query'
import { commentOptions } from '@/lib/options'
import { createQueryClient, queries } from '@/lib/server'

export async function streamComments(id: string): Promise<DehydratedState> {
  const queryClient = await createQueryClient()
  void queryClient.prefetchInfiniteQuery(queries.collection('comments', commentOptions(id)))
  return dehydrate(queryClient, { shouldDehydrateQuery: (query) => query.state.status === 'pending' })
}
