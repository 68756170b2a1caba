// An app with an outbox, and its server. It uses only the public API of the first release that had an outbox.

import { attr, createClient, defineSchema, toMany, toOne } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { createHooks } from '@sideload/react'
import { createOutbox } from '@sideload/react/outbox'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook } from '@testing-library/react'
import { onTestFinished } from 'vitest'

const settings = {
  baseUrl: 'http://localhost/api',
  keys: 'kebab',
  schema: defineSchema({
    articles: {
      attributes: {
        title: attr.string(),
        publishedAt: attr.date({ nullable: true, optional: true }),
        lock: attr.number({ optional: true, version: true }),
      },
      relationships: { tags: toMany('tags') },
    },
    comments: { attributes: { body: attr.string() }, relationships: { article: toOne('articles') } },
    tags: { attributes: {} },
  }),
}

export const REFUSED_TITLE = 'Refused at first'

/** Articles 1 to 8, each with tags 1 and 2. It checks lock versions, and refuses `REFUSED_TITLE` while `rules.isStrict`. */
export function createServer() {
  const rules = { isStrict: true }
  const ids = ['1', '2', '3', '4', '5', '6', '7', '8']
  const api = createMockApi({
    ...settings,
    data: {
      tags: ['1', '2', '3'].map((id) => ({ id })),
      articles: ids.map((id) => ({ id, title: `Article ${id}`, lock: 1, tags: ['1', '2'] })),
    },
    onUpdate: { articles: (_, { previous }) => ({ lock: previous.lock + 1 }) },
    validate: {
      articles: ({ title }, { input, previous }) => ({
        title: rules.isStrict && title === REFUSED_TITLE && 'Too dull',
        lock: input.lock !== undefined && input.lock !== previous.lock && 'Someone else has saved it',
      }),
    },
    routes: {
      'POST articles/{id}/publish': ({ params, request, db }) =>
        db.update('articles', { id: params.id, publishedAt: new Date(request.body.meta.at) }),
    },
  })
  return { api, rules }
}

/** Lets the storage, renders and requests run to their end. */
export async function settle() {
  for (let turn = 0; turn < 10; turn++) await act(() => new Promise((resolve) => setTimeout(resolve)))
}

/** Opens the app in a new tab, whose storage starts with the entries in `stored`. */
export async function openTab({ fetch, stored = [] }) {
  const warnings = []
  const client = createClient({
    ...settings,
    fetch,
    log: ({ level, message }) => level === 'warn' && warnings.push(message),
  })
  const hooks = createHooks(client)
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, retry: false } } })
  const items = new Map(stored)
  const storage = {
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  }
  const outbox = createOutbox(client, {
    queryClient,
    storage,
    owner: 'ada@example.com',
    idempotencyHeader: 'Idempotency-Key',
  })
  onTestFinished(() => outbox.stop())
  await act(() => outbox.ready)

  const wrapper = ({ children }) => <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
  const describe = ({ id, type, action, resource, error, mayBeSaved, isStored }) => ({
    ...{ id, type, action, resource, isStored, mayBeSaved },
    refusal: error?.status && { status: error.status, errors: error.errors },
  })
  return {
    outbox,
    items,
    warnings,
    mount: (useHooks) => renderHook(() => useHooks(hooks), { wrapper }),
    /** The outbox's entries, as JSON. */
    listed() {
      const { waiting, failed } = outbox.getState()
      return JSON.parse(JSON.stringify({ waiting: waiting.map(describe), failed: failed.map(describe) }))
    },
  }
}
