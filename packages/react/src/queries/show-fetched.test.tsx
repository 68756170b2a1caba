import { createClient } from '@sideload/core'
import { hydrate } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { blog } from '../../../core/test/blog'
import { article, comment, person } from '../../../core/test/wire'
import { BASE_URL, heldServer } from '../../test/held-server'
import { quietApp, storedState } from '../../test/reload'
import { queryClientWith } from '../../test/screen'
import { click, feedOf, mountAll } from '../../test/writing'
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
