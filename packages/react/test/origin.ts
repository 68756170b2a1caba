import { vi } from 'vitest'

const never = () => new Promise(() => {})

/** What the pages of one origin share: a storage, and with `hasTabs` Web Locks and a BroadcastChannel. */
export function createOrigin({ hasTabs = false, data = new Map() } = {}) {
  const holders = new Map()
  const channels = new Set()
  let waiters = []

  function grant() {
    const waiter = waiters.find(({ name }) => !holders.has(name))
    if (!waiter) return
    waiters = waiters.filter((one) => one !== waiter)
    holders.set(waiter.name, waiter)
    void Promise.resolve({ name: waiter.name })
      .then(waiter.callback)
      .then(() => {
        if (holders.get(waiter.name) === waiter) holders.delete(waiter.name)
        grant()
      })
    grant()
  }

  const locksOf = (page) => ({
    request(name, { ifAvailable, signal }, callback) {
      if (page.isClosed) return never()
      if (ifAvailable && holders.has(name)) return Promise.resolve(null).then(callback)
      const waiter = { name, page, callback }
      signal?.addEventListener('abort', () => (waiters = waiters.filter((one) => one !== waiter)))
      waiters.push(waiter)
      grant()
      return never()
    },
  })

  const channelOf = (page) =>
    class {
      constructor(name) {
        channels.add(Object.assign(this, { name, page }))
      }
      postMessage(message) {
        for (const other of page.isClosed ? [] : channels) {
          const copy = structuredClone(message)
          if (other !== this && other.name === this.name)
            queueMicrotask(() => channels.has(other) && other.onmessage({ data: copy }))
        }
      }
      close() {
        channels.delete(this)
      }
    }

  return {
    data,
    text: () => [...data.values()].join('\n'),
    /** `around(change)` decides when a change to the storage happens, and may refuse it. */
    openPage(around = (change) => change()) {
      const page = {
        isClosed: false,
        storage: {
          getItem: (key) => (page.isClosed ? never() : (data.get(key) ?? null)),
          setItem: (key, value) =>
            page.isClosed ? never() : around(() => void data.set(key, value), key, value),
          removeItem: (key) => (page.isClosed ? never() : around(() => void data.delete(key), key)),
        },
        /** Runs a function with this page's globals. */
        enter(run) {
          if (!hasTabs) return run()
          vi.stubGlobal('navigator', { locks: locksOf(page) }).stubGlobal('BroadcastChannel', channelOf(page))
          try {
            return run()
          } finally {
            vi.unstubAllGlobals()
          }
        },
        /** As a crash does: nothing that it has begun ends. */
        close() {
          page.isClosed = true
          for (const channel of channels) if (channel.page === page) channels.delete(channel)
          for (const [name, holder] of holders) if (holder.page === page) holders.delete(name)
          waiters = waiters.filter((one) => one.page !== page)
          grant()
        },
      }
      return page
    },
  }
}
