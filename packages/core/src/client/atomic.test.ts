import { expect, onTestFinished, test, vi } from 'vitest'
import { blog } from '../../test/blog'
import { failureOf, fakeApi, reply } from '../../test/fake-api'
import { ref, wire } from '../../test/wire'

const api = (answers, options) => fakeApi(answers, { schema: blog, keys: 'kebab', ...options })
const results = (...list) => ({ 'atomic:results': list.map((data) => (data ? { data } : {})) })

test('operations go in one request, with a lid for each resource that it creates', async () => {
  const { client, requests } = api([results(ref('people:7'), ref('articles:8'), ...Array(5))])
  const { data } = await client.atomic((tx) => {
    const author = tx.create('people', { name: 'Ada' })
    const { id } = tx.create('articles', { title: 'Hi', author })
    tx.update('articles', { id, body: 'Text' })
    tx.addRelated('articles', { id, tags: ['1'] })
    tx.removeRelated('tags', { id: '2', articles: [id] })
    tx.replaceRelated('comments', { id: '3', author })
    tx.delete('comments', { id: '4' })
  })

  const [ada, post] = [
    { type: 'people', lid: '1' },
    { type: 'articles', lid: '2' },
  ]
  expect(requests[0].body['atomic:operations']).toEqual([
    { op: 'add', data: { ...ada, attributes: { name: 'Ada' } } },
    { op: 'add', data: { ...post, attributes: { title: 'Hi' }, relationships: { author: { data: ada } } } },
    { op: 'update', data: { ...post, attributes: { body: 'Text' } } },
    { op: 'add', ref: { ...post, relationship: 'tags' }, data: [ref('tags:1')] },
    { op: 'remove', ref: { ...ref('tags:2'), relationship: 'articles' }, data: [post] },
    { op: 'update', ref: { ...ref('comments:3'), relationship: 'author' }, data: ada },
    { op: 'remove', ref: ref('comments:4') },
  ])
  expect(data).toEqual([
    { ...ref('people:7'), name: 'Ada' },
    { ...ref('articles:8'), title: 'Hi', author: ref('people:7') },
    { ...ref('articles:8'), body: 'Text' },
    ...Array(4),
  ])
})

test('the request names the extension, and its route can be set', async () => {
  const { client, requests, lines } = api(() => reply(204), { atomicPath: 'bulk' })
  const build = (tx) => tx.delete('tags', { id: '1' })
  await client.atomic(build)
  await client.atomic(build, { path: 'other', params: { dry: 1 } })
  const type = 'application/vnd.api+json; ext="https://jsonapi.org/ext/atomic"'
  expect(requests[0].headers).toEqual({ accept: type, 'content-type': type })
  expect(lines()).toEqual(['POST /bulk', 'POST /other?dry=1'])
})

test('an id that the client made needs no lid, and no result', async () => {
  const { client, requests } = api([reply(204)], { generateId: () => 'made' })
  const { data } = await client.atomic((tx) => tx.create('tags', { name: 'a' }))
  expect(requests[0].body['atomic:operations']).toEqual([
    { op: 'add', data: wire('tags:made', { name: 'a' }) },
  ])
  expect(data[0].id).toBe('made')
})

test('results that leave out the operations with no data are matched to the right ones', async () => {
  const { client } = api([results(ref('tags:7'), wire('tags:3', { name: 'C' }), ref('tags:8'))])
  const { data } = await client.atomic((tx) => {
    tx.delete('tags', { id: '1' })
    tx.update('tags', { id: '2', name: 'a' })
    tx.create('tags', { name: 'b' })
    tx.addRelated('tags', { id: '3', articles: ['1'] })
    tx.update('tags', { id: '3', name: 'c' })
    tx.create('tags', { name: 'd' })
  })
  expect(data.map((tag) => tag && tag.id + tag.name)).toEqual([undefined, '2a', '7b', undefined, '3C', '8d'])
})

test('a create that gets no id is an error, unless the request is only accepted', async () => {
  const { client } = api([results(null), reply(202)])
  const build = (tx) => tx.create('tags', { name: 'a' })
  await expect(client.atomic(build)).rejects.toThrow(
    '/atomic:results: expected the id of the new tags resource',
  )
  expect((await client.atomic(build)).data[0].$pending).toBe(true)
})

test('errors are tied to their operation, under the field names of its type', async () => {
  const errors = [
    { detail: 'Too late', source: { pointer: '/atomic:operations/1/data/attributes/published-at' } },
  ]
  const error = await failureOf(
    api([reply(422, { errors })]).client.atomic((tx) => {
      tx.delete('tags', { id: '1' })
      tx.update('articles', { id: '1', publishedAt: null })
    }),
  )
  expect(error.operations).toEqual([{ index: 1, errors, fieldErrors: { publishedAt: ['Too late'] } }])
})

test('nothing is sent for no operations, for bad input, or for an async function', async () => {
  const { client, requests } = api([])
  expect((await client.atomic(() => {})).data).toEqual([])
  await expect(
    client.atomic((tx) => [tx.delete('tags', { id: '1' }), tx.update('tags', {})]),
  ).rejects.toThrow('expected an id')
  await expect(client.atomic(async (tx) => tx.delete('tags', { id: '1' }))).rejects.toThrow(
    'must not be async',
  )
  expect(requests).toEqual([])
})

test('an async function that fails after it was refused leaves no unhandled rejection', async () => {
  const unhandled = vi.fn()
  process.on('unhandledRejection', unhandled)
  onTestFinished(() => process.off('unhandledRejection', unhandled))
  await expect(api([]).client.atomic(async (tx) => tx.update('tags', {}))).rejects.toThrow(
    'must not be async',
  )
  await new Promise(setImmediate)
  expect(unhandled).not.toHaveBeenCalled()
})
