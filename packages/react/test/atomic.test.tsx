import { expect, test } from 'vitest'
import { article, comment, ref } from '../../core/test/wire'
import { heldServer } from './held-server'
import { titles } from './screen'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog } from './writing'

const server = heldServer()

async function open() {
  const { ui, app } = await openBlog(server)
  const form = mountAll(({ useAtomicMutation }) => ({ atomic: useAtomicMutation() }), { app }).ui
  return { ui, app, form }
}

function publish(tx) {
  const article = tx.create('articles', { title: 'New', author: '9' })
  tx.create('comments', { body: 'First', article })
  tx.update('articles', { id: '1', title: 'Edited' })
  tx.delete('articles', { id: '2' })
}

const RESULTS = [{ data: byAda(7, { title: 'New' }) }, { data: comment(5) }, {}, {}]

test('one request has every operation, the media type of the extension, and a lid for what is new', async () => {
  const { form } = await open()
  await mutate(form.atomic, publish)
  const { headers, body } = await server.take('POST /operations')
  for (const name of ['accept', 'content-type'])
    expect(headers.get(name)).toBe('application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"')
  const [article, reply, ...rest] = body['atomic:operations']
  expect(article).toMatchObject({ op: 'add', data: { lid: expect.any(String) } })
  expect(reply.data.relationships.article.data).toEqual({ type: 'articles', lid: article.data.lid })
  expect(rest).toMatchObject([
    { op: 'update', data: { id: '1' } },
    { op: 'remove', ref: ref('articles:2') },
  ])
  expect(JSON.stringify(body)).not.toContain('temp')
})

test('it shows whole, and is confirmed whole with the real ids', async () => {
  const { ui, form } = await open()
  await mutate(form.atomic, publish)
  const [{ $key, comments }] = ui.feed.data
  expect([titles(ui.feed.data), comments.length]).toEqual([['New', 'Edited'], 1])

  await server.answer('POST /operations', { 'atomic:results': RESULTS })
  expect(ui.feed.data).toMatchObject([{ id: '7', comments: [ref('comments:5')] }, { title: 'Edited' }])
  expect(ui.feed.data.map((row) => [row.$key, row.$pending])).toEqual([
    [$key, false],
    ['articles:1', false],
  ])
  expect(form.atomic.data.map((result) => result?.id)).toEqual(['7', '5', '1', undefined])
  await server.answer('GET /articles', feedOf(1, 7))
  expect(ids(ui.feed.data)).toEqual(['1', '7'])
})

test('it is taken back whole, and its errors name their operation', async () => {
  const { ui, app, form } = await open()
  await mutate(form.atomic, publish)
  const source = { pointer: '/atomic:operations/1/data/attributes/body' }
  await (await server.take('POST /operations')).refuse(422, [{ detail: 'Too short', source }])
  expect([titles(ui.feed.data), app.cache.size]).toEqual([['Article 1', 'Article 2'], 3])
  expect(form.atomic.error.operations).toMatchObject([{ index: 1, fieldErrors: { body: ['Too short'] } }])
})

test('it waits for earlier writes to any of its resources, and later ones wait for it', async () => {
  const { ui, form } = await open()
  await mutate(ui.update, { id: '2', title: 'Earlier' })
  await mutate(form.atomic, publish)
  await mutate(ui.add, { id: '1', tags: ['3'] })
  await mutate(ui.update, { id: ui.feed.data[0].id, title: 'Later' })
  expect(await server.untaken()).toEqual(['PATCH /articles/2'])
  await server.answer('PATCH /articles/2')
  expect(await server.untaken()).toEqual(['POST /operations'])
  await server.answer('POST /operations', { 'atomic:results': RESULTS })
  await server.take('POST /articles/1/relationships/tags')
  await server.take('PATCH /articles/7')
})

test('it can refer to a resource that another write is creating', async () => {
  const { ui, form } = await open()
  await mutate(ui.create, { title: 'New' })
  await mutate(form.atomic, (tx) => tx.addRelated('articles', { id: ui.feed.data[0].id, tags: ['3'] }))
  await server.answer('POST /articles', { data: byAda(7) }, 201)
  const { body } = await server.answer('POST /operations')
  expect(body['atomic:operations']).toEqual([
    { op: 'add', ref: { ...ref('articles:7'), relationship: 'tags' }, data: [ref('tags:3')] },
  ])
  expect(ui.feed.data[0].tags).toEqual([ref('tags:3')])
})

test('a function that throws halfway shows and sends nothing, and an empty one succeeds', async () => {
  const { ui, form } = await open()
  await mutate(form.atomic, (tx) => [
    tx.delete('articles', { id: '1' }),
    tx.update('articles', { id: '2', titel: '' }),
  ])
  expect([form.atomic.error.message, ids(ui.feed.data)]).toEqual([
    expect.stringContaining('titel'),
    ['1', '2'],
  ])
  await mutate(form.atomic, () => {})
  expect([form.atomic.data, await server.untaken()]).toEqual([[], []])
})

test('a link that a later operation undid still takes its target from the last owner', async () => {
  const { ui, app, form } = await open()
  await click(() => app.cache.push({ data: byAda(1, {}, { comments: ['comments:5'] }) }))
  await mutate(form.atomic, (tx) => {
    tx.update('articles', { id: '2', comments: ['5'] })
    tx.update('articles', { id: '2', comments: [] })
  })
  const result = { data: byAda(2, {}, { comments: [] }) }
  await server.answer('POST /operations', { 'atomic:results': [result, result] })
  expect(ui.feed.data.map(({ comments }) => comments)).toEqual([[], []])
})

test('an older response that links to what an unreadable atomic write moved is refetched', async () => {
  const { ui } = mountAll(({ useResource, useAtomicMutation }) => ({
    article: useResource('articles', '1'),
    atomic: useAtomicMutation(),
  }))
  const read = await server.take('GET /articles/1')
  await mutate(ui.atomic, (tx) => {
    tx.update('comments', { id: '5', article: '2' })
    tx.create('comments', { body: 'New', article: '2' })
  })
  await server.answer('POST /operations')
  await read.respond({ data: article(1, {}, { comments: ['comments:5'] }) })
  expect(await server.untaken()).toEqual(['GET /articles/1'])
})
