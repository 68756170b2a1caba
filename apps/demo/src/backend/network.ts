import { onlineManager } from '@tanstack/react-query'

const KEY = 'commonplace:network'

const INITIAL = {
  latency: 400,
  holdsWrites: false,
  refusesNextWrite: false,
  isDown: false,
  isOffline: false,
}

type NetworkState = typeof INITIAL

let state: NetworkState = { ...INITIAL, ...JSON.parse(localStorage.getItem(KEY) ?? '{}') }
if (state.isOffline) onlineManager.setOnline(false)

const listeners = new Set<() => void>()

/** The conditions between the app and its server. The panel and the handlers share it, and it outlives a reload. */
export const network = {
  get: () => state,

  set(change: Partial<NetworkState>) {
    state = { ...state, ...change }
    localStorage.setItem(KEY, JSON.stringify(state))
    if (change.isOffline !== undefined) onlineManager.setOnline(!change.isOffline)
    listeners.forEach((listener) => listener())
  },

  subscribe(listener: () => void) {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },

  reset: () => network.set(INITIAL),
}

/** Resolves when a request may be served. */
export async function delay({ method }: { method: string }): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, state.latency))
  if (method === 'GET' || !state.holdsWrites) return
  await new Promise<void>((resolve) => {
    const unsubscribe = network.subscribe(() => {
      if (state.holdsWrites) return
      unsubscribe()
      resolve()
    })
  })
}
