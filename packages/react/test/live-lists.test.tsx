import { act } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { board, column, columns, openKanban, rows, totals } from './kanban'
import { hold } from './mocked-boards'
import { ids, setOnline } from './writing'

const START = 'a1 a2 a3 | b1 b2 b3 | c1 c2 c3'
const MOVE = { id: 'a2', status: 'doing', position: 15 }
const MOVED = 'a1 a3 | b1 a2 b2 b3 | c1 c2 c3'
const PAGED = { page: { size: 2 } }

const openList = (options, setup = undefined) =>
  openKanban(({ useCollection }) => ({ list: useCollection('cards', options) }), setup)

const wireCard = (id, attributes) =>
  wire(`cards:${id}`, { title: id, status: 'todo', position: 15, dueAt: null, ...attributes })

describe('a write', () => {
  test.each([
    ['moves a card to another column', 'update', MOVE, MOVED, [2, 4, 3]],
    ['reorders a column', 'update', { id: 'a1', position: 25 }, START.replace('a1 a2', 'a2 a1'), [3, 3, 3]],
    ['takes a card off the board', 'update', { id: 'a1', status: 'old' }, START.slice(3), [2, 3, 3]],
    ['deletes a card', 'remove', { id: 'a1' }, START.slice(3), [2, 3, 3]],
    [
      'creates a card',
      'create',
      { title: 'new', status: 'done', position: 25 },
      START.replace('c2', 'c2 new'),
      [3, 3, 4],
    ],
  ])('%s within mutate, and it stays so', async (_, hook, input, expected, counts) => {
    const { ui, api, expectAlways } = await openKanban(columns())
    const check = (shown) => expect([board(shown), totals(shown)]).toEqual([expected, counts])
    const release = hold(api)
    act(() => ui[hook].mutate(input))
    check(ui)
    await release()
    await expectAlways(check)
  })

  test('that is refused goes back, and a later one stays', async () => {
    const { ui, api, write } = await openKanban(columns())
    const release = hold(api)
    api.failNext({ id: 'a2' }, { status: 422 })
    await write('update', MOVE)
    await write('update', { id: 'c1', status: 'doing', position: 17 })
    expect(board(ui)).toBe('a1 a3 | b1 a2 c1 b2 b3 | c2 c3')
    await release()
    expect([board(ui), totals(ui)]).toEqual(['a1 a2 a3 | b1 c1 b2 b3 | c2 c3', [3, 4, 2]])
  })

  test.each(['todo', 'doing'])('leaves a card in one column when %s refetches first', async (first) => {
    const seen = new Set()
    const { write, holdResponses } = await openKanban((app) => {
      const lists = columns()(app)
      if (Object.values(lists).every(({ data }) => data)) seen.add(`${board(lists)} ${totals(lists)}`)
      return lists
    })
    const responses = holdResponses()
    await write('update', MOVE)
    await responses.deliver(first)
    await responses.end()
    expect([...seen]).toEqual([`${START} 3,3,3`, `${MOVED} 2,4,3`])
  })

  test('is not undone by a refetch that was sent before it', async () => {
    const { ui, app, run, write, holdResponses } = await openKanban(columns(), {
      writes: { invalidate: false },
    })
    const responses = holdResponses()
    await run(() => void app.queryClient.invalidateQueries())
    await write('update', MOVE)
    await responses.deliver()
    expect([board(ui), totals(ui)]).toEqual([MOVED, [2, 4, 3]])
  })

  test('shows offline, through several moves, and is saved on reconnecting', async () => {
    const { ui, run, write } = await openKanban(columns())
    await setOnline(false)
    await write('update', { id: 'a2', status: 'done' })
    await write('update', MOVE)
    expect([board(ui), totals(ui)]).toEqual([MOVED, [2, 4, 3]])
    await setOnline(true)
    await run(() => {})
    expect([board(ui), totals(ui), ui.update.status]).toEqual([MOVED, [2, 4, 3], 'success'])
  })

  test('with optimistic: false moves the card once it is confirmed', async () => {
    const { ui, api, write, holdResponses } = await openKanban(columns(), { writes: { optimistic: false } })
    const release = hold(api)
    holdResponses()
    await write('update', MOVE)
    expect(board(ui)).toBe(START)
    await release()
    expect(board(ui)).toBe(MOVED)
  })

  test('leaves a list without live as it is, though it shares the query', async () => {
    const { ui, api, write } = await openKanban(({ useCollection }) => ({
      live: useCollection('cards', column('todo')),
      plain: useCollection('cards', column('todo', { live: undefined })),
    }))
    expect(api.requests).toHaveLength(1)
    const release = hold(api)
    await write('update', MOVE)
    expect([rows(ui.live), rows(ui.plain)]).toEqual(['a1 a3', 'a1 a2 a3'])
    await release()
    await write('update', { id: 'b1', status: 'todo', position: 5 })
    expect([rows(ui.live), rows(ui.plain)]).toEqual(['b1 a1 a3', 'b1 a1 a3'])
  })
})

describe('live: true', () => {
  const DAY = new Date('2030-01-01')
  test.each([
    ['one of several values', { status: ['todo', 'new'] }, { status: 'new' }, 'b1 a1 a2 a3'],
    ['a to-one', { owner: 'ada' }, { owner: 'ada' }, 'b1 a1 a2 a3'],
    ['one of several targets', { owner: ['ada', 'eve'] }, { owner: 'ada' }, 'b1 a1 a2 a3'],
    ['an id', { id: ['a1', 'b1'], status: 'todo' }, { status: 'todo' }, 'b1 a1'],
    ['an id that is not listed', { id: ['a1'], status: 'todo' }, { status: 'todo' }, 'a1'],
    ['a number', { position: 5 }, {}, 'b1'],
    ['a number as text, as from a URL', { position: '5' }, {}, 'b1'],
    ['a date', { dueAt: DAY }, { dueAt: new Date(DAY) }, 'b1'],
    ['all of its entries', { status: 'todo', owner: 'ada' }, { status: 'todo' }, 'a1 a2 a3'],
    ['no entry that is undefined', { status: 'todo', owner: undefined }, { status: 'todo' }, 'b1 a1 a2 a3'],
    ['an empty array as nothing', { status: [] }, { status: 'todo' }, ''],
  ])('filters by %s', async (_, filter, fields, expected) => {
    const { ui, api, write } = await openKanban(({ useCollection }) => ({
      all: useCollection('cards'),
      list: useCollection('cards', { filter, sort: ['position'], live: true }),
    }))
    const release = hold(api)
    await write('update', { id: 'b1', position: 5, ...fields })
    expect(rows(ui.list)).toBe(expected)
    await release()
    expect(rows(ui.list)).toBe(expected)
  })

  test.each([
    ['numbers by value', ['position'], { id: 'a1', position: 100 }, 'a2 a3 a1'],
    ['descending', ['-position'], { id: 'a1', position: 25 }, 'a3 a1 a2'],
    ['null last', ['position'], { id: 'a1', position: null }, 'a2 a3 a1'],
    ['null first when descending', ['-position'], { id: 'a1', position: null }, 'a1 a3 a2'],
    ['dates', ['dueAt', 'position'], { id: 'a3', dueAt: DAY }, 'a3 a1 a2'],
    ["text in the locale's order", ['title'], { id: 'a1', title: 'B' }, 'a2 a3 a1'],
    ['accents with their letters', ['title'], { id: 'a3', title: 'á0' }, 'a3 a1 a2'],
    ['a tie by the next field', ['position', '-title'], { id: 'a3', position: 10 }, 'a3 a1 a2'],
    ['by an included to-one', ['owner.name', 'position'], { id: 'a1', owner: null }, 'a2 a3 a1'],
  ])('sorts %s, as the server then does', async (_, sort, input, expected) => {
    const { ui, api, write } = await openList(column('todo', { sort, include: ['owner'] }))
    const release = hold(api)
    await write('update', input)
    expect(ids(ui.list.data).join(' ')).toBe(expected)
    await release()
    expect(ids(ui.list.data).join(' ')).toBe(expected)
  })

  test('moves the rows whose included to-one was renamed', async () => {
    const { ui, api, write } = await openKanban(({ useCollection, useMutation }) => ({
      list: useCollection(
        'cards',
        column(['todo', 'doing'], { sort: ['owner.name', 'title'], include: ['owner'] }),
      ),
      rename: useMutation('people', 'update'),
    }))
    const release = hold(api)
    await write('rename', { id: 'ada', name: 'Zoe' })
    expect(rows(ui.list)).toBe('b1 b2 b3 a1 a2 a3')
    await release()
    expect(rows(ui.list)).toBe('b1 b2 b3 a1 a2 a3')
  })

  test('follows a to-one that is written from its other side', async () => {
    const { ui, api, write } = await openKanban(({ useCollection, useMutation }) => ({
      ada: useCollection('cards', { filter: { owner: 'ada' }, sort: ['title'], live: true }),
      bob: useCollection('cards', { filter: { owner: 'bob' }, sort: ['title'], live: true }),
      add: useMutation('people', 'addRelated'),
    }))
    hold(api)
    await write('add', { id: 'bob', cards: ['a2'] })
    expect([rows(ui.ada), rows(ui.bob)]).toEqual(['a1 a3', 'a2 b1 b2 b3'])
  })

  test.each([
    [undefined, 'b1 a1 a2 a3'],
    ['end', 'a1 a2 a3 b1'],
    [() => 'end', 'a1 a2 a3 b1'],
  ])('with no sort, insert: %s places a card that joins', async (insert, expected) => {
    const { ui, api, write } = await openKanban(columns({ sort: undefined, insert }))
    hold(api)
    await write('update', { id: 'b1', status: 'todo' })
    await write('update', { id: 'a2', position: 1 })
    expect(rows(ui.todo)).toBe(expected)
  })
})

describe('where and compare', () => {
  test.each([
    ['an operator', { filter: { position: { lt: 15 } } }],
    ['params', { params: { 'filter[position][lt]': 15 } }],
    ['a path', { path: 'cards?filter[position][lt]=15' }],
  ])('where stands for %s, and the sort is read as for true', async (_, options) => {
    const { ui, api, write } = await openKanban(({ useCollection }) => ({
      all: useCollection('cards'),
      list: useCollection('cards', {
        ...options,
        sort: ['title'],
        live: { where: (card) => card.position < 15 },
      }),
    }))
    hold(api)
    await write('update', { id: 'a3', position: 1 })
    await write('update', { id: 'b1', position: 99 })
    expect(rows(ui.list)).toBe('a1 a3 c1')
  })

  test('compare stands for the sort, and the filter is read as for true', async () => {
    const compare = (one, other) => one.title.at(-1) - other.title.at(-1)
    const { ui, api, write } = await openKanban(columns({ live: { compare } }))
    hold(api)
    await write('update', { id: 'a1', status: 'doing', title: 'a9' })
    expect(board(ui)).toBe('a2 a3 | b1 b2 b3 a9 | c1 c2 c3')
  })

  test('rows that have not changed stay as the server placed them', async () => {
    const live = {
      where: (card) => card.position <= 20,
      compare: (one, other) => other.position - one.position,
    }
    const { ui, api, write } = await openList(column('todo', { live }))
    expect(rows(ui.list)).toBe('a1 a2 a3')
    hold(api)
    await write('update', { id: 'a2', position: 21 })
    expect(rows(ui.list)).toBe('a1 a3')
  })

  test('a row that the server sent against where stays when it is edited', async () => {
    const { ui, api, write } = await openList(column('todo', { live: { where: () => false } }))
    hold(api)
    await write('update', { id: 'a2', title: 'edited' })
    expect(rows(ui.list)).toBe('a1 edited a3')
  })

  test('the server has the last word', async () => {
    const { ui, api, write, expectAlways } = await openKanban(columns({ live: { where: () => true } }))
    const release = hold(api)
    await write('update', MOVE)
    expect(rows(ui.done)).toBe('c1 a2 c2 c3')
    await release()
    await expectAlways((shown) => expect([board(shown), totals(shown)]).toEqual([MOVED, [2, 4, 3]]))
  })

  test('inline functions cause no request and no new data, and the latest are used', async () => {
    let renders = 0
    const { ui, api, run, write, rerender } = await openKanban(
      ({ useCollection }, { limit }) => {
        renders++
        const live = { where: (card) => card.position < limit, compare: (a, b) => a.position - b.position }
        return { list: useCollection('cards', column('todo', { live })) }
      },
      { props: { limit: 50 } },
    )
    hold(api)
    await write('update', { id: 'a1', position: 40 })
    const before = { data: ui.list.data, renders }
    expect(await run(() => rerender({ limit: 50 }))).toEqual([])
    expect(ui.list.data).toBe(before.data)
    expect([rows(ui.list), renders - before.renders]).toEqual(['a2 a3 a1', 1])
    await run(() => rerender({ limit: 35 }))
    expect(rows(ui.list)).toBe('a2 a3')
  })

  test('a list sees the fields and includes of its own query in them', async () => {
    const live = { where: (card) => card.owner?.name === 'Ada' }
    const { ui, api, write } = await openKanban(({ useCollection }) => ({
      all: useCollection('cards'),
      list: useCollection('cards', { filter: { 'owner.name': 'Ada' }, include: ['owner'], live }),
    }))
    hold(api)
    await write('update', { id: 'c1', owner: 'ada' })
    expect(rows(ui.list)).toBe('c1 a1 a2 a3')
  })
})

describe('with more pages', () => {
  test('a card that sorts beyond the loaded rows is counted, and shows with its page', async () => {
    const { ui, api, write, append } = await openKanban(columns(PAGED))
    const release = hold(api)
    await write('update', { id: 'a1', status: 'doing', position: 99 })
    expect([board(ui), totals(ui)]).toEqual(['a2 | b1 b2 | c1 c2', [2, 4, 3]])
    await release()
    await append(1, 'todo', 'doing')
    expect([board(ui), totals(ui)]).toEqual(['a2 a3 | b1 b2 b3 a1 | c1 c2', [2, 4, 3]])
  })

  test('a row that moves beyond the loaded rows leaves them, and still counts', async () => {
    const { ui, api, write } = await openList(column('todo', PAGED))
    hold(api)
    await write('update', { id: 'a1', position: 99 })
    expect([rows(ui.list), ui.list.total]).toEqual(['a2', 3])
  })

  test('a page that loads while a move is pending has the card in its place', async () => {
    const { ui, api, write, append } = await openKanban(columns(PAGED))
    hold(api)
    await write('update', { id: 'a1', status: 'doing', position: 25 })
    await append(1, 'todo', 'doing')
    expect([board(ui), totals(ui)]).toEqual(['a2 a3 | b1 b2 a1 b3 | c1 c2', [2, 4, 3]])
  })

  async function openLongBoard() {
    const opened = await openKanban(columns({ page: { size: 3 } }), { perColumn: 15 })
    await opened.append(3, 'todo', 'doing', 'done')
    return opened
  }

  test.each([
    ['between the first pages of two columns', MOVE, 4, /todo|doing/],
    ['within the first page of a column', { id: 'a1', position: 25 }, 2, /todo/],
    ['from a last page to a first', { ...MOVE, id: 'a11' }, 6, /todo|doing/],
    ['from a first page to a last', { ...MOVE, position: 105 }, 6, /todo|doing/],
  ])('a move %s reads only the pages concerned, and skips no row', async (_, input, most, concerned) => {
    const { ui, api, write, append } = await openLongBoard()
    const reads = await write('update', input)
    expect(reads.length).toBeGreaterThan(0)
    expect(reads.length).toBeLessThanOrEqual(most)
    expect(reads.filter((line) => !concerned.test(line))).toEqual([])
    await append(3, 'todo', 'doing')
    for (const status of ['todo', 'doing']) {
      const stored = api.db.list('cards').filter((card) => card.status === status)
      expect(ids(ui[status].data)).toEqual(ids(stored.toSorted((a, b) => a.position - b.position)))
      expect(ui[status].total).toBe(stored.length)
    }
  })

  test('a create or a delete reads only its own column, and a new title reads nothing', async () => {
    const { write } = await openLongBoard()
    expect(await write('update', { id: 'a1', title: 'New' })).toEqual([])
    const reads = [
      ...(await write('create', { title: 'new', status: 'todo', position: 5 })),
      ...(await write('remove', { id: 'a2' })),
    ]
    expect(reads.length).toBeGreaterThan(0)
    expect(reads.filter((line) => !line.includes('todo'))).toEqual([])
  })
})

describe('a push', () => {
  test.each([
    ['joins', wireCard('new'), START.replace('a1', 'a1 new')],
    ['moves', wire('cards:a2', { status: 'doing', position: 15 }), MOVED],
    ['leaves', wire('cards:a1', { status: 'old' }), START.slice(3)],
  ])('%s with no request', async (_, resource, expected) => {
    const { push, expectAlways } = await openKanban(columns())
    expect(await push(resource)).toEqual([])
    const counts = expected.split(' | ').map((titles) => titles.split(' ').length)
    await expectAlways((ui) => expect([board(ui), totals(ui)]).toEqual([expected, counts]))
  })

  test('that repeats a write counts once', async () => {
    const { ui, write, push, holdResponses } = await openKanban(columns())
    holdResponses()
    await write('update', MOVE)
    await push(wireCard('a2', { status: 'doing' }))
    expect([board(ui), totals(ui)]).toEqual([MOVED, [2, 4, 3]])
  })

  test('of a resource that lacks a field that the list shows is left to a refetch', async () => {
    const { ui, api, push, holdResponses } = await openKanban(columns())
    api.db.create('cards', { id: 'new', title: 'new', status: 'todo', position: 15 })
    const responses = holdResponses()
    await push(wire('cards:new', { status: 'todo', position: 15 }))
    expect(ids(ui.todo.data)).toEqual(['a1', 'a2', 'a3'])
    await responses.end()
    expect([rows(ui.todo), ui.todo.total]).toEqual(['a1 new a2 a3', 4])
  })

  test('is not kept against a later read', async () => {
    const { ui, app, run, push } = await openKanban(columns())
    await push(wireCard('new'))
    await run(() => app.cache.invalidate('cards'))
    expect([board(ui), totals(ui)]).toEqual([START, [3, 3, 3]])
  })
})

describe('with no first page', () => {
  const useLater = ({ useCollection, useRelated, useMutation }, { isOpen }) => ({
    all: useCollection('cards'),
    list: useCollection('cards', column('doing', { sort: ['-position'], enabled: isOpen })),
    comments: useRelated('cards', isOpen ? 'a1' : undefined, 'comments', { live: true }),
    comment: useMutation('comments', 'create'),
  })
  const closed = { props: { isOpen: false }, linksOnly: { cards: ['comments'] } }

  test('offline, a list shows the cached resources that belong in it, as a placeholder', async () => {
    const { ui, run, write, rerender } = await openKanban(useLater, closed)
    await setOnline(false)
    await run(() => rerender({ isOpen: true }))
    expect([rows(ui.list), ui.list.isPlaceholderData]).toEqual(['b3 b2 b1', true])
    await write('update', MOVE)
    await write('remove', { id: 'b3' })
    expect(rows(ui.list)).toBe('b2 a2 b1')
    await setOnline(true)
    await run(() => {})
    expect([rows(ui.list), ui.list.isPlaceholderData, ui.list.total]).toEqual(['b2 a2 b1', false, 3])
  })

  test('a list that is disabled, or only loading, has no data', async () => {
    const { ui, run, rerender, holdResponses } = await openKanban(useLater, closed)
    expect(ui.list.data).toBe(undefined)
    holdResponses()
    await run(() => rerender({ isOpen: true }))
    expect([ui.list.data, ui.list.isPending]).toEqual([undefined, true])
  })

  test('a comment made offline shows on a card whose comments were never loaded', async () => {
    const { ui, api, run, write, rerender } = await openKanban(useLater, closed)
    api.db.create('comments', { title: 'old', card: 'a1' })
    await setOnline(false)
    await run(() => rerender({ isOpen: true }))
    await write('comment', { title: 'mine', card: 'a1' })
    await write('comment', { title: 'elsewhere', card: 'a2' })
    expect([rows(ui.comments), ui.comments.isPlaceholderData]).toEqual(['mine', true])
    await setOnline(true)
    await run(() => {})
    expect([rows(ui.comments), ui.comments.isPlaceholderData]).toEqual(['old mine', false])
  })
})
