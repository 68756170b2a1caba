import { useAction, type Article } from '../api'
import { Refusal } from '../ui/refusal'

/** `publishedAt` is the server's to set, so publishing is an action and not an update. */
export function Publish({ article: { id, publishedAt } }: { article: Article }) {
  const publish = useAction('articles', {
    path: 'articles/{id}/publish',
    optimistic: () => ({ publishedAt: new Date() }),
  })
  if (publishedAt) return null

  return (
    <>
      <div className="draft-note">
        <p>This is a draft. Only editors can see it.</p>
        <button className="button primary" onClick={() => publish.mutate({ id })}>
          Publish
        </button>
      </div>
      <Refusal error={publish.error}>It was not published.</Refusal>
    </>
  )
}
