import { createClient } from '@sideload/core'
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { memo, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { createHooks } from '../../../src'
import { LISTS, schema } from './board'
import { PAGINGS } from './server'

/** Far more fetches than any history has cause for. */
const MOST_FETCHES = 2000

const List = memo(function List({ name, tab }) {
  const { hook, options } = LISTS[name]
  const { paging, size, maxPages } = tab.plan
  const route = hook === 'useRelated' ? ['people', name, 'cards'] : ['cards']
  const result = tab.hooks[hook](...route, {
    ...options,
    page: { [PAGINGS[paging].sizeName]: size },
    ...(hook !== 'usePage' && { maxPages }),
  })
  const { data, error, total, hasNext, hasPrevious, fetchStatus, isPlaceholderData, refetch } = result
  const forward = result.appendNext ?? result.next
  const back = result.prependPrevious ?? result.previous
  const shown = { data, error, total, hasNext, hasPrevious, fetchStatus, isPlaceholderData }
  useEffect(() => {
    tab.lists.set(name, { ...shown, refetch, forward, back })
    return () => void tab.lists.delete(name)
  })
  return null
})

const Writer = memo(function Writer({ tab }) {
  const { useMutation } = tab.hooks
  const writes = {
    create: useMutation('cards', 'create').mutateAsync,
    update: useMutation('cards', 'update').mutateAsync,
    delete: useMutation('cards', 'delete').mutateAsync,
  }
  useEffect(() => void Object.assign(tab.writes, writes))
  return null
})

/** The app in one browser tab. `stored` is what an earlier tab left. */
export class Tab {
  /** What each mounted list shows, by name. */
  lists = new Map()
  writes = {}
  isSpinning = false
  #root = createRoot(document.createElement('div'))
  // Nothing goes stale by itself, so a reload does not cover a fault with a refetch.
  #queryClient = new QueryClient({ defaultOptions: { queries: { retry: false, staleTime: Infinity } } })

  constructor(plan, fetch, stored) {
    this.plan = plan
    const { readLag } = plan
    this.hooks = createHooks(createClient({ baseUrl: 'http://localhost', schema, fetch, readLag }))
    if (stored) hydrate(this.#queryClient, JSON.parse(stored))
    this.#stopIfSpinning()
  }

  /** Refetches that send no request never wait for the network, so a loop of them would hang the test. */
  #stopIfSpinning() {
    let fetches = 0
    this.#queryClient.getQueryCache().subscribe(({ action }) => {
      if (action?.type !== 'fetch' || ++fetches < MOST_FETCHES) return
      this.isSpinning = true
      this.#queryClient.clear()
    })
  }

  show(names) {
    this.#root.render(
      <QueryClientProvider client={this.#queryClient}>
        <Writer tab={this} />
        {names.map((name) => (
          <List key={name} name={name} tab={this} />
        ))}
      </QueryClientProvider>,
    )
  }

  store() {
    const shouldDehydrateQuery = ({ state }) => state.data !== undefined
    return JSON.stringify(dehydrate(this.#queryClient, { shouldDehydrateQuery }))
  }

  close() {
    this.#root.unmount()
    this.#queryClient.clear()
  }
}
