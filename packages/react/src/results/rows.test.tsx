import { expect, test } from 'vitest'
import { article } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { titles } from '../../test/screen'
import { click, ids, mountAll, mutate, page } from '../../test/writing'

const server = heldServer()

async function openList(options = {}, writeOptions = {}) {
  const { ui } = mountAll(({ useCollection, useMutation }) => ({
    list: useCollection('articles', options),
    create: useMutation('articles', 'create', writeOptions),
    update: useMutation('articles', 'update'),
    other: useMutation('people', 'create'),
  }))
  await server.answer(/^GET/, page([1]))
  return ui
}

test.each([
  [{}, ['B', 'A', 'Article 1']],
  [{ sort: ['title'], filter: { title: undefined } }, ['B', 'A', 'Article 1']],
  [{ insert: 'end' }, ['Article 1', 'A', 'B']],
  [{ insert: false }, ['Article 1']],
  [{ filter: { title: 'A' } }, ['Article 1']],
  [{ params: { q: 'A' } }, ['Article 1']],
  [{ path: 'drafts' }, ['Article 1']],
  [{ filter: { title: 'A' }, insert: 'start' }, ['B', 'A', 'Article 1']],
])('a list with %j shows two creates as %j', async (options, expected) => {
  const ui = await openList(options)
  await mutate(ui.create, { title: 'A' })
  await mutate(ui.create, { title: 'B' })
  await mutate(ui.other, { name: 'Of another type' })
  expect(titles(ui.list.data)).toEqual(expected)
})

test('a function places each resource, and again when it is edited', async () => {
  const ui = await openList({ insert: ({ title }) => ({ Top: 'start', Bottom: 'end' })[title] ?? false })
  await mutate(ui.create, { id: 'mine', title: 'Hidden' })
  expect(titles(ui.list.data)).toEqual(['Article 1'])
  await mutate(ui.update, { id: 'mine', title: 'Top' })
  expect(titles(ui.list.data)).toEqual(['Top', 'Article 1'])
  await mutate(ui.update, { id: 'mine', title: 'Bottom' })
  expect(titles(ui.list.data)).toEqual(['Article 1', 'Bottom'])
})

test('created rows keep their order when the responses cross', async () => {
  const ui = await openList({}, { invalidate: false })
  await mutate(ui.create, { title: 'A' })
  const first = await server.take('POST /articles')
  await mutate(ui.create, { title: 'B' })
  await server.answer('POST /articles', { data: article('b') }, 201)
  await first.respond({ data: article('a') }, 201)
  expect(ids(ui.list.data)).toEqual(['b', 'a', '1'])
})

test('a created row stays in place until a read that was sent after its confirmation lands', async () => {
  const ui = await openList({}, { invalidate: false })
  await mutate(ui.create, { title: 'New' })
  await click(() => ui.list.refetch())
  const earlier = await server.take('GET /articles')
  await server.answer('POST /articles', { data: article(9) }, 201)
  await earlier.respond(page([1, 2]))
  expect(ids(ui.list.data)).toEqual(['9', '1', '2'])

  await click(() => ui.list.refetch())
  await (await server.take('GET /articles')).refuse(400)
  expect(ids(ui.list.data)).toEqual(['9', '1', '2'])

  await click(() => ui.list.refetch())
  await server.answer('GET /articles', page([1, 2], 2))
  expect(ids(ui.list.data)).toEqual(['1', '2'])
})
