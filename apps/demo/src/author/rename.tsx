import { useRef } from 'react'
import { useMutation, type Person } from '../api'
import { Field } from '../ui/field'
import { Form } from '../ui/form'
import { useDraft } from '../unsaved/use-draft'

export function Rename({ person }: { person: Person }) {
  const [name, setName] = useDraft<string>(`name:${person.id}`)
  const isOpen = name !== undefined
  const button = useRef<HTMLButtonElement>(null)

  function close() {
    setName(undefined)
    button.current?.focus()
  }

  return (
    <>
      <button
        ref={button}
        className="button"
        aria-expanded={isOpen}
        onClick={isOpen ? close : () => setName(person.name)}
      >
        Rename
      </button>
      {isOpen && <RenameForm id={person.id} name={name} onChange={setName} close={close} />}
    </>
  )
}

interface FormProps {
  id: string
  name: string
  onChange: (name: string) => void
  close: () => void
}

/** One write to one record, which every byline and avatar reads. The form closes, so the outbox keeps a refusal. */
function RenameForm({ id, name, onChange, close }: FormProps) {
  const update = useMutation('people', 'update')

  function save() {
    update.mutate({ id, name })
    close()
  }

  return (
    <Form className="rename" onSubmit={save}>
      <Field label="Name" value={name} onChange={onChange} autoFocus />
      <div className="actions">
        <button className="button primary">Save</button>
        <button className="button" type="button" onClick={close}>
          Cancel
        </button>
      </div>
    </Form>
  )
}
