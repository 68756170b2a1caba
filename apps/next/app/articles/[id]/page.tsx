import { HydrationBoundary } from '@tanstack/react-query'
import type { Metadata } from 'next'
import { Suspense } from 'react'
import { Article } from './article'
import { Comments } from './comments'
import { loadArticle } from './load-article'
import { streamComments } from './stream-comments'

type Props = PageProps<'/articles/[id]'>

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { article } = await loadArticle((await params).id)
  return { title: article?.title }
}

export default async function Page({ params }: Props) {
  const { id } = await params
  const [{ state }, comments] = await Promise.all([loadArticle(id), streamComments(id)])
  return (
    <>
      <HydrationBoundary state={state}>
        <Article id={id} />
      </HydrationBoundary>
      <HydrationBoundary state={comments}>
        <Suspense fallback={<p>Loading comments</p>}>
          <Comments id={id} />
        </Suspense>
      </HydrationBoundary>
    </>
  )
}
