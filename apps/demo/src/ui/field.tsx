import { useId } from 'react'

interface Props {
  name?: string
  label: string
  value: string
  onChange: (text: string) => void
  /** The server's objections. */
  errors?: readonly string[]
  rows?: number
  required?: boolean
  autoFocus?: boolean
}

export function Field({ label, errors, onChange, required = true, ...input }: Props) {
  const id = useId()
  const Input = input.rows ? 'textarea' : 'input'

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Input
        {...input}
        id={id}
        onChange={({ target }) => onChange(target.value)}
        required={required}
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
