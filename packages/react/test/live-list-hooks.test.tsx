import { act, render } from '@testing-library/react'
import { Suspense } from 'react'
import { describe, expect, test } from 'vitest'
import { flush } from './held-server'
import { board, column, columns, openKanban, rows, totals } from './kanban'
import { hold } from './mocked-boards'
import { Boundary, captureErrors } from './screen'
import { setOnline } from './writing'

const MOVE = { id: 'a2', status: 'doing', position: 15 }

/** Renders a list's titles in an opened app, inside an error boundary and a Suspense boundary. */
async function show({ app, run }, useList) {
  const List = () => rows(useList(app)) ?? 'Pending'
  const { container } = render(
    <Boundary>
      <Suspense fallback="Loading">
        <List />
      </Suspense>
    </Boundary>,
    { wrapper: app.wrapper },
  )
  const reads = await run(() => {})
  return { text: () => container.textContent, reads }
}

describe('usePage', () => {
  test('follows a move, and so do its total and pageCount', async () => {
    const { ui, api, write } = await openKanban(columns({ page: { size: 3 } }, 'usePage'))
    const release = hold(api)
    await write('update', MOVE)
    expect(board(ui)).toMatch(/^a1 a3 \| b1 a2 b2( b3)? \| c1 c2 c3$/)
    expect([totals(ui), ui.doing.pageCount]).toEqual([[2, 4, 3], 2])
    await release()
    expect([board(ui), totals(ui)]).toEqual(['a1 a3 | b1 a2 b2 | c1 c2 c3', [2, 4, 3]])
  })

  test('on a middle page, shows only what sorts within it', async () => {
    const { ui, api, write } = await openKanban(columns({ page: { size: 2, number: 2 } }, 'usePage'), {
      perColumn: 6,
    })
    const release = hold(api)
    await write('update', { id: 'b3', status: 'todo', position: 5 })
    await write('update', { id: 'b4', status: 'todo', position: 35 })
    await write('update', { id: 'c3', status: 'todo', position: 99 })
    expect([rows(ui.todo), ui.todo.total]).toEqual(['a3 b4 a4', 9])
    await release()
    expect([rows(ui.todo), ui.todo.total]).toEqual(['a2 a3', 9])
  })
})

describe('useRelated', () => {
  const useOwners = ({ useRelated }) => ({
    ada: useRelated('people', 'ada', 'cards', column('todo')),
    bob: useRelated('people', 'bob', 'cards', column(['todo', 'doing'])),
  })

  test.each([
    ['a new owner', { id: 'a2', owner: 'bob', position: 15 }, 'a1 a3', 'b1 a2 b2 b3'],
    ['a status that its filter refuses', { id: 'a2', status: 'done' }, 'a1 a3', 'b1 b2 b3'],
    ["the right status on someone else's card", { id: 'b1', status: 'todo' }, 'a1 a2 a3', 'b1 b2 b3'],
    ['a new position', { id: 'a3', position: 5 }, 'a3 a1 a2', 'b1 b2 b3'],
  ])('follows %s', async (_, input, ...expected) => {
    const { ui, api, write, expectAlways } = await openKanban(useOwners)
    const check = ({ ada, bob }) => {
      expect([rows(ada), rows(bob)]).toEqual(expected)
      expect([ada.total, bob.total]).toEqual([ada.data.length, bob.data.length])
    }
    const release = hold(api)
    await write('update', input)
    check(ui)
    await release()
    await expectAlways(check)
  })

  test('takes a linked card that comes to match its filter, and no new card that does not', async () => {
    const { ui, api, write } = await openKanban(useOwners)
    await write('update', { id: 'a2', status: 'done' })
    hold(api)
    await write('update', { id: 'a2', status: 'todo' })
    await write('create', { title: 'no', status: 'done', position: 5, owner: 'ada' })
    await write('create', { title: 'yes', status: 'todo', position: 25, owner: 'ada' })
    expect([rows(ui.ada), ui.ada.total]).toEqual(['a1 a2 yes a3', 4])
  })

  test('with no sort, puts a card that joins at the end', async () => {
    const { ui, api, write } = await openKanban(({ useRelated }) => ({
      list: useRelated('people', 'ada', 'cards', column('todo', { sort: undefined })),
    }))
    hold(api)
    await write('create', { title: 'new', status: 'todo', owner: 'ada' })
    expect(rows(ui.list)).toBe('a1 a2 a3 new')
  })
})

test('select is given the rows as they show', async () => {
  const { ui, api, write } = await openKanban(columns({ select: (cards) => cards.slice(0, 2) }))
  hold(api)
  await write('update', MOVE)
  expect(board(ui)).toBe('a1 a3 | b1 a2 | c1 c2')
})

describe.each(['useSuspenseCollection', 'useSuspensePage'])('%s', (hook) => {
  test('follows a move without suspending', async () => {
    const opened = await openKanban(() => ({}))
    const todo = await show(opened, (app) => app[hook]('cards', column('todo')))
    const doing = await show(opened, (app) => app[hook]('cards', column('doing')))
    const release = hold(opened.api)
    act(() => opened.ui.update.mutate(MOVE))
    expect([todo.text(), doing.text()]).toEqual(['a1 a3', 'b1 a2 b2 b3'])
    await release()
    expect([todo.text(), doing.text()]).toEqual(['a1 a3', 'b1 a2 b2 b3'])
  })

  test('has no placeholder: offline, it suspends', async () => {
    const opened = await openKanban(({ useCollection }) => ({ all: useCollection('cards') }))
    await setOnline(false)
    const { text } = await show(opened, (app) => app[hook]('cards', column('todo')))
    expect(text()).toBe('Loading')
    await setOnline(true)
    await opened.run(() => {})
    expect(text()).toBe('a1 a2 a3')
  })
})

describe('bad input', () => {
  const where = () => true
  const compare = () => 0

  async function refusal(useList) {
    captureErrors()
    const opened = await openKanban(() => ({}))
    const { text } = await show(opened, useList)
    expect(opened.api.requests).toEqual([])
    return text()
  }

  test.each([
    ['an operator', { filter: { position: { lt: 5 } } }, 'position', 'where'],
    ['an operator in the key', { filter: { 'title.icontains': 'x' } }, 'title.icontains', 'where'],
    ['a raw string', { filter: "equals(title,'x')" }, 'filter', 'where'],
    ['a filter that names no field', { filter: { search: 'x' } }, 'search', 'where'],
    ['a filter on a to-many', { filter: { comments: '1' } }, 'comments', 'where'],
    ['params', { params: { mine: true } }, 'params', 'where'],
    ['a path', { path: 'inbox' }, 'path', 'where'],
    [
      'a filter that fields leaves out',
      { filter: { status: 'x' }, fields: { cards: ['title'] } },
      'status',
      'where',
    ],
    [
      'a sort that fields leaves out',
      { sort: ['position'], fields: { cards: ['title'] } },
      'position',
      'compare',
    ],
    ['a sort through a to-one that is not included', { sort: ['owner.name'] }, 'owner.name', 'compare'],
    [
      'a sort that the fields of an included type leave out',
      { sort: ['owner.name'], include: ['owner'], fields: { people: ['load'] } },
      'owner.name',
      'compare',
    ],
    ['a sort through a to-many', { sort: ['comments.title'], include: ['comments'] }, 'comments', 'compare'],
    ['a path, when only compare is given', { path: 'inbox', live: { compare } }, 'path', 'where'],
    [
      'a dotted sort, when only where is given',
      { sort: ['owner.name'], live: { where } },
      'owner',
      'compare',
    ],
  ])('%s throws at once, and says what to pass', async (_, options, cause, remedy) => {
    const message = await refusal((app) => app.useCollection('cards', { live: true, ...options }))
    expect(message).toContain(cause)
    expect(message).toContain(remedy)
  })

  test.each([
    ['usePage', ['cards']],
    ['useSuspensePage', ['cards']],
    ['useSuspenseCollection', ['cards']],
    ['useRelated', ['people', 'ada', 'cards']],
  ])('%s throws too', async (hook, names) => {
    expect(await refusal((app) => app[hook](...names, { path: 'inbox', live: true }))).toMatch(/path.*where/s)
  })

  test.each([['yes'], [where], [{ where: 'status' }], [{ compare: ['title'] }]])(
    'live: %o is refused by name',
    async (live) => {
      expect(await refusal((app) => app.useCollection('cards', { live }))).toMatch(/live/)
    },
  )

  test('live on a to-one is refused', async () => {
    expect(await refusal((app) => app.useRelated('cards', 'a1', 'owner', { live: true }))).toMatch(
      /live.*to-one/,
    )
  })

  const fail = () => {
    throw new Error('Broken')
  }

  test.each(['where', 'compare'])(
    'an error in %s reaches the boundary, and harms no other hook',
    async (name) => {
      captureErrors()
      const opened = await openKanban(columns())
      const { ui, api, write } = opened
      const { text } = await show(opened, (app) =>
        app.useCollection('cards', column('doing', { live: { [name]: fail } })),
      )
      expect(text()).toBe('b1 b2 b3')
      const release = hold(api)
      await write('update', MOVE)
      expect([text(), board(ui)]).toEqual(['Broken', 'a1 a3 | b1 a2 b2 b3 | c1 c2 c3'])
      await release()
      await flush()
      expect([ui.update.status, board(ui)]).toEqual(['success', 'a1 a3 | b1 a2 b2 b3 | c1 c2 c3'])
    },
  )

  test('an error in where fails no write that shows only when it is confirmed', async () => {
    captureErrors()
    const opened = await openKanban(columns(), { writes: { optimistic: false } })
    const { text } = await show(opened, (app) =>
      app.useCollection('cards', column('doing', { live: { where: fail } })),
    )
    const responses = opened.holdResponses()
    await opened.write('update', MOVE)
    expect([text(), opened.ui.update.status]).toEqual(['Broken', 'success'])
    await responses.end()
    expect(board(opened.ui)).toBe('a1 a3 | b1 a2 b2 b3 | c1 c2 c3')
  })
})
