import { useEffect } from 'react'
import { useUnsavedWrites } from '../api/offline'
import { useOnline } from '../ui/use-online'
import { changesIn } from './use-unsaved'

/** Counts the writes that cannot go out yet. */
export function Waiting() {
  const { waiting } = useUnsavedWrites()
  const isOnline = useOnline()

  // The outbox cannot store a file, so the browser asks before it leaves an upload behind.
  const wouldLoseOne = waiting.some(({ isStored }) => !isStored)
  useEffect(() => {
    if (!wouldLoseOne) return
    const ask = (event: Event) => event.preventDefault()
    addEventListener('beforeunload', ask)
    return () => removeEventListener('beforeunload', ask)
  }, [wouldLoseOne])

  const count = changesIn(waiting).length
  // On a good connection it would flash at each keystroke.
  const isStuck = count > 0 && (!isOnline || waiting.some(({ error }) => error))
  if (!isStuck) return null

  return (
    <p className="waiting">
      {count === 1 ? '1 change is' : `${count} changes are`} waiting for the {isOnline ? 'server' : 'network'}
      .
    </p>
  )
}
