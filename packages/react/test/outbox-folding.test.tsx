import { describe, expect, test, vi } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const useHooks = ({ useMutation }) => ({
  type: useMutation('articles', 'update', { coalesce: true }),
  typeSlowly: useMutation('articles', 'update', { coalesce: true, delay: 60_000 }),
  typeFrench: useMutation('articles', 'update', { coalesce: true, params: { locale: 'fr' } }),
  removeSlowly: useMutation('articles', 'delete', { delay: 60_000 }),
  removeComment: useMutation('comments', 'delete'),
  createTag: useMutation('tags', 'create'),
})

const lastId = ({ ui }) => ui.state.waiting.at(-1).resource.id
const endDelays = () => click(() => window.dispatchEvent(new Event('pagehide')))

async function createOffline(options, origin = createOrigin()) {
  const page = await openPage(origin, { useHooks, ...options })
  await goOffline()
  await mutate(page.ui.create, { title: 'New', tags: ['1'] })
  return { origin, page, id: lastId(page) }
}

describe('a delete', () => {
  test.each([
    ['a temporary id', {}],
    ['an id from generateId', { generateId: () => 'own' }],
  ])('cancels an unsent create with %s and its updates, and nothing is sent', async (_, options) => {
    const onError = vi.fn()
    const { origin, page, id } = await createOffline({ ...options, writes: { onError } })
    await mutate(page.ui.update, { id, title: 'Edited' })
    await mutate(page.ui.remove, { id })
    expect([page.listed(), origin.data.size, page.cache.peek('articles', id)]).toEqual([
      NOTHING,
      0,
      undefined,
    ])
    expect([page.ui.remove.isSuccess, page.ui.create.isPending, onError.mock.calls]).toEqual([
      true,
      false,
      [],
    ])
    await goOnline()
    expect(await server.untaken()).toEqual([])
  })

  test('cancels one that an earlier page has stored', async () => {
    const { origin, page: first, id } = await createOffline()
    const page = await first.reload()
    await mutate(page.ui.remove, { id })
    expect([page.listed(), origin.data.size]).toEqual([NOTHING, 0])
  })

  test('that was made while the create was on its way leaves nothing in `failed` if that is refused', async () => {
    const { origin, page, id } = await createOffline()
    await goOnline()
    const create = await server.take('POST /articles')
    await mutate(page.ui.update, { id, title: 'Edited' })
    await mutate(page.ui.remove, { id })
    await create.refuse()
    expect([page.listed(), origin.data.size, await server.untaken()]).toEqual([NOTHING, 0, []])
  })

  test('is sent if the create may have arrived', async () => {
    const { page, id } = await createOffline({ generateId: () => 'own', retryDelay: 60_000 })
    await goOnline()
    await (await server.take('POST /articles')).drop()
    await mutate(page.ui.remove, { id })
    expect(page.listed().waiting).toEqual(['create articles', 'delete articles'])
  })

  test('waits for as long as another write needs the create', async () => {
    const { page, id } = await createOffline()
    await mutate(page.ui.comment, { body: 'First', article: id })
    const comment = lastId(page)
    await mutate(page.ui.remove, { id })
    expect(page.listed().waiting).toEqual(['create articles', 'create comments', 'delete articles'])
    await mutate(page.ui.removeComment, { id: comment })
    expect(page.listed()).toEqual(NOTHING)
  })

  test.each(['its delay ends', 'a reload'])('can be undone until %s', async (end) => {
    const { origin, page, id } = await createOffline()
    await mutate(page.ui.removeSlowly, { id })
    await click(() => page.ui.removeSlowly.cancel())
    expect(page.cache.peek('articles', id).title).toBe('New')
    await mutate(page.ui.removeSlowly, { id })
    await (end === 'a reload' ? page.reload() : endDelays())
    expect(origin.data.size).toBe(0)
  })
})

describe('an update with coalesce', () => {
  test('is merged into its unsent create, past a write that needs that, and shares its result', async () => {
    const origin = createOrigin({ hasTabs: true })
    const other = await openPage(origin)
    const { page, id } = await createOffline({}, origin)
    await mutate(page.ui.comment, { body: 'First', article: id })
    for (const title of ['A', 'AB']) await mutate(page.ui.type, { id, title })
    for (const tab of [page, other]) {
      expect(tab.listed().waiting).toEqual(['create articles', 'create comments'])
      expect([tab.ui.state.waiting[0].resource.title, tab.cache.peek('articles', id).title]).toEqual([
        'AB',
        'AB',
      ])
    }
    await goOnline()
    const { body } = await server.answer('POST /articles', { data: wire('articles:7') }, 201)
    expect(body.data).toEqual({ ...wire('articles:7', { title: 'AB' }, { tags: ['tags:1'] }), id: undefined })
    expect([page.ui.type.data.id, await server.untaken()]).toEqual(['7', ['POST /comments']])
  })

  test('is in the stored create, which has all that was typed if it is refused', async () => {
    const { page: first, id } = await createOffline()
    await mutate(first.ui.type, { id, title: 'Typed' })
    const page = await first.reload()
    await goOnline()
    await (await server.take('POST /articles')).refuse()
    expect(page.ui.state.failed).toMatchObject([{ resource: { title: 'Typed', tags: [{ id: '1' }] } }])
  })

  test('can be cancelled until its delay ends', async () => {
    const { page, id } = await createOffline()
    await mutate(page.ui.typeSlowly, { id, title: 'Undone' })
    await click(() => page.ui.typeSlowly.cancel())
    expect(page.cache.peek('articles', id).title).toBe('New')
    await mutate(page.ui.typeSlowly, { id, title: 'Typed' })
    await endDelays()
    expect(page.ui.state.waiting).toMatchObject([{ action: 'create', resource: { title: 'Typed' } }])
  })

  test.each([
    ['has other parameters', ({ ui }, id) => mutate(ui.typeFrench, { id, title: 'Nouveau' })],
    ['has a writeOnly value', ({ ui }, id) => mutate(ui.type, { id, password: 'SECRET' })],
    [
      'follows a plain update',
      async ({ ui }, id) => {
        await mutate(ui.update, { id, title: 'Plain' })
        await mutate(ui.type, { id, title: 'Typed' })
      },
    ],
    [
      'links to a later create',
      async (page, id) => {
        await mutate(page.ui.createTag, {})
        await mutate(page.ui.type, { id, tags: [lastId(page)] })
      },
    ],
  ])('stays apart if it %s', async (_, write) => {
    const { page, id } = await createOffline()
    const [create] = page.ui.state.waiting
    await write(page, id)
    expect([page.ui.state.waiting[0], page.listed().waiting.at(-1)]).toEqual([create, 'update articles'])
  })

  test('stays stored if the storage has no room for the merged create', async () => {
    const around = (change, _, text) =>
      /"create".*Typed/.test(text) ? Promise.reject(new Error('Full')) : change()
    const { origin, page, id } = await createOffline({ around })
    await mutate(page.ui.type, { id, title: 'Typed' })
    expect(origin.text()).toMatch('Typed')
  })
})
