import { byOffset, byPageNumber } from '@sideload/core'
import { expect, test } from 'vitest'
import { article, comment } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { mountReloadable } from '../../test/reload'
import { click, mountAll, page } from '../../test/writing'

const server = heldServer()

test('total is that of the newest page that has one, also after a reload', async () => {
  const { ui, expectAlways } = mountReloadable(({ useCollection }) => ({ feed: useCollection('articles') }))
  expect(ui.feed.total).toBe(undefined)
  await server.answer('GET /articles', { ...page([1], 2), meta: { total: 3 } })
  expect(ui.feed.total).toBe(3)
  await click(ui.feed.appendNext)
  await server.answer(/number.*=2/, { ...page([2], 3), meta: { total: 4 } })
  await click(ui.feed.appendNext)
  await server.answer(/number.*=3/, page([3]))
  await expectAlways(({ feed }) => expect([feed.data.length, feed.total]).toEqual([3, 4]))
})

test('a page that is prepended is newer than the last one', async () => {
  const { ui } = mountAll(({ useCollection }) => ({ feed: useCollection('articles') }))
  await server.answer('GET /articles', { ...page([2], 0, { prev: '?before=2' }), meta: { total: 2 } })
  await click(ui.feed.prependPrevious)
  await server.answer(/before=2/, { ...page([1]), meta: { total: 5 } })
  expect(ui.feed.total).toBe(5)
})

test("a relationship has a total, found by the call's own strategy", async () => {
  const pagination = byOffset({ total: ({ document }) => document.meta.hits })
  const { ui } = mountAll(({ useRelated }) => ({
    comments: useRelated('articles', '1', 'comments', { pagination }),
  }))
  await server.answer('GET /articles/1/comments', { data: [comment(5)], meta: { total: 1, hits: 9 } })
  expect(ui.comments.total).toBe(9)
})

test.each([
  ['the size that was asked for', { page: { size: 2 } }, { meta: { total: 5 } }, 3],
  ['the limit that was asked for', { page: { limit: 2 } }, { meta: { total: 6 } }, 3],
  [
    "the strategy's own size parameter",
    { params: { per: 2 }, pagination: byPageNumber({ sizeParam: 'per' }) },
    { meta: { total: 5 } },
    3,
  ],
  [
    "the size in the server's link",
    { page: { limit: 100 } },
    { meta: { total: 5 }, links: { next: '?page[offset]=2&page[limit]=2' } },
    3,
  ],
  ['the server, if it has capped the size', { page: { size: 100 } }, { meta: { total: 5, pages: 3 } }, 3],
  ['the server, if there is no total', { page: { size: 2 } }, { meta: { page_count: 3 } }, 3],
  ['the last link, if there is no size', {}, { meta: { total: 5 }, links: { last: '?page[number]=3' } }, 3],
  ['a page that holds everything', {}, { meta: { total: 2 } }, 1],
  ['an empty list', {}, { data: [], meta: { total: 0, lastPage: 1 } }, 0],
  ['nothing, if there is only a total', {}, { meta: { total: 5 } }, undefined],
])('pageCount comes from %s', async (_, options, response, pageCount) => {
  const { ui } = mountAll(({ usePage }) => ({ grid: usePage('articles', options) }))
  await server.answer(/^GET/, { data: [article(1), article(2)], ...response })
  expect([ui.grid.status, ui.grid.pageCount]).toEqual(['success', pageCount])
})

test('keepPrevious keeps the counts while the next page loads, and a short last page leaves them', async () => {
  const { ui } = mountAll(({ usePage }) => ({
    grid: usePage('articles', { page: { size: 2 }, pagination: byPageNumber(), keepPrevious: true }),
  }))
  await server.answer(/^GET/, { ...page([1, 2]), meta: { total: 3 } })
  await click(ui.grid.next)
  expect(ui.grid).toMatchObject({ isPlaceholderData: true, total: 3, pageCount: 2 })
  await server.answer(/number.*=2/, { ...page([3]), meta: { total: 3 } })
  expect(ui.grid).toMatchObject({ isPlaceholderData: false, total: 3, pageCount: 2 })
})
