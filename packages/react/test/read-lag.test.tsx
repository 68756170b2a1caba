import { createClient } from '@sideload/core'
import { act } from '@testing-library/react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { BASE_URL } from './held-server'
import { board, columns, mockKanban, rows, totals, useCardWrites } from './kanban'
import { quietApp } from './reload'
import { mountAll } from './writing'

const LAG = 2000

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const pass = (milliseconds) => act(() => vi.advanceTimersByTimeAsync(milliseconds))

/** An app whose reads go to a replica, which gets each write just under `LAG` after the primary. */
async function openOnReplica(useReads, options = { readLag: LAG }) {
  const [primary, replica] = [mockKanban().api, mockKanban().api]
  function fetch(url, init) {
    if (init.method === 'GET') return replica.fetch(url, init)
    setTimeout(() => void replica.fetch(url, init), LAG - 10)
    return primary.fetch(url, init)
  }
  const app = quietApp({ ...mockKanban().clientOptions, fetch, ...options })
  const { ui } = mountAll((hooks) => ({ ...useReads(hooks), ...useCardWrites(hooks) }), { app })
  await pass(10 * LAG)
  async function run(handler) {
    act(() => void handler())
    await pass(100)
  }
  return {
    ui,
    app,
    replica,
    run,
    reads: () => replica.requests.filter(({ method }) => method === 'GET').length,
  }
}

const useList = ({ useCollection }) => ({
  list: useCollection('cards', { filter: { status: 'todo' }, sort: ['title'], insert: 'end' }),
})

const WRITES = [
  ['create', { title: 'new', status: 'todo' }, 'a1 a2 a3 new'],
  ['remove', { id: 'a1' }, 'a2 a3'],
  ['update', { id: 'a3', title: 'edited' }, 'a1 a2 edited'],
]

test.each(WRITES)('the refetch after a %s waits for the replica', async (hook, input, expected) => {
  const { ui, run, reads } = await openOnReplica(useList)
  await run(() => ui[hook].mutate(input))
  await pass(LAG - 200)
  expect([rows(ui.list), reads()]).toEqual([expected, 1])
  await pass(10 * LAG)
  expect([rows(ui.list), reads()]).toEqual([expected, 2])
})

test.each(WRITES)('a read within the lag does not undo a %s', async (hook, input, expected) => {
  const { ui, run } = await openOnReplica(useList)
  await run(() => ui[hook].mutate(input))
  await run(ui.list.refetch)
  const shown = () => [rows(ui.list), ui.list.total]
  expect(shown()).toEqual([expected, expected.split(' ').length])
  await pass(10 * LAG)
  expect(shown()).toEqual([expected, expected.split(' ').length])
})

test('a moved card stays in its new column, and a later change on the server shows', async () => {
  const { ui, app, run, replica } = await openOnReplica(columns())
  await run(() => ui.update.mutate({ id: 'a2', status: 'doing', position: 15 }))
  await run(() => app.queryClient.refetchQueries())
  expect([board(ui), totals(ui)]).toEqual(['a1 a3 | b1 a2 b2 b3 | c1 c2 c3', [2, 4, 3]])
  await pass(10 * LAG)
  expect([board(ui), totals(ui)]).toEqual(['a1 a3 | b1 a2 b2 b3 | c1 c2 c3', [2, 4, 3]])
  replica.db.update('cards', { id: 'a2', status: 'done' })
  await run(() => app.queryClient.refetchQueries())
  expect(board(ui)).toBe('a1 a3 | b1 b2 b3 | c1 a2 c2 c3')
})

test('a list that first loads within the lag refetches once the replica has the write', async () => {
  const { ui, app, run } = await openOnReplica(() => ({}))
  await run(() => ui.create.mutate({ title: 'new', status: 'todo' }))
  const { result } = app.mount(() => rows(app.useCollection('cards', { filter: { status: 'todo' } })))
  await pass(10 * LAG)
  expect(result.current).toBe('a1 a2 a3 new')
})

test('each of several writes is followed by a read that has it, and then the reads end', async () => {
  const { ui, run, reads } = await openOnReplica(useList)
  await run(() => ui.update.mutate({ id: 'b1', status: 'todo' }))
  await pass(LAG / 2)
  await run(() => ui.update.mutate({ id: 'b2', status: 'todo' }))
  await pass(100 * LAG)
  expect(rows(ui.list)).toBe('a1 a2 a3 b1 b2')
  expect(reads()).toBeLessThanOrEqual(3)
})

test('a read within the lag does not undo a push', async () => {
  const { ui, app, run } = await openOnReplica(useList)
  await run(() => app.cache.push({ data: { type: 'cards', id: 'a3', attributes: { title: 'pushed' } } }))
  await run(ui.list.refetch)
  expect(rows(ui.list)).toBe('a1 a2 pushed')
})

test('cache.invalidate waits for the replica too', async () => {
  const { ui, app, run, replica } = await openOnReplica(useList)
  await run(() => app.cache.invalidate('cards'))
  await pass(LAG - 200)
  replica.db.update('cards', { id: 'a3', title: 'late' })
  await pass(200)
  expect(rows(ui.list)).toBe('a1 a2 late')
})

test('with no readLag, the refetch is sent at once', async () => {
  const { ui, run, reads } = await openOnReplica(useList, {})
  await run(() => ui.remove.mutate({ id: 'a1' }))
  expect(reads()).toBe(2)
})

test.each([-1, NaN, Infinity, '2s'])('readLag: %s is refused by name', (readLag) => {
  expect(() => createClient({ baseUrl: BASE_URL, readLag })).toThrow(/readLag/)
})
