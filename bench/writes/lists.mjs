// Writes under a list. A workload takes its size, checks its result, and resolves to what `measure` found.

import assert from 'node:assert/strict'
import { tanstack } from '../react.mjs'
import { quiet } from './quiet.mjs'
import { assertShows, mount, times } from './screen.mjs'
import { Server } from './server.mjs'

const PAGE_SIZE = 20

export const oldText = (id) => `Old ${id}`
export const newText = (id) => `New ${id}`

/** The rows that a burst of creates or deletes leaves alone. */
export const BYSTANDERS = 10

export function serverWith(articles, options) {
  const server = new Server(options)
  times(articles, (id) => server.db.add('articles', oldText(id)))
  return server
}

function mountList(server, action, { showsTotal, ...options } = {}) {
  return mount(server, ({ useCollection, useMutation }) => {
    const list = useCollection('articles', options)
    const { data, appendNext } = list
    // A commit from before `total` has no such member.
    const total = showsTotal && ('total' in list ? list.total : data?.length)
    return { data, appendNext, total, write: useMutation('articles', action).mutateAsync }
  })
}

/** Calls `write` for all the inputs in one task, under a list of every article. */
async function burst(server, action, inputs, expected, { showsTotal } = {}) {
  const screen = await mountList(server, action, { showsTotal })
  const cost = await screen.measure(() => Promise.all(inputs.map((input) => screen.shown.write(input))))
  assertShows(screen.shown.data, expected.toReversed())
  assert.equal(cost.writes, inputs.length)
  if (showsTotal) assert.equal(screen.shown.total, expected.length)
  screen.unmount()
  return cost
}

export const inputs = {
  create: (n) => times(n, (id) => ({ text: newText(id) })),
  update: (n) => times(n, (id) => ({ id: String(id), text: newText(id) })),
  delete: (n) => times(n, (id) => ({ id: String(BYSTANDERS + id) })),
}

export function creates(n, options) {
  const expected = [...times(BYSTANDERS, oldText), ...times(n, newText)]
  return burst(serverWith(BYSTANDERS, options), 'create', inputs.create(n), expected)
}

export function updates(n) {
  return burst(serverWith(n), 'update', inputs.update(n), times(n, newText))
}

export function deletes(n, options) {
  const server = serverWith(BYSTANDERS + n, options)
  return burst(server, 'delete', inputs.delete(n), times(BYSTANDERS, oldText), options)
}

export async function offlineUpdates(n) {
  const server = serverWith(n)
  const screen = await mountList(server, 'update')
  let offline
  const cost = await screen.measure(async () => {
    tanstack.onlineManager.setOnline(false)
    const writes = inputs.update(n).map((input) => screen.shown.write(input))
    await quiet()
    offline = { data: screen.shown.data, writes: server.sent.writes }
    tanstack.onlineManager.setOnline(true)
    await Promise.all(writes)
  })
  assertShows(offline.data, times(n, (id) => `${newText(id)} (pending)`).reverse())
  assertShows(screen.shown.data, times(n, newText).reverse())
  assert.deepEqual([offline.writes, cost.writes], [0, n])
  screen.unmount()
  return cost
}

/** One write whose row is on the first of `pages` loaded pages. The server has two pages more. */
export async function underPages(pages, action) {
  const total = (pages + 2) * PAGE_SIZE
  const server = serverWith(total)
  const screen = await mountList(server, action, { page: { limit: PAGE_SIZE } })
  for (let page = 1; page < pages; page++) await screen.shown.appendNext()
  await quiet()
  const input = action === 'create' ? { text: newText(1) } : { id: String(total - 1) }
  const cost = await screen.measure(() => screen.shown.write(input))
  assert.equal(server.db.newestFirst('articles').length, action === 'create' ? total + 1 : total - 1)

  // The list may end a row short of where it did, or go further.
  const length = Math.max(screen.shown.data.length, pages * PAGE_SIZE - 1)
  const expected = server.db.newestFirst('articles').map(({ text }) => text)
  assertShows(screen.shown.data, expected.slice(0, length))
  screen.unmount()
  return cost
}
