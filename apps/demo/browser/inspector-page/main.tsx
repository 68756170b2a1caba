import { attr, createClient, defineSchema, toMany, toOne } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { createHooks } from '@sideload/react'
import { Inspector } from '@sideload/react/devtools'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { useEffect } from 'react'
import { createRoot } from 'react-dom/client'

const schema = defineSchema({
  people: {
    attributes: { name: attr.string(), password: attr.string({ writeOnly: true }) },
    relationships: { notes: toMany('notes', { inverse: 'author' }) },
  },
  notes: {
    attributes: { text: attr.string() },
    relationships: { author: toOne('people', { inverse: 'notes' }) },
  },
})

const notes = Array.from({ length: 9999 }, (_, id) => ({ id: String(id), text: `Note ${id}.`, author: '1' }))
const api = createMockApi({ schema, baseUrl: '/api', data: { people: [{ id: '1', name: 'Ada' }], notes } })
const client = createClient({
  schema,
  baseUrl: '/api',
  fetch: api.fetch,
  headers: { authorization: 'SECRET' },
})
const { useCollection, useMutation } = createHooks(client)

/** An app with 10,000 resources and two kinds of secret, which tests steer through `window`. */
function App() {
  useCollection('notes', { include: ['author.notes'] })
  const { mutate: update } = useMutation('people', 'update', { headers: { 'x-key': 'SECRET' } })
  useEffect(() => void Object.assign(window, { api, update }), [update])
  return <Inspector client={client} />
}

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={new QueryClient()}>
    <App />
  </QueryClientProvider>,
)
