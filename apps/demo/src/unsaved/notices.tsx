import { Link } from 'react-router'
import { Field } from '../ui/field'
import { Form } from '../ui/form'
import './unsaved.css'
import { useDraft } from './use-draft'
import { useUnsaved, type ShownIds, type Unsaved } from './use-unsaved'

const NOUNS: Record<string, string> = { comments: 'comment', people: 'new name', sources: 'source' }
const LABELS = { title: 'Title', summary: 'Summary', body: 'Text', name: 'Name', url: 'Link' }

/** Offers each refused change again, on every page and in every tab, until it is saved or discarded. */
export function Notices({ except }: { except: ShownIds }) {
  const changes = useUnsaved().filter(({ id }) => !except.includes(id))
  return (
    <section className="notices" aria-label="Unsaved changes">
      {changes.map((change) => (
        <Notice key={change.id} change={change} />
      ))}
    </section>
  )
}

/** A short text is corrected in place. An article goes back to its form. */
function Notice({ change }: { change: Unsaved }) {
  const { id, action, resource } = change
  const [corrected, setCorrected] = useDraft<Record<string, string>>(`correction:${id}`)
  const typed = Object.entries(LABELS).filter(([name]) => typeof resource[name] === 'string')
  const needsForm = resource.type === 'articles' && (typed.length > 0 || !change.retry)
  const form = action === 'create' ? '/write' : `/articles/${resource.id}/edit`

  function retry() {
    change.retry?.(corrected)
    setCorrected(undefined)
  }

  return (
    <Form className="notice" onSubmit={retry}>
      <p role="alert">
        <strong>
          Your {nounFor(change)} {change.mayBeSaved ? 'may not be' : 'was not'} saved.
        </strong>{' '}
        {change.reason}
        {needsForm && typed[0] && <q>{String(resource[typed[0][0]])}</q>}
      </p>
      {!needsForm &&
        typed.map(([name, label]) => (
          <Field
            key={name}
            label={`Unsaved ${label.toLowerCase()}`}
            rows={name === 'body' ? 2 : undefined}
            required={false}
            value={corrected?.[name] ?? String(resource[name])}
            onChange={(text) => setCorrected({ ...corrected, [name]: text })}
          />
        ))}
      <div className="actions">
        {needsForm ? (
          <Link className="button primary" to={`${form}?unsaved=${id}`}>
            Back to your text
          </Link>
        ) : (
          <button className="button primary">Send again</button>
        )}
        <button className="button" type="button" onClick={change.discard}>
          Discard
        </button>
      </div>
    </Form>
  )
}

function nounFor({ action, resource }: Unsaved): string {
  if (action === 'delete') return 'deletion'
  return NOUNS[resource.type] ?? (action === 'create' ? 'article' : 'change')
}
