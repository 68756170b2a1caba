import { expect, test } from 'vitest'
import { connect, mockBlog } from '../../test/mock-blog'
import { ref } from '../../test/wire'
import { attr, defineSchema, toOne } from '../index'

const tag = (id, rank) => ({ ...ref(`tags:${id}`), meta: { rank } })
const ROUTE = '/articles/1/relationships/tags'

test('identifier meta that is seeded is served, on that side of the link only', async () => {
  const { api, send } = mockBlog({
    data: { tags: [{ id: '1', name: 'red' }], articles: [{ id: '1', title: 'Ash', tags: [tag(1, 5)] }] },
  })
  const { data, included } = await send('GET', '/articles/1?include=tags')
  expect(data.relationships.tags.data).toEqual([tag(1, 5)])
  expect(included[0]).toMatchObject({ attributes: { name: 'red' } })
  expect(included[0]).not.toHaveProperty('meta')
  expect(api.db.get('articles', '1').tags).toEqual([tag(1, 5)])
  expect(api.db.get('tags', '1').articles).toStrictEqual([ref('articles:1')])
})

test('identifier meta that is sent lasts until the linkage is replaced', async () => {
  const { send } = mockBlog()
  const linkage = async () => (await send('GET', ROUTE)).data
  const relationships = { tags: { data: [tag(2, 1), tag(1, 2)] } }
  await send('PATCH', '/articles/1', { data: { ...ref('articles:1'), relationships } })
  await send('POST', ROUTE, { data: [ref('tags:2'), tag(1, 3)] })
  expect(await linkage()).toEqual([tag(2, 1), tag(1, 3)])
  await send('DELETE', '/tags/2')
  expect(await linkage()).toEqual([tag(1, 3)])
  await send('PATCH', ROUTE, { data: [ref('tags:1')] })
  expect(await linkage()).toEqual([ref('tags:1')])
})

test("a field named meta is not taken for the link's, nor the link's for the field", async () => {
  const schema = defineSchema({
    pins: { relationships: { tag: toOne('tags') } },
    tags: { attributes: { meta: attr.json() } },
  })
  const { send } = connect({ schema, data: { tags: [tag(1, 0)], pins: [{ id: '1', tag: tag(1, 0) }] } })
  expect((await send('GET', '/pins/1/relationships/tag')).data).toEqual(ref('tags:1'))
  await send('PATCH', '/pins/1/relationships/tag', { data: tag(1, 7) })
  const { data, included } = await send('GET', '/pins/1?include=tag')
  expect([data.relationships.tag.data, included[0].attributes]).toEqual([tag(1, 7), { meta: { rank: 0 } }])
})
