import { expect, test } from 'vitest'
import { drain, failureOf, idsOf, reply } from '../../test/fake-api'
import { presetApi, tag } from '../../test/preset-api'
import { fortune } from './fortune'

const api = presetApi(fortune)

test('several ids are read at one route, with each of them encoded', async () => {
  const { client, requests } = api([{ data: [tag('a/b')] }])
  expect(idsOf((await client.getMany('tags', ['a/b', 'c?'], { sort: ['name'] })).data)).toEqual(['a/b'])
  expect(requests[0].url).toMatch(/\/tags\/a%2Fb,c%3F\?sort=name$/)
})

test('ids of which none exists are no error, and none of them names another route', async () => {
  const { client, lines } = api([reply(404)])
  expect((await client.getMany('tags', ['..'])).data).toEqual([])
  expect(lines()).toEqual(['GET /tags/..,..'])
})

test('a relationship is paged by counting, as it has no links', async () => {
  const { client, lines } = api([{ data: [tag('1'), tag('2')] }, { data: [tag('3')] }])
  const page = await client.related('articles', '1', 'tags', { page: { limit: 2 } })
  expect(idsOf(await drain(page))).toEqual(['1', '2', '3'])
  expect(lines()[1]).toBe('GET /articles/1/tags?page[limit]=2&page[offset]=2')
})

test('no parameter follows an empty one, where the server stops reading', async () => {
  const { client, lines } = api([{ data: [] }])
  await client.list('articles', { include: [], filter: { title: '' }, sort: ['title'] })
  expect(lines()).toEqual(['GET /articles?sort=title&filter[title]='])
  const error = await failureOf(client.list('articles', { filter: { title: '', body: '' } }))
  expect(error.message).toMatch(/not sent.*filter\[title\] and filter\[body\]/)
})
