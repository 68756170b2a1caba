import { expect, test } from 'vitest'
import { client } from '../api'
import { api } from './mock-api'

const DRAFT = { title: 'Building a boat', summary: 'It went well.', body: 'We began.', author: '1' }

test('what was created, changed and deleted is so after a restart, and no id is given twice', async () => {
  const { data: kept } = await client.create('articles', DRAFT)
  const { data: gone } = await client.create('articles', { ...DRAFT, title: 'Sinking it' })
  for (const article of [kept, gone]) await client.create('comments', { body: 'Hi', article, author: '2' })
  await client.addRelated('articles', { id: kept.id, tags: ['craft'] })
  await client.update('people', { id: '1', name: 'Ada Quill' })
  for (const id of [gone.id, '1200']) await client.delete('articles', { id })
  const everything = () => ['people', 'articles', 'comments'].map((type) => api.db.list(type))
  const before = everything()

  api.reset()
  await client.list('tags')
  expect(everything()).toEqual(before)
  const { data: next } = await client.create('articles', { ...DRAFT, title: 'Raising it' })
  expect(next.id).toBe('1203')
})

test('it goes on serving after a sample article with a new comment is deleted', async () => {
  const { data: comment } = await client.create('comments', { body: 'Hi', article: '1200', author: '2' })
  await client.delete('articles', { id: '1200' })
  const articleOf = async () => (await client.get('comments', comment.id)).data.article

  expect(await articleOf()).toBe(null)
  api.reset()
  expect([await articleOf(), await articleOf()]).toEqual([null, null])
})

test('a create that comes twice with one idempotency key is made once', async () => {
  const create = () => client.create('articles', DRAFT, { headers: { 'Idempotency-Key': 'one' } })
  const [first, second] = [await create(), await create()]
  expect(second.data.id).toBe(first.data.id)
  expect(api.db.list('articles')).toHaveLength(1217)
})
