import { JsonApiError } from '@sideload/core'
import { useRef, useState } from 'react'
import { Link } from 'react-router'
import { useMutation, type Article } from '../api'
import { useArticle } from '../article/use-article'
import { Fallback } from '../ui/fallback'
import { PendingMark } from '../ui/pending-mark'
import { Refusal } from '../ui/refusal'
import { ArticleFields, type Draft } from './article-fields'

export function EditPage() {
  const query = useArticle()
  const [openings, setOpenings] = useState(0)
  if (!query.data) return <Fallback what="article" query={query} />

  async function reopen() {
    await query.refetch()
    setOpenings(openings + 1)
  }

  return <Editor key={`${query.data.$key} ${openings}`} article={query.data} reopen={reopen} />
}

/** Saves at each keystroke. Those that wait for an answer go as one request, so there is nothing to debounce. */
function Editor({ article, reopen }: { article: Article; reopen: () => void }) {
  const save = useMutation('articles', 'update', { coalesce: true })
  // The version that the typing began from. Sideload brings it forward over our own saves, and no one else's.
  const [opened] = useState(article)
  // Each save has every field that was touched, as an earlier one may yet be refused.
  const edits = useRef<Partial<Draft>>({})

  function onType(edit: Partial<Draft>) {
    edits.current = { ...edits.current, ...edit }
    save.mutate({ id: article.id, version: opened.version, ...edits.current })
  }

  return (
    <div className="form editor">
      <title>Edit article · Commonplace</title>
      <header>
        <h1>Edit article</h1>
        <PendingMark of={article} />
        {!article.$pending && (
          <span role="status" className={save.isError ? 'field-error' : undefined}>
            {save.isError ? 'Not saved' : save.isSuccess ? 'Saved' : 'Saves as you type'}
          </span>
        )}
      </header>
      <ArticleFields initial={opened} error={save.error} onType={onType} />
      <Refusal error={save.error}>Your changes were not saved.</Refusal>
      <div className="actions">
        <Link className="button primary" to={`/articles/${article.id}`} replace>
          {save.error ? 'Leave without them' : 'Done'}
        </Link>
        {save.error instanceof JsonApiError && save.error.status === 409 && (
          <button className="button" onClick={reopen}>
            Load their version
          </button>
        )}
      </div>
    </div>
  )
}
