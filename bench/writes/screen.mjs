// One component on the built hooks. It draws no rows, as React's cost for them is not the library's: what is
// "on screen" is what the hooks gave the render that React committed last.

import assert from 'node:assert/strict'
import { createClient } from '../../packages/core/dist/index.js'
import { cpuTime } from '../measure.mjs'
import { createHooks, createRoot, React, tanstack } from '../react.mjs'
import { schema as blogSchema } from './database.mjs'
import { quiet } from './quiet.mjs'
import { BASE_URL } from './server.mjs'

const { createElement, useLayoutEffect } = React
const { dehydrate, hydrate, QueryClient, QueryClientProvider } = tanstack

export const times = (length, make) => Array.from({ length }, (_, index) => make(index + 1))

/** Checks that these rows show, in this order, and that none is pending. */
export function assertShows(rows, texts) {
  assert.deepEqual(
    rows?.map(({ text, $pending }) => ($pending ? `${text} (pending)` : text)),
    texts,
  )
}

/**
 * Mounts `useScreen(hooks)`, over the `stored` cache if there is one, and waits until it has loaded.
 * `renderMore(hooks)` gives an element to mount beside it.
 */
export async function mount(server, useScreen, { stored, renderMore, schema = blogSchema } = {}) {
  const client = createClient({ baseUrl: BASE_URL, schema, fetch: server.fetch })
  const hooks = createHooks(client)
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, retry: false } } })
  if (stored) hydrate(queryClient, JSON.parse(stored))
  const root = createRoot(document.createElement('div'))
  let commits = 0

  const screen = {
    client,
    queryClient,
    cache: hooks.getCache(queryClient),
    store: () => JSON.stringify(dehydrate(queryClient)),
    /** The CPU milliseconds of `work` and all that follows from it, and the requests and commits that it caused. */
    async measure(work, { mutating = 0 } = {}) {
      server.sent = { reads: 0, writes: 0 }
      commits = 0
      const milliseconds = await cpuTime(async () => {
        await work()
        await quiet()
      })
      assert.deepEqual(
        [queryClient.isFetching(), queryClient.isMutating()],
        [0, mutating],
        'Work is still under way',
      )
      return { milliseconds, commits, ...server.sent }
    },
    unmount() {
      root.unmount()
      queryClient.clear()
    },
  }

  function Screen() {
    const shown = useScreen(hooks)
    useLayoutEffect(() => {
      screen.shown = shown
      commits++
    })
    return null
  }
  root.render(
    createElement(QueryClientProvider, { client: queryClient }, createElement(Screen), renderMore?.(hooks)),
  )
  await quiet()
  return screen
}
