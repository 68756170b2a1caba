import { persistQueryClientRestore } from '@tanstack/react-query-persist-client'
import { act } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { article, comment, person, tag } from '../../core/test/wire'
import { createApp } from './app'
import { flush, heldServer } from './held-server'
import { queryClientWith, titles } from './screen'
import { createStorage, openTab, persisterFor } from './storage'
// What the first release wrote. Users have this in their browsers: never change it, add a sample for a new version.
import sample from './stored-v1.json'
import secondSample from './stored-v2.json'

const server = heldServer()

function useScreen({ useCollection, useResource, useRelated, usePage }) {
  return {
    feed: { ...useCollection('articles', { include: ['author', 'tags'], page: { size: 2 } }) },
    ada: { ...useResource('people', '9') },
    comments: { ...useRelated('articles', '1', 'comments') },
    tags: { ...usePage('tags') },
  }
}

function expectSampleOn({ feed, ada, comments, tags }) {
  expect(
    feed.data.map(({ id, title, author, tags }) => [id, title, author.name, tags.map(({ name }) => name)]),
  ).toEqual([
    ['5', 'Created', 'Pushed', []],
    ['1', 'Updated', 'Pushed', []],
    ['3', 'Article 3', 'Pushed', ['Tag 7']],
  ])
  expect(feed.data[1].publishedAt).toEqual(new Date('2024-05-01T10:00:00Z'))
  expect(feed).toMatchObject({ meta: { total: 4 }, hasNext: true })
  expect(ada.data.name).toBe('Pushed')
  expect(comments.data).toMatchObject([{ id: '6', body: 'Comment 6' }])
  expect(tags.data).toMatchObject([{ name: 'Tag 7' }])
}

const stored = (change = () => {}) => {
  const copy = structuredClone(sample)
  change(copy.clientState.queries)
  return createStorage(JSON.stringify(copy))
}
const ofKind = (queries, kind) => queries.find(({ queryKey }) => queryKey[4] === kind)

test('what is stored today has the shape of the format 2 sample', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: sample.timestamp })
  onTestFinished(() => void vi.useRealTimers())
  const { app, result, close } = await openTab(createStorage(), useScreen)
  const row = (id, attributes) => article(id, attributes, { author: 'people:9', tags: [] })
  const pageOf = (data, number) => ({
    data,
    included: [person(9, 'Ada')],
    meta: { total: 4 },
    links: { next: `/api/articles?page[number]=${number + 1}&page[size]=2` },
  })
  await server.answer('GET /articles', pageOf([row(1, { publishedAt: '2024-05-01T10:00:00Z' }), row(2)], 1))
  await server.answer('GET /people/9', { data: person(9, 'Ada') })
  await server.answer('GET /articles/1/comments', { data: [comment(6, { article: 'articles:1' })] })
  await server.answer('GET /tags', { data: [tag(7)] })
  act(() => void result.current.feed.appendNext())
  await server.answer('GET /articles', pageOf([row(3)], 2))

  const write = async (action, input, ...answer) => {
    const mutation = app.mount(() => app.useMutation('articles', action, { invalidate: false }))
    act(() => mutation.result.current.mutate(input))
    await server.answer(/^(POST|PATCH|DELETE)/, ...answer)
  }
  await write('create', { title: 'Created', author: '9' }, { data: row(5, { title: 'Created' }) }, 201)
  await write('update', { id: '1', title: 'Updated' })
  await write('delete', { id: '2' })
  await write('addRelated', { id: '3', tags: ['7'] })
  act(() => app.cache.push({ data: person(9, 'Pushed') }))
  expectSampleOn(result.current)
  const text = await close()

  // Only keys and data are Sideload's. Stamps and temporary ids differ from run to run.
  const shapeOf = ({ clientState }) =>
    JSON.parse(
      JSON.stringify(clientState.queries.map(({ queryKey, state }) => [queryKey, state.data]))
        .replace(/\d{16}(\.5)?/g, '"a stamp"')
        .replace(/sideload-temp-\w{12}/g, 'a temporary id'),
    )
  expect(shapeOf(JSON.parse(text))).toEqual(shapeOf(secondSample))
})

test('the version 1 sample opens with no request, and its list pages on', async () => {
  const { result, warnings } = await openTab(stored(), useScreen)
  expectSampleOn(result.current)
  expect(await server.untaken()).toEqual([])
  expect(warnings()).toEqual([])

  act(() => void result.current.feed.appendNext())
  await server.answer('GET /articles?page[number]=3&page[size]=2&include=author,tags', { data: [article(4)] })
  expect(titles(result.current.feed.data)).toEqual(['Created', 'Updated', 'Article 3', 'Article 4'])
})

test('the format 2 sample opens with no request, and pages on past no row that its delete moved up', async () => {
  const { result, warnings } = await openTab(createStorage(JSON.stringify(secondSample)), useScreen)
  expectSampleOn(result.current)
  expect([await server.untaken(), warnings()]).toEqual([[], []])

  act(() => void result.current.feed.appendNext())
  const next = '/api/articles?page[number]=3&page[size]=2'
  // Its last row was written since, so the list goes by the page before.
  const first = { data: [article(5, { title: 'Created' }), article(1, { title: 'Updated' })] }
  await server.answer('GET /articles', { ...first, links: { next: next.replace('=3', '=2') } })
  await server.answer(/number]=2/, { data: [article(3), article(4)], links: { next } })
  await server.answer(/number]=3/, { data: [article(6)] })
  expect(titles(result.current.feed.data)).toEqual([
    'Created',
    'Updated',
    'Article 3',
    'Article 4',
    'Article 6',
  ])
})

test('a format 1 cache that is written to is stored whole beside the new receipts', async () => {
  const storage = stored()
  const first = await openTab(storage, useScreen)
  act(() => first.app.cache.push({ data: tag(7, { articles: ['articles:3'] }) }))
  const { result, warnings } = await openTab(createStorage(await first.close()), useScreen)
  expectSampleOn(result.current)
  expect([result.current.tags.data[0].articles, warnings()]).toEqual([[{ type: 'articles', id: '3' }], []])
})

test.each([
  ['a later format', (log) => (log.format = 3)],
  ['a push that is cut short', (log) => log.receipts.at(-1).push({ type: 'people' })],
])('a log of receipts with %s is dropped, and what is mounted is refetched', async (_, corrupt) => {
  const copy = structuredClone(secondSample)
  corrupt(ofKind(copy.clientState.queries, 'write').state.data)
  const { warnings } = await openTab(createStorage(JSON.stringify(copy)), useScreen)
  expect(warnings()).toEqual(['A stored query cannot be read, and was dropped'])
  expect(await server.untaken()).toHaveLength(4)
})

test('it opens the same in whatever order its entries were stored', async () => {
  expectSampleOn(
    (
      await openTab(
        stored((queries) => queries.reverse()),
        useScreen,
      )
    ).result.current,
  )
})

/** Each way of restoring gives a tab with `useScreen` mounted. */
const restorers = {
  'while hooks wait for it': (storage) => openTab(storage, useScreen),
  'before any hook': (storage) => restoreByHand(storage, false),
  'under hooks that are mounted and loaded': (storage) => restoreByHand(storage, true),
}

async function restoreByHand(storage, isMounted) {
  const warnings = []
  const log = ({ level, message }) => level === 'warn' && warnings.push(message)
  const app = createApp({ log, queryClient: queryClientWith({ staleTime: Infinity }) })
  let hook = isMounted && app.mount(() => useScreen(app))
  if (isMounted) {
    for (const route of ['GET /articles', 'GET /articles/1/comments', 'GET /tags'])
      await server.answer(route, { data: [] })
    await server.answer('GET /people/9', { data: null })
    // TanStack takes stored state only where it is the newer.
    act(() =>
      app.queryClient
        .getQueryCache()
        .getAll()
        .forEach((query) => query.setState({ dataUpdatedAt: 1 })),
    )
  }
  const options = { queryClient: app.queryClient, persister: persisterFor(storage), maxAge: Infinity }
  // TanStack's own observers throw on some of this, which it logs.
  const spies = ['error', 'warn'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}))
  await act(() => persistQueryClientRestore(options).catch(() => {}))
  for (const spy of spies) spy.mockRestore()
  if (hook) hook.rerender()
  else hook = app.mount(() => useScreen(app))
  await flush()
  return { app, result: hook.result, warnings: () => warnings }
}

const firstPage = (queries) => ofKind(queries, 'collection').state.data.pages[0]

describe.each(Object.entries(restorers))('restored %s', (_, restore) => {
  test('an unknown version is dropped, and nothing of it is read', async () => {
    const { app, result, warnings } = await restore(
      stored((queries) => {
        for (const query of queries) {
          query.queryKey[2] = 2
          query.queryHash = query.queryHash.replace('"default",1,', '"default",2,')
        }
      }),
    )
    expect(new Set(warnings())).toEqual(
      new Set(['A stored query has the unknown format version 2, and was dropped']),
    )
    expect(app.cache.size).toBe(0)
    expect(
      app.queryClient
        .getQueryCache()
        .getAll()
        .map(({ queryKey }) => queryKey[2]),
    ).toEqual([1, 1, 1, 1])
    await server.answer('GET /articles', { data: [article(8)] })
    expect(titles(result.current.feed.data)).toEqual(['Article 8'])
  })

  test.each([
    ['text for data', (queries) => (ofKind(queries, 'collection').state.data = 'junk')],
    ['no data', (queries) => delete ofKind(queries, 'collection').state.data],
    ['no pages', (queries) => (ofKind(queries, 'collection').state.data.pages = [])],
    ['a page with no URL', (queries) => delete firstPage(queries).url],
    ['a stamp that no clock can pass', (queries) => (firstPage(queries).stamp = 1e300)],
    ['a row that is null', (queries) => firstPage(queries).document.data.push(null)],
    ['attributes that are text', (queries) => (firstPage(queries).document.data[0].attributes = 'junk')],
  ])('a list with %s is dropped and refetched', async (_, corrupt) => {
    const { result, warnings } = await restore(stored(corrupt))
    expect(warnings()).toEqual(['A stored query cannot be read, and was dropped'])
    expect(result.current.feed).toMatchObject({ status: 'pending', data: undefined })
    await server.answer('GET /articles', { data: [article(8)] })
    expect(titles(result.current.feed.data)).toEqual(['Article 8'])
  })

  test('a page that cannot be read is dropped, and the rest stays', async () => {
    const { result, warnings } = await restore(
      stored((queries) => (ofKind(queries, 'page').state.data.document.data = 5)),
    )
    expect(warnings()).toEqual(['A stored query cannot be read, and was dropped'])
    expect(result.current.tags).toMatchObject({ status: 'pending', data: undefined, isFetching: true })
    expect(titles(result.current.feed.data)).toEqual(['Created', 'Updated', 'Article 3'])
  })

  test.each([
    ['an unknown action', (receipt) => (receipt.operations[0].action = 'upsert')],
    ['attributes that are text', (receipt) => (receipt.operations[0].resource.attributes = 'junk')],
    ['no stamp', (receipt) => delete receipt.stamp],
  ])('a write with %s is dropped, and what is mounted is refetched', async (_, corrupt) => {
    const { result, warnings } = await restore(
      stored((queries) => corrupt(ofKind(queries, 'write').state.data)),
    )
    expect(warnings()).toEqual(['A stored query cannot be read, and was dropped'])
    expect(titles(result.current.feed.data)).toEqual(['Updated', 'Article 3'])
    expect(await server.untaken()).toHaveLength(4)
  })
})

// A hook that is mounted already has made its query, with the right key.
describe('restored before any hook', () => {
  test.each([
    ['another library', (key) => key.with(0, 'junk')],
    ['another type', (key) => key.with(3, 'tags')],
    ['another kind', (key) => key.with(4, 'creating')],
    ['options that are not valid', (key) => key.with(5, { include: 5 })],
    ['nothing', () => null],
  ])('a list whose key has %s in it is dropped and refetched', async (_, damage) => {
    const storage = stored((queries) => {
      const list = ofKind(queries, 'collection')
      list.queryKey = damage(list.queryKey)
    })
    const { result, warnings } = await restoreByHand(storage, false)
    expect(warnings()).toEqual(['A stored query has a damaged key, and was dropped'])
    expect(result.current.feed).toMatchObject({ status: 'pending', data: undefined })
  })
})
