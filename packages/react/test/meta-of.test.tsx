import { expect, test, vi } from 'vitest'
import { article, person, ref } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable, quietApp } from './reload'
import { click, mountAll, mutate } from './writing'

const server = heldServer()
const hit = (id, score, ...rest) => ({ ...article(id, ...rest), meta: { score } })
const scores = ({ data, metaOf }) => data.map((row) => metaOf(row)?.score)
const search = (q, options = {}) => ({ filter: { q }, ...options })

test('each query gives the meta of its own answer', async () => {
  const { expectAlways } = mountReloadable(({ useCollection, usePage, useRelated, useResource }) => ({
    list: useCollection('articles', search('a')),
    page: usePage('articles', search('b')),
    related: useRelated('people', '9', 'articles'),
    one: useResource('articles', '1'),
    plain: useCollection('articles'),
  }))
  await server.answer(/=a/, { data: [hit(1, 1)] })
  await server.answer(/=b/, { data: [hit(1, 2)] })
  await server.answer('GET /people/9/articles', { data: [hit(1, 3)] })
  await server.answer('GET /articles/1', { data: hit(1, 4) })
  await server.answer('GET /articles', { data: [article(1)] })
  await expectAlways(({ list, page, related, one, plain }) => {
    expect([list, page, related, plain].flatMap(scores)).toEqual([1, 2, 3, undefined])
    expect(one.metaOf(one.data)).toEqual({ score: 4 })
  })
})

test('it knows included resources and identifiers, and gives undefined for anything else', async () => {
  const { ui } = mountReloadable(({ useCollection }) => ({
    list: useCollection('articles', { include: ['author'] }),
  }))
  expect(ui.list.metaOf(ref('articles:1'))).toBeUndefined()
  await server.answer('GET /articles', {
    data: [hit(1, 1, {}, { author: 'people:1' })],
    included: [{ ...person(1), meta: { rank: 7 } }],
  })
  const { data, metaOf } = ui.list
  expect(
    [data[0].author, ref('articles:1'), ref('articles:2'), null, undefined].map((one) => metaOf(one)),
  ).toEqual([{ rank: 7 }, { score: 1 }, undefined, undefined, undefined])
})

test('it merges the entries of a resource that is in the answer twice', async () => {
  const { ui } = mountReloadable(({ useCollection }) => ({ list: useCollection('articles') }))
  await server.answer('GET /articles', {
    data: [hit(1, 1)],
    included: [{ ...article(1), meta: { score: 0, rank: 7 } }],
  })
  expect(ui.list.metaOf(ui.list.data[0])).toEqual({ score: 1, rank: 7 })
})

test('a write and a push leave it, and a refetch replaces it', async () => {
  const { ui, app, expectAlways } = mountReloadable(({ useCollection, useMutation }) => ({
    list: useCollection('articles'),
    update: useMutation('articles', 'update'),
  }))
  await server.answer('GET /articles', { data: [hit(1, 1), hit(2, 2)] })
  await mutate(ui.update, { id: '1', title: 'x' })
  await server.answer('PATCH /articles/1', { data: hit(1, 8) })
  await click(() => app.cache.push({ data: hit(2, 9) }))
  await expectAlways(({ list }) => expect(scores(list)).toEqual([1, 2]))
  await click(ui.list.refetch)
  await server.answer('GET /articles', { data: [hit(1, 3), article(2)] })
  await expectAlways(({ list }) => expect(scores(list)).toEqual([3, undefined]))
})

test('it covers every loaded page, also after a delete', async () => {
  const { ui, expectAlways } = mountReloadable(({ useCollection, useMutation }) => ({
    list: useCollection('articles'),
    remove: useMutation('articles', 'delete'),
  }))
  await server.answer('GET /articles', {
    data: [hit(1, 9), hit(2, 8)],
    links: { next: '/api/articles?page[number]=2' },
  })
  await click(ui.list.appendNext)
  await server.answer('GET /articles', { data: [hit(3, 7), hit(4, 6)] })
  await expectAlways(({ list }) => expect(scores(list)).toEqual([9, 8, 7, 6]))
  await mutate(ui.remove, { id: '1' })
  await server.answer('DELETE /articles/1')
  for (let lines; (lines = await server.untaken()).length > 0;) {
    const first = { data: [hit(2, 8), hit(3, 7)], links: { next: '/api/articles?page[number]=2' } }
    await server.answer(lines[0], lines[0].endsWith('=2') ? { data: [hit(4, 6)] } : first)
  }
  await expectAlways(({ list }) => expect(scores(list)).toEqual([8, 7, 6]))
})

test('with keepPrevious, it goes with the rows that show', async () => {
  const { ui, rerender } = mountReloadable(
    ({ usePage }, q) => ({ page: usePage('articles', search(q, { keepPrevious: true })) }),
    { props: 'a' },
  )
  await server.answer(/=a/, { data: [hit(1, 1)] })
  rerender('b')
  expect(scores(ui.page)).toEqual([1])
  await server.answer(/=b/, { data: [hit(1, 2)], links: { next: '/api/articles?page=2' } })
  await click(ui.page.next)
  expect(scores(ui.page)).toEqual([2])
  await server.answer(/page=2/, { data: [hit(2, 3)] })
  expect([scores(ui.page), ui.page.metaOf(ref('articles:1'))]).toEqual([[3], undefined])
})

test("a detail page that opens from a list does not have that list's meta", async () => {
  const { app } = mountReloadable(({ useCollection }) => ({ list: useCollection('articles', search('a')) }))
  await server.answer('GET /articles', { data: [hit(1, 1)] })
  const { ui } = mountAll(({ useResource }) => ({ one: useResource('articles', '1') }), { app })
  expect(ui.one.data.title).toBe('Article 1')
  expect(ui.one.metaOf(ui.one.data)).toBeUndefined()
})

test('a created row has none until the list has it', async () => {
  const { ui } = mountReloadable(({ useCollection, useMutation }) => ({
    list: useCollection('articles'),
    create: useMutation('articles', 'create'),
  }))
  await server.answer('GET /articles', { data: [] })
  await mutate(ui.create, { title: 'x' })
  await server.answer('POST /articles', { data: hit(1, 1) }, 201)
  expect(scores(ui.list)).toEqual([undefined])
  await server.answer('GET /articles', { data: [hit(1, 2)] })
  expect(scores(ui.list)).toEqual([2])
})

test('a component that reads only metaOf renders when a meta changes, and not otherwise', async () => {
  const app = quietApp()
  const rendered = vi.fn()
  app.mount(() => rendered(app.useCollection('articles').metaOf(ref('articles:1'))?.score))
  const answer = async (row) => {
    rendered.mockClear()
    void app.queryClient.invalidateQueries()
    await server.answer('GET /articles', { data: [row] })
    return rendered.mock.calls.flat()
  }
  await server.answer('GET /articles', { data: [hit(1, 1)] })
  expect(rendered).toHaveBeenLastCalledWith(1)
  expect(await answer(hit(1, 1))).toEqual([])
  expect(await answer(hit(1, 1, { title: 'New' }))).toEqual([])
  expect(await answer(hit(1, 2))).toEqual([2])
  expect(await answer(article(1))).toEqual([undefined])
})
