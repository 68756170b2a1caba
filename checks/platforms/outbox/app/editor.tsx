import type { Resource } from '@sideload/core'
import { createForms } from '@sideload/react/forms'
import { useState } from 'react'
import { client } from './api'
import type { schema } from './schema'

const { useSave } = createForms(client)

export function Editor({ article }: { article: Resource<typeof schema, 'articles'> }) {
  const [title, setTitle] = useState(article.title)
  const save = useSave('articles', article)
  return (
    <>
      <input aria-label="Title" value={title} onChange={({ target }) => setTitle(target.value)} />
      <button onClick={() => save.mutate({ title })}>Save</button>
      <p role="alert">{save.error?.message}</p>
    </>
  )
}
