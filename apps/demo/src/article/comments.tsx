import { useState } from 'react'
import { useRelated, type Article, type Comment } from '../api'
import { Avatar } from '../ui/avatar'
import { Byline } from '../ui/byline'
import { Fallback } from '../ui/fallback'
import { LoadError } from '../ui/load-error'
import { Message } from '../ui/message'
import { PendingMark } from '../ui/pending-mark'
import { CommentForm } from './comment-form'

export function Comments({ article }: { article: Article }) {
  // A new comment names its article, and the schema's `inverse` brings it into this list.
  const comments = useRelated('articles', article.id, 'comments', {
    include: ['author'],
    sort: ['-createdAt'],
    page: { size: 5 },
    live: true,
  })
  // Each comment has a form of its own. The outbox keeps a write that is refused after its form has gone.
  const [posted, setPosted] = useState(0)

  return (
    <section className="comments" aria-labelledby="comments">
      <h2 id="comments" className="section-title">
        Comments
      </h2>
      <CommentForm
        key={posted}
        article={article}
        autoFocus={posted > 0}
        onPosted={() => setPosted(posted + 1)}
      />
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
