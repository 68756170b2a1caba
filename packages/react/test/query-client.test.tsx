import { readFileSync } from 'node:fs'
import { focusManager, QueryClient } from '@tanstack/react-query'
import { describe, expect, onTestFinished, test } from 'vitest'
import { article } from '../../core/test/wire'
import { createQueries } from '../src/queries'
import { heldServer } from './held-server'
import { quietApp } from './reload'
import { titles } from './screen'
import { click, ids, mountAll, mutate, page } from './writing'

const server = heldServer()

const EDITED = { data: article(1, { title: 'Edited' }) }
const LISTS = { predicate: ({ queryKey }) => queryKey[4] === 'collection' }
const DETAILS = { predicate: ({ queryKey }) => queryKey[4] === 'resource' }

/** A list of articles 1 and 2 with a next page. `show('1')` opens that article beside it. */
async function open() {
  const { ui, app, rerender } = mountAll(
    ({ useCollection, useResource, useMutation }, { id, isListed = true }) => ({
      feed: useCollection('articles', { enabled: isListed }),
      detail: useResource('articles', id),
      create: useMutation('articles', 'create'),
      update: useMutation('articles', 'update'),
    }),
    { app: quietApp(), props: {} },
  )
  await server.answer('GET /articles', page([1, 2], 2))
  const show = (id, isListed) => click(() => rerender({ id, isListed }))
  return { ui, show, queryClient: app.queryClient, queries: createQueries(app.client) }
}

test('the manual says of each method of QueryClient how it acts', () => {
  const manual = readFileSync(`${import.meta.dirname}/../../../docs/tanstack-query.md`, 'utf8')
  const methods = Object.getOwnPropertyNames(QueryClient.prototype).filter((name) => name !== 'constructor')
  expect(methods.length).toBeGreaterThan(25)
  expect(methods.filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})

describe('invalidateQueries', () => {
  test('refetches what is mounted, and resolves when that is done', async () => {
    const { ui, queryClient } = await open()
    const { done } = await click(() => queryClient.invalidateQueries())
    await server.answer('GET /articles', page([3]))
    await done
    expect(ids(ui.feed.data)).toEqual(['3'])
  })

  test.each([
    ['everything', undefined],
    ['the lists', LISTS],
  ])('of %s counts for a list that a write had left stale already', async (_, filters) => {
    const { ui, show, queryClient } = await open()
    await show(undefined, false)
    await mutate(ui.create, { title: 'New' })
    await server.answer('POST /articles', { data: article(3) }, 201)
    await click(() => queryClient.invalidateQueries(filters))
    await show('1', false)
    expect(await server.untaken()).toEqual(['GET /articles/1'])
  })

  test('of everything counts for a resource that only a write has brought', async () => {
    const { ui, app, rerender } = mountAll(({ useResource }, id) => ({ detail: useResource('people', id) }), {
      app: quietApp(),
    })
    await click(() => app.cache.push({ data: { type: 'people', id: '9', attributes: { name: 'Ada' } } }))
    // The hook's own query, which waits for an id, is left out.
    await click(() => app.queryClient.invalidateQueries({ predicate: (query) => !DETAILS.predicate(query) }))
    await click(() => rerender('9'))
    expect([ui.detail.data.name, await server.untaken()]).toEqual(['Ada', ['GET /people/9']])
  })
})

describe('a resource that opened from a list', () => {
  test('is emptied by resetQueries, and fetched', async () => {
    const { ui, show, queryClient } = await open()
    await show('1')
    await click(() => queryClient.resetQueries(DETAILS))
    await show('1')
    expect(ui.detail).toMatchObject({ status: 'pending', data: undefined })
    await server.answer('GET /articles/1', EDITED)
    expect(ui.detail.data.title).toBe('Edited')
  })

  test.each([
    ['error', { error: new Error('From the devtools') }],
    ['pending', {}],
  ])('stays as the devtools set it: %s', async (status, state) => {
    const { ui, show, queryClient } = await open()
    await show('1')
    const query = queryClient.getQueryCache().findAll(DETAILS).at(-1)
    await click(() => query.setState({ data: undefined, status, ...state }))
    await show('1')
    expect(ui.detail).toMatchObject({ status, data: undefined })
  })
})

test('resetQueries takes a list back to its first page, and a resource then opens from the new answer', async () => {
  const { ui, show, queryClient } = await open()
  await click(ui.feed.appendNext)
  await server.answer('GET /articles', page([3]))
  await mutate(ui.update, { id: '1', title: 'Edited' })
  await server.answer('PATCH /articles/1')
  await click(() => queryClient.resetQueries())
  expect(ui.feed.data).toBeUndefined()
  await server.answer('GET /articles', { ...page([], 2), data: [article(1, { title: 'Newer' })] })
  await show('1')
  expect([titles(ui.feed.data), ui.detail.data.title, await server.untaken()]).toEqual([
    ['Newer'],
    'Newer',
    [],
  ])
})

test('refetchQueries asks for every loaded page, and for nothing else', async () => {
  const { ui, queryClient } = await open()
  await click(ui.feed.appendNext)
  await server.answer('GET /articles', page([3]))
  await mutate(ui.update, { id: '1', title: 'Edited' })
  await server.answer('PATCH /articles/1')
  const { done } = await click(() => queryClient.refetchQueries(undefined, { throwOnError: true }))
  await server.answer('GET /articles', page([1], 2))
  await server.answer('GET /articles?page[number]=2', page([4]))
  await done
  expect([ids(ui.feed.data), await server.untaken()]).toEqual([['1', '4'], []])
})

test.each([
  ['a refetch', ({ refetch }) => refetch()],
  ['a next page', ({ appendNext }) => appendNext()],
])('isFetching counts %s, and cancelQueries aborts it', async (_, load) => {
  const { ui, queryClient, queries } = await open()
  const { queryKey } = queries.collection('articles')
  await click(() => load(ui.feed))
  const request = await server.take('GET /articles')
  expect(queryClient.isFetching({ queryKey })).toBe(1)
  await click(() => queryClient.cancelQueries({ queryKey }))
  expect([request.signal.aborted, queryClient.isFetching(), ids(ui.feed.data)]).toEqual([true, 0, ['1', '2']])
})

test('isMutating counts writes, also by their default key', async () => {
  const { ui, queryClient } = await open()
  await mutate(ui.update, { id: '1', title: 'Edited' })
  expect(queryClient.isMutating({ mutationKey: ['sideload', 'default', 'articles', 'update'] })).toBe(1)
  await server.answer('PATCH /articles/1')
  expect(queryClient.isMutating()).toBe(0)
})

test('removeQueries has a hook fetch anew at its next render', async () => {
  const { ui, show, queryClient } = await open()
  await click(() => queryClient.removeQueries(LISTS))
  await show()
  expect(ui.feed.isPending).toBe(true)
  await server.answer('GET /articles', page([3]))
  expect(ids(ui.feed.data)).toEqual(['3'])
})

describe('what is fetched outside a hook shows in the hooks, and is not fetched again', () => {
  // The oldest supported TanStack lacks `query` and `infiniteQuery`.
  const known = (methods) => methods.filter((method) => method in QueryClient.prototype)

  test.each(known(['query', 'fetchQuery', 'prefetchQuery', 'ensureQueryData']))('%s', async (method) => {
    const { ui, show, queryClient, queries } = await open()
    await click(() => queryClient[method](queries.resource('articles', '1')))
    await server.answer('GET /articles/1', EDITED)
    await show('1')
    expect([ui.detail.data.title, ui.feed.data[0].title, await server.untaken()]).toEqual([
      'Edited',
      'Edited',
      [],
    ])
  })

  test.each(
    known(['infiniteQuery', 'fetchInfiniteQuery', 'prefetchInfiniteQuery', 'ensureInfiniteQueryData']),
  )('%s', async (method) => {
    const app = quietApp()
    void app.queryClient[method]({ ...createQueries(app.client).collection('articles'), pages: 2 })
    await server.answer('GET /articles', page([1], 2))
    await server.answer('GET /articles?page[number]=2', page([2]))
    const { ui } = mountAll(({ useCollection }) => ({ feed: useCollection('articles') }), { app })
    expect([ids(ui.feed.data), await server.untaken()]).toEqual([['1', '2'], []])
  })
})

test('getQueryData, getQueriesData and getQueryState give the documents as they came', async () => {
  const { ui, queryClient, queries } = await open()
  await mutate(ui.update, { id: '1', title: 'Edited' })
  await server.answer('PATCH /articles/1')
  const { queryKey } = queries.collection('articles')
  const data = queryClient.getQueryData(queryKey)
  expect(data.pages[0].document.data[0]).toEqual(article(1))
  expect(queryClient.getQueriesData(LISTS)).toEqual([[queryKey, data]])
  expect(queryClient.getQueryState(queryKey)).toMatchObject({ status: 'success', data })
})

describe.each([
  ['setQueryData', (queryClient, queryKey, update) => queryClient.setQueryData(queryKey, update)],
  ['setQueriesData', (queryClient, queryKey, update) => queryClient.setQueriesData({ queryKey }, update)],
])('%s', (_, set) => {
  test('can drop the later pages of a list', async () => {
    const { ui, queryClient, queries } = await open()
    await click(ui.feed.appendNext)
    await server.answer('GET /articles', page([3]))
    const firstOnly = ({ pages, pageParams }) => ({
      pages: pages.slice(0, 1),
      pageParams: pageParams.slice(0, 1),
    })
    await click(() => set(queryClient, queries.collection('articles').queryKey, firstOnly))
    expect([ids(ui.feed.data), ui.feed.hasNext, await server.untaken()]).toEqual([['1', '2'], true, []])
  })

  test('with anything but documents is dropped, and the query is fetched again', async () => {
    const warnings = []
    const app = quietApp({ log: ({ level, message }) => level === 'warn' && warnings.push(message) })
    const { ui } = mountAll(({ useResource }) => ({ detail: useResource('articles', '1') }), { app })
    await server.answer('GET /articles/1', { data: article(1) })
    const { queryKey } = createQueries(app.client).resource('articles', '1')
    await click(() => set(app.queryClient, queryKey, { id: '1', title: 'Flat' }))
    await server.answer('GET /articles/1', EDITED)
    expect([ui.detail.data.title, warnings]).toEqual(['Edited', [expect.stringContaining('cannot be read')]])
  })
})

test('unmount stops refetching on focus, and mount starts it again', async () => {
  const { queryClient } = await open()
  onTestFinished(() => focusManager.setFocused(undefined))
  const refocus = () => click(() => [false, true].forEach((isFocused) => focusManager.setFocused(isFocused)))
  await click(() => queryClient.invalidateQueries({ refetchType: 'none' }))
  queryClient.unmount()
  await refocus()
  expect(await server.untaken()).toEqual([])
  queryClient.mount()
  await refocus()
  expect(await server.untaken()).toEqual(['GET /articles'])
})

describe('clearing the mutation cache alone', () => {
  async function clearDuringWrites() {
    const opened = await open()
    await mutate(opened.ui.update, { id: '1', title: 'Sent' })
    const sent = await server.take('PATCH /articles/1')
    await mutate(opened.ui.update, { id: '1', body: 'Waiting' })
    await click(() => opened.queryClient.getMutationCache().clear())
    return { ...opened, sent }
  }

  test('lets a write that was sent end, and drops one that was not', async () => {
    const { ui, sent } = await clearDuringWrites()
    expect(ui.feed.data[0].title).toBe('Sent')
    await sent.respond()
    expect([ui.feed.data[0].title, ui.feed.data[0].body, await server.untaken()]).toEqual([
      'Sent',
      undefined,
      [],
    ])
  })

  test('lets it end with no query cached too', async () => {
    const app = quietApp()
    const { ui } = mountAll(({ useMutation }) => ({ update: useMutation('articles', 'update') }), { app })
    await mutate(ui.update, { id: '1', title: 'Edited' })
    const sent = await server.take('PATCH /articles/1')
    await click(() => app.queryClient.getMutationCache().clear())
    const next = mountAll(({ useResource }) => ({ detail: useResource('articles', '1') }), { app })
    await server.answer('GET /articles/1', { data: article(1) })
    await sent.respond(EDITED)
    expect(next.ui.detail.data.title).toBe('Edited')
  })

  test.each([
    ['getMutationCache', 'getQueryCache'],
    ['getQueryCache', 'getMutationCache'],
  ])('is logging out along with the other: %s, %s', async (...caches) => {
    const { ui, queryClient } = await open()
    await mutate(ui.update, { id: '1', title: 'Sent' })
    const sent = await server.take('PATCH /articles/1')
    for (const cache of caches) queryClient[cache]().clear()
    await sent.respond(EDITED)
    expect(JSON.stringify(queryClient.getQueriesData({}))).not.toMatch('Edited')
  })
})
