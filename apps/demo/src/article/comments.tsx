import { useState } from 'react'
import { MY_ID, useMutation, useRelated, type Article, type Comment } from '../api'
import { Avatar } from '../ui/avatar'
import { Byline } from '../ui/byline'
import { Fallback } from '../ui/fallback'
import { LoadError } from '../ui/load-error'
import { Message } from '../ui/message'
import { PendingMark } from '../ui/pending-mark'
import { CommentForm, type RefusedComment } from './comment-form'

export function Comments({ article }: { article: Article }) {
  // A new comment names its article, and the schema's `inverse` brings it into this list.
  const comments = useRelated('articles', article.id, 'comments', {
    include: ['author'],
    sort: ['-createdAt'],
    page: { size: 5 },
    live: true,
  })
  // While this shows, a refusal comes here. Once it has gone, the outbox keeps the comment for the banner.
  const [refused, setRefused] = useState<RefusedComment[]>([])
  const create = useMutation('comments', 'create', {
    onError: (error, { body }) => setRefused((all) => [...all, { key: crypto.randomUUID(), body, error }]),
  })
  const post = (body: string) => create.mutate({ body, article, author: MY_ID })

  return (
    <section className="comments" aria-labelledby="comments">
      <h2 id="comments" className="section-title">
        Comments
      </h2>
      <CommentForm onPost={post} />
      {refused.map((one) => (
        <CommentForm
          key={one.key}
          refused={one}
          onPost={post}
          onDiscard={() => setRefused(refused.filter((other) => other !== one))}
        />
      ))}
      {!comments.data || (comments.isPlaceholderData && comments.data.length === 0) ? (
        <Fallback what="comments" query={comments} />
      ) : comments.data.length === 0 ? (
        <Message title="No comments yet">Yours would be the first.</Message>
      ) : (
        <ol aria-labelledby="comments">
          {comments.data.map((comment) => (
            <CommentRow key={comment.$key} comment={comment} />
          ))}
        </ol>
      )}
      {comments.appendError ? (
        <LoadError what="older comments" error={comments.appendError} retry={comments.appendNext} />
      ) : (
        comments.hasNext && (
          <button className="button" onClick={comments.appendNext}>
            {comments.isAppending ? 'Loading…' : 'Show older comments'}
          </button>
        )
      )}
    </section>
  )
}

function CommentRow({ comment }: { comment: Comment }) {
  return (
    <li className="comment">
      <Avatar person={comment.author} />
      <header>
        <Byline author={comment.author} date={comment.createdAt} />
        <PendingMark of={comment} />
      </header>
      <p>{comment.body}</p>
    </li>
  )
}
