import { byCursor } from '@sideload/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { article } from '../../core/test/wire'
import { heldServer } from './held-server'
import { quietApp } from './reload'
import { click, ids, mountAll, mutate, page } from './writing'

// Pages of a list that changes while it is read.

const server = heldServer()
const open = (useHooks) => mountAll(useHooks, { app: quietApp() })
const INVALID_PAGE = { errors: [{ detail: 'Invalid page.' }] }
const SECOND = 'GET /articles?page[number]=2'

describe('a next page that is answered 404', () => {
  async function appendInVain() {
    const { ui } = open(({ useCollection }) => ({ feed: useCollection('articles') }))
    await server.answer('GET /articles', page([1, 2], 2))
    await click(() => ui.feed.appendNext())
    await server.answer(SECOND, INVALID_PAGE, 404)
    return ui
  }

  test('ends the list, if that has become shorter', async () => {
    const ui = await appendInVain()
    await server.answer('GET /articles', page([1, 2]))
    expect(ui.feed).toMatchObject({ hasNext: false, appendError: null, isAppending: false })
    expect(ids(ui.feed.data)).toEqual(['1', '2'])
  })

  test('is an error, if the list still links to it', async () => {
    const ui = await appendInVain()
    await server.answer('GET /articles', page([1, 2], 2))
    await server.answer(SECOND, INVALID_PAGE, 404)
    expect(ui.feed.appendError.status).toBe(404)
    expect(await server.untaken()).toEqual([])
  })
})

describe('usePage', () => {
  test.each([
    ['a 404', [INVALID_PAGE, 404]],
    ['an empty page with no links', [{ data: [] }]],
  ])('goes back from a last page that a delete emptied, answered with %s', async (_, answer) => {
    const { ui } = open(({ usePage, useMutation }) => ({
      table: usePage('articles'),
      remove: useMutation('articles', 'delete'),
    }))
    await server.answer('GET /articles', page([1, 2], 2))
    await click(() => ui.table.next())
    await server.answer(SECOND, page([3], undefined, { prev: '/api/articles?page[number]=1' }))
    await mutate(ui.remove, { id: '3' })
    await server.answer('DELETE /articles/3')
    await server.answer(SECOND, ...answer)
    expect(ui.table.hasPrevious).toBe(true)
    await click(() => ui.table.previous())
    await server.answer('GET /articles', page([1, 2]))
    expect([ids(ui.table.data), ui.table.hasNext, ui.table.error]).toEqual([['1', '2'], false, null])
  })

  test('by cursor shows a pending create on the first page only', async () => {
    const pagination = byCursor(({ document }) => document.meta?.next)
    const { ui } = open(({ usePage, useMutation }) => ({
      table: usePage('articles', { pagination }),
      create: useMutation('articles', 'create'),
    }))
    await server.answer('GET /articles', { data: [article(1)], meta: { next: 'a' } })
    await click(() => ui.table.next())
    await server.answer('GET /articles?page[cursor]=a', { data: [article(2)] })
    await mutate(ui.create, { id: 'new', title: 'New' })
    expect(ids(ui.table.data)).toEqual(['2'])
    await click(() => ui.table.previous())
    expect(ids(ui.table.data).sort()).toEqual(['1', 'new'])
  })
})

test('a page that takes longer than the time between two polls joins the list', async () => {
  const { ui } = open(({ useCollection }) => ({ feed: useCollection('articles') }))
  await server.answer('GET /articles', page([1, 2], 2))
  await click(() => ui.feed.appendNext())
  const second = await server.take(SECOND)
  for (let poll = 0; poll < 3; poll++) {
    await click(() => ui.feed.refetch())
    await server.answer('GET /articles', page([1, 2], 2))
  }
  await second.respond(page([3]))
  expect([ids(ui.feed.data), ui.feed.isAppending]).toEqual([['1', '2', '3'], false])
})

test('a page that joins after a row has moved off the last one has the whole list refetched', async () => {
  const { ui } = open(({ useCollection }) => ({ feed: useCollection('articles') }))
  await server.answer('GET /articles', page([2, 3], 2))
  await click(() => ui.feed.appendNext())
  const first = await server.take(SECOND)
  await click(() => ui.feed.refetch())
  await server.answer('GET /articles', page([2, 9], 2))
  await first.respond(page([4]))
  const again = await server.take(SECOND)
  await click(() => ui.feed.refetch())
  await server.answer('GET /articles', page([1, 2], 2))
  await again.respond(page([3, 4]))
  await server.answer('GET /articles', page([1, 2], 2))
  await server.answer(SECOND, page([9, 3, 4]))
  expect(ids(ui.feed.data)).toEqual(['1', '2', '9', '3', '4'])
})

test('a row that deletes move up between two requests comes back with the refetch after the last', async () => {
  const { ui } = open(({ useCollection, useMutation }) => ({
    feed: useCollection('articles'),
    remove: useMutation('articles', 'delete'),
  }))
  await server.answer('GET /articles', page([1, 2, 3], 2))
  await click(() => ui.feed.appendNext())
  const second = await server.take(SECOND)
  await click(() => ['1', '2'].forEach((id) => ui.remove.mutate({ id })))
  await second.respond(page([4, 5, 6]))
  await server.answer('DELETE /articles/1')
  await server.answer('GET /articles', page([2, 3, 4], 2))
  await server.answer(SECOND, page([6]))
  await server.answer('DELETE /articles/2')
  await server.answer('GET /articles', page([3, 4, 5], 2))
  await server.answer(SECOND, page([6]))
  expect([ids(ui.feed.data), ui.feed.isFetching]).toEqual([['3', '4', '5', '6'], false])
})

test('a row that a mending lacks is gone, though another row was edited meanwhile', async () => {
  const { ui } = open(({ useCollection, useMutation }) => ({
    feed: useCollection('articles'),
    create: useMutation('articles', 'create'),
    update: useMutation('articles', 'update'),
  }))
  await server.answer('GET /articles', page([1, 2, 3], 2))
  await click(() => ui.feed.appendNext())
  await server.answer(SECOND, page([4, 5, 6]))
  await mutate(ui.update, { id: '1', title: 'Edited' })
  await mutate(ui.create, { title: 'New' })
  await server.answer('POST /articles', { data: article(7) }, 201)
  await server.answer('GET /articles', page([1, 2, 5], 2))
  await server.answer(SECOND, page([6, 7]))
  expect(ids(ui.feed.data)).toEqual(['1', '2', '5', '6', '7'])
})

test('a doubt about something else does not have the next page asked for again', async () => {
  const { ui } = open(({ useCollection, useResource }) => ({
    feed: useCollection('articles'),
    stranger: useResource('people', '5'),
  }))
  await server.answer('GET /articles', page([1, 2], 2))
  await click(() => ui.feed.appendNext())
  const second = await server.take(SECOND)
  await click(() => ui.feed.refetch())
  await server.answer('GET /people/5', INVALID_PAGE, 404)
  await server.answer('GET /articles', page([1, 2], 2))
  await second.respond(page([3]))
  expect([ids(ui.feed.data), await server.untaken()]).toEqual([['1', '2', '3'], []])
})

test('a list that was told to wait is refetched after that time, whatever is written meanwhile', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  const { ui } = open(({ useCollection, useMutation }) => ({
    feed: useCollection('articles'),
    remove: useMutation('articles', 'delete'),
  }))
  const remove = async (id) => {
    await mutate(ui.remove, { id })
    await server.answer(`DELETE /articles/${id}`)
  }
  await server.answer('GET /articles', page([1, 2, 3]))
  await remove('1')
  await server.answer('GET /articles', { errors: [{ status: '429' }] }, 429, { 'Retry-After': '60' })
  await remove('2')
  await click(() => vi.advanceTimersByTime(30_000))
  expect(await server.untaken()).toEqual([])
  await click(() => vi.advanceTimersByTime(30_000))
  await server.answer('GET /articles', page([3, 4]))
  expect(ids(ui.feed.data)).toEqual(['3', '4'])
})

test('a next page that was told to wait is requested after that time, though the list refetches meanwhile', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], shouldAdvanceTime: true })
  onTestFinished(() => void vi.useRealTimers())
  const app = quietApp()
  const { ui } = mountAll(({ useCollection }) => ({ feed: useCollection('articles', { retry: 1 }) }), { app })
  await server.answer('GET /articles', page([1, 2], 2))
  await click(() => ui.feed.appendNext())
  await server.answer(SECOND, { errors: [{ status: '429' }] }, 429, { 'Retry-After': '60' })
  await click(() => app.queryClient.invalidateQueries({ type: 'active' }))
  await server.answer('GET /articles', page([1, 2], 2))
  await click(() => vi.advanceTimersByTime(30_000))
  expect(await server.untaken()).toEqual([])
  await click(() => vi.advanceTimersByTime(30_000))
  await server.answer(SECOND, page([3]))
  expect(ids(ui.feed.data)).toEqual(['1', '2', '3'])
})

test('after a create whose response gave no id, every page refetches, as any of them may have the row', async () => {
  const { ui } = open(({ useCollection, useMutation }) => ({
    feed: useCollection('articles'),
    create: useMutation('articles', 'create'),
  }))
  await server.answer('GET /articles', page([1, 2], 2))
  await click(() => ui.feed.appendNext())
  await server.answer(SECOND, page([3]))
  await mutate(ui.create, { title: 'New' })
  await server.answer('POST /articles')
  await server.answer('GET /articles', page([1, 2], 2))
  await server.answer(SECOND, page([3, 4]))
  expect(ids(ui.feed.data)).toEqual(['1', '2', '3', '4'])
})
