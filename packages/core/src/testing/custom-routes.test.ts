import { expect, it } from 'vitest'
import { mockBlog } from '../../test/mock-blog'

const echo = ({ params, query }) => Response.json({ meta: { ...params, ...Object.fromEntries(query) } })

it('gives a handler the decoded parameters of its path, and the query', async () => {
  const { send } = mockBlog({ routes: { 'POST /articles/{id}/tag/{name}/': echo } })
  expect((await send('POST', '/articles/1/tag/a%2Fb?why=x')).meta).toEqual({ id: '1', name: 'a/b', why: 'x' })
})

it('prefers a fixed segment to a parameter, and both to a built-in route', async () => {
  const { send } = mockBlog({
    routes: { 'GET people/{id}': echo, 'GET people/me': ({ db }) => db.get('people', '2') },
  })
  expect((await send('GET', '/people/me')).data.id).toBe('2')
  expect((await send('GET', '/people/1')).meta).toEqual({ id: '1' })
  expect((await send('DELETE', '/people/1')).status).toBe(204)
})

it('answers another method with a 405, and another path with a 404', async () => {
  const { api, send } = mockBlog({ routes: { 'GET me': echo, 'PUT tags': echo } })
  const [me, tags] = [await send('POST', '/me'), await send('DELETE', '/tags')]
  expect([me.status, me.headers.get('allow'), tags.headers.get('allow')]).toEqual([
    405,
    'GET',
    'GET, POST, PUT',
  ])
  expect([(await send('GET', '/me/too')).status, (await api.fetch('/me')).status]).toEqual([404, 404])
})

it.each([
  [{ me: echo }, 'routes: "me": expected GET, POST, PUT, PATCH or DELETE and a path'],
  [{ 'get me': echo }, 'expected GET, POST'],
  [{ 'GET me?a=1': echo }, 'no origin and no query'],
  [{ 'GET https://example.com/me': echo }, 'a path below baseUrl'],
  [{ 'GET people/:id': echo }, 'a parameter such as {id}, got ":id"'],
  [{ 'GET people/{id': echo }, 'got "{id"'],
  [{ 'GET files/*': echo }, 'got "*"'],
  [{ 'GET {id}/{id}': echo }, 'got {id} twice'],
  [{ 'GET a/{x}': echo, 'GET /a/{y}': echo }, '"GET a/{x}" and "GET /a/{y}" are the same route'],
  [{ 'GET me': {} }, 'routes: "GET me": expected a function, got an object'],
  [[echo], 'routes: expected an object'],
])('refuses the routes %o', (routes, message) => {
  expect(() => mockBlog({ routes })).toThrow(message)
})
