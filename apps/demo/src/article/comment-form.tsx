import { MY_ID, useMutation, type Article } from '../api'
import { Field } from '../ui/field'
import { Form } from '../ui/form'
import { useDraft } from '../unsaved/use-draft'

interface Props {
  article: Article
  autoFocus: boolean
  onPosted: () => void
}

export function CommentForm({ article, autoFocus, onPosted }: Props) {
  const create = useMutation('comments', 'create')
  const [body = '', setBody] = useDraft<string>(`comment:${article.id}`)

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
