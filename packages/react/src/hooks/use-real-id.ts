import type { Store } from '@sideload/core/internal'
import { useCallback, useSyncExternalStore } from 'react'

/** Follows a temporary id to the real one. Until the server has the resource, there is nothing to ask it for. */
export function useRealId(
  store: Pick<Store, 'watch' | 'identify'>,
  notify: (listener: () => void) => void,
  type: string,
  given: string | undefined,
  variant: string | undefined,
): { id: string | undefined; isCreating: boolean } {
  const subscribe = useCallback(
    (onChange: () => void) =>
      given === undefined ? () => {} : store.watch({ type, id: given, variant }, () => notify(onChange)),
    [store, notify, type, given, variant],
  )
  const getRealId = (): string | null | undefined => {
    if (given === undefined) return undefined
    const { id, isCreating } = store.identify({ type, id: given })
    return isCreating ? null : id
  }
  const realId = useSyncExternalStore(subscribe, getRealId, getRealId)
  return { id: realId ?? given, isCreating: realId === null }
}
