import { createClient } from '@sideload/core'
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { createHooks } from '../../../src'
import { PAGINGS, schema } from './server'

export function optionsOf({ paging, size, isFiltered, inserts, isUnsorted }) {
  return {
    include: ['author'],
    page: { [PAGINGS[paging].sizeName]: size },
    pagination: PAGINGS[paging].pagination,
    sort: isUnsorted ? undefined : ['rank'],
    filter: isFiltered ? { open: true } : undefined,
    insert: isFiltered && inserts ? ({ open }) => open && 'start' : undefined,
  }
}

function Screen({ useList, useWrites, onRender }) {
  const { data, hasNext, isAppending, isFetching, appendNext, refetch } = useList()
  const refetching = useWrites({})
  const unrefetched = useWrites({ invalidate: false })
  useEffect(() =>
    onRender({ data, hasNext, isAppending, isFetching, appendNext, refetch, refetching, unrefetched }),
  )
  return null
}

/** The app in one browser tab: one list, and the writes to it. `stored` is what an earlier tab left. */
export class Tab {
  #root = createRoot(document.createElement('div'))
  // Nothing goes stale by itself, so a reload does not cover a fault with a refetch.
  #queryClient = new QueryClient({ defaultOptions: { queries: { retry: false, staleTime: Infinity } } })

  constructor(list, fetch, stored) {
    const client = createClient({ baseUrl: 'http://localhost', schema, fetch })
    const { getCache, useCollection, useMutation, useRelated } = createHooks(client)
    if (stored) hydrate(this.#queryClient, JSON.parse(stored))
    this.cache = getCache(this.#queryClient)

    const options = optionsOf(list)
    const useWholeList = () => useCollection('posts', options)
    const useBoardList = () => useRelated('boards', '1', 'posts', options)
    const useWrites = (settings) => ({
      create: useMutation('posts', 'create', settings).mutateAsync,
      update: useMutation('posts', 'update', settings).mutateAsync,
      delete: useMutation('posts', 'delete', settings).mutateAsync,
      removeRelated: useMutation('boards', 'removeRelated', settings).mutateAsync,
    })
    const onRender = (shown) => void (this.shown = shown)
    this.#root.render(
      <QueryClientProvider client={this.#queryClient}>
        <Screen
          useList={list.isRelated ? useBoardList : useWholeList}
          useWrites={useWrites}
          onRender={onRender}
        />
      </QueryClientProvider>,
    )
  }

  /** The rows by name, which a created one has before it has an id. */
  get names() {
    return this.shown.data?.map(({ name }) => name) ?? []
  }

  store = () => JSON.stringify(dehydrate(this.#queryClient))

  close() {
    this.#root.unmount()
    this.#queryClient.clear()
  }
}
