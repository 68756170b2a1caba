'use client'

import { useQueryErrorResetBoundary } from '@tanstack/react-query'

export default function ErrorPage({ retry }: { retry: () => void }) {
  const { reset } = useQueryErrorResetBoundary()
  function tryAgain() {
    reset()
    retry()
  }
  return (
    <p>
      This page did not load. <button onClick={tryAgain}>Try again</button>
    </p>
  )
}
