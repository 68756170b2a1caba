import { createClient } from '@sideload/core'
import { hydrate } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { blog } from '../../../core/test/blog'
import { article, comment, person } from '../../../core/test/wire'
import { BASE_URL, flush, heldServer } from '../../test/held-server'
import { quietApp, storedState } from '../../test/reload'
import { queryClientWith } from '../../test/screen'
import { byAda, click, feedOf, mountAll, mutate } from '../../test/writing'
import { createQueries } from './create-queries'

const server = heldServer()
const include = { include: ['author'] }

test.each([
  ['resource', 'useResource', ['articles', '1', include], { ...feedOf(1), data: feedOf(1).data[0] }],
  ['resource', 'useResource', ['people', { path: 'me' }], { data: person(9) }],
  ['collection', 'useCollection', ['articles', include], feedOf(1, 2)],
  ['page', 'usePage', ['articles', include], feedOf(1, 2)],
  ['related', 'useRelated', ['articles', '1', 'comments'], { data: [comment(5)] }],
  ['related', 'useRelated', ['articles', '1', 'author'], { data: person(9) }],
])(
  'with no hooks, fetch gives for %s what %s shows once it is hydrated',
  async (kind, hook, given, response) => {
    const queries = createQueries(createClient({ baseUrl: BASE_URL, schema: blog }))
    const queryClient = queryClientWith({})
    const fetching = queries.fetch(queryClient, { ...queries[kind](...given), staleTime: 1 })
    await server.answer(/^GET/, { ...response, meta: { total: 2 }, links: { self: 'here' } })
    const fetched = await fetching
    expect(fetched).toMatchObject({ meta: { total: 2 }, links: { self: 'here' } })
    expect([fetched.data].flat().map(({ id }) => id)).toEqual([response.data].flat().map(({ id }) => id))

    const app = quietApp()
    hydrate(app.queryClient, storedState({ queryClient }))
    const { ui } = mountAll((hooks) => ({ read: hooks[hook](...given) }), { app })
    expect([ui.read.data, await server.untaken()]).toEqual([fetched.data, []])
  },
)

test('a loader that finds its query fresh gets the writes since', async () => {
  const app = quietApp()
  const queries = createQueries(app.client)
  const load = () => queries.fetch(app.queryClient, queries.resource('articles', '1'))
  const first = load()
  await server.answer('GET /articles/1', { data: article(1) })
  await click(() => app.cache.push({ data: article(1, { title: 'Newer' }) }))
  expect([(await first).data.title, (await load()).data.title]).toEqual(['Article 1', 'Newer'])
})

test('fetch rejects with the error of the read, and refuses other options', async () => {
  const app = quietApp()
  const queries = createQueries(app.client)
  const failure = queries.fetch(app.queryClient, queries.resource('articles', '1')).catch((error) => error)
  await server.answer('GET /articles/1', { errors: [{ status: '404' }] }, 404)
  expect((await failure).status).toBe(404)
  await expect(queries.fetch(app.queryClient, { queryKey: ['x'] })).rejects.toThrow('expected options from')
})

async function afterList(staleTime = Infinity) {
  const app = quietApp()
  const queries = createQueries(app.client)
  const { ui } = mountAll(
    ({ useCollection, useMutation }) => ({
      feed: useCollection('articles', include),
      create: useMutation('articles', 'create', { invalidate: false }),
      update: useMutation('articles', 'update'),
    }),
    { app },
  )
  await server.answer('GET /articles', feedOf(1, 2))
  const load = (id, options = {}) =>
    queries.fetch(app.queryClient, queries.resource('articles', id, { ...include, staleTime, ...options }))
  return { app, ui, load }
}

test('a loader opens a resource that a list holds with no request, and so does its hook', async () => {
  const { app, load } = await afterList()
  const { data } = await load('1')
  expect(data.author.name).toBe('Ada')
  const { ui } = mountAll(({ useResource }) => ({ read: useResource('articles', '1', include) }), { app })
  expect([ui.read.data, await server.untaken()]).toEqual([data, []])
})

test('a loader opens from a list that another loader fetched, before any hook has mounted', async () => {
  const app = quietApp()
  const queries = createQueries(app.client)
  void queries.fetch(app.queryClient, queries.collection('articles'))
  await server.answer('GET /articles', feedOf(1))
  const { data } = await queries.fetch(app.queryClient, queries.resource('articles', '1'))
  expect([data.title, await server.untaken()]).toEqual(['Article 1', []])
})

test.each([
  ['is older than staleTime', { staleTime: 0 }],
  ['lacks an include', { include: ['comments'] }],
  ['may not be what these params give', { params: { preview: 1 } }],
])('a loader waits for a resource whose cached copy %s', async (_, options) => {
  const { load } = await afterList()
  const loading = load('1', options)
  await server.answer('GET /articles/1', { data: article(1, { title: 'Newer' }, { comments: [] }) })
  expect((await loading).data.title).toBe('Newer')
})

test.each([
  ['first', false],
  ['second', true],
])('a loader waits for a resource that is marked stale, on the %s visit', async (_, hasVisited) => {
  const { app, load } = await afterList()
  if (hasVisited) await load('1')
  void app.cache.invalidate('articles', '1')
  const loading = load('1')
  await server.answer('GET /articles/1', { ...feedOf(), data: byAda(1, { title: 'Newer' }) })
  expect((await loading).data.title).toBe('Newer')
})

test('a loader opens a query whose first request was cancelled', async () => {
  const app = quietApp()
  const queries = createQueries(app.client)
  const { unmount } = mountAll(({ useResource }) => ({ read: useResource('articles', '1') }), { app })
  await flush()
  unmount()
  await click(() => app.cache.push({ data: byAda(1) }))
  const before = await server.untaken()
  const { data } = await queries.fetch(app.queryClient, queries.resource('articles', '1'))
  expect([data.title, await server.untaken()]).toEqual(['Article 1', before])
})

test('a loader shows a resource that is being created, and then follows its temporary id', async () => {
  const { ui, load } = await afterList()
  await mutate(ui.create, { title: 'New', author: '9' })
  const { id } = ui.feed.data[0]
  expect((await load(id)).data).toMatchObject({ id, title: 'New' })
  await server.answer('POST /articles', { data: byAda(3, { title: 'New' }) }, 201)
  expect((await load(id)).data).toMatchObject({ id: '3', title: 'New' })
  expect(await server.untaken()).toEqual([])
})

test('a loader that runs right after a write sees the stale mark that it left', async () => {
  const { ui, load } = await afterList()
  await click(() => load('1'))
  const { done } = await click(() => ui.update.mutateAsync({ id: '1', title: 'Mine' }).catch(() => load('1')))
  await server.answer('PATCH /articles/1', { errors: [{ status: '404' }] }, 404)
  await server.answer('GET /articles/1', { ...feedOf(), data: byAda(1, { title: 'Newer' }) })
  expect((await done).data.title).toBe('Newer')
})
