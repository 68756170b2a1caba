import { describe, expect, test } from 'vitest'
import {
  asList,
  board,
  boardDocument,
  boards,
  card,
  NAMINGS,
  numbers,
  only,
  signsFor,
} from '../../core/test/boards'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable } from './reload'
import { click, mountAll, mutate } from './writing'

const server = heldServer()
const schema = boards
const include = ['cards']

/** Mounts a board's page and another read, one after the other, and answers each. */
async function openBoth(order, { name = 'cards', key = 'cards', options = { schema } }, useOther, answer) {
  const mounted = mountReloadable(
    (app, { open }) => ({
      page: app.useResource('boards', open.includes('page') ? '1' : undefined, { include: [name] }),
      other: useOther(app, { enabled: open.includes('other') }),
    }),
    { ...options, props: { open: [] } },
  )
  for (const index of order.keys()) {
    mounted.rerender({ open: order.slice(0, index + 1) })
    if (order[index] === 'page') await server.answer('GET /boards/1', boardDocument([1, 2, 3], { key }))
    else await server.answer(/^GET/, answer)
  }
  return mounted
}

describe.each([
  ['before', ['other', 'page']],
  ['after', ['page', 'other']],
])('a part that loads %s the whole shows only in its own query', (_, order) => {
  describe.each(NAMINGS)('with $naming', (naming) => {
    const { name, key } = naming
    const expectApart = ({ expectAlways }, boardOf) =>
      expectAlways(({ page, other }, { cache }) => {
        expect(numbers(page.data[name])).toEqual([1, 2, 3])
        expect(numbers(cache.peek('boards', '1')[name])).toEqual([1, 2, 3])
        expect(numbers(boardOf(other.data)[name])).toEqual([2])
      })

    // The client's tests try every spelling under every naming.
    const signs = signsFor(naming).filter((_, index) => name === 'cards' || index % 4 === 0)
    test.each(signs)('marked by $sign', async ({ read, says }) => {
      const useList = (app, options) => app.useCollection('boards', { include: [name], ...read, ...options })
      const mounted = await openBoth(order, naming, useList, asList(boardDocument([2], { key, says })))
      await expectApart(mounted, ([first]) => first)
      expect(await server.untaken()).toEqual([])
    })

    test('as a way back', async () => {
      const useCards = (app, options) => app.usePage('cards', { include: ['board'], ...options })
      const answer = { data: [card(2, { board: 'boards:1' })], included: [board([2], { key })] }
      await expectApart(await openBoth(order, naming, useCards, answer), ([first]) => first.board)
    })

    test.each([
      ['a filter', { filter: { [`boards.${name}.name`]: 'c2' } }],
      ['the partial option', { partial: [`boards.${name}`] }],
    ])('on a nested path, marked by %s', async (_, read) => {
      const usePerson = (app, options) =>
        app.useResource('people', '1', { include: [`boards.${name}`], ...read, ...options })
      const answer = {
        data: wire('people:1', { name: 'Ada' }, { boards: ['boards:1'] }),
        included: [board([2], { key }), card(2)],
      }
      await expectApart(await openBoth(order, naming, usePerson, answer), (person) => person.boards[0])
    })
  })

  test('under useRelated', async () => {
    const useBoards = (app, options) => app.useRelated('people', '1', 'boards', { ...only(2), ...options })
    const { expectAlways } = await openBoth(order, {}, useBoards, asList(boardDocument([2])))
    await expectAlways(({ page, other }) =>
      expect([page.data.cards, other.data[0].cards].map(numbers)).toEqual([[1, 2, 3], [2]]),
    )
  })

  test('when it is empty', async () => {
    const useList = (app, options) => app.useCollection('boards', { ...only(), ...options })
    const { expectAlways } = await openBoth(order, {}, useList, asList(boardDocument([])))
    await expectAlways(({ page, other }) =>
      expect([page.data.cards, other.data[0].cards].map(numbers)).toEqual([[1, 2, 3], []]),
    )
  })
})

test('two parts of one relationship stay apart, and share their attributes', async () => {
  const { expectAlways } = mountReloadable(
    ({ useResource }) => ({
      one: useResource('boards', '1', only(1)),
      two: useResource('boards', '1', only(2)),
    }),
    { schema },
  )
  await server.answer(/c1/, boardDocument([1]))
  await server.answer(/c2/, { ...boardDocument([2]), data: { ...board([2]), attributes: { name: 'New' } } })
  await expectAlways(({ one, two }) => {
    expect([one.data.cards, two.data.cards].map(numbers)).toEqual([[1], [2]])
    expect(one.data.name).toBe('New')
  })
})

test('a way back on each of several pages never replaces the whole', async () => {
  const cardsPage = (id, next) => ({
    data: [card(id, { board: 'boards:1' })],
    included: [board([id])],
    links: { next },
  })
  const useCards = (app, options) => app.useCollection('cards', { include: ['board'], ...options })
  const { ui, expectAlways } = await openBoth(
    ['page', 'other'],
    {},
    useCards,
    cardsPage(1, '/api/cards?page=2'),
  )
  await click(ui.other.appendNext)
  await server.answer('GET /cards?page=2&include=board', cardsPage(2))
  await expectAlways(({ page, other }) => {
    expect(numbers(page.data.cards)).toEqual([1, 2, 3])
    expect(numbers(other.data[0].board.cards)).toEqual([1, 2])
  })
})

test("a created board's older links do not replace a back reference when a page is appended", async () => {
  const { ui, rerender } = mountAll(
    (app, { enabled }) => ({
      // An older response, so that the confirmed writes are kept.
      people: app.useCollection('people'),
      create: app.useMutation('boards', 'create'),
      add: app.useMutation('boards', 'addRelated'),
      cards: app.useCollection('cards', { include: ['board'], enabled }),
    }),
    { schema, props: { enabled: false } },
  )
  await server.answer('GET /people', { data: [] })
  await mutate(ui.create, { name: 'b1' })
  await server.answer('POST /boards', { data: wire('boards:1', { name: 'b1' }) }, 201)
  await mutate(ui.add, { id: '1', cards: ['1', '2'] })
  await server.answer('POST /boards/1/relationships/cards')

  // Someone else has taken card 1 off the board.
  rerender({ enabled: true })
  await server.answer('GET /cards', {
    data: [card(1, { board: null }), card(2, { board: 'boards:1' })],
    included: [board([2])],
    links: { next: '/api/cards?page=2' },
  })
  await click(ui.cards.appendNext)
  await server.answer('GET /cards?page=2&include=board', { data: [card(3, { board: null })] })
  expect(numbers(ui.cards.data[1].board.cards)).toEqual([2])
})

describe.each([
  ['the request', { page: { cards: { size: 1 } } }, {}],
  ['its own count', {}, { meta: { count: 3 } }],
])('an included part, marked by %s,', (_, read, says) => {
  const asRow = { data: [board([1], { says })], included: [card(1)] }
  // Board 1 is reached through card 3, which has moved to it since board 2 was read.
  const asWayBack = {
    data: [board([3], { id: 2, says })],
    included: [card(3, { board: 'boards:1' }), board([3])],
  }

  test.each([
    ['a later', asRow, asWayBack],
    ['an earlier', asWayBack, asRow],
  ])('gains nothing from a way back on %s page', async (_, first, second) => {
    const { ui, expectAlways } = mountReloadable(
      (app) => ({ list: app.useCollection('boards', { include: ['cards.board'], ...read }) }),
      { schema },
    )
    await server.answer(/^GET/, { ...first, links: { next: '/api/boards?after=x' } })
    await click(ui.list.appendNext)
    await server.answer(/after=x/, second)
    await expectAlways(({ list }) =>
      expect(numbers(list.data.find(({ id }) => id === '1').cards)).toEqual([1]),
    )
  })
})

test('a later page is narrowed like the first, though its link does not say so', async () => {
  const useList = (app, options) => app.useCollection('boards', { ...only(2), ...options })
  const first = { ...asList(boardDocument([], { id: 2 })), links: { next: '/api/boards?cursor=x' } }
  const { ui, expectAlways } = await openBoth(['page', 'other'], {}, useList, first)
  await click(ui.other.appendNext)
  await server.answer(/cursor=x/, asList(boardDocument([2])))
  await expectAlways(({ page, other }) =>
    expect([page.data.cards, other.data[1].cards].map(numbers)).toEqual([[1, 2, 3], [2]]),
  )
})

test('a refetch replaces a part, and shows the whole once the server sends that', async () => {
  const useList = (app, options) => app.useCollection('boards', { include, ...options })
  const counted = (cards) => asList(boardDocument(cards, { says: { meta: { count: 3 } } }))
  const { ui, expectAlways } = await openBoth(['page', 'other'], {}, useList, counted([2]))
  await click(ui.other.refetch)
  await server.answer('GET /boards', counted([3]))
  await expectAlways(({ page, other }) =>
    expect([page.data.cards, other.data[0].cards].map(numbers)).toEqual([[1, 2, 3], [3]]),
  )
  await click(ui.other.refetch)
  await server.answer('GET /boards', counted([2, 3, 4]))
  await expectAlways(({ page, other }) =>
    expect([page.data.cards, other.data[0].cards].map(numbers)).toEqual([
      [2, 3, 4],
      [2, 3, 4],
    ]),
  )
})

describe('the whole survives a part', () => {
  const wayBack = { data: card(2, { board: 'boards:1' }), included: [board([2])] }
  const counted = boardDocument([2], { says: { meta: { count: 3 } } })
  async function openPage() {
    const mounted = mountReloadable(
      ({ useResource, useMutation, useAtomicMutation }) => ({
        page: useResource('boards', '1', { include }),
        updateCard: useMutation('cards', 'update', { include: ['board'] }),
        createCard: useMutation('cards', 'create', { include: ['board'] }),
        paged: useMutation('boards', 'update', { include, params: { 'page[cards][size]': 1 } }),
        update: useMutation('boards', 'update'),
        add: useMutation('boards', 'addRelated'),
        atomic: useAtomicMutation(),
      }),
      { schema },
    )
    await server.answer('GET /boards/1', boardDocument([1, 2, 3]))
    return mounted
  }

  test.each([
    ['an update that includes a way back', 'updateCard', { id: '2', name: 'x' }, wayBack, [1, 2, 3]],
    [
      'a create that includes a way back',
      'createCard',
      { name: 'x', board: '1' },
      { data: card(4, { board: 'boards:1' }), included: [board([4])] },
      [1, 2, 3, 4],
    ],
    ['an update whose params page it', 'paged', { id: '1', name: 'x' }, boardDocument([2]), [1, 2, 3]],
    ['an update that counts more', 'update', { id: '1', name: 'x' }, counted, [1, 2, 3]],
    ['an update of the linkage itself', 'update', { id: '1', cards: ['2', '3', '1'] }, counted, [2, 3, 1]],
    [
      'addRelated',
      'add',
      { id: '1', cards: ['3'] },
      { data: counted.data.relationships.cards.data, links: { next: '/api/more' } },
      [1, 2, 3],
    ],
    [
      'an atomic request',
      'atomic',
      (tx) => void tx.update('boards', { id: '1', name: 'x' }),
      { 'atomic:results': [{ data: counted.data }] },
      [1, 2, 3],
    ],
  ])('in the answer to %s', async (_, hook, input, answer, expected) => {
    const { ui, expectAlways } = await openPage()
    await mutate(ui[hook], input)
    await server.answer(/^P/, answer)
    expect(ui[hook].status).toBe('success')
    await expectAlways(({ page }) => expect(numbers(page.data.cards)).toEqual(expected))
  })

  test.each([
    ['a way back', wayBack],
    ['a count', counted],
  ])('in a push with %s', async (_, document) => {
    const { app, expectAlways } = await openPage()
    await click(() => app.cache.push(document))
    await expectAlways(({ page }) => expect(numbers(page.data.cards)).toEqual([1, 2, 3]))
  })

  test('and gains the card of a push that has a way back', async () => {
    const { app, expectAlways } = await openPage()
    await click(() => app.cache.push({ data: card(4, { board: 'boards:1' }), included: [board([4])] }))
    await expectAlways(({ page }) => expect(numbers(page.data.cards)).toEqual([1, 2, 3, 4]))
  })

  test("which the mutation's own result shows", async () => {
    const { ui } = await openPage()
    await mutate(ui.paged, { id: '1', name: 'x' })
    await server.answer(/^P/, boardDocument([2]))
    expect(numbers(ui.paged.data.cards)).toEqual([1, 2, 3])
  })
})

describe('a part never counts as held in full', () => {
  test.each([
    ['a filter', only(2), {}],
    ['a count', { include }, { meta: { count: 3 } }],
    ['the partial option', { include, partial: include }, {}],
  ])('so a page that opens after a list with %s loads, and never shows the part', async (_, read, says) => {
    const { app } = mountReloadable(({ useCollection }) => ({ list: useCollection('boards', read) }), {
      schema,
    })
    await server.answer('GET /boards', asList(boardDocument([2], { says })))
    const { ui } = mountAll(({ useResource }) => ({ page: useResource('boards', '1', { include }) }), { app })
    expect(ui.page.data).toBeUndefined()
    expect(app.cache.peek('boards', '1').cards).toBeUndefined()
    expect(await server.untaken()).toEqual(['GET /boards/1?include=cards'])
  })

  test('nor does the whole stand in for a narrowed read', async () => {
    const { app } = mountReloadable(
      ({ useResource }) => ({ page: useResource('boards', '1', { include }) }),
      { schema },
    )
    await server.answer('GET /boards/1', boardDocument([1, 2, 3]))
    const { ui } = mountAll(({ useResource }) => ({ part: useResource('boards', '1', only(2)) }), { app })
    await server.answer(/filter/, boardDocument([2]))
    expect(numbers(ui.part.data.cards)).toEqual([2])
  })

  test('nor does it take rows from useRelated', async () => {
    const useBoth = (app, options) => {
      const related = app.useRelated('boards', '1', 'cards')
      return { related: { ...related }, list: { ...app.useCollection('boards', { ...only(2), ...options }) } }
    }
    const { rerender, expectAlways } = mountReloadable(useBoth, { schema, props: { enabled: false } })
    await server.answer('GET /boards/1/cards', { data: [card(1), card(2), card(3)] })
    rerender({ enabled: true })
    await server.answer('GET /boards', asList(boardDocument([2])))
    await expectAlways(({ related }) => expect(numbers(related.data)).toEqual([1, 2, 3]))
  })
})

test('a filter that empties an included to-one leaves it alone in other queries', async () => {
  const { rerender, expectAlways } = mountReloadable(
    ({ useResource, useCollection }, { enabled }) => ({
      page: useResource('cards', '1', { include: ['board'] }),
      list: useCollection('cards', { include: ['board'], filter: { 'board.name': 'other' }, enabled }),
    }),
    { schema, props: { enabled: false } },
  )
  await server.answer('GET /cards/1', {
    data: card(1, { board: 'boards:1' }),
    included: [wire('boards:1', { name: 'b1' })],
  })
  rerender({ enabled: true })
  await server.answer('GET /cards', { data: [card(1, { board: null })] })
  await expectAlways(({ page, list }) =>
    expect([page.data.board?.id, list.data[0].board]).toEqual(['1', null]),
  )
})
