import { useAction, type Article } from '../api'
import { Refusal } from '../ui/refusal'

/** An action: a route of the server's own, with a guess at what it will change. */
export function Publish({ article: { id, status } }: { article: Article }) {
  const publish = useAction('articles', {
    path: 'articles/{id}/publish',
    optimistic: () => ({ status: 'published' as const, publishedAt: new Date() }),
  })
  if (status === 'published') return null

  return (
    <>
      <div className="draft-note">
        <p>This is {status === 'idea' ? 'an idea' : 'a draft'}. Only editors can see it.</p>
        <button className="button primary" onClick={() => publish.mutate({ id })}>
          Publish
        </button>
      </div>
      <Refusal error={publish.error}>It was not published.</Refusal>
    </>
  )
}
