import type { OutboxEntry } from '@sideload/react/outbox'
import { Link, useLocation } from 'react-router'
import { useUnsavedWrites } from '../api/offline'
import { reasonFor } from '../api/reason'
import { useOnline } from '../ui/use-online'

/** The editor may leave several updates of one article, and to a reader those are one change. */
function changesIn(entries: readonly OutboxEntry[]): OutboxEntry[][] {
  const changes = new Map<string, OutboxEntry[]>()
  for (const entry of entries) {
    const key = entry.action === 'update' ? `${entry.type}:${entry.resource?.id}` : entry.id
    changes.set(key, [...(changes.get(key) ?? []), entry])
  }
  return [...changes.values()]
}

/** Tells of writes that cannot go out yet, and of those that were refused after their form had gone. */
export function OutboxBanner() {
  const { waiting, failed } = useUnsavedWrites()
  const isOnline = useOnline()
  const count = changesIn(waiting).length
  // On a good connection it would flash at each keystroke.
  const isStuck = count > 0 && (!isOnline || waiting.some(({ error }) => error))

  return (
    <section className="notices" aria-label="Unsaved changes">
      {changesIn(failed).map((entries) => (
        <Failure key={entries[0]?.id} entries={entries} />
      ))}
      <div role="status">
        {isStuck && (
          <p className="notice waiting">
            {count === 1 ? '1 change is' : `${count} changes are`} waiting for the{' '}
            {isOnline ? 'server' : 'network'}.
          </p>
        )}
      </div>
    </section>
  )
}

function Failure({ entries }: { entries: readonly OutboxEntry[] }) {
  const { pathname } = useLocation()
  const last = entries.at(-1)!
  const isNewArticle = last.type === 'articles' && last.action === 'create'
  // There the form has taken it up.
  if (isNewArticle && pathname === '/write') return null
  const typed = last.resource?.title ?? last.resource?.name ?? last.resource?.summary ?? last.resource?.body

  return (
    <div className="notice" role="alert">
      <p>
        <strong>
          Your {nounFor(last)} {last.mayBeSaved ? 'may not be' : 'was not'} saved.
        </strong>{' '}
        {reasonFor(last.error)} {typeof typed === 'string' && typed && <q tabIndex={0}>{typed}</q>}
      </p>
      <div className="actions">
        {isNewArticle ? (
          <Link className="button primary" to="/write">
            Back to your draft
          </Link>
        ) : (
          <button className="button primary" onClick={() => entries.forEach(({ retry }) => retry())}>
            Send again
          </button>
        )}
        <button className="button" onClick={() => entries.forEach(({ discard }) => discard())}>
          Discard
        </button>
      </div>
    </div>
  )
}

function nounFor({ type, action }: OutboxEntry): string {
  if (action === 'create') return type === 'comments' ? 'comment' : 'article'
  return action === 'delete' ? 'deletion' : 'change'
}
