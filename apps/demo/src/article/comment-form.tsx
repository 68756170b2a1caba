import type { SideloadError } from '@sideload/core'
import { Field } from '../ui/field'
import { Form } from '../ui/form'
import { Refusal } from '../ui/refusal'

export interface RefusedComment {
  key: string
  body: string
  error: SideloadError
}

interface Props {
  refused?: RefusedComment
  onPost: (body: string) => void
  onDiscard?: () => void
}

/** A refused comment comes back in a form of its own, as the user may be typing the next one by then. */
export function CommentForm({ refused, onPost, onDiscard }: Props) {
  return (
    <Form
      className="comment-form"
      onSubmit={(valueOf) => {
        onPost(valueOf('body'))
        onDiscard?.()
      }}
    >
      <Refusal error={refused?.error}>Your comment was not posted.</Refusal>
      <Field
        name="body"
        label={refused ? 'Your unsent comment' : 'Add a comment'}
        rows={3}
        defaultValue={refused?.body}
        error={refused?.error}
      />
      <div className="actions">
        <button className="button primary">{refused ? 'Post again' : 'Post comment'}</button>
        {refused && (
          <button className="button" type="button" onClick={onDiscard}>
            Discard
          </button>
        )}
      </div>
    </Form>
  )
}
