'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useCollection } from '@/lib/hooks'
import { feedOptions } from '@/lib/options'

export function Feed() {
  const router = useRouter()
  const { data, error, hasNext, appendNext } = useCollection('articles', feedOptions)
  if (!data) return error ? <p role="alert">{error.message}</p> : <p>Loading</p>
  return (
    <>
      <ul aria-label="Articles">
        {data.map(({ $key, id, title, author }) => (
          <li key={$key}>
            <Link href={`/articles/${id}`}>{title}</Link> by {author?.name}
          </li>
        ))}
      </ul>
      {hasNext && <button onClick={appendNext}>More</button>}
      <button onClick={() => router.refresh()}>Refresh</button>
    </>
  )
}
