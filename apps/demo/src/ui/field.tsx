import type { SideloadError } from '@sideload/core'
import { useId } from 'react'

interface Props {
  /** The field's name in the schema, which is also its name in `fieldErrors`. */
  name: string
  label: string
  defaultValue: string | undefined
  error: SideloadError | null | undefined
  onType?: (text: string) => void
  rows?: number
  autoFocus?: boolean
}

/** A text field, with the server's objections to it underneath. */
export function Field({ label, error, onType, ...input }: Props) {
  const id = useId()
  const errors = error?.fieldErrors?.[input.name]
  const Input = input.rows ? 'textarea' : 'input'

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Input
        {...input}
        id={id}
        onChange={({ target }) => onType?.(target.value)}
        required
        autoComplete="off"
        aria-invalid={errors && true}
        aria-describedby={errors && `${id}-errors`}
      />
      {errors && (
        <p id={`${id}-errors`} className="field-error">
          {errors.join(' ')}
        </p>
      )}
    </div>
  )
}
