// The page of `fortune.test.ts`, which writes through `window.app`. The query string chooses the options.

import { createClient } from '@sideload/core'
import { fortune } from '@sideload/core/presets'
import { createHooks } from '@sideload/react'
import { createOutbox, useOutbox } from '@sideload/react/outbox'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { schema } from '../schema'

const options = new URLSearchParams(location.search)

const client = createClient({
  ...fortune(),
  schema,
  baseUrl: '/api',
  timeout: Number(options.get('timeout')),
  generateId: () => (options.has('ids') ? crypto.randomUUID() : undefined),
})
const { useCollection, useMutation } = createHooks(client)
const queryClient = new QueryClient({ defaultOptions: { mutations: { retryDelay: 200 } } })
const outbox = createOutbox(client, {
  queryClient,
  owner: 'ada',
  storage: localStorage,
  idempotencyHeader: options.has('keys') ? 'Idempotency-Key' : undefined,
})

function Articles() {
  const { data } = useCollection('articles', { page: { limit: 20 } })
  const state = useOutbox(outbox)
  const create = useMutation('articles', 'create')
  const update = useMutation('articles', 'update', { coalesce: true })
  const remove = useMutation('articles', 'delete')
  const comment = useMutation('comments', 'create')
  useEffect(() => void Object.assign(window, { app: { data, outbox, create, update, remove, comment } }))
  return <p>{state.waiting.length} waiting to be saved</p>
}

createRoot(document.querySelector('main')!).render(
  <QueryClientProvider client={queryClient}>
    <Articles />
  </QueryClientProvider>,
)
