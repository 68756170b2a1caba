import { useInsertionEffect, useRef } from 'react'
import type { LiveResult } from '../results/live-result'

/** The last read that had data: with `keepPrevious`, or when it showed this very resource under its temporary id. */
export function usePrevious(
  live: LiveResult,
  keepPrevious: boolean | undefined,
  realId: (id: string) => string,
): LiveResult | undefined {
  // Noted on commit, as a read that is seeded has no data until TanStack's hook has run.
  const shown = useRef<LiveResult>(undefined)
  useInsertionEffect(() => {
    if (live.hasData) shown.current = live
  })
  // eslint-disable-next-line react-hooks/refs -- It is what is on screen, and a change to it needs no render.
  return previousOf(live, shown.current, keepPrevious, realId)
}

function previousOf(
  live: LiveResult,
  last: LiveResult | undefined,
  keepPrevious: boolean | undefined,
  realId: (id: string) => string,
): LiveResult | undefined {
  if (live.hasData || last?.parts !== live.parts || !last.hasData) return undefined
  const { isCreating, target } = last.subject
  return keepPrevious || (isCreating && realId(target.id!) === live.subject.target.id) ? last : undefined
}
