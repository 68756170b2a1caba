import { useSyncExternalStore } from 'react'
import type { Outbox, OutboxState } from './outbox-type'

const EMPTY: OutboxState = { waiting: [], failed: [] }

const NO_OUTBOX = { subscribe: () => () => {}, getState: () => EMPTY }

/** The writes that wait and those that have failed. Both are empty on a server, and with no outbox. */
export function useOutbox(outbox: Outbox | null | undefined): OutboxState {
  const { subscribe, getState } = outbox ?? NO_OUTBOX
  return useSyncExternalStore(subscribe, getState, NO_OUTBOX.getState)
}
