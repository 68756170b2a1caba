// An app that uses only the first release's public API, so that it runs on every release and on today's packages.

import { attr, createClient, defineSchema, toMany, toOne } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { createHooks } from '@sideload/react'
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { PersistQueryClientProvider, persistQueryClientSave } from '@tanstack/react-query-persist-client'
import { act, renderHook } from '@testing-library/react'

const settings = {
  baseUrl: 'http://localhost/api',
  keys: 'kebab',
  schema: defineSchema({
    articles: {
      attributes: { title: attr.string(), publishedAt: attr.date({ nullable: true }) },
      relationships: {
        author: toOne('people', { inverse: 'articles' }),
        comments: toMany('comments', { inverse: 'article' }),
        tags: toMany('tags'),
      },
    },
    people: {
      attributes: { fullName: attr.string() },
      relationships: { articles: toMany('articles', { inverse: 'author' }) },
    },
    comments: {
      attributes: { body: attr.string() },
      relationships: { article: toOne('articles', { inverse: 'comments' }) },
    },
    tags: { attributes: { name: attr.string() } },
    notes: { attributes: { text: attr.string() } },
  }),
}

const numbered = (count, fields) =>
  Array.from({ length: count }, (_, index) => ({ id: `${index + 1}`, ...fields(index + 1) }))

const data = {
  people: numbered(2, (id) => ({ fullName: `Person ${id}` })),
  tags: numbered(5, (id) => ({ name: `Tag ${id}` })),
  notes: numbered(2, (id) => ({ text: `Note ${id}` })),
  comments: numbered(5, (id) => ({ body: `Comment ${id}`, article: '1' })),
  articles: numbered(8, (id) => ({
    title: `Article ${id}`,
    publishedAt: new Date(Date.UTC(2024, 0, id)),
    author: id % 2 ? '1' : '2',
    tags: ['1', '2'],
  })),
}

export const createServer = () => createMockApi({ ...settings, data })

function useReads({ useCollection, usePage, useRelated, useResource }) {
  return {
    feed: useCollection('articles', { include: ['author', 'tags'], page: { size: 2 } }),
    search: useCollection('articles', {
      filter: { author: '2' },
      sort: ['-publishedAt'],
      fields: { articles: ['title'] },
    }),
    comments: useRelated('articles', '1', 'comments', { page: { size: 2 } }),
    author: useRelated('articles', '2', 'author'),
    tags: usePage('tags', { page: { size: 2 } }),
    detail: useResource('articles', '3', { include: ['author'] }),
    seeded: useResource('notes', '1'),
  }
}

/** A value as JSON, with the members of a resource that are not enumerable. Dates stay apart from text. */
function plain(value) {
  if (value instanceof Date) return { date: value.toISOString() }
  if (Array.isArray(value)) return value.map(plain)
  if (typeof value !== 'object' || value === null) return value
  const members = '$key' in value ? { ...value, $key: value.$key, $pending: value.$pending } : value
  const given = Object.entries(members).filter(([, member]) => member !== undefined)
  return Object.fromEntries(given.map(([name, member]) => [name, plain(member)]))
}

const shownBy = ({ status, data, meta, links, hasNext, hasPrevious }) =>
  plain({ status, data, meta, links, hasNext, hasPrevious })

/** Opens the app in a new tab. It starts from what the persister has `stored`, or from a `dehydrated` state. */
export function openTab({ fetch, stored = null, dehydrated = undefined }) {
  const requests = []
  const warnings = []
  const client = createClient({
    ...settings,
    fetch(url, init) {
      requests.push(`${init.method} ${url}`)
      return fetch(url, init)
    },
    log: ({ level, message }) => ['warn', 'error'].includes(level) && warnings.push(message),
  })
  const hooks = createHooks(client)
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, retry: false } } })
  const storage = {
    getItem: () => stored,
    setItem: (_, text) => void (stored = text),
    removeItem: () => void (stored = null),
  }
  const persister = createAsyncStoragePersister({ storage, throttleTime: 0 })
  const persistOptions = { persister, maxAge: Infinity }
  if (dehydrated) hydrate(queryClient, JSON.parse(dehydrated))

  const Provider = dehydrated ? QueryClientProvider : PersistQueryClientProvider
  const wrapper = ({ children }) => (
    <Provider client={queryClient} persistOptions={persistOptions}>
      {children}
    </Provider>
  )
  const mount = (useHooks) => renderHook(() => useHooks(hooks), { wrapper })

  /** Lets notifications, renders and requests run to their end. */
  async function settle() {
    do {
      for (let turn = 0; turn < 3; turn++) await act(() => new Promise((resolve) => setTimeout(resolve)))
    } while (queryClient.isFetching() > 0)
  }

  return {
    requests,
    warnings,
    queryClient,
    getCache: () => hooks.getCache(queryClient),
    mount,
    settle,

    /** Mounts every read. `shown` is what they last rendered, and `click` runs a handler with them. */
    async mountScreen() {
      let shown
      const { result } = mount(function useScreen() {
        const reads = useReads(hooks)
        shown = Object.fromEntries(Object.entries(reads).map(([name, read]) => [name, shownBy(read)]))
        return reads
      })
      await settle()
      async function click(handler) {
        act(() => void handler(result.current))
        await settle()
        return shown
      }
      return { shown: () => shown, click }
    },

    /** What the persister stores now, and the same cache from `dehydrate`. */
    async save() {
      await settle()
      await persistQueryClientSave({ queryClient, persister })
      await settle()
      return { stored, dehydrated: JSON.stringify(dehydrate(queryClient)) }
    },
  }
}
