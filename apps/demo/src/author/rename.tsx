import { useRef, useState } from 'react'
import { useMutation, type Person } from '../api'
import { Field } from '../ui/field'
import { Form } from '../ui/form'
import { Refusal } from '../ui/refusal'

/** One write to one record. Every byline and avatar reads that record, so there is nothing else to update. */
export function Rename({ person: { id, name } }: { person: Person }) {
  const update = useMutation('people', 'update')
  const [isAsked, setAsked] = useState(false)
  const isOpen = isAsked || update.isError
  const button = useRef<HTMLButtonElement>(null)

  function close() {
    update.reset()
    setAsked(false)
    button.current?.focus()
  }

  function save(valueOf: (name: string) => string) {
    close()
    update.mutate({ id, name: valueOf('name') })
  }

  return (
    <>
      <button
        ref={button}
        className="button"
        aria-expanded={isOpen}
        onClick={isOpen ? close : () => setAsked(true)}
      >
        Rename
      </button>
      {isOpen && (
        <Form className="rename" onSubmit={save}>
          <Refusal error={update.error}>The name was not changed.</Refusal>
          <Field
            name="name"
            label="Name"
            defaultValue={update.isError ? update.variables.name : name}
            error={update.error}
            autoFocus
          />
          <div className="actions">
            <button className="button primary">Save</button>
            <button className="button" type="button" onClick={close}>
              Cancel
            </button>
          </div>
        </Form>
      )}
    </>
  )
}
