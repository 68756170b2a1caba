'use client'

import { useSuspenseCollection } from '@/lib/hooks'
import { commentOptions } from '@/lib/options'

export function Comments({ id }: { id: string }) {
  const { data } = useSuspenseCollection('comments', commentOptions(id))
  return (
    <ul aria-label="Comments">
      {data.map(({ $key, author, body }) => (
        <li key={$key}>
          {author?.name}: {body}
        </li>
      ))}
    </ul>
  )
}
