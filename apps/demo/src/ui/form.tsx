import type { ReactNode } from 'react'

interface Props {
  className: string
  onSubmit: (valueOf: (name: string) => string) => void
  children: ReactNode
}

export function Form({ className, onSubmit, children }: Props) {
  return (
    <form
      className={`form ${className}`}
      onSubmit={(event) => {
        event.preventDefault()
        const values = new FormData(event.currentTarget)
        onSubmit((name) => String(values.get(name)))
        event.currentTarget.reset()
      }}
    >
      {children}
    </form>
  )
}
