import { changes } from '@sideload/core'
import { hydrate } from '@tanstack/react-query'
import { useState } from 'react'
import { describe, expect, test } from 'vitest'
import { boards, card, numbers, only } from '../../core/test/boards'
import { hold, openBoards, settle } from './mocked-boards'
import { quietApp, storedState } from './reload'
import { mountAll, mutate, setOnline } from './writing'

const include = ['cards']
const usePart = ({ useResource }) => ({ board: useResource('boards', '1', only(2)) })
const useWhole = ({ useResource }) => ({ board: useResource('boards', '1', { include }) })
const usePartAndWhole = (app) => ({ ...usePart(app), page: useWhole(app).board })
const viaJson = (value) => JSON.parse(JSON.stringify(value))
const actionsAfter = (api, count) => api.requests.slice(count).map(({ action }) => action)

/** The form of the manual. `edit` changes its cards, and `save` submits it. */
function openForm({ app, run }, opened) {
  const { ui } = mountAll(
    function useForm({ useMutation }) {
      const [saved, setSaved] = useState(opened)
      const [draft, setDraft] = useState(opened)
      const update = useMutation('boards', 'update')
      const edit = (change) => setDraft({ ...draft, cards: change(draft.cards) })
      const save = () => update.mutate(changes(saved, draft), { onSuccess: () => setSaved(draft) })
      return { form: { edit, save } }
    },
    { app },
  )
  return {
    add: (id) => run(() => ui.form.edit((cards) => [...cards, { type: 'cards', id }])),
    remove: (id) => run(() => ui.form.edit((cards) => cards.filter((card) => card.id !== id))),
    reverse: () => run(() => ui.form.edit((cards) => cards.toReversed())),
    save: () => run(() => ui.form.save()),
  }
}

test('an edit of a part is applied to the cached whole, with no read', async () => {
  const { api, ui, write, stored } = await openBoards(usePartAndWhole)
  await write('update', changes(ui.board.data, { cards: ['2', '4'] }))
  expect(stored()).toEqual([1, 2, 3, 4])
  expect(actionsAfter(api, 2)[0]).toBe('update')
})

test('the whole is read first where it is not cached', async () => {
  const { api, ui, write, stored } = await openBoards(usePart)
  await write('update', changes(ui.board.data, { cards: [] }))
  expect(stored()).toEqual([1, 3])
  expect(actionsAfter(api, 1).slice(0, 2)).toEqual(['linkage', 'update'])
})

test('where the whole cannot be had, the write is taken back unsent, and the next one goes out', async () => {
  const { api, ui, write, writes } = await openBoards(usePart)
  api.failNext({ method: 'GET' }, { status: 404, times: 3 })
  await write('update', changes(ui.board.data, { name: 'x', cards: [] }))
  expect(ui.update.error.message).toMatch(/addRelated and removeRelated/)
  expect(ui.board.data).toMatchObject({ name: 'b1', cards: [{ id: '2' }], $pending: false })
  await write('removeRelated', { id: '1', cards: ['2'] })
  expect(writes().map(({ action }) => action)).toEqual(['removeRelated'])
})

test('a write with `retry` tries again when reading the whole met a network error', async () => {
  const useReads = (app) => ({
    ...usePart(app),
    retried: app.useMutation('boards', 'update', { retry: 3, retryDelay: 0 }),
  })
  const { api, ui, write, run, stored } = await openBoards(useReads)
  api.failNext({ method: 'GET' }, { network: true, times: 3 })
  await write('retried', changes(ui.board.data, { cards: [] }))
  await run(() => {})
  expect(stored()).toEqual([1, 3])
})

describe.each([
  ['a part', usePart],
  ['a part beside the whole', usePartAndWhole],
  ['the whole', useWhole],
])('a form that shows %s', (_, useReads) => {
  async function open() {
    const site = await openBoards(useReads)
    return { ...site, form: openForm(site, site.ui.board.data) }
  }

  test('can be saved again and again', async () => {
    const { form, stored } = await open()
    for (const [edit, id, expected] of [
      [form.add, '4', [1, 2, 3, 4]],
      [form.add, '5', [1, 2, 3, 4, 5]],
      [form.remove, '2', [1, 3, 4, 5]],
      [form.remove, '4', [1, 3, 5]],
    ]) {
      await edit(id)
      await form.save()
      expect(stored()).toEqual(expected)
    }
  })

  test('can be saved twice before the first answer', async () => {
    const { api, form, stored } = await open()
    const release = hold(api)
    await form.add('4')
    await form.save()
    await form.add('5')
    await form.save()
    await release()
    expect(stored()).toEqual([1, 2, 3, 4, 5])
  })

  test.each([
    ['a refetch', ({ ui }) => (ui.page ?? ui.board).refetch()],
    ['a push', ({ app }) => app.cache.push({ data: card(5, { board: 'boards:1' }) })],
  ])('keeps a card that %s brought while it was open', async (_, learn) => {
    const site = await open()
    site.api.db.update('cards', { id: '5', board: '1' })
    await site.run(() => learn(site))
    await site.form.add('4')
    await site.form.save()
    expect(site.stored()).toEqual([1, 2, 3, 5, 4])
  })

  test('does not bring back a card that was moved away while it was open', async () => {
    const { form, write, stored } = await open()
    await write('updateCard', { id: '2', board: '2' })
    await form.add('4')
    await form.save()
    expect([stored(), stored('2')]).toEqual([[1, 3, 4], [2]])
  })

  test.each([
    ['moves in', 'updateCard', { id: '5', board: '1' }, [1, 2, 3, 4, 5]],
    ['is created', 'createCard', { name: 'new', board: '1' }, [1, 2, 3, 4, 10]],
    ['moves out', 'updateCard', { id: '3', board: '2' }, [1, 2, 4]],
    ['is deleted', 'deleteCard', { id: '3' }, [1, 2, 4]],
  ])('does not undo a pending write in which a card %s', async (_, hook, input, expected) => {
    const { api, ui, form, write, stored } = await open()
    // The server gets the card's write first, though it has answered neither.
    const release = hold(api)
    await write(hook, input)
    await form.add('4')
    await form.save()
    await release()
    expect(ui[hook].status).toBe('success')
    expect(stored().sort((a, b) => a - b)).toEqual(expected)
  })

  test('does not save a pending write of a card that is then refused', async () => {
    const { api, form, write, stored } = await open()
    const release = hold(api, ({ type }) => type === 'cards')
    api.failNext({ type: 'cards', action: 'update' }, { status: 422 })
    await write('updateCard', { id: '5', board: '1' })
    await form.add('4')
    await form.save()
    await release()
    expect(stored()).toEqual([1, 2, 3, 4])
  })

  test('shows its edits offline, and saves them in order on reconnecting', async () => {
    const { api, ui, form, stored } = await open()
    const { length } = api.requests
    await setOnline(false)
    await form.remove('2')
    await form.save()
    await form.add('4')
    await form.save()
    expect(numbers(ui.board.data.cards)).not.toContain(2)
    expect(api.requests).toHaveLength(length)
    await setOnline(true)
    await settle(api)
    expect(stored()).toEqual([1, 3, 4])
  })

  test('can add a card that is still being created', async () => {
    const site = await openBoards((app) => ({ ...useReads(app), all: app.useCollection('cards') }))
    const { api, ui, write, stored } = site
    const release = hold(api)
    await write('createCard', { name: 'new' })
    await write(
      'update',
      viaJson(changes(ui.board.data, { cards: [...ui.board.data.cards, ui.all.data[0]] })),
    )
    await release()
    expect(stored()).toEqual([1, 2, 3, 10])
  })

  test('unlinks nothing after a reload', async () => {
    const { api, app, stored } = await open()
    const state = storedState(app)
    const next = quietApp({ schema: boards, fetch: api.fetch })
    hydrate(next.queryClient, { ...state, queries: state.queries.toReversed() })
    const { ui } = mountAll((app) => ({ ...useReads(app), update: app.useMutation('boards', 'update') }), {
      app: next,
    })
    await mutate(ui.update, changes(ui.board.data, { cards: [...ui.board.data.cards, '4'] }))
    await settle(api)
    expect(stored()).toEqual([1, 2, 3, 4])
  })
})

test("a pending card in the form's `before` is not unlinked by its save", async () => {
  const { api, ui, write, stored } = await openBoards((app) => ({
    ...useWhole(app),
    all: app.useCollection('cards'),
  }))
  const release = hold(api)
  await write('updateCard', { id: '5', board: '1' })
  expect(numbers(ui.board.data.cards)).toEqual([1, 2, 3, 5])
  await write('update', changes(ui.board.data, { cards: [...ui.board.data.cards, '4'] }))
  await release()
  expect(stored()).toEqual([1, 2, 3, 5, 4])
})

test('a card that the part shows and the cached whole lacks is kept', async () => {
  const { api, ui, run, write, stored } = await openBoards((app) => ({
    board: app.useResource('boards', '1', only(2, 5)),
    page: useWhole(app).board,
  }))
  api.db.update('boards', { id: '1', cards: ['1', '2', '3', '5', '6'] })
  await run(ui.board.refetch)
  await write('update', changes(ui.board.data, { cards: ['5'] }))
  expect(stored()).toEqual([1, 3, 5, 6])
})

test('a count above the cached whole shows that it is not the whole any more', async () => {
  const paged = { include, page: { cards: { size: 1 } } }
  const { api, ui, run, write, stored } = await openBoards((app) => ({
    board: app.useResource('boards', '1', paged),
    page: useWhole(app).board,
  }))
  api.db.update('cards', { id: '5', board: '1' })
  await run(ui.board.refetch)
  expect(ui.board.data.$raw.relationships.cards.meta.total).toBe(4)
  await write('update', changes(ui.board.data, { cards: ['1', '4'] }))
  expect(stored()).toEqual([1, 2, 3, 5, 4])
})

test('the rows of a paged useRelated can be edited as a part', async () => {
  const { ui, write, stored } = await openBoards((app) => ({
    rows: app.useRelated('boards', '1', 'cards', { page: { size: 2 } }),
  }))
  await write('update', changes({ id: '1', cards: ui.rows.data }, { cards: ['2', '4'] }))
  expect(stored()).toEqual([2, 3, 4])
})

describe.each([
  ['spread', (value) => ({ ...value })],
  ['cloned', (value) => structuredClone(value)],
  ['sent through JSON', viaJson],
])('nothing is unlinked by a value that was %s', (_, copy) => {
  const swap = (before) => changes(before, { cards: ['4'] })
  test.each([
    ['as `before`', (before) => swap(copy(before))],
    ['as the result', (before) => copy(swap(before))],
  ])('%s', async (_, inputOf) => {
    const { ui, write, stored } = await openBoards(usePartAndWhole)
    await write('update', inputOf(ui.board.data))
    expect(stored()).toEqual([1, 3, 4])
  })
})

describe('the meta of identifiers', () => {
  const link = (id, alt = `alt ${id}`) => ({ type: 'cards', id, meta: { alt } })
  const cards = ['1', '2', '3'].map((id) => link(id))
  const linksIn = ({ data }) => data.$raw.relationships.cards.data

  test.each(['update', 'replaceRelated'])(
    'is kept through a reorder by %s, on the wire and in the cache',
    async (hook) => {
      const { api, ui, write, writes, expectAlways } = await openBoards(useWhole, { cards })
      const release = hold(api)
      await write(hook, changes(ui.board.data, { cards: ui.board.data.cards.toReversed() }))
      expect(linksIn(ui.board)).toEqual(cards.toReversed())
      await release()
      const { data } = writes()[0].body
      expect(data.relationships?.cards.data ?? data).toEqual(cards.toReversed())
      await expectAlways(({ board }) => expect(linksIn(board)).toEqual(cards.toReversed()))
    },
  )

  test('is kept by a form that is saved twice', async () => {
    const site = await openBoards(useWhole, { cards })
    const form = openForm(site, site.ui.board.data)
    for (const expected of [cards.toReversed(), cards]) {
      await form.reverse()
      await form.save()
      expect(site.writes().at(-1).body.data.relationships.cards.data).toEqual(expected)
    }
  })

  test('that someone else changed meanwhile is not put back by a reorder', async () => {
    const site = await openBoards(useWhole, { cards })
    const form = openForm(site, site.ui.board.data)
    const edited = cards.with(0, link('1', 'new'))
    site.api.db.update('boards', { id: '1', cards: edited })
    await site.run(site.ui.board.refetch)
    await form.reverse()
    await form.save()
    expect(site.writes()[0].body.data.relationships.cards.data).toEqual(edited.toReversed())
  })

  test('that addRelated gives joins the others, and stays off the target', async () => {
    const useReads = (app) => ({ ...useWhole(app), four: app.useResource('cards', '4') })
    const { write, expectAlways } = await openBoards(useReads, { cards })
    await write('addRelated', { id: '1', cards: [link('4')] })
    await expectAlways(({ board, four }) => {
      expect(linksIn(board)).toEqual([...cards, link('4')])
      expect(four.data.$raw.meta).toBeUndefined()
    })
  })
})
