import { dehydrate, hydrate, onlineManager } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { article, person } from '../../core/test/wire'
import { createApp } from './app'
import { flush, heldServer } from './held-server'
import { titles } from './screen'
import { createStorage, openTab } from './storage'
import { mountAll, mutate } from './writing'

const server = heldServer()

function useFeed({ useCollection, useMutation }) {
  const quietly = { invalidate: false, headers: { authorization: 'secret-token' }, context: 'secret-context' }
  return {
    ...useCollection('articles', { include: ['author'], headers: quietly.headers, context: quietly.context }),
    create: useMutation('articles', 'create', quietly).mutate,
    update: useMutation('articles', 'update', quietly).mutate,
    remove: useMutation('articles', 'delete', quietly).mutate,
  }
}

const byAda = (id, attributes) => article(id, attributes, { author: 'people:9' })

async function openFeed() {
  const storage = createStorage()
  const tab = await openTab(storage, useFeed)
  await server.answer('GET /articles', {
    data: [byAda(1), byAda(2)],
    included: [person(9, 'Ada')],
    links: { next: '?page=2' },
  })
  const reload = async (useHooks = useFeed, from = tab) =>
    openTab(createStorage(await from.close()), useHooks)
  const writeAll = () =>
    act(() => {
      tab.result.current.create({ title: 'Created', author: '9' })
      tab.result.current.update({ id: '1', title: 'Updated' })
      tab.result.current.remove({ id: '2' })
    })
  return { ...tab, storage, reload, writeAll }
}

async function confirmAll() {
  await server.answer('POST /articles', { data: byAda(3, { title: 'Created' }) }, 201)
  await server.answer('PATCH /articles/1')
  await server.answer('DELETE /articles/2')
}

test('after a reload, a list is there with no request, and pages on', async () => {
  const { result } = await (await openFeed()).reload()
  expect(titles(result.current.data)).toEqual(['Article 1', 'Article 2'])
  expect(await server.untaken()).toEqual([])
  act(() => void result.current.appendNext())
  await server.answer('GET /articles?page=2&include=author', { data: [byAda(3)] })
  expect(result.current.data[2].author.name).toBe('Ada')
})

test('confirmed creates, updates, deletes and pushes are there, however often it reloads', async () => {
  const { app, writeAll, reload } = await openFeed()
  writeAll()
  await confirmAll()
  act(() => app.cache.push({ data: person(9, 'Grace') }))

  const once = await reload()
  // Reading the size runs a sweep, which must keep all that the next reload needs.
  expect(once.app.cache.size).toBe(3)
  const { result, warnings } = await reload(useFeed, once)
  expect(
    result.current.data.map(({ id, title, author, $pending }) => [id, title, author.name, $pending]),
  ).toEqual([
    ['3', 'Created', 'Grace', false],
    ['1', 'Updated', 'Grace', false],
  ])
  expect(await server.untaken()).toEqual([])
  expect(warnings()).toEqual([])
})

test('a refetch after a reload wins over the restored writes, which are then forgotten', async () => {
  const { writeAll, reload } = await openFeed()
  writeAll()
  await confirmAll()
  const { app, result, close } = await reload()
  act(() => void app.queryClient.invalidateQueries())
  await server.answer('GET /articles', { data: [byAda(1, { title: 'Newest' }), byAda(2)] })
  expect(titles(result.current.data)).toEqual(['Newest', 'Article 2'])
  expect(app.cache.size).toBe(3)
  expect(JSON.parse(await close()).clientState.queries).toHaveLength(1)
})

test.each([
  ['are under way', async () => expect(await server.untaken()).toHaveLength(3)],
  [
    'got a 202',
    async () => {
      for (const route of ['POST /articles', 'PATCH /articles/1', 'DELETE /articles/2'])
        await server.answer(route, undefined, 202)
    },
  ],
])('writes that %s are not there', async (_, progress) => {
  const { result, writeAll, reload, storage } = await openFeed()
  writeAll()
  await progress()
  expect(titles(result.current.data)).toEqual(['Created', 'Updated'])
  expect(titles((await reload()).result.current.data)).toEqual(['Article 1', 'Article 2'])
  expect(storage.text).not.toMatch(/"Created"|"Updated"/)
})

test('writes that wait offline are not stored', async () => {
  const { app, result, writeAll, close } = await openFeed()
  act(() => onlineManager.setOnline(false))
  writeAll()
  await flush()
  expect(titles(result.current.data)).toEqual(['Created', 'Updated'])
  const text = await close()
  app.queryClient.clear()
  expect(text).toContain('Article 1')
  expect(text).not.toMatch(/"Created"|"Updated"/)
})

test('a detail page that opened during a write does not store it as confirmed', async () => {
  const { app, writeAll, reload } = await openFeed()
  writeAll()
  expect(await server.untaken()).toHaveLength(3)
  expect(app.mount(() => app.useResource('articles', '1').data).result.current.title).toBe('Updated')
  const { result } = await reload(({ useResource }) => useResource('articles', '1').data)
  expect(result.current.title).toBe('Article 1')
})

test('a list whose next page failed is still stored', async () => {
  const { result, reload } = await openFeed()
  act(() => void result.current.appendNext())
  await (await server.take('GET /articles')).refuse(400)
  expect(result.current.appendError).not.toBeNull()
  expect((await reload()).result.current).toMatchObject({
    data: [{ id: '1' }, { id: '2' }],
    appendError: null,
  })
})

test('a tab that closes just as a page arrives can load that page again', async () => {
  const { app, result, storage } = await openFeed()
  const states = []
  app.queryClient.getQueryCache().subscribe(() => states.push(dehydrate(app.queryClient)))
  act(() => void result.current.appendNext())
  await server.answer('GET /articles', { data: [byAda(3)] })
  const clientState = states.find(({ queries }) => queries.length > 1)
  expect(clientState).toBeDefined()

  const tab = await openTab(
    createStorage(JSON.stringify({ ...JSON.parse(storage.text), clientState })),
    useFeed,
  )
  act(() => void tab.result.current.appendNext())
  await server.answer('GET /articles', { data: [byAda(3)] })
  expect(tab.result.current.data).toHaveLength(3)
})

test('headers and context are never stored', async () => {
  const { writeAll, close } = await openFeed()
  writeAll()
  await confirmAll()
  expect(server.requests.map(({ headers }) => headers.get('authorization'))).toEqual(
    Array(4).fill('secret-token'),
  )
  const text = await close()
  expect(text).toContain('"Updated"')
  expect(text).not.toContain('secret')
})

test.each(['before', 'after'])(
  'a list whose refetch failed, restored %s its hook mounts, is stale and has no error',
  async (when) => {
    const first = createApp()
    const { unmount } = first.mount(() => first.useCollection('articles', { retry: false }))
    await server.answer('GET /articles', { data: [article(1)] })
    act(() => void first.queryClient.refetchQueries())
    await (await server.take('GET /articles')).refuse(503)
    const stored = JSON.stringify(
      dehydrate(first.queryClient, { shouldDehydrateQuery: ({ state }) => state.data !== undefined }),
    )
    unmount()

    const { queryClient, mount, useCollection } = createApp()
    const restore = () => act(() => hydrate(queryClient, JSON.parse(stored)))
    if (when === 'before') restore()
    const { result } = mount(() => ({ ...useCollection('articles', { enabled: false }) }))
    if (when === 'after') restore()
    await flush()
    expect(result.current).toMatchObject({ status: 'success', error: null, data: [{ title: 'Article 1' }] })
    expect(queryClient.getQueryCache().getAll()[0].state.isInvalidated).toBe(true)
  },
)

describe('a document that is nested too deeply to be persisted', () => {
  const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}`
  const resourceWith = (depth) =>
    `{"type":"articles","id":"1","attributes":{"title":"Deep","tree":${nested(depth)}}}`
  const TOO_DEEP = /nested more than 500 levels/
  const expectPersistable = ({ queryClient }) =>
    expect(() => JSON.stringify(dehydrate(queryClient))).not.toThrow()

  test.each([
    ['a list', ({ useCollection }) => useCollection('articles')],
    ['a read by ids', ({ useResources }) => useResources('articles', ['1'])],
  ])('is refused for %s', async (_, useRead) => {
    const { ui, app } = mountAll((hooks) => ({ read: useRead(hooks) }))
    await server.answer('GET /articles', `{"data":[${resourceWith(20_000)}]}`)
    expect(ui.read.error).toMatchObject({ name: 'DocumentError', message: expect.stringMatching(TOO_DEEP) })
    expectPersistable(app)
  })

  test('is refused for a write and for a push, and one of 500 levels is not', async () => {
    const { ui, app } = mountAll(({ useResource, useMutation }) => ({
      read: useResource('articles', '1'),
      update: useMutation('articles', 'update'),
    }))
    await server.answer('GET /articles/1', `{"data":${resourceWith(497)}}`)
    expect(ui.read.data.title).toBe('Deep')
    expect(() => app.cache.push(`{"data":${resourceWith(498)}}`)).toThrow(TOO_DEEP)
    await mutate(ui.update, { id: '1', title: 'New' })
    await server.answer('PATCH /articles/1', `{"data":${resourceWith(20_000)}}`)
    expect(ui.update.error.message).toMatch(TOO_DEEP)
    expectPersistable(app)
  })
})
