// @vitest-environment node
import { createClient } from '@sideload/core'
import { dehydrate, hashKey, QueryClient } from '@tanstack/react-query'
import { expect, test, vi } from 'vitest'
import { blog } from '../../../core/test/blog'
import { article } from '../../../core/test/wire'
import { createQueries } from '.'

const queriesFor = (options) =>
  createQueries(createClient({ baseUrl: 'http://localhost/api', schema: blog, ...options }))
const hashOf = (options) => hashKey(queriesFor().collection('articles', options).queryKey)

test('a key names the API, the format, the type, the kind of read and the request', () => {
  expect(
    queriesFor({ cacheKey: 'blog' }).resource('articles', '1', { include: ['author'] }).queryKey,
  ).toEqual(['sideload', 'blog', 1, 'articles', 'resource', { id: '1', include: ['author'] }])
})

test('each option that changes the request changes the key', () => {
  const options = [
    {},
    { include: ['author'] },
    { fields: { articles: [] } },
    { fields: { articles: [] }, expand: ['author'] },
    { filter: '' },
    { filter: { id: [] } },
    { filter: { id: null } },
    { filter: { since: new Date(0) } },
    { filter: { since: new Date(1) } },
    { sort: ['title'] },
    { page: { size: 1 } },
    { params: { a: 1 } },
    { path: 'drafts' },
  ]
  expect(new Set(options.map(hashOf)).size).toBe(options.length)
})

test.each([
  { include: undefined },
  { filter: {} },
  { filter: { title: undefined, author: { name: undefined } }, page: {}, params: {}, fields: {} },
  { expand: ['author'] },
  { staleTime: 5 },
])('%j leaves the key as it is, so a prefetch serves the hook', (options) => {
  expect(hashOf(options)).toBe(hashOf())
})

test('headers and context are sent, and are neither in the key nor in what is dehydrated', async () => {
  const fetch = vi.fn(async () => Response.json({ data: [article(1)] }))
  const queries = queriesFor({ fetch, headers: ({ context }) => ({ 'x-user': context.user }) })
  const queryClient = new QueryClient()
  await queryClient.fetchInfiniteQuery(
    queries.collection('articles', { headers: { cookie: 'secret-1' }, context: { user: 'secret-2' } }),
  )
  expect(Object.fromEntries(fetch.mock.calls[0][1].headers)).toMatchObject({
    cookie: 'secret-1',
    'x-user': 'secret-2',
  })
  const state = JSON.stringify(dehydrate(queryClient))
  expect(state).toContain('Article 1')
  expect(state).not.toContain('secret')
})

test("TanStack's options pass through, so several pages can be prefetched", async () => {
  const fetch = vi.fn(async (url) =>
    Response.json({ data: [], links: { next: url.includes('?') ? null : '?page=2' } }),
  )
  const queryClient = new QueryClient()
  const query = { ...queriesFor({ fetch }).collection('articles', { staleTime: 60_000 }), pages: 3 }
  await queryClient.fetchInfiniteQuery(query)
  await queryClient.fetchInfiniteQuery(query)
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    'http://localhost/api/articles',
    'http://localhost/api/articles?page=2',
  ])
})

test('bad input is refused at once, by name', () => {
  expect(() => queriesFor().collection('articles', { include: ['autor'] })).toThrow(/"autor"/)
  expect(() => queriesFor().resource('articles', undefined)).toThrow(/resource articles/)
  expect(() => createQueries({})).toThrow(/createClient/)
})

// The oldest supported TanStack Query has only the deprecated methods, and the compatibility check runs on that.
test.runIf('query' in QueryClient.prototype)(
  'fetch needs no deprecated method, and ignores a default select',
  async () => {
    const queryClient = new QueryClient({ defaultOptions: { queries: { select: () => 'selected' } } })
    Object.assign(queryClient, { fetchQuery: undefined, fetchInfiniteQuery: undefined })
    const queries = queriesFor({ fetch: async () => Response.json({ data: [article(1)] }) })
    for (const options of [queries.collection('articles'), queries.page('articles')])
      expect((await queries.fetch(queryClient, options)).data).toMatchObject([{ title: 'Article 1' }])
  },
)
