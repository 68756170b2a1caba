import { expect, test } from 'vitest'
import { article, comment, person } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { click, ids, mountAll } from '../../test/writing'

const server = heldServer()

test('loads a to-many with what it includes, page by page', async () => {
  const { ui } = mountAll(({ useRelated }) => ({
    list: useRelated('articles', '1', 'comments', { include: ['author'] }),
  }))
  await server.answer('GET /articles/1/comments?include=author', {
    data: [comment(5, { author: 'people:9' })],
    included: [person(9, 'Ada')],
    links: { next: '?page[after]=5' },
  })
  await click(ui.list.appendNext)
  await server.answer('GET /articles/1/comments?page[after]=5&include=author', { data: [comment(6)] })
  expect([ids(ui.list.data), ui.list.data[0].author.name, ui.list.hasNext]).toEqual([
    ['5', '6'],
    'Ada',
    false,
  ])
})

test.each([
  [person(9, 'Ada'), { type: 'people', id: '9', name: 'Ada' }],
  [null, null],
])('loads a to-one: %j', async (data, expected) => {
  const { ui } = mountAll(({ useRelated }) => ({ author: useRelated('articles', '1', 'author') }))
  await server.answer('GET /articles/1/author', { data })
  expect([ui.author.status, ui.author.data]).toEqual(['success', expected])
})

test("a to-one's target that the reader may not see stays linked in its owner", async () => {
  const { ui } = mountAll(({ useResource, useRelated }) => {
    const owner = useResource('articles', '1')
    return { owner, author: useRelated('articles', owner.data?.id, 'author') }
  })
  await server.answer('GET /articles/1', { data: article(1, {}, { author: 'people:9' }) })
  await server.answer('GET /articles/1/author', { data: null, meta: { omitted: { detail: 'Not allowed' } } })
  expect([ui.author.data, ui.owner.data.author.id]).toEqual([null, '9'])
})

test('waits for an id, and follows the link of a relationship that has only links', async () => {
  const { ui } = mountAll(({ useResource, useRelated }) => {
    const owner = useResource('articles', '1')
    return { owner, list: useRelated('articles', owner.data?.id, 'comments', { sort: ['body'] }) }
  })
  expect([ui.list.isPending, await server.untaken()]).toEqual([true, ['GET /articles/1']])
  const relationships = { comments: { links: { related: '/api/threads/77' } } }
  await server.answer('GET /articles/1', { data: { ...article(1), relationships } })
  await server.answer('GET /threads/77?sort=body', { data: [comment(5)] })
  expect([ids(ui.list.data), ui.owner.data.comments]).toEqual([['5'], undefined])
})

test('with no schema, the answer tells a to-many from a to-one', async () => {
  const { ui } = mountAll(
    ({ useRelated }) => ({
      many: useRelated('articles', '1', 'comments'),
      one: useRelated('articles', '1', 'author'),
    }),
    { schema: undefined },
  )
  await server.answer('GET /articles/1/comments', { data: [comment(5)] })
  await server.answer('GET /articles/1/author', { data: person(9) })
  expect([ids(ui.many.data), ui.one.data.id]).toEqual([['5'], '9'])
})

test('an owner that is not there is an error', async () => {
  const { ui } = mountAll(({ useRelated }) => ({ list: useRelated('articles', '1', 'comments') }))
  await (await server.take('GET /articles/1/comments')).refuse(404)
  expect([ui.list.data, ui.list.error.status]).toEqual([undefined, 404])
})
