import { useNavigate, useSearchParams } from 'react-router'
import { MY_ID, useMutation } from '../api'
import { topPosition } from '../board/position'
import { Form } from '../ui/form'
import { useDraft } from '../unsaved/use-draft'
import { useShownInForm, useUnsaved, type Unsaved } from '../unsaved/use-unsaved'
import { ArticleFields } from './article-fields'
import { textOf, type Text } from './values'

const BLANK: Text = { title: '', summary: '', body: '' }

export function WritePage() {
  const chosen = useSearchParams()[0].get('unsaved')
  const unsaved = useUnsaved().find(({ id }) => id === chosen)
  return <NewArticle key={unsaved?.id} unsaved={unsaved} />
}

/** `unsaved` is a new article that was refused, or an edit of one that has been deleted. */
export function NewArticle({ unsaved }: { unsaved: Unsaved | undefined }) {
  const navigate = useNavigate()
  const create = useMutation('articles', 'create')
  const [draft, setDraft] = useDraft<Text>(`article:${unsaved?.id ?? 'new'}`)
  const text = draft ?? { ...BLANK, ...textOf(unsaved?.resource) }
  useShownInForm(unsaved?.id)

  function leave() {
    setDraft(undefined)
    // With the form gone at once, the outbox keeps a refusal.
    void navigate('/board', { replace: true, flushSync: true })
  }

  function save() {
    // A retry also sends what needed this article, such as its comments.
    if (unsaved?.action === 'create') {
      unsaved.retry?.(text)
    } else {
      create.mutate({
        ...text,
        status: 'draft',
        position: topPosition(),
        author: MY_ID,
        tags: [],
        sources: [],
      })
      unsaved?.discard()
    }
    leave()
  }

  function discard() {
    unsaved?.discard()
    leave()
  }

  return (
    <Form className="editor" onSubmit={save}>
      <title>New article · Commonplace</title>
      <header>
        <h1>New article</h1>
      </header>
      {unsaved && (
        <p className="form-error" role="alert">
          <strong>Your text was not saved.</strong> {unsaved.reason}
        </p>
      )}
      <ArticleFields
        text={text}
        errors={unsaved?.fieldErrors}
        onChange={(edit) => setDraft({ ...text, ...edit })}
      />
      <div className="actions">
        <button className="button primary">Save draft</button>
        <button className="button" type="button" onClick={discard}>
          Discard
        </button>
      </div>
    </Form>
  )
}
