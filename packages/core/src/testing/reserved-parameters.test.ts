import { expect, it } from 'vitest'
import { mockBlog } from '../../test/mock-blog'
import { wire } from '../../test/wire'

it.each([
  ['GET', '/articles'],
  ['GET', '/articles/1'],
  ['GET', '/articles/1/author'],
  ['GET', '/articles/1/relationships/tags'],
  ['POST', '/tags', { data: { type: 'tags', attributes: { name: 'green' } } }],
  ['PATCH', '/tags/1', { data: wire('tags:1', { name: 'green' }) }],
  ['DELETE', '/tags/1'],
  ['POST', '/operations'],
])('refuses ?search=x on %s %s, and changes nothing', async (method, path, body) => {
  const { api, send } = mockBlog({ params: [] })
  const tags = api.db.list('tags')
  const { status, errors } = await send(method, `${path}?search=x`, body)
  expect([status, errors[0].source, api.db.list('tags')]).toEqual([400, { parameter: 'search' }, tags])
  expect(errors[0].detail).toContain(`params: ['search']`)
})

it('serves any parameter if it was given no params', async () => {
  const { send } = mockBlog()
  const read = await send('GET', '/articles/1?locale=fr&stats[total]=count')
  const written = await send('PATCH', '/tags/1?locale=fr', { data: wire('tags:1', { name: 'vert' }) })
  expect([read.data.id, written.data.attributes.name]).toEqual(['1', 'vert'])
})

it('names each reserved parameter once', async () => {
  const { errors } = await mockBlog({ params: [] }).send(
    'GET',
    '/articles?q=a&q=b&stats[total]=count&sort=title',
  )
  expect(errors.map(({ source }) => source.parameter)).toEqual(['q', 'stats[total]'])
})

it.each(['fullText=x', 'full_text=x', 'v2=x', 'myStats[total]=count'])(
  'leaves %s to the server',
  async (query) => {
    expect((await mockBlog({ params: [] }).send('GET', `/articles?${query}`)).status).toBe(200)
  },
)

it.each([
  ['search', 'search=x', 200],
  ['stats', 'stats[total]=count', 200],
  ['ids[]', 'ids[]=1', 200],
  ['stats[total]', 'stats[pages]=count', 400],
  ['search', 'search=x&locale=de', 400],
])('told of %s, answers %s with %i', async (name, query, status) => {
  expect((await mockBlog({ params: [name] }).send('GET', `/articles?${query}`)).status).toBe(status)
})

it('lets a custom route read any parameter', async () => {
  const routes = { 'GET find': ({ query, db }) => db.get('tags', query.get('id')) }
  expect((await mockBlog({ routes, params: [] }).send('GET', '/find?id=2')).data.id).toBe('2')
})

it.each(['search', { search: true }, [1]])('refuses params: %j', (params) => {
  expect(() => mockBlog({ params })).toThrow(`an array of names such as ['search']`)
})
