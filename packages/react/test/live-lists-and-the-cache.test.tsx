import { createClient } from '@sideload/core'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { act, render } from '@testing-library/react'
import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { createOutbox } from '../src/outbox'
import { createQueries } from '../src/queries'
import { BASE_URL } from './held-server'
import { board, column, columns, mockKanban, openKanban, rows, totals, useCardWrites } from './kanban'
import { hold } from './mocked-boards'
import { createOrigin } from './origin'
import { quietApp } from './reload'
import { captureErrors } from './screen'
import { createStorage, openTab } from './storage'
import { setOnline } from './writing'

const MOVE = { id: 'a2', status: 'doing', position: 15 }
const MOVED = 'a1 a3 | b1 a2 b2 b3 | c1 c2 c3'

describe('after a reload', () => {
  /** Opens the board with a persisted cache and an outbox. `reload` closes it, and opens it on what was stored. */
  async function openStored(site, { origin = createOrigin(), text = null } = {}) {
    const useBoard = (app) => {
      const lists = Object.entries(columns()(app)).map(([name, list]) => [name, { ...list }])
      return { ...Object.fromEntries(lists), ...useCardWrites(app) }
    }
    const tab = await openTab(createStorage(text), useBoard, site.clientOptions)
    const page = origin.openPage()
    const { client, queryClient } = tab.app
    const outbox = createOutbox(client, { queryClient, owner: 'ada', storage: page.storage })
    onTestFinished(() => outbox.stop())
    await site.run(() => outbox.ready)
    return {
      shown: () => [board(tab.result.current), totals(tab.result.current)],
      write: (hook, input) => site.run(() => tab.result.current[hook].mutate(input)),
      async reload() {
        const stored = await tab.close()
        page.close()
        outbox.stop()
        return openStored(site, { origin, text: stored })
      },
    }
  }

  test('the writes in an outbox show in their columns, and are then saved', async () => {
    const site = mockKanban()
    const first = await openStored(site)
    await setOnline(false)
    await first.write('update', MOVE)
    await first.write('create', { title: 'new', status: 'todo', position: 5 })
    await first.write('remove', { id: 'c3' })
    const expected = ['new a1 a3 | b1 a2 b2 b3 | c1 c2', [3, 4, 2]]
    const second = await first.reload()
    expect(second.shown()).toEqual(expected)
    await setOnline(true)
    await site.run(() => {})
    expect(second.shown()).toEqual(expected)
    expect(site.api.db.get('cards', 'a2').status).toBe('doing')
  })

  test('a confirmed move shows, though its refetch never came', async () => {
    const site = mockKanban()
    const first = await openStored(site)
    site.holdResponses()
    await first.write('update', MOVE)
    await setOnline(false)
    expect((await first.reload()).shown()).toEqual([MOVED, [2, 4, 3]])
  })

  test('confirmed writes place their cards, in whatever order the cache is restored', async () => {
    const { write, expectAlways } = await openKanban(columns(), { writes: { invalidate: false } })
    await write('update', MOVE)
    await write('create', { title: 'new', status: 'done', position: 25 })
    await write('remove', { id: 'a1' })
    await expectAlways((ui) =>
      expect([board(ui), totals(ui)]).toEqual(['a3 | b1 a2 b2 b3 | c1 c2 new c3', [1, 4, 4]]),
    )
  })

  test('a long column that read only some pages again is as it was', async () => {
    const { ui, write, append, expectAlways } = await openKanban(columns({ page: { size: 2 } }), {
      perColumn: 8,
    })
    await append(2, 'todo', 'doing')
    await write('update', MOVE)
    const before = [board(ui), totals(ui)]
    expect(before).toEqual([expect.stringMatching(/^a1 a3 a4 a5 a6.* \| b1 a2 b2 b3 b4 b5/), [7, 9, 8]])
    await expectAlways((shown) => expect([board(shown), totals(shown)]).toEqual(before))
  })
})

test('a list that mounts after a write, on a page from before it, has the card in its place', async () => {
  const { ui, api, app, run, write } = await openKanban(columns({ live: undefined }))
  hold(api)
  await write('update', MOVE)
  const { result } = app.mount(() => columns()(app))
  await run(() => {})
  expect([board(result.current), rows(ui.todo)]).toEqual([MOVED, 'a1 a2 a3'])
})

test('a column that was not mounted during a move is right when it comes back', async () => {
  const { app, run, write } = await openKanban(() => ({}))
  const first = app.mount(() => columns()(app))
  await run(() => {})
  first.unmount()
  await write('update', MOVE)
  const { result } = app.mount(() => columns()(app))
  expect([board(result.current), totals(result.current)]).toEqual([MOVED, [2, 4, 3]])
  await run(() => {})
})

test('a board is rendered on a server, hydrates with no request, and then follows writes', async () => {
  const errors = captureErrors()
  const { api, run, clientOptions } = mockKanban()
  const queries = createQueries(createClient({ baseUrl: BASE_URL, ...clientOptions }))
  const loader = new QueryClient()
  for (const status of ['todo', 'doing', 'done'])
    await loader.prefetchInfiniteQuery(queries.collection('cards', column(status, { live: undefined })))
  const state = JSON.parse(JSON.stringify(dehydrate(loader)))

  function Board({ app }) {
    const lists = columns()(app)
    const { update } = useCardWrites(app)
    return <button onClick={() => update.mutate(MOVE)}>{`${board(lists)} ${totals(lists)}`}</button>
  }
  const pageOf = (app) => (
    <StrictMode>
      <app.wrapper>
        <HydrationBoundary state={state}>
          <Board app={app} />
        </HydrationBoundary>
      </app.wrapper>
    </StrictMode>
  )
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(pageOf(quietApp(clientOptions)))
  expect(container.textContent).toBe('a1 a2 a3 | b1 b2 b3 | c1 c2 c3 3,3,3')

  expect(await run(() => render(pageOf(quietApp(clientOptions)), { container, hydrate: true }))).toEqual([])
  const release = hold(api)
  act(() => container.querySelector('button').click())
  expect(container.textContent).toBe(`${MOVED} 2,4,3`)
  await release()
  expect([container.textContent, errors.mock.calls]).toEqual([`${MOVED} 2,4,3`, []])
})

test('with maxPages, a card that sorts before the kept pages is counted and not shown', async () => {
  const { ui, api, run, write, append } = await openKanban(columns({ page: { size: 2 }, maxPages: 2 }), {
    perColumn: 8,
  })
  await append(2, 'todo')
  const release = hold(api)
  await write('update', { id: 'b1', status: 'todo', position: 5 })
  await write('update', { id: 'b2', status: 'todo', position: 45 })
  expect([rows(ui.todo), ui.todo.total]).toEqual(['a3 a4 b2 a5 a6', 10])
  await release()
  expect(ui.todo.total).toBe(10)
  expect('b1 a1 a2 a3 a4 b2 a5 a6 a7 a8').toContain(rows(ui.todo))
  await run(ui.todo.prependPrevious)
  expect(rows(ui.todo)).toMatch(/^b1 a1 a2 a3/)
})

describe('variants', () => {
  const useBoth = (app) => ({
    ...columns()(app),
    french: app.useCollection('cards', column('doing', { variant: 'fr' })),
    frenchTodo: app.useCollection('cards', column('todo', { variant: 'fr' })),
  })

  test.each([
    [undefined, 'doing', 'french'],
    ['fr', 'french', 'doing'],
  ])(
    'a write in %s moves the card there at once, and elsewhere by a refetch',
    async (variant, own, other) => {
      const { ui, api, write } = await openKanban(useBoth, { writes: { variant } })
      const release = hold(api)
      await write('update', MOVE)
      expect([rows(ui[own]), rows(ui[other])]).toEqual(['b1 a2 b2 b3', 'b1 b2 b3'])
      await release()
      expect([board(ui), rows(ui.frenchTodo), rows(ui.french)]).toEqual([MOVED, 'a1 a3', 'b1 a2 b2 b3'])
    },
  )

  test('a created card reaches the other variants by a refetch', async () => {
    const { ui, write } = await openKanban(useBoth)
    await write('create', { title: 'new', status: 'doing', position: 5 })
    expect([rows(ui.french), ui.french.total]).toEqual(['new b1 b2 b3', 4])
  })
})

describe('sparse fieldsets', () => {
  test('a card moves between columns that read the same fields', async () => {
    const { ui, api, write, push } = await openKanban(
      columns({ fields: { cards: ['title', 'status', 'position'] } }),
    )
    hold(api)
    await write('update', MOVE)
    expect(await push(wire('cards:new', { title: 'new', status: 'done', position: 99 }))).toEqual([])
    expect(board(ui)).toBe(`${MOVED} new`)
  })

  test('a card that lacks a field that the list shows joins by the refetch', async () => {
    const { ui, api, write } = await openKanban(({ useCollection }) => ({
      todo: useCollection('cards', column('todo', { fields: { cards: ['status', 'position'] } })),
      doing: useCollection('cards', column('doing')),
    }))
    const release = hold(api)
    await write('update', MOVE)
    expect([ui.todo.data.length, ui.doing.data.length]).toEqual([2, 3])
    await release()
    expect([rows(ui.doing), ui.doing.total]).toEqual(['b1 a2 b2 b3', 4])
  })
})
