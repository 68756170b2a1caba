import { dehydrate, hydrate } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { Records } from '../../../core/src/store/records/records'
import { article, comment, person, tag } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { queryClientWith, titles } from '../../test/screen'

const GC_TIME = 60_000

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pass = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds))

/** An app whose server is `respond`, with the user's own record mounted for good, as most apps have it. */
async function start(respond = () => ({ data: [] })) {
  const fetch = async (href, { method }) => {
    const url = new URL(href)
    const body = url.pathname === '/api/people/me' ? { data: person('me') } : await respond(url, method)
    return body ? Response.json(body) : new Response(null, { status: 204 })
  }
  const app = createApp({ fetch, queryClient: queryClientWith({ gcTime: GC_TIME, staleTime: Infinity }) })
  const ensure = vi.spyOn(Records.prototype, 'ensure')
  app.mount(() => app.useResource('people', 'me'))
  await pass(10)
  // Not `cache.size`, which would collect by itself and counts no empty records.
  const records = ensure.mock.contexts.at(-1)
  ensure.mockRestore()
  const watchers = (watcher) => (watcher ? 1 + watchers(watcher.next) : 0)
  const sizes = () => {
    const queries = app.queryClient.getQueryCache().getAll()
    const sum = (count) => records.all().reduce((total, record) => total + count(record), 0)
    return {
      queries: queries.length,
      writes: queries.flatMap(({ state }) => state.data?.receipts ?? []).length,
      records: records.all().length,
      watchers: sum(({ watcher }) => watchers(watcher)),
      partials: sum(({ partials }) => partials?.size ?? 0),
    }
  }
  return { ...app, sizes }
}

test('after 1,000 different lists with cycles in them, everything is back to its first size', async () => {
  const { mount, useCollection, sizes } = await start((url) => {
    const id = url.searchParams.get('filter[q]')
    return {
      data: [article(id, {}, { author: 'people:me', comments: [`comments:${id}`], tags: [`tags:${id}`] })],
      included: [comment(id, { article: `articles:${id}` })],
    }
  })
  const first = sizes()
  const include = ['author', 'comments.article', 'tags']
  const offsets = [...Array(100).keys()]
  const { result, rerender, unmount } = mount(
    (from) =>
      offsets.map((offset) => useCollection('articles', { include, filter: { q: from + offset } }).data),
    0,
  )
  for (let from = 0; from < 1000; from += 100) {
    rerender(from)
    await pass(10)
    expect(result.current.map(([row]) => row.comments[0].article.id - from)).toEqual(offsets)
  }
  unmount()
  expect(sizes()).toMatchObject({ queries: first.queries + 1000, records: first.records + 3000 })

  await pass(GC_TIME + 1000)
  expect(sizes()).toEqual(first)
}, 60_000)

test('a resource stays while any cached list has it', async () => {
  const { mount, useCollection, cache } = await start((url) => ({
    data: [article('both'), article(url.search.at(-1))],
  }))
  const kept = mount(() => useCollection('articles', { filter: 'a' }).data)
  const left = mount(() => useCollection('articles', { filter: 'b' }))
  await pass(10)
  const rows = kept.result.current
  left.unmount()
  await pass(GC_TIME - 1000)
  expect(cache.peek('articles', 'b')).toBeDefined()

  await pass(2000)
  expect(cache.peek('articles', 'b')).toBeUndefined()
  kept.rerender()
  expect(kept.result.current).toBe(rows)
  act(() => cache.push({ data: article('both', { title: 'Live' }) }))
  expect(titles(kept.result.current)).toEqual(['Live', 'Article a'])
})

test('rows that a refetch no longer has are freed', async () => {
  let id = 0
  const { mount, useCollection, sizes } = await start(() => ({ data: [article(id++)] }))
  mount(() => useCollection('articles', { refetchInterval: 1000 }).data)
  await pass(500)
  const first = sizes()
  for (let second = 0; second < 20; second++) await pass(1000)
  expect(id).toBe(21)
  expect(sizes()).toEqual(first)
})

test('dropped rows are freed even when a sweep runs before their hook has heard', async () => {
  let id = 0
  const { mount, useCollection, queryClient, cache } = await start(() => ({ data: [article(id++)] }))
  mount(() => useCollection('articles').data)
  await pass(10)
  // Reading the size runs a sweep.
  queryClient.getQueryCache().subscribe(({ action }) => action?.type === 'success' && cache.size)
  act(() => void queryClient.invalidateQueries())
  await pass(1000)
  expect(cache.peek('articles', '1')).toBeDefined()
  expect(cache.peek('articles', '0')).toBeUndefined()
})

test('what keepPrevious held on to is freed once the new list shows', async () => {
  let release
  const { mount, useCollection, cache } = await start(({ search }) =>
    search.endsWith('a') ? { data: [article('a')] } : new Promise((resolve) => (release = resolve)),
  )
  const { rerender } = mount((filter) => useCollection('articles', { filter, keepPrevious: true }).data, 'a')
  await pass(10)
  rerender('b')
  await pass(2 * GC_TIME)
  expect(cache.peek('articles', 'a')).toBeDefined()
  release({ data: [] })
  await pass(10)
  await pass(1000)
  expect(cache.peek('articles', 'a')).toBeUndefined()
})

test('a pending write keeps its resource after the list is gone', async () => {
  const { mount, useCollection, useMutation, cache } = await start((_, method) =>
    method === 'GET' ? { data: [article(1)] } : new Promise(() => {}),
  )
  const { result, unmount } = mount(() => [useCollection('articles'), useMutation('articles', 'update')])
  await pass(10)
  act(() => result.current[1].mutate({ id: '1', body: 'Draft' }))
  unmount()
  await pass(2 * GC_TIME)
  expect(cache.peek('articles', '1')).toMatchObject({ title: 'Article 1', body: 'Draft' })
})

test('a confirmed write is forgotten once every document is newer', async () => {
  const { mount, useCollection, useMutation, queryClient, sizes } = await start(
    (_, method) => method === 'GET' && { data: [article(1)] },
  )
  const { result } = mount(() => [useCollection('articles'), useMutation('articles', 'update')])
  await pass(10)
  const first = sizes()
  act(() => result.current[1].mutate({ id: '1', title: 'New' }))
  await pass(3 * GC_TIME)
  expect(sizes().writes).toBe(first.writes + 1)

  act(() => void queryClient.invalidateQueries())
  await pass(1000)
  expect(sizes()).toEqual(first)
})

test('a write is forgotten once the list that it changed is gone, though an older query stays mounted', async () => {
  const { mount, useCollection, cache, sizes } = await start(() => ({ data: [article(1)] }))
  const first = sizes()
  const { unmount } = mount(() => useCollection('articles'))
  await pass(10)
  act(() => cache.evict('articles', '1'))
  await pass(3 * GC_TIME)
  unmount()
  await pass(2 * GC_TIME)
  expect(sizes()).toEqual(first)
})

describe('pushes', () => {
  test('one that nothing shows is kept for gcTime, though an older query stays mounted', async () => {
    const { cache, sizes } = await start()
    const first = sizes()
    cache.push({ data: article(1) })
    await pass(GC_TIME - 1000)
    expect(cache.peek('articles', '1')).toBeDefined()
    await pass(2000)
    expect(sizes()).toEqual(first)
  })

  test('an endless stream of new resources takes bounded memory', async () => {
    const { cache, sizes } = await start()
    const first = sizes()
    let most = 0
    for (let second = 0; second < 600; second++) {
      cache.push({ data: comment(second, { author: 'people:me' }) })
      await pass(1000)
      most = Math.max(most, sizes().writes)
    }
    expect(most).toBeLessThan((2 * GC_TIME) / 1000 + 5)
    await pass(2 * GC_TIME)
    expect(sizes()).toEqual(first)
  })

  test('a stream of updates to one resource keeps only the last', async () => {
    const { cache, sizes } = await start()
    const first = sizes()
    for (let count = 0; count < 100; count++) act(() => cache.push({ data: person('me', `Name ${count}`) }))
    expect(sizes().writes).toBe(first.writes + 1)
  })

  test('one that a slow first read may be older than is kept', async () => {
    let release
    const { mount, useCollection, cache } = await start(() => new Promise((resolve) => (release = resolve)))
    const { result } = mount(() => useCollection('articles').data)
    await pass(10)
    act(() => cache.evict('articles', '1'))
    await pass(3 * GC_TIME)
    release({ data: [article(1), article(2)] })
    await pass(10)
    expect(titles(result.current)).toEqual(['Article 2'])
  })
})

test('however old, the writes that a cached read shows are still there after a reload', async () => {
  const app = await start((url, method) => {
    if (method === 'POST') return { data: tag('new') }
    if (url.pathname === '/api/tags') return { data: [tag(1)] }
    if (url.pathname === '/api/articles/7/comments') return { data: [] }
    return {
      data: [article(1, {}, { author: 'people:9', comments: [], tags: ['tags:8'] }), article(2)],
      included: [person(9)],
    }
  })
  const useScreen = ({ useCollection, useRelated }) => ({
    articles: useCollection('articles', { include: ['author', 'comments'] }).data,
    tags: useCollection('tags').data,
    related: useRelated('articles', '7', 'comments').data,
  })
  const { result } = app.mount(() => useScreen(app))
  const create = app.mount(() => app.useMutation('tags', 'create', { invalidate: false }))
  await pass(10)
  act(() => {
    create.result.current.mutate({ name: 'Tag new' })
    app.cache.push({ data: person(9, 'Renamed') })
    app.cache.push({ data: comment(5, { article: 'articles:1' }) })
    app.cache.push({ data: comment(6, { article: 'articles:7' }) })
    app.cache.push({ data: comment(6, undefined, 'Edited') })
    app.cache.push({ data: comment('unseen') })
    app.cache.evict('articles', '2')
    app.cache.evict('tags', '8')
  })
  await pass(5 * GC_TIME)
  expect(app.cache.peek('comments', 'unseen')).toBeUndefined()

  const reloaded = createApp({ queryClient: queryClientWith({ enabled: false }) })
  hydrate(reloaded.queryClient, JSON.parse(JSON.stringify(dehydrate(app.queryClient))))
  expect(reloaded.mount(() => useScreen(reloaded)).result.current).toEqual(result.current)
  expect(result.current).toMatchObject({
    articles: [{ author: { name: 'Renamed' }, comments: [{ body: 'Comment 5' }], tags: [] }],
    tags: [{ id: 'new' }, { id: '1' }],
    related: [{ body: 'Edited' }],
  })
})
