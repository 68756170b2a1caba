import { expect, it } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { mockBlog } from '../../test/mock-blog'
import { places } from '../../test/thrown'
import { ref } from '../../test/wire'
import { ATOMIC_MEDIA_TYPE } from '../document/media-type'

const everything = ({ db }) => ['articles', 'people', 'comments', 'tags'].map((type) => db.list(type))

it('carries out every kind of operation, on resources that the request itself creates', async () => {
  const { api, client } = mockBlog({ atomicPath: 'bulk' })
  const { data } = await client.atomic((tx) => {
    const tag = tx.create('tags', { name: 'new' })
    const article = tx.create('articles', { title: 'Draft', tags: ['1'] })
    const comment = tx.create('comments', { body: 'Hi', article })
    tx.update('articles', { id: article.id, title: 'Final' })
    tx.addRelated('articles', { id: article.id, tags: [tag] })
    tx.removeRelated('articles', { id: article.id, tags: ['1'] })
    tx.replaceRelated('comments', { id: '1', article })
    tx.delete('comments', { id: comment.id })
  })
  expect(data.slice(0, 4).map(({ id }) => id)).toEqual(['3', '11', '3', '11'])
  expect(api.db.get('articles', '11')).toMatchObject({
    title: 'Final',
    tags: [ref('tags:3')],
    comments: [ref('comments:1')],
  })
  expect(idsOf(api.db.list('comments'))).toEqual(['1', '2'])
})

it('answers 204 when no operation has a result', async () => {
  expect((await mockBlog().client.atomic((tx) => void tx.delete('tags', { id: '1' }))).status).toBe(204)
})

it('takes every operation back when one fails, and points at that one', async () => {
  const { api, client } = mockBlog({ validate: { articles: () => ({ publishedAt: 'is needed' }) } })
  const before = everything(api)
  const error = await client
    .atomic((tx) => {
      tx.delete('people', { id: '1' })
      tx.create('articles', { title: 'x', tags: [tx.create('tags', { name: 'x' })] })
    })
    .catch((error) => error)
  expect(error).toMatchObject({
    status: 422,
    operations: [{ index: 2, fieldErrors: { publishedAt: ['is needed'] } }],
  })
  expect(everything(api)).toEqual(before)
})

const add = { op: 'add', data: { type: 'tags', lid: 'a', attributes: { name: 'x' } } }

it.each([
  [[], '400 '],
  [[null], '400 /0'],
  [[{ op: 'toString' }], '400 /0/op'],
  [[{ op: 'add' }], '400 /0'],
  [[{ op: 'remove', href: '/tags/1' }], '400 /0/href'],
  [[{ op: 'remove', data: ref('tags:1') }], '400 /0'],
  [[{ op: 'remove', ref: { type: 'tags' } }], '400 /0/ref'],
  [[{ op: 'remove', ref: ref('cats:1') }], '404 /0/ref/type'],
  [[{ op: 'remove', ref: ref('tags:404') }], '404 /0'],
  [[add, { op: 'remove', ref: { type: 'people', lid: 'a' } }], '400 /1/ref/lid'],
  [[add, add], '400 /1/data/lid'],
  [[{ op: 'update', ref: ref('tags:1'), data: ref('tags:2') }], '409 /0/data/id'],
  [
    [{ op: 'add', ref: { ...ref('articles:1'), relationship: 'title' }, data: [] }],
    '404 /0/ref/relationship',
  ],
  [[{ op: 'add', ref: { ...ref('articles:1'), relationship: 'author' }, data: null }], '400 /0/op'],
])('refuses %j', async (operations, place) => {
  const answer = await mockBlog().send(
    'POST',
    '/operations',
    { 'atomic:operations': operations },
    { 'content-type': ATOMIC_MEDIA_TYPE },
  )
  expect(places(answer)).toEqual([place.replace(' ', ' /atomic:operations')])
})
