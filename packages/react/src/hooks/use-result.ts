import type { RefetchOptions } from '@tanstack/react-query'
import { useCallback, useSyncExternalStore } from 'react'
import type { Snapshot } from '../results/live-result'
import { useLatest } from './use-latest'
import type { HookRead } from './use-read'

interface Status {
  readonly refetch: (options?: RefetchOptions) => Promise<object>
}

/** TanStack's status for a query that is about to load for the first time. */
const LOADING = { status: 'pending', isPending: true, isSuccess: false, isLoading: true, isFetching: true }

/** The second half of a read hook: TanStack's status, the store's values and the hook's own `actions`, as one result. */
export function useResult(read: HookRead, status: Status, actions?: object): unknown {
  const { live, previous, tracker, watched } = read
  const subscribe = useCallback(
    (listener: () => void) => {
      const disposers = [live.subscribe(listener), previous?.subscribe(listener)]
      return () => disposers.forEach((dispose) => dispose?.())
    },
    [live, previous],
  )
  live.render()
  // Correcting a total looks at every write since the list was read, so it is done only for a component that uses it.
  const current = (names = watched()): Snapshot => {
    const isUsed = (name: string): boolean => names === 'all' || names.includes(name) || tracker.hasRead(name)
    return snapshotOf(read, isUsed('total') || isUsed('pageCount'))
  }
  const sample = (): Snapshot => {
    const names = watched()
    return live.sample(current(names), names)
  }
  let served: Snapshot | undefined
  const sampleServed = (): Snapshot => (served ??= servedSnapshot(read)) ?? sample()
  // When they differ, React renders again as soon as it has hydrated.
  const isServed = useSyncExternalStore(subscribe, sample, sampleServed) === served
  const show = (): Snapshot => (isServed ? served! : current())

  const latest = useLatest({ read, status })
  const refetch = useCallback(
    async function refetch(options?: RefetchOptions): Promise<object> {
      const { read, status } = latest()
      const refetched = read.isWaiting ? status : await status.refetch(options)
      return { ...refetched, ...snapshotOf(latest().read), refetch }
    },
    [latest],
  )
  // This runs in every render, and V8 is slow to spread so many members.
  return tracker.track(Object.assign({}, status, show(), { ...actions, refetch }), show)
}

function snapshotOf(read: HookRead, needsTotal = true): Snapshot {
  const snapshot = rowsOf(read, needsTotal)
  return read.select ? { ...snapshot, data: read.select(snapshot.data) as Snapshot['data'] } : snapshot
}

function servedSnapshot(read: HookRead): Snapshot | undefined {
  const live = read.served()
  // Under Suspense, the server waited for what it did not have.
  if (!live || (!live.hasData && read.isSuspense)) return undefined
  return { ...snapshotOf({ ...read, live, previous: undefined }), ...(!live.hasData && LOADING) }
}

function rowsOf({ live, previous, list }: HookRead, needsTotal: boolean): Snapshot {
  const snapshot = live.snapshot(list, { needsTotal })
  if (!previous || !live.isPending || snapshot.data) return snapshot
  return {
    ...previous.lastSnapshot(),
    hasNext: false,
    hasPrevious: false,
    isAppending: false,
    isPrepending: false,
    appendError: null,
  }
}
