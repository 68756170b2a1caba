import { expect, test } from 'vitest'
import { column, columns, openKanban, totals } from './kanban'
import { hold } from './mocked-boards'

const NEW = { title: 'new', status: 'todo', position: 5, owner: 'ada' }

/** Lists without `live`. Every value that their totals take after loading is in `seen`. */
async function openLists(setup = undefined) {
  const seen = []
  const opened = await openKanban(({ useCollection, usePage, useRelated }) => {
    const lists = {
      all: useCollection('cards', { page: { size: 3 } }),
      grid: usePage('cards', { page: { size: 3 } }),
      related: useRelated('people', 'ada', 'cards'),
    }
    const counts = Object.values(lists).map(({ total }) => total)
    if (!counts.includes(undefined) && seen.at(-1) !== counts.join()) seen.push(counts.join())
    return lists
  }, setup)
  return { ...opened, seen }
}

test.each([
  ['create', NEW, '10,10,4', 4],
  ['remove', { id: 'a1' }, '8,8,2', 3],
])('a total follows a %s at once, and counts it once', async (hook, input, expected, pageCount) => {
  const { ui, api, seen, write, holdResponses } = await openLists()
  const release = hold(api)
  const responses = holdResponses()
  await write(hook, input)
  expect([seen.at(-1), ui.grid.pageCount]).toEqual([expected, pageCount])
  await release()
  await responses.end()
  expect(seen).toEqual(['9,9,3', expected])
})

test.each([
  ['create', NEW, '10,10,4'],
  ['remove', { id: 'a1' }, '8,8,2'],
])('a total goes back when a %s is refused', async (hook, input, pending) => {
  const { api, seen, write } = await openLists()
  const release = hold(api)
  api.failNext(({ method }) => method !== 'GET', { status: 422 })
  await write(hook, input)
  await release()
  expect(seen).toEqual(['9,9,3', pending, '9,9,3'])
})

test('a total keeps confirmed writes that no refetch followed, also after a reload', async () => {
  const { write, expectAlways } = await openLists({ writes: { invalidate: false } })
  await write('create', NEW)
  await write('create', NEW)
  await write('remove', { id: 'a1' })
  await expectAlways(({ all, grid, related }) =>
    expect([all.total, grid.total, related.total]).toEqual([10, 10, 4]),
  )
})

test('a card that is created and deleted leaves a total as it was', async () => {
  const { ui, api, write } = await openLists()
  hold(api)
  await write('create', NEW)
  await write('remove', { id: ui.all.data[0].id })
  expect([ui.all.total, ui.related.total]).toEqual([9, 3])
})

test('without live, a filtered total follows only the rows that it shows', async () => {
  const { ui, api, write } = await openKanban(columns({ live: undefined }))
  const release = hold(api)
  await write('create', NEW)
  await write('remove', { id: 'b1' })
  await write('update', { id: 'c1', status: 'todo' })
  expect(totals(ui)).toEqual([3, 2, 3])
  await release()
  expect(totals(ui)).toEqual([5, 2, 2])
})

test('a live total follows a card that is on none of its loaded pages', async () => {
  const { ui, api, write } = await openKanban((app) => ({
    ...columns({ page: { size: 1 } })(app),
    all: app.useCollection('cards'),
  }))
  const release = hold(api)
  await write('update', { id: 'a3', status: 'doing' })
  await write('update', { id: 'b3', position: 5 })
  await write('remove', { id: 'c3' })
  expect(totals(ui)).toEqual([2, 4, 2])
  await release()
  expect(totals(ui)).toEqual([2, 4, 2])
})

test('a total that was read while a write was in flight is right after the refetch that follows', async () => {
  const { ui, api, run, write } = await openKanban(columns({ page: { size: 1 } }))
  const release = hold(api)
  const move = { id: 'a1', status: 'doing', position: 99 }
  await write('update', move)
  api.db.update('cards', move)
  await run(() => Promise.all([ui.todo.refetch(), ui.doing.refetch()]))
  await release()
  expect(totals(ui)).toEqual([2, 4, 3])
})

test('a list whose server sends no count has no total, whatever is written', async () => {
  const { ui, api, write } = await openKanban(({ useCollection }) => ({
    list: useCollection(
      'cards',
      column('todo', { pagination: { next: () => null, total: () => undefined } }),
    ),
  }))
  hold(api)
  await write('create', NEW)
  expect([ui.list.data.length, ui.list.total]).toEqual([4, undefined])
})
