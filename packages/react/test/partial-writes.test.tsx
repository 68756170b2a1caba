import { changes } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { board, card, numbers, only } from '../../core/test/boards'
import { hold, openBoards } from './mocked-boards'
import { holdTime, passTime } from './screen'
import { mountAll } from './writing'

const include = ['cards']
const namesOf = (cards) => cards.map(({ name }) => name)

describe.each([
  ['with the whole on screen', true],
  ['on its own', false],
])('a part follows writes, %s', (_, hasPage) => {
  // Every card is cached, so that no added one has to be fetched.
  const useReads = ({ useResource, useCollection }) => ({
    cards: useCollection('cards', { fields: { cards: ['name'] } }),
    page: useResource('boards', hasPage ? '1' : undefined, { include }),
    part: useResource('boards', '1', only(1, 2, 4, 'New')),
  })
  const WRITES = [
    ['addRelated', 'addRelated', () => ({ id: '1', cards: ['4'] }), 'c1 c2 c4', 'c1 c2 c3 c4'],
    ['removeRelated', 'removeRelated', () => ({ id: '1', cards: ['2'] }), 'c1', 'c1 c3'],
    ['changes', 'update', (before) => changes(before, { cards: ['2', '4'] }), 'c2 c4', 'c2 c3 c4'],
    ['a reorder', 'replaceRelated', (before) => changes(before, { cards: ['2', '1'] }), 'c2 c1', 'c2 c1 c3'],
    ['a replacement', 'update', () => ({ id: '1', cards: ['4'] }), 'c4', 'c4'],
    ['a card that moves in', 'updateCard', () => ({ id: '4', board: '1' }), 'c1 c2 c4', 'c1 c2 c3 c4'],
    ['a card that moves out', 'updateCard', () => ({ id: '2', board: '2' }), 'c1', 'c1 c3'],
    ['a card that another board takes', 'addRelated', () => ({ id: '2', cards: ['2'] }), 'c1', 'c1 c3'],
    ['a new card', 'createCard', () => ({ name: 'cNew', board: '1' }), 'c1 c2 cNew', 'c1 c2 c3 cNew'],
    ['a deleted card', 'deleteCard', () => ({ id: '2' }), 'c1', 'c1 c3'],
    ['a new name', 'update', () => ({ id: '1', name: 'x' }), 'c1 c2', 'c1 c2 c3'],
  ]
  const shows =
    (inPart, inPage) =>
    ({ part, page }) => {
      expect(namesOf(part.data.cards).join(' ')).toBe(inPart)
      if (hasPage) expect(namesOf(page.data.cards).join(' ')).toBe(inPage)
    }

  test.each(WRITES)('%s shows while pending, and once confirmed', async (_, hook, input, ...expected) => {
    const { api, ui, write, expectAlways } = await openBoards(useReads)
    const release = hold(api)
    await write(hook, input(ui.part.data))
    shows(...expected)(ui)
    await release()
    expect(ui[hook].status).toBe('success')
    await expectAlways(shows(...expected))
  })

  test.each(WRITES)('%s is taken back when refused', async (_, hook, input) => {
    const { api, ui, write } = await openBoards(useReads)
    api.failNext(({ method }) => method !== 'GET', { status: 422 })
    await write(hook, input(ui.part.data))
    expect(ui[hook].status).toBe('error')
    shows('c1 c2', 'c1 c2 c3')(ui)
  })

  test('a pending removal survives a refetch of the part', async () => {
    const { api, ui, write, run } = await openBoards(useReads)
    hold(api)
    await write('update', changes(ui.part.data, { cards: ['1'] }))
    await run(ui.part.refetch)
    shows('c1', 'c1 c3')(ui)
  })

  test('a pushed card joins it, and an evicted one leaves', async () => {
    const { app, run, expectAlways } = await openBoards(useReads)
    await run(() => app.cache.push({ data: card(4, { board: 'boards:1' }) }))
    await run(() => app.cache.evict('cards', '1'))
    await expectAlways(shows('c2 c4', 'c2 c3 c4'))
  })

  test('a push of the whole does not fill it with cards that it left out', async () => {
    const { api, app, run, expectAlways } = await openBoards(useReads)
    api.db.update('boards', { id: '1', cards: ['1', '3'] })
    await run(() => app.cache.push({ data: board([1, 3]) }))
    await expectAlways(shows('c1', 'c1 c3'))
  })
})

test('a card that a write adds stays in a part when the whole is read before the answer', async () => {
  const { api, ui, write, run } = await openBoards(({ useResource, useCollection }) => ({
    cards: useCollection('cards', { fields: { cards: ['name'] } }),
    page: useResource('boards', '1', { include }),
    part: useResource('boards', '1', only(1, 4)),
  }))
  hold(api)
  await write('update', { id: '1', cards: ['1', '4'] })
  api.db.update('boards', { id: '1', cards: ['1', '4'] })
  await run(ui.page.refetch)
  await write('addRelated', { id: '1', cards: ['1'] })
  expect(numbers(ui.part.data.cards)).toEqual([1, 4])
})

test('a part shows every card that a write names, until its refetch narrows them', async () => {
  const { api, ui, write } = await openBoards(({ useResource }) => ({
    page: useResource('boards', '1', { include }),
    part: useResource('boards', '1', only(1)),
  }))
  const release = hold(api)
  await write('update', { id: '1', cards: ['3', '2', '1'] })
  expect(numbers(ui.part.data.cards)).toEqual([3, 2, 1])
  await release()
  expect(numbers(ui.part.data.cards)).toEqual([1])
})

test('a write that is confirmed during the first load of a part has it narrowed again', async () => {
  const usePart = ({ useResource, useCollection }, { enabled }) => ({
    cards: useCollection('cards'),
    part: useResource('boards', '1', { ...only(1), enabled }),
  })
  const { api, ui, write, run, rerender } = await openBoards(usePart, { props: { enabled: false } })
  const release = hold(api, ({ method }) => method === 'GET')
  await run(() => rerender({ enabled: true }))
  await write('update', { id: '1', cards: ['1', '4'] })
  await release()
  expect(numbers(ui.part.data.cards)).toEqual([1])
})

test('a card that a write has brought into a part stays through later ones that take it out and put it back', async () => {
  const { api, ui, write } = await openBoards(({ useResource, useCollection }) => ({
    cards: useCollection('cards'),
    page: useResource('boards', '1'),
    part: useResource('boards', '1', only(1, 4)),
  }))
  const releaseFirst = hold(api)
  await write('update', { id: '1', cards: ['1', '4'] })
  await write('update', { id: '1', cards: [] })
  await write('update', { id: '1', cards: ['4'] })
  hold(api, () => true)
  await releaseFirst()
  expect(numbers(ui.part.data.cards)).toEqual([4])
})

describe('a false sign costs a request and nothing more', () => {
  // This server's filter narrows the rows, and leaves their cards whole.
  const mock = { filterIncluded: false }
  const useReads = ({ useCollection }) => ({
    list: useCollection('boards', { include, filter: { cards: '2' } }),
  })
  const shown = (ui) => numbers(ui.list.data[0].cards)

  test.each([
    ['a reorder', ['3', '1', '2']],
    ['a reorder with a removal', ['3', '2']],
  ])('%s shows at once, is saved, and stays', async (_, cards) => {
    const { api, ui, write, stored, expectAlways } = await openBoards(useReads, { mock })
    const release = hold(api, () => true)
    await write('update', changes(ui.list.data[0], { cards }))
    expect(shown(ui)).toEqual(cards.map(Number))
    await release()
    expect(stored()).toEqual(cards.map(Number))
    await expectAlways((ui) => expect(shown(ui)).toEqual(cards.map(Number)))
  })

  test("a detail page gets its data, and the list follows that page's reorder", async () => {
    const { api, app, ui, run, write } = await openBoards(useReads, { mock })
    const { ui: detail } = mountAll(
      ({ useResource }) => ({ page: useResource('boards', '1', { include }) }),
      { app },
    )
    await run(() => {})
    expect(numbers(detail.page.data.cards)).toEqual([1, 2, 3])
    hold(api)
    await write('update', changes(detail.page.data, { cards: ['3', '2', '1'] }))
    expect(shown(ui)).toEqual([3, 2, 1])
  })

  test("the list catches up when a detail page reads someone else's change", async () => {
    const { api, app, ui, run } = await openBoards(useReads, { mock })
    const { ui: detail } = mountAll(
      ({ useResource }) => ({ page: useResource('boards', '1', { include }) }),
      { app },
    )
    await run(() => {})
    api.db.update('boards', { id: '1', cards: ['2', '3', '4'] })
    await run(detail.page.refetch)
    expect(shown(ui)).toEqual([2, 3, 4])
  })

  test("a detail page catches up when the list reads someone else's change", async () => {
    const { api, app, ui, run } = await openBoards(useReads, { mock })
    const { ui: detail } = mountAll(
      ({ useResource }) => ({ page: useResource('boards', '1', { include }) }),
      { app },
    )
    await run(() => {})
    api.db.update('boards', { id: '1', cards: ['1', '2', '3', '4'] })
    await run(ui.list.refetch)
    expect(numbers(detail.page.data.cards)).toEqual([1, 2, 3, 4])
  })

  test('the list follows a push of the whole', async () => {
    const { api, app, ui, run } = await openBoards(useReads, { mock })
    api.db.update('boards', { id: '1', cards: ['4', '2', '1'] })
    await run(() => app.cache.push({ data: board([4, 2, 1]), included: [card(4)] }))
    expect(shown(ui)).toEqual([4, 2, 1])
  })

  test('a board whose only card led to it still has that card, and can be edited', async () => {
    const useCard = ({ useResource }) => ({ card: useResource('cards', '2', { include: ['board'] }) })
    const { ui, write, stored, expectAlways } = await openBoards(useCard, { cards: ['2'] })
    expect(numbers(ui.card.data.board.cards)).toEqual([2])
    await write('update', changes(ui.card.data.board, { cards: ['4', '2'] }))
    expect(stored()).toEqual([4, 2])
    await expectAlways(({ card }) => expect(numbers(card.data.board.cards)).toEqual([4, 2]))
  })
})

test('a whole that was cached a while ago is read again, as a part cannot show what others have added', async () => {
  holdTime()
  const { ui, client, write, stored } = await openBoards(({ useResource }) => ({
    whole: useResource('boards', '1'),
    part: useResource('boards', '1', only(1, 2)),
  }))
  await client.addRelated('boards', { id: '1', cards: ['9'] })
  passTime(11_000)
  await write('update', changes(ui.part.data, { cards: ['2'] }))
  expect(stored()).toEqual([2, 3, 9])
})

test('a cached board that a write links into a narrowed query gets only the cards that the server picks', async () => {
  const data = {
    cards: ['1', '2'].map((id) => ({ id, name: `c${id}` })),
    boards: [{ id: '1', name: 'b1', cards: ['1', '2'] }],
    people: [{ id: '9', name: 'Ada' }],
  }
  const page = { cards: { size: 1 } }
  const useReads = ({ useCollection, useRelated, useMutation }) => ({
    all: useCollection('boards', { include }),
    own: useRelated('people', '9', 'boards', { include, page }),
    link: useMutation('people', 'addRelated'),
  })
  const { ui, write } = await openBoards(useReads, { mock: { data } })
  await write('link', { id: '9', boards: ['1'] })
  expect(numbers(ui.own.data[0].cards)).toEqual([1])
})
