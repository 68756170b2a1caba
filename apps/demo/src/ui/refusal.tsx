import type { SideloadError } from '@sideload/core'
import type { ReactNode } from 'react'
import { reasonFor } from '../api/reason'

/** Says what was not saved, and why. A form's fields show their own reasons. */
export function Refusal({
  error,
  children,
}: {
  error: SideloadError | null | undefined
  children: ReactNode
}) {
  if (!error) return null
  const isAboutFields = Object.keys(error.fieldErrors ?? {}).length > 0

  return (
    <p className="form-error" role="alert">
      <strong>{children}</strong> {isAboutFields ? 'See the marked field.' : reasonFor(error)}
    </p>
  )
}
