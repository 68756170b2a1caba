import { expect, test } from 'vitest'
import { blog } from '../../test/blog'
import { fakeApi, idsOf, reply } from '../../test/fake-api'
import { article, person } from '../../test/wire'

test('resources come once each in the order asked for, without those that the server lacks', async () => {
  const data = [article('1', {}, { author: 'people:9' }), article('3'), article('99')]
  const { client, lines } = fakeApi(() => ({ data, included: [person('9', 'Ada')] }), { schema: blog })
  const result = await client.getMany('articles', ['3', '2', '1', '3'], {
    include: ['author'],
    filter: { a: 1 },
  })
  expect(lines()).toEqual(['GET /articles?include=author&filter[a]=1&filter[id]=3,2,1'])
  expect(idsOf(result.data)).toEqual(['3', '1'])
  expect(result.data[1].author.name).toBe('Ada')
  expect(idsOf((await result.reload()).data)).toEqual(['3', '1'])
})

test('no ids need no request', async () => {
  expect((await fakeApi([]).client.getMany('articles', [])).data).toEqual([])
})

test('pages are followed until every id is found', async () => {
  const pages = ['1', '2'].map((id) => ({ data: [article(id)], links: { next: `?after=${id}` } }))
  expect(idsOf((await fakeApi(pages).client.getMany('articles', ['2', '1'])).data)).toEqual(['2', '1'])
})

test('a server that ignores the filter is not read to its end, but asked for each id that is missing', async () => {
  const table = { data: [article('1'), article('2')], links: { next: '?page=2' } }
  const { client, lines } = fakeApi([table, { data: article('70') }, reply(404)])
  expect(idsOf((await client.getMany('articles', ['70', '2', '99'])).data)).toEqual(['70', '2'])
  expect(lines().slice(1)).toEqual(['GET /articles/70', 'GET /articles/99'])
})

test.each([{ filter: { mine: true } }, { path: 'drafts' }])(
  'with %o, only the list can say which ids are in it, so its pages are read',
  async (options) => {
    const { client } = fakeApi([
      { data: [article('1')], links: { next: '?page=2' } },
      { data: [article('2')] },
    ])
    expect(idsOf((await client.getMany('articles', ['2', '99'], options)).data)).toEqual(['2'])
  },
)

test('many ids are split over requests', async () => {
  const asked = ({ url }) => new URL(url).searchParams.get('filter[id]').split(',')
  const { client, requests } = fakeApi((request) => ({ data: asked(request).map((id) => article(id)) }))
  const ids = Array.from({ length: 250 }, (_, index) => String(250 - index))
  expect(idsOf((await client.getMany('articles', ids)).data)).toEqual(ids)
  expect(requests.map((request) => asked(request).length)).toEqual([100, 100, 50])
})

test.each([
  [8000, {}],
  [2000, { maxUrlLength: 2000 }],
])('long ids are split so that no URL is longer than %i', async (limit, options) => {
  const asked = ({ url }) => new URL(url).searchParams.get('filter[id]').split(',')
  const { client, requests } = fakeApi((one) => ({ data: asked(one).map((id) => article(id)) }), options)
  const ids = Array.from({ length: 100 }, (_, index) => `${index}`.padStart(90, 'x'))
  const { data } = await client.getMany('articles', ids, { params: { tenant: 'x'.repeat(900) } })
  expect(idsOf(data)).toEqual(ids)
  const longest = Math.max(...requests.map(({ url }) => url.length))
  expect(longest).toBeLessThanOrEqual(limit)
  expect(longest).toBeGreaterThan(limit / 2)
})

test('an id with a comma is asked for on its own route, and left out if it is not there', async () => {
  const { client, lines } = fakeApi([
    { data: article('a,b') },
    reply(404),
    { data: [article('1')] },
    reply(500),
  ])
  expect(idsOf((await client.getMany('articles', ['1', 'a,b', 'c,d'])).data)).toEqual(['1', 'a,b'])
  expect(lines()).toEqual(['GET /articles/a,b', 'GET /articles/c,d', 'GET /articles?filter[id]=1'])
  await expect(client.getMany('articles', ['a,b'])).rejects.toMatchObject({ status: 500 })
})

test('ids that are no array, and a filter that has no place for them, are refused', async () => {
  const { client } = fakeApi([])
  await expect(client.getMany('articles', '1')).rejects.toThrow('expected an array of ids')
  await expect(client.getMany('articles', ['1'], { filter: 'a==b' })).rejects.toThrow(
    'filter: expected an object',
  )
})
