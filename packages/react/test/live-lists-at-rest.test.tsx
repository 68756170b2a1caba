// Writes and pushes whose effect a live list cannot wholly know. Once the requests have ended, it equals the server.

import { describe, expect, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { board, column, columns, openKanban, rows, totals } from './kanban'
import { hold } from './mocked-boards'
import { ids } from './writing'

const STATUSES = ['todo', 'doing', 'done']

/** Three columns of nine cards, with two pages of two loaded in each. */
async function openPaged(setup = {}) {
  const opened = await openKanban(
    (app) => ({ ...columns({ page: { size: 2 } })(app), atomic: app.useAtomicMutation() }),
    { perColumn: 9, ...setup },
  )
  const { ui, api, append } = opened
  await append(1, ...STATUSES)
  const stored = (status) =>
    ids(
      api.db
        .list('cards')
        .filter((card) => card.status === status)
        .sort((one, other) => one.position - other.position),
    )
  /** Checks the totals and the loaded rows, and then that paging on skips no row. */
  async function expectServersBoard() {
    expect(totals(ui)).toEqual(STATUSES.map((status) => stored(status).length))
    for (const status of STATUSES)
      expect(ids(ui[status].data)).toEqual(stored(status).slice(0, ui[status].data.length))
    await append(5, ...STATUSES)
    expect(STATUSES.map((status) => ids(ui[status].data))).toEqual(STATUSES.map(stored))
  }
  return { ...opened, expectServersBoard }
}

test.each([
  ['a move of a card that was never loaded', 'update', { id: 'a9', status: 'doing', position: 15 }],
  ['a new position for a card that was never loaded', 'update', { id: 'a9', position: 15 }],
  ['a delete of a card that was never loaded', 'remove', { id: 'a9' }],
  ['a move beyond the loaded rows', 'update', { id: 'a1', position: 85 }],
  ['a create beyond the loaded rows', 'create', { title: 'new', status: 'todo', position: 85 }],
  ['a move to a position that another card has', 'update', { id: 'a1', status: 'doing', position: 20 }],
  [
    'an atomic swap',
    'atomic',
    (tx) => {
      tx.update('cards', { id: 'a1', status: 'doing', position: 35 })
      tx.update('cards', { id: 'b3', status: 'todo', position: 5 })
    },
  ],
])('%s', async (_, hook, input) => {
  const { write, expectServersBoard } = await openPaged()
  await write(hook, input)
  await expectServersBoard()
})

test('a move that the server turns into another', async () => {
  const { write, expectServersBoard } = await openPaged({
    onUpdate: { cards: () => ({ status: 'done', position: 5 }) },
  })
  await write('update', { id: 'a3', status: 'doing' })
  await expectServersBoard()
})

test('a bulk edit, of which one write is refused, gives a result for each', async () => {
  const { ui, api, run, expectServersBoard } = await openPaged()
  api.failNext({ id: 'a2' }, { status: 422 })
  let results
  await run(async () => {
    const writes = ['a1', 'a2', 'a3'].map((id, position) =>
      ui.update.mutateAsync({ id, status: 'done', position }),
    )
    results = await Promise.allSettled(writes)
  })
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
  await expectServersBoard()
})

describe('a push of', () => {
  test.each([
    ['a move between loaded pages', 'a1', { status: 'doing', position: 15 }],
    ['a move beyond the loaded rows', 'a1', { position: 85 }],
    ['a new title for a card that was never loaded', 'a9', { title: 'edited' }],
  ])('%s', async (_, id, fields) => {
    const { api, push, expectServersBoard } = await openPaged()
    const { title, status, position } = api.db.update('cards', { id, ...fields })
    await push(wire(`cards:${id}`, { title, status, position, dueAt: null }))
    await expectServersBoard()
  })

  test('a card that was never loaded shows in its place at once', async () => {
    const { ui, api, push } = await openPaged()
    const { title, status, position } = api.db.update('cards', { id: 'a9', status: 'doing', position: 15 })
    await push(wire('cards:a9', { title, status, position, dueAt: null }))
    expect(ui.doing.data.slice(0, 3).map(({ id }) => id)).toEqual(['b1', 'a9', 'b2'])
  })

  test('a delete', async () => {
    const { api, app, run, expectServersBoard } = await openPaged()
    api.db.delete('cards', { id: 'a1' })
    await run(() => app.cache.evict('cards', 'a1'))
    await expectServersBoard()
  })
})

test('a list that filters by a card that is being created shows its comments throughout', async () => {
  const { ui, api, run, write, rerender } = await openKanban(
    (app, { card }) => ({
      ...columns()(app),
      comments: app.useCollection('comments', {
        filter: { card },
        sort: ['title'],
        live: true,
        enabled: !!card,
      }),
      related: app.useRelated('cards', card, 'comments', { sort: ['title'], live: true }),
      comment: app.useMutation('comments', 'create'),
    }),
    { props: {} },
  )
  const release = hold(api)
  await write('create', { title: 'new', status: 'todo', position: 5 })
  const card = ui.todo.data[0].id
  await run(() => rerender({ card }))
  await write('comment', { title: 'y', card })
  await write('comment', { title: 'x', card })
  const pending = [rows(ui.comments), rows(ui.related)]
  await release()
  expect([rows(ui.comments), rows(ui.related)]).toEqual(['x y', 'x y'])
  expect(pending).toEqual(['x y', 'x y'])
})

test('keepPrevious shows the earlier rows, by the earlier rule, while another filter loads', async () => {
  const { ui, run, write, rerender, holdResponses } = await openKanban(
    ({ useCollection }, { status }) => ({
      list: useCollection(
        'cards',
        column(status, { keepPrevious: true, live: { where: (card) => card.status === status } }),
      ),
    }),
    { props: { status: 'todo' } },
  )
  const responses = holdResponses()
  await write('update', { id: 'a1', position: 25 })
  await run(() => rerender({ status: 'doing' }))
  expect([rows(ui.list), ui.list.isPlaceholderData]).toEqual(['a2 a1 a3', true])
  await responses.end()
  expect([rows(ui.list), ui.list.total]).toEqual(['b1 b2 b3', 3])
})

test.each([
  [{ network: true }, 'a1 a2 a3'],
  [{ status: 503 }, 'a1 a2 a3'],
  [{ status: 403 }, undefined],
])('a first page that fails with %j has the placeholder %s, and its error', async (failure, expected) => {
  const { api, app, run } = await openKanban(({ useCollection }) => ({ all: useCollection('cards') }))
  api.failNext({ action: 'list' }, failure)
  const { result } = app.mount(() => ({ ...app.useCollection('cards', column('todo')) }))
  await run(() => {})
  expect([rows(result.current), result.current.isError]).toEqual([expected, true])
})

test("an action's optimistic fields move a card", async () => {
  const { ui, api, write } = await openKanban(
    (app) => ({
      ...columns()(app),
      finish: app.useAction('cards', {
        path: 'cards/{id}/finish',
        optimistic: () => ({ status: 'done', position: 5 }),
      }),
    }),
    {
      routes: {
        'POST cards/{id}/finish': ({ params, db }) =>
          db.update('cards', { id: params.id, status: 'done', position: 99 }),
      },
    },
  )
  const release = hold(api)
  await write('finish', { id: 'a1' })
  expect(board(ui)).toBe('a2 a3 | b1 b2 b3 | a1 c1 c2 c3')
  await release()
  expect(board(ui)).toBe('a2 a3 | b1 b2 b3 | c1 c2 c3 a1')
})
