import type { ReactNode } from 'react'

interface Props {
  className: string
  onSubmit: () => void
  children: ReactNode
}

export function Form({ className, onSubmit, children }: Props) {
  return (
    <form
      className={`form ${className}`}
      onSubmit={(event) => {
        event.preventDefault()
        onSubmit()
      }}
    >
      {children}
    </form>
  )
}
