import { JsonApiError } from '@sideload/core'
import { dehydrate } from '@tanstack/react-query'
import { notFound } from 'next/navigation'
import { cache } from 'react'
import { articleOptions } from '@/lib/options'
import { createQueryClient, queries } from '@/lib/server'

// `cache` lets the page and its metadata share one request.
export const loadArticle = cache(async (id: string) => {
  const queryClient = await createQueryClient()
  try {
    const { data } = await queries.fetch(queryClient, queries.resource('articles', id, articleOptions))
    return { article: data, state: dehydrate(queryClient) }
  } catch (error) {
    if (error instanceof JsonApiError && error.status === 404) notFound()
    throw error
  }
})
