import { attr, defineSchema } from '@sideload/core'
import { QueryClient, useQuery } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { article, comment } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { BASE_URL, heldServer } from '../../test/held-server'
import { captureErrors, titles } from '../../test/screen'
import { createQueries } from '../queries'

const server = heldServer()

test('two baseUrls under one cacheKey are a clear error', () => {
  captureErrors()
  const { queryClient, mount, useCollection } = createApp()
  mount(() => useCollection('articles', { enabled: false }))
  const other = createApp({ queryClient, baseUrl: `${BASE_URL}/de` })
  expect(() => other.mount(() => other.useCollection('articles'))).toThrow(
    `${BASE_URL} and ${BASE_URL}/de share the cacheKey "default" in one QueryClient: give each client its own`,
  )
})

test('with a cacheKey each, two APIs share nothing', async () => {
  const english = createApp()
  const german = createApp({ queryClient: english.queryClient, baseUrl: `${BASE_URL}/de`, cacheKey: 'de' })
  const { result } = english.mount(() =>
    [english, german].map((app) => app.useResource('articles', '1').data?.title),
  )
  await server.answer('GET /articles/1', { data: article(1, { title: 'Hello' }) })
  await server.answer('GET /de/articles/1', { data: article(1, { title: 'Hallo' }) })
  expect(result.current).toEqual(['Hello', 'Hallo'])
  act(() => german.cache.evict('articles', '1'))
  expect(result.current).toEqual(['Hello', undefined])
})

test("two clients of one API share requests and see each other's pending writes", async () => {
  const one = createApp()
  const two = createApp({
    queryClient: one.queryClient,
    baseUrl: `${BASE_URL}/`,
    headers: { 'x-client': 'two' },
  })
  const { result } = one.mount(() => ({
    lists: [one, two].map((app) => titles(app.useCollection('articles').data)),
    update: two.useMutation('articles', 'update'),
  }))
  await server.answer('GET /articles', { data: [article(1)] })
  act(() => result.current.update.mutate({ id: '1', title: 'New' }))
  expect((await server.take('PATCH /articles/1')).headers.get('x-client')).toBe('two')
  expect(await server.untaken()).toEqual([])
  expect(result.current.lists).toEqual([['New'], ['New']])
})

test('a schema that a hot reload has changed reads the cached documents, and can use its new relationships', async () => {
  const log = vi.fn()
  const before = createApp({
    log,
    schema: defineSchema({ articles: { attributes: { title: attr.string() } } }),
  })
  before.mount(() => before.useCollection('articles'))
  await server.answer('GET /articles', { data: [article(1, { body: 'Text' })] })

  const after = createApp({ log, queryClient: before.queryClient })
  const { result } = after.mount(() => ({
    articles: after.useCollection('articles', { staleTime: Infinity }).data,
    comments: after.useRelated('articles', '1', 'comments').data,
  }))
  expect(result.current.articles[0].body).toBe('Text')
  await server.answer('GET /articles/1/comments', { data: [comment(5)] })
  expect(result.current.comments).toMatchObject([{ id: '5' }])
  expect(log).not.toHaveBeenCalledWith(expect.objectContaining({ level: 'warn' }))
})

test('what was prefetched before the first hook is there in its first render', async () => {
  const { client, queryClient, mount, useCollection } = createApp()
  const prefetched = queryClient.prefetchInfiniteQuery(createQueries(client).collection('articles'))
  await server.answer('GET /articles', { data: [article(1)] })
  await prefetched
  const { result } = mount(() => useCollection('articles', { staleTime: 60_000 }).data)
  expect(titles(result.current)).toEqual(['Article 1'])
  expect(await server.untaken()).toEqual([])
})

test('a list that was prefetched as a plain query is loaded properly by its hook', async () => {
  const log = vi.fn()
  const { client, queryClient, mount, useCollection } = createApp({ log })
  const prefetched = queryClient.prefetchQuery(createQueries(client).collection('articles'))
  await server.answer('GET /articles', { data: [article(1)] })
  await prefetched
  const { result } = mount(() => useCollection('articles', { staleTime: 60_000 }).data)
  await server.answer('GET /articles', { data: [article(2)] })
  expect(titles(result.current)).toEqual(['Article 2'])
  expect(log).toHaveBeenCalledWith(expect.objectContaining({ level: 'warn', domain: 'cache' }))
})

test("the app's own queries are left alone", async () => {
  const queryClient = new QueryClient()
  queryClient.setQueryData(['sideload'], 'mine')
  const { mount, useResource, cache } = createApp({ queryClient })
  const { result } = mount(() => {
    useResource('articles', undefined)
    return useQuery({ queryKey: ['articles'], queryFn: async () => ({ data: [article(1)] }) }).data
  })
  await server.untaken()
  expect(result.current.data).toHaveLength(1)
  expect(queryClient.getQueryData(['sideload'])).toBe('mine')
  expect(cache.size).toBe(0)
})
