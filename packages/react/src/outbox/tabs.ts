export type Release = () => void

/** Web Locks and a `BroadcastChannel`, which the tabs of one origin share. */
export interface Tabs<Message> {
  /** Takes a lock if it is free, or with `waits` when it becomes so. Closing the tab releases it. */
  lock(name: string, options: { readonly waits: boolean }): Promise<Release | undefined>
  /** Releases every lock, and stops waiting for any. */
  releaseAll(): void
  post(message: Message): void
  close(): void
}

/** With no Web Locks, as in React Native, it assumes that this is the only tab. */
export function joinTabs<Message>(channelName: string, onMessage: (message: Message) => void): Tabs<Message> {
  const locks = (globalThis.navigator as Navigator | undefined)?.locks
  if (!locks) return { lock: async () => () => {}, releaseAll() {}, post() {}, close() {} }

  let releasing = new AbortController()
  let isClosed = false
  const channel = new BroadcastChannel(channelName)
  channel.onmessage = ({ data }) => onMessage(data as Message)
  // It is no reason for a Node process to stay alive.
  ;(channel as { unref?: () => void }).unref?.()
  return {
    lock: (name, { waits }) =>
      new Promise((resolve) => {
        const { signal } = releasing
        // The browser holds the lock until the promise that this returns has settled.
        const keep = (lock: Lock | null): unknown => {
          if (!lock || signal.aborted) return resolve(undefined)
          return new Promise<void>((end) => {
            const release = (): void => {
              signal.removeEventListener('abort', release)
              end()
            }
            signal.addEventListener('abort', release)
            resolve(release)
          })
        }
        locks.request(name, waits ? { signal } : { ifAvailable: true }, keep).catch(() => resolve(undefined))
      }),
    releaseAll() {
      releasing.abort()
      if (!isClosed) releasing = new AbortController()
    },
    post(message) {
      if (!isClosed) channel.postMessage(message)
    },
    close() {
      isClosed = true
      releasing.abort()
      channel.close()
    },
  }
}
