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
      const giveUp = () => (waiters = waiters.filter((one) => one !== waiter))
      const waiter = {
        name,
        page,
        callback: (lock) => (signal?.removeEventListener('abort', giveUp), callback(lock)),
      }
      signal?.addEventListener('abort', giveUp)
      waiters.push(waiter)
      grant()
      return never()
    },
  })

  const channelOf = (page) =>
    class {
      /** The messages that came while its page was frozen. */
      missed = []
      constructor(name) {
        channels.add(Object.assign(this, { name, page }))
      }
      postMessage(message) {
        for (const other of page.isClosed ? [] : channels) {
          const copy = structuredClone(message)
          if (other !== this && other.name === this.name) queueMicrotask(() => other.receive(copy))
        }
      }
      receive(data) {
        if (page.isFrozen) this.missed.push(data)
        else if (channels.has(this)) this.onmessage({ data })
      }
      close() {
        channels.delete(this)
      }
    }

  return {
    data,
    /** How many locks a page holds or waits for. */
    locksOf: (page) => [...holders.values(), ...waiters].filter((one) => one.page === page).length,
    text: () => [...data.values()].join('\n'),
    /** `around(change)` decides when a change to the storage happens, and may refuse it. */
    openPage(around = (change) => change()) {
      const ownDocument = document.implementation.createHTMLDocument()
      const page = {
        isClosed: false,
        isFrozen: false,
        storage: {
          getItem: (key) => (page.isClosed ? never() : (data.get(key) ?? null)),
          setItem: (key, value) =>
            page.isClosed ? never() : around(() => void data.set(key, value), key, value),
          removeItem: (key) => (page.isClosed ? never() : around(() => void data.delete(key), key)),
        },
        /** Runs a function with this page's globals. */
        enter(run) {
          vi.stubGlobal('document', ownDocument)
          if (hasTabs)
            vi.stubGlobal('navigator', { locks: locksOf(page) }).stubGlobal(
              'BroadcastChannel',
              channelOf(page),
            )
          try {
            return run()
          } finally {
            vi.unstubAllGlobals()
          }
        },
        /** As a browser does to a tab in the background. Its timers go on, which a browser's do not. */
        freeze() {
          ownDocument.dispatchEvent(new Event('freeze'))
          page.isFrozen = true
        },
        resume() {
          page.isFrozen = false
          ownDocument.dispatchEvent(new Event('resume'))
          for (const channel of [...channels].filter((one) => one.page === page))
            for (const data of channel.missed.splice(0)) channel.receive(data)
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
