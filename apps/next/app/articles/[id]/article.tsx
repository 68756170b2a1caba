'use client'

import { useActionState } from 'react'
import { useResource } from '@/lib/hooks'
import { articleOptions } from '@/lib/options'
import { retitle } from './actions'

export function Article({ id }: { id: string }) {
  const { data: article } = useResource('articles', id, articleOptions)
  const [refusal, submit, isSaving] = useActionState(retitle, null)
  if (!article) return null
  return (
    <article>
      <h1>{article.title}</h1>
      <p>By {article.author?.name}</p>
      <p>{article.body}</p>
      <form action={submit}>
        <input type="hidden" name="id" value={id} />
        <input name="title" aria-label="New title" placeholder="New title" required />
        <button disabled={isSaving}>Save</button>
        {refusal && <p role="alert">{refusal}</p>}
      </form>
    </article>
  )
}
