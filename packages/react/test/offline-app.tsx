import { attr, defineSchema, toMany, toOne } from '@sideload/core'
import { QueryClient } from '@tanstack/react-query'
import { onTestFinished } from 'vitest'
import { createOutbox, useOutbox } from '../src/outbox'
import { createApp } from './app'
import { flush } from './held-server'
import { mountAll, setOnline } from './writing'

export const types = {
  articles: {
    attributes: {
      title: attr.string(),
      state: attr.string({ optional: true, readOnly: true }),
      password: attr.string({ optional: true, writeOnly: true }),
      lock: attr.number({ optional: true, version: true }),
    },
    relationships: { tags: toMany('tags') },
  },
  comments: { attributes: { body: attr.string() }, relationships: { article: toOne('articles') } },
  tags: { attributes: {} },
}

const schema = defineSchema(types)

export const goOffline = () => setOnline(false)
export const goOnline = () => setOnline(true)

/**
 * Loads a page that has an outbox, and a hook for each kind of write with the options in `writes`. `crash` ends it
 * with no warning, and `reload` then loads the next one.
 */
export async function openPage(origin, options = {}) {
  const { around, writes = {}, outbox: outboxOptions, retryDelay = 0, useHooks, ...clientOptions } = options
  const page = origin.openPage(around)
  const warnings = []
  const app = createApp({
    schema,
    queryClient: new QueryClient({
      defaultOptions: { queries: { staleTime: Infinity }, mutations: { retryDelay } },
    }),
    log: ({ level, message }) => level === 'warn' && warnings.push(message),
    fetch: (...request) => (page.isClosed ? new Promise(() => {}) : fetch(...request)),
    ...clientOptions,
  })
  const { client, queryClient } = app
  const outbox = page.enter(() =>
    createOutbox(client, { queryClient, owner: 'ada', storage: page.storage, ...outboxOptions }),
  )
  const { ui, unmount } = mountAll(
    ({ useMutation, useAction, useAtomicMutation }) => ({
      state: useOutbox(outbox),
      create: useMutation('articles', 'create', writes),
      update: useMutation('articles', 'update', writes),
      remove: useMutation('articles', 'delete', writes),
      comment: useMutation('comments', 'create', writes),
      atomic: useAtomicMutation(writes),
      publish: useAction('articles', {
        path: 'articles/{id}/publish',
        body: ({ body }) => body,
        optimistic: () => ({ state: 'published' }),
        ...writes,
      }),
      ...useHooks?.(app),
    }),
    { app },
  )
  const crash = () => {
    page.close()
    unmount()
    outbox.stop()
  }
  onTestFinished(crash)
  await flush()
  return {
    ...{ ui, outbox, client, queryClient, warnings, unmount, crash },
    storage: page.storage,
    freeze: page.freeze,
    resume: page.resume,
    locks: () => origin.locksOf(page),
    cache: app.cache,
    /** Such as `{ waiting: ['create articles'], failed: [] }`. */
    listed: () =>
      Object.fromEntries(
        Object.entries(outbox.getState()).map(([name, list]) => [
          name,
          list.map(({ action, type }) => `${action} ${type}`.trim()),
        ]),
      ),
    reload(changed = {}) {
      crash()
      return openPage(origin, { ...options, ...changed })
    },
  }
}

export const NOTHING = { waiting: [], failed: [] }
