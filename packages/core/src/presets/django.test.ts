import { expect, test } from 'vitest'
import { reply } from '../../test/fake-api'
import { articleWith, presetApi, tag } from '../../test/preset-api'
import { defineSchema, toMany } from '../index'
import { django } from './django'

const api = presetApi(django)

test('every route ends in a slash but that of a relationship, which has its Python name', async () => {
  const { client, lines } = api([{ data: [] }, { data: null }, reply(204), reply(204)], { keys: 'kebab' })
  await client.list('articles')
  await client.related('articles', '1', 'copyEditor')
  await client.addRelated('articles', { id: '1', tags: ['2'] })
  await client.delete('articles', { id: '1' })
  expect(lines()).toEqual([
    'GET /articles/',
    'GET /articles/1/copy_editor/',
    'POST /articles/1/relationships/tags',
    'DELETE /articles/1/',
  ])
})

test.each(['posts', 'posts/'])("so do those of a type with the path '%s'", async (path) => {
  const schema = defineSchema({ Article: { path, attributes: {}, relationships: { tags: toMany() } } })
  const { client, lines } = api(() => reply(204), { schema })
  await client.delete('Article', { id: '1' })
  await client.removeRelated('Article', { id: '1', tags: [tag('2')] })
  expect(lines()).toEqual(['DELETE /posts/1/', 'DELETE /posts/1/relationships/tags'])
})

test('replaceRelated is an update of the owner', async () => {
  const relationships = { copy_editor: { data: null } }
  const { client, requests } = api([articleWith(relationships)])
  await client.replaceRelated('articles', { id: '1', copyEditor: null }, { params: { tenant: 'a' } })
  expect(requests).toMatchObject([{ line: 'PATCH /articles/1/?tenant=a', body: articleWith(relationships) }])
})

test("a read's fields have their Python names too, and a write has none", async () => {
  const { client, lines } = api(() => articleWith(), { keys: 'kebab' })
  const fields = { articles: ['title', 'publishedAt'] }
  await client.get('articles', '1', { fields })
  await client.update('articles', { id: '1', title: 'x' }, { fields })
  expect(lines()).toEqual([
    'GET /articles/1/?fields[articles]=title,published-at,published_at',
    'PATCH /articles/1/',
  ])
})
