import type { SideloadError } from '@sideload/core'
import type { ReactNode } from 'react'
import { reasonFor } from '../api/reason'

/** Says what was not saved, and why. */
export function Refusal({
  error,
  children,
}: {
  error: SideloadError | null | undefined
  children: ReactNode
}) {
  if (!error) return null

  return (
    <p className="form-error" role="alert">
      <strong>{children}</strong> {reasonFor(error)}
    </p>
  )
}
