import { createClient } from '@sideload/core'
import { connectionOf } from '@sideload/core/internal'
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { memo, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { createHooks } from '../../src'
import { getBinding } from '../../src/cache/get-binding'
import { createQueries } from '../../src/queries'
import { idOf, keyOf, schema, typeOf } from './world'

// A hook renders only for the members that are read, so no other is touched.
const VALUES = ['data', 'error', 'meta', 'hasNext', 'hasPrevious', 'appendError']
const ACTIONS = ['refetch', 'appendNext', 'next', 'previous', 'first']

const Reader = memo(function Reader({ useView, onRender }) {
  const result = useView()
  const shown = Object.fromEntries([...VALUES, ...ACTIONS].map((name) => [name, result[name]]))
  shown.rowMeta = result.data?.id && result.metaOf(result.data)
  useEffect(() => onRender(shown))
  return null
})

const Writer = memo(function Writer({ useWrite, input, onMount }) {
  const { mutate, cancel } = useWrite()
  useEffect(() => onMount({ cancel }), [onMount, cancel])
  useEffect(() => mutate(input), [mutate, input])
  return null
})

/** The app from one page load to the next: the real hooks on a real QueryClient. */
export class Tab {
  #root = createRoot(document.createElement('div'))
  #client
  #readers = new Map()
  #writer = null
  #writeHook
  #count = 0
  #internals

  constructor(clientOptions, queries) {
    this.#client = createClient({ baseUrl: 'http://localhost', schema, ...clientOptions })
    this.queryClient = new QueryClient({ defaultOptions: { queries } })
    this.hooks = createHooks(this.#client)
  }

  /** Not before it is needed, as a route loader runs while the library has yet to see the QueryClient. */
  get cache() {
    return this.hooks.getCache(this.queryClient)
  }

  peek = (key) => this.cache.peek(typeOf(key), idOf(key))
  store = () => JSON.stringify(dehydrate(this.queryClient))
  restore = (stored) => hydrate(this.queryClient, JSON.parse(stored))

  prefetch({ type, id, options }) {
    const queries = createQueries(this.#client)
    return id
      ? this.queryClient.prefetchQuery(queries.resource(type, id, options))
      : this.queryClient.prefetchInfiniteQuery(queries.collection(type, options))
  }

  mount(view) {
    const useView = () => this.hooks[view.hook](...view.route, view.options)
    const onRender = (shown) => void (view.shown = shown)
    this.#readers.set(view, <Reader key={++this.#count} useView={useView} onRender={onRender} />)
    this.#render()
  }

  unmount(view) {
    this.#readers.delete(view)
    this.#render()
  }

  /** An object that gets the `cancel` of the next hook that `write` mounts. */
  nextWriteHook() {
    this.#writeHook = {}
    return this.#writeHook
  }

  /** This unmounts the component of the last write, which has to finish all the same. */
  write(useWrite, input) {
    if (!this.#internals) {
      const { store, queue } = getBinding(this.queryClient, connectionOf(this.#client))
      const begin = store.begin.bind(store)
      store.begin = (...given) => ((this.#internals.lastBegun = given[0]), begin(...given))
      this.#internals = { queue }
    }
    const hook = this.#writeHook
    const onMount = (members) => void Object.assign(hook, members)
    this.#writer = <Writer key={++this.#count} useWrite={useWrite} input={input} onMount={onMount} />
    this.#render()
  }

  /** The hooks tell a temporary id only by showing it, and there may be no list of its type to show it in. */
  get lastWritten() {
    return keyOf(this.#internals.lastBegun[0].resource)
  }

  get isWriting() {
    return this.#internals?.queue.isEmpty === false
  }

  close() {
    this.#root.unmount()
    this.queryClient.clear()
  }

  #render() {
    this.#root.render(
      <QueryClientProvider client={this.queryClient}>
        {[...this.#readers.values()]}
        {this.#writer}
      </QueryClientProvider>,
    )
  }
}
