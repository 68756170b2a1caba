import { describe, expect, test } from 'vitest'
import { mockKanban, openKanban, rows, useCardWrites } from './kanban'
import { hold } from './mocked-boards'
import { openPage } from './offline-app'
import { createOrigin } from './origin'
import { setOnline } from './writing'

const EDIT = { id: 'a1', title: 'Edited' }

describe('invalidate with types', () => {
  const useReads = ({ useCollection, useResource, useAtomicMutation, useAction }, options) => ({
    people: useCollection('people'),
    ada: useResource('people', 'ada', { params: { own: 1 } }),
    card: useResource('cards', 'a2', { include: ['owner'] }),
    comments: useCollection('comments'),
    cards: useCollection('cards'),
    atomic: useAtomicMutation(options),
    action: useAction('cards', { path: 'cards/{id}/touch', ...options }),
  })
  const open = (invalidate) =>
    openKanban((app) => useReads(app, { invalidate }), {
      writes: { invalidate },
      routes: { 'POST cards/{id}/touch': ({ params, db }) => db.get('cards', params.id) },
    })
  const paths = (reads) => reads.map((line) => line.split('?')[0]).sort()

  test.each([
    ['update', EDIT],
    ['atomic', (tx) => void tx.update('cards', EDIT)],
    ['action', { id: 'a1' }],
  ])('an %s refetches the queries that show them, once it is confirmed', async (hook, input) => {
    const { ui, api, write } = await open(['people'])
    const release = hold(api)
    expect(await write(hook, input)).toEqual([])
    api.db.update('people', { id: 'ada', load: 7 })
    const before = api.requests.length
    await release()
    expect([ui.people.data[0].load, ui.ada.data.load, ui.card.data.owner.load]).toEqual([7, 7, 7])
    const sent = api.requests.slice(before).map(({ path }) => path)
    expect(sent.filter((path) => path !== '/cards').sort()).toEqual(['/cards/a2', '/people', '/people/ada'])
  })

  test.each([
    [['comments'], ['/cards', '/comments']],
    [[], ['/cards']],
  ])('%j adds to the refetches that a write has anyway', async (types, expected) => {
    const { write } = await open(types)
    expect(paths(await write('create', { title: 'new', status: 'todo' }))).toEqual(expected)
  })

  test('a refused write refetches nothing', async () => {
    const { api, write } = await open(['people'])
    api.failNext({ action: 'update' }, { status: 422 })
    expect(await write('update', EDIT)).toEqual([])
  })

  test('an unknown type fails the write unsent, by name', async () => {
    const { ui, api, write } = await open(['peple'])
    await write('update', EDIT)
    expect(ui.update.error?.message).toContain('peple')
    expect(api.db.get('cards', 'a1').title).toBe('a1')
  })

  test('it survives a reload in an outbox', async () => {
    const { api, run, clientOptions } = mockKanban()
    const useHooks = (app) => ({
      edit: useCardWrites(app, { invalidate: ['people'] }).update,
      people: app.useCollection('people'),
    })
    const first = await openPage(createOrigin(), { ...clientOptions, useHooks })
    await setOnline(false)
    await run(() => first.ui.edit.mutate(EDIT))
    const release = hold(api)
    const second = await first.reload({ useHooks: (app) => ({ people: app.useCollection('people') }) })
    await setOnline(true)
    await run(() => {})
    expect(second.ui.people.data[0].load).toBe(0)
    api.db.update('people', { id: 'ada', load: 7 })
    await release()
    expect([api.db.get('cards', 'a1').title, second.ui.people.data[0].load]).toEqual(['Edited', 7])
  })
})

describe('cache.invalidate, with messages that come faster than responses', () => {
  async function openFeed() {
    const opened = await openKanban(({ useCollection }) => ({
      feed: useCollection('cards', { filter: { status: 'todo' }, sort: ['position'], page: { size: 2 } }),
    }))
    const { api, app, run, holdResponses } = opened
    const message = (title) =>
      run(() => {
        api.db.update('cards', { id: 'a1', title })
        void app.cache.invalidate('cards')
      })
    return { ...opened, message, responses: holdResponses() }
  }

  test('the running request ends, and one more follows', async () => {
    const { ui, message, responses } = await openFeed()
    expect(await message('v1')).toHaveLength(1)
    for (const title of ['v2', 'v3', 'v4']) expect(await message(title)).toEqual([])
    expect(await responses.deliver()).toHaveLength(1)
    expect(rows(ui.feed)).toBe('v1 a2')
    expect(await responses.end()).toEqual([])
    expect([rows(ui.feed), ui.feed.isFetching]).toEqual(['v4 a2', false])
  })

  test('appendNext resolves while they keep coming', async () => {
    const { ui, run, message, responses } = await openFeed()
    await message('v0')
    let result
    await run(() => void ui.feed.appendNext().then((appended) => (result = appended)))
    for (let turn = 1; turn <= 4; turn++) {
      await message(`v${turn}`)
      await responses.deliver()
    }
    expect(result?.added.map(({ id }) => id)).toEqual(['a3'])
    await responses.end()
    expect(rows(ui.feed)).toBe('v4 a2 a3')
  })

  test('its promise resolves once a request that was sent after it has ended', async () => {
    const { ui, api, app, run, message, responses } = await openFeed()
    await message('v1')
    api.db.update('cards', { id: 'a1', title: 'v2' })
    let known
    await run(
      () => void app.cache.invalidate('cards').then(() => (known = app.cache.peek('cards', 'a1').title)),
    )
    await responses.deliver()
    await responses.end()
    expect([known, rows(ui.feed)]).toEqual(['v2', 'v2 a2'])
  })
})
