// A React app on the built packages, whose every request is answered by hand.

import { createClient } from '../packages/core/dist/index.js'
import { createHooks, createRoot, React, tanstack } from './react.mjs'
import { INCLUDE, schema } from './schema.mjs'

const { createElement, Fragment, useLayoutEffect } = React
const { QueryClient, QueryClientProvider } = tanstack

export const settle = () => new Promise((resolve) => setTimeout(resolve, 2))

/** Mounts a feed, and `bystanders` hooks that each show a resource of their own. */
export async function mountApp({ bystanders = 0 } = {}) {
  const held = []
  const fetch = (url) => {
    const id = /notes\/(\d+)/.exec(url)?.[1]
    if (id)
      return Promise.resolve(
        Response.json({ data: { type: 'notes', id, attributes: { text: 'Unrelated' } } }),
      )
    return new Promise((resolve) => held.push(resolve))
  }
  const hooks = createHooks(createClient({ baseUrl: 'http://localhost', schema, fetch }))
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  const app = { cache: hooks.getCache(queryClient) }
  let onCommit
  let loadedBystanders = 0

  function Feed() {
    const { data, appendNext } = hooks.useCollection('articles', { include: INCLUDE })
    const { mutate } = hooks.useMutation('articles', 'update')
    useLayoutEffect(() => {
      Object.assign(app, { data, appendNext, mutate })
      onCommit?.()
    })
    return null
  }
  function Bystander({ id }) {
    const { data } = hooks.useResource('notes', id)
    useLayoutEffect(() => void (data && loadedBystanders++), [data])
    return null
  }

  const root = createRoot(document.createElement('div'))
  const others = Array.from({ length: bystanders }, (_, id) =>
    createElement(Bystander, { key: id, id: String(id) }),
  )
  // The feed has a parent of its own, as in a real page: React walks all the siblings of what it renders.
  root.render(
    createElement(
      QueryClientProvider,
      { client: queryClient },
      createElement(Feed),
      createElement(() => createElement(Fragment, null, others)),
    ),
  )
  while (held.length === 0 || loadedBystanders < bystanders) await settle()

  return Object.assign(app, {
    /** Resolves to the function that answers the oldest request. */
    async request() {
      while (held.length === 0) await settle()
      return held.shift()
    },
    /** Milliseconds from `start` until React has committed data for which `isDone` holds. */
    timeUntil(start, isDone) {
      return new Promise((resolve) => {
        const startedAt = performance.now()
        onCommit = () => {
          if (!app.data || !isDone(app.data)) return
          onCommit = undefined
          resolve(performance.now() - startedAt)
        }
        start()
      })
    },
    unmount() {
      root.unmount()
      queryClient.clear()
    },
  })
}
