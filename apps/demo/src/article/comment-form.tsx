import { MY_ID, useMutation, type Article } from '../api'
import { Field } from '../ui/field'
import { Form } from '../ui/form'
import { useDraft } from '../unsaved/use-draft'

interface Props {
  article: Article
  autoFocus: boolean
  onPosted: () => void
}

const useCommentDraft = (articleId: string) => useDraft<string>(`comment:${articleId}`)

export function CommentForm({ article, autoFocus, onPosted }: Props) {
  const create = useMutation('comments', 'create')
  const [body = '', setBody] = useCommentDraft(article.id)

  function post() {
    create.mutate({ body, article, author: MY_ID })
    setBody(undefined)
    onPosted()
  }

  return (
    <Form className="comment-form" onSubmit={post}>
      <Field label="Add a comment" rows={3} value={body} onChange={setBody} autoFocus={autoFocus} />
      <div className="actions">
        <button className="button primary">Post comment</button>
      </div>
    </Form>
  )
}

/** A comment that was half typed when its article was deleted. */
export function UnpostedComment({ articleId }: { articleId: string }) {
  const [body, setBody] = useCommentDraft(articleId)
  if (body === undefined) return null

  return (
    <Form className="comment-form" onSubmit={() => setBody(undefined)}>
      <Field
        label="The comment that you were writing"
        rows={3}
        required={false}
        value={body}
        onChange={setBody}
      />
      <div className="actions">
        <button className="button">Discard</button>
      </div>
    </Form>
  )
}
