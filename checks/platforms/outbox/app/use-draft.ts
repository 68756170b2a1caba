import { changes, type Resource } from '@sideload/core'
import { useState } from 'react'
import { useMutation } from './api'
import type { schema } from './schema'

type Article = Resource<typeof schema, 'articles'>

export function useDraft(article: Article) {
  const [draft, setDraft] = useState(article)
  // As the form opened or last saved it. Against the live article, someone else's edit would be sent back undone.
  const [saved, setSaved] = useState(article)
  // The drafts that were sent since. The server may have any of them, even one whose request failed.
  const [sent, setSent] = useState<Article[]>([])
  const update = useMutation('articles', 'update')

  function save() {
    // The likeliest goes last, as its edit of a to-many is the one that is sent.
    const copies = update.isPending ? [saved, ...sent] : [...sent, saved]
    const edits = copies.map((copy) => changes(copy, draft)).reduce((all, one) => Object.assign(all, one))
    setSent([...sent, draft])
    update.mutate(edits, {
      onSuccess() {
        setSaved(draft)
        setSent([])
      },
    })
  }
  return { draft, setDraft, save, error: update.error, fieldErrors: update.error?.fieldErrors }
}
