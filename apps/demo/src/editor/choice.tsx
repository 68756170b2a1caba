import { Form } from '../ui/form'
import { TEXT_FIELDS, type Text } from './values'

interface Props {
  reason: string
  mine: Text
  saved: Text
  onSave: () => void
  onDiscard: () => void
}

/** After a conflict or a refusal. It shows the server's text too, so that the user can take from both. */
export function Choice({ reason, mine, saved, onSave, onDiscard }: Props) {
  return (
    <Form className="notice" onSubmit={onSave}>
      <p role="alert">
        <strong>Your changes are not saved.</strong> {reason} They are kept here until you choose.
      </p>
      <div className="actions">
        <button className="button primary">Save mine</button>
        <button className="button" type="button" onClick={onDiscard}>
          Discard mine
        </button>
      </div>
      {TEXT_FIELDS.filter(({ name }) => mine[name] !== saved[name]).map(({ name, label }) => (
        <details key={name}>
          <summary>The saved {label.toLowerCase()}</summary>
          {saved[name]}
        </details>
      ))}
    </Form>
  )
}
