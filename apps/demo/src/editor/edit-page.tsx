import { useState } from 'react'
import { Link, useParams, useSearchParams } from 'react-router'
import type { Article } from '../api'
import { useArticle } from '../article/use-article'
import { Fallback, isGone } from '../ui/fallback'
import { PendingMark } from '../ui/pending-mark'
import { useUnsaved, type Unsaved } from '../unsaved/use-unsaved'
import { ArticleFields } from './article-fields'
import { Choice } from './choice'
import { SourceFields } from './source-fields'
import { useAutosave } from './use-autosave'
import { textOf } from './values'
import { NewArticle } from './write-page'

export function EditPage() {
  const query = useArticle({ refetchOnMount: 'always' })
  const article = query.data
  // Each discard opens a new editor. The outbox takes a moment to forget an entry.
  const [discarded, setDiscarded] = useState<(string | undefined)[]>([])

  const { id } = useParams()
  const chosen = useSearchParams()[0].get('unsaved')
  const edits = useUnsaved().filter(({ id: editId, action, resource, retry }) => {
    const isEdit = action === 'update' && (!retry || Object.keys(textOf(resource)).length > 0)
    return isEdit && resource.type === 'articles' && resource.id === id && !discarded.includes(editId)
  })
  const unsaved = edits.find((edit) => edit.id === chosen) ?? edits.at(-1)

  // The cached text may be older than someone else's save, so wait for the server's, if it can be had.
  const [isCurrent, setCurrent] = useState(false)
  // A new article has no version until the server has it, so there is nothing to wait for.
  if (!isCurrent && article && (query.fetchStatus !== 'fetching' || !article.version)) setCurrent(true)

  function reopen(discardedId: string | undefined) {
    setCurrent(false)
    setDiscarded([...discarded, discardedId])
  }

  if (isGone(query) && unsaved) return <NewArticle key={unsaved.id} unsaved={unsaved} />
  if (!article || !isCurrent) return <Fallback what="article" query={query} />

  return (
    <Editor
      key={`${article.$key} ${chosen} ${discarded.length}`}
      article={article}
      unsaved={unsaved}
      reopen={reopen}
    />
  )
}

interface Props {
  article: Article
  unsaved: Unsaved | undefined
  reopen: (discardedId: string | undefined) => void
}

function Editor({ article, unsaved, reopen }: Props) {
  const [restored] = useState(unsaved)
  const { values, problem, isSaved, change, saveMine, discard } = useAutosave(article, restored)

  function discardMine() {
    discard()
    reopen(restored?.id)
  }

  return (
    <div className="form editor">
      <title>Edit article · Commonplace</title>
      <header>
        <h1>Edit article</h1>
        <PendingMark of={article} />
        {!article.$pending && (
          <span role="status" className={problem && 'field-error'}>
            {problem ? 'Not saved' : isSaved ? 'Saved' : 'Saves as you type'}
          </span>
        )}
      </header>
      {problem?.needsChoice && (
        <Choice
          reason={problem.reason}
          mine={values}
          saved={article}
          onSave={saveMine}
          onDiscard={discardMine}
        />
      )}
      <ArticleFields text={values} errors={problem?.fieldErrors} onChange={change} />
      <SourceFields
        rows={values.sources}
        errors={problem?.fieldErrors}
        onChange={(sources) => change({ sources })}
      />
      <div className="actions">
        <Link className="button primary" to={`/articles/${article.id}`} replace>
          Done
        </Link>
      </div>
    </div>
  )
}
