export type Release = () => void

/** Web Locks and a `BroadcastChannel`, which the tabs of one origin share. */
export interface Tabs<Message> {
  /** Takes a lock if it is free, or with `waits` when it becomes so. Closing the tab releases it. */
  lock(name: string, options: { readonly waits: boolean }): Promise<Release | undefined>
  post(message: Message): void
  close(): void
}

/** With no Web Locks, as in React Native, it assumes that this is the only tab. */
export function joinTabs<Message>(channelName: string, onMessage: (message: Message) => void): Tabs<Message> {
  const locks = (globalThis.navigator as Navigator | undefined)?.locks
  if (!locks) return { lock: async () => () => {}, post() {}, close() {} }

  const closing = new AbortController()
  const channel = new BroadcastChannel(channelName)
  channel.onmessage = ({ data }) => onMessage(data as Message)
  // It is no reason for a Node process to stay alive.
  ;(channel as { unref?: () => void }).unref?.()
  const closed = new Promise((resolve) => closing.signal.addEventListener('abort', resolve))
  return {
    lock: (name, { waits }) =>
      new Promise((resolve) => {
        // The browser holds the lock until the promise that this returns has settled.
        const keep = (lock: Lock | null): unknown =>
          lock ? Promise.race([closed, new Promise<void>((release) => resolve(release))]) : resolve(undefined)
        locks
          .request(name, waits ? { signal: closing.signal } : { ifAvailable: true }, keep)
          .catch(() => resolve(undefined))
      }),
    post(message) {
      if (!closing.signal.aborted) channel.postMessage(message)
    },
    close() {
      closing.abort()
      channel.close()
    },
  }
}
