import { graphiti, nest } from '@sideload/core/presets'
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { persistQueryClient } from '@tanstack/react-query-persist-client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { wire } from '../../core/test/wire'
import { flush, heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const EDIT = { id: '1', title: 'Edited' }

describe('beside persistQueryClient on the same storage', () => {
  const useHooks = ({ useCollection }) => ({ feed: useCollection('articles') })
  const rowsOf = ({ ui }) => ui.feed.data?.map(({ title, $pending }) => [title, Boolean($pending)])

  async function persist(page, options = {}) {
    const { queryClient, storage } = page
    const persister = createAsyncStoragePersister({ storage, throttleTime: 0 })
    const [unsubscribe] = persistQueryClient({ queryClient, persister, ...options })
    onTestFinished(unsubscribe)
    await flush()
    return page
  }

  /** A list of one article, and then an edit and a new article that wait. */
  async function writeOffline() {
    const origin = createOrigin()
    const page = await persist(await openPage(origin, { useHooks }))
    await server.answer('GET /articles', { data: [wire('articles:1', { title: 'Old' })] })
    await goOffline()
    await mutate(page.ui.update, EDIT)
    await mutate(page.ui.create, { title: 'New' })
    return { origin, page }
  }

  test('writes are pending after one reload, are sent once, and are confirmed after the next', async () => {
    const { origin, page: first } = await writeOffline()
    const second = await persist(await first.reload())
    expect(rowsOf(second)).toEqual([
      ['New', true],
      ['Edited', true],
    ])

    await goOnline()
    await server.answer('PATCH /articles/1')
    const create = await server.take('POST /articles')
    await goOffline()
    await create.respond({ data: wire('articles:7', { title: 'New' }) }, 201)
    await vi.waitFor(() => expect(origin.text()).toMatch('"id":"7"'))

    const third = await persist(await second.reload())
    expect(rowsOf(third)).toEqual([
      ['New', false],
      ['Edited', false],
    ])
    await goOnline()
    const writes = (await server.untaken()).filter((line) => !line.startsWith('GET'))
    expect([third.listed(), writes]).toEqual([NOTHING, []])
  })

  test('a write that is refused after a reload leaves the persisted value', async () => {
    const { page: first } = await writeOffline()
    const page = await persist(await first.reload())
    await goOnline()
    await (await server.take('PATCH /articles/1')).refuse()
    await (await server.take('POST /articles')).refuse()
    expect([rowsOf(page), page.listed().failed]).toEqual([
      [['Old', false]],
      ['update articles', 'create articles'],
    ])
  })

  test('a cache that is busted takes no write with it', async () => {
    const { page: first } = await writeOffline()
    const page = await persist(await first.reload(), { buster: 'next release' })
    expect(rowsOf(page)).toBeUndefined()
    await goOnline()
    await server.answer('PATCH /articles/1')
    expect((await server.untaken()).sort()).toEqual(['GET /articles', 'POST /articles'])
  })
})

describe('under a preset', () => {
  const tagged = (...ids) => ({ data: wire('articles:1', {}, { tags: ids.map((id) => `tags:${id}`) }) })
  const outbox = { idempotencyHeader: 'Idempotency-Key' }

  test("Graphiti's links are worked out from what the server has when a stored write is sent", async () => {
    const origin = createOrigin()
    const first = await openPage(origin, { ...graphiti(), outbox })
    await goOffline()
    await mutate(first.ui.update, { id: '1', tags: ['2', '3'] })
    const page = await first.reload()
    const [{ id }] = page.ui.state.waiting
    await goOnline()
    const read = await server.answer('GET /articles/1', tagged(1, 2))
    const write = await server.answer('PATCH /articles/1', tagged(3))
    expect(write.body.data.relationships.tags.data).toEqual([
      { type: 'tags', id: '1', method: 'disassociate' },
      { type: 'tags', id: '3' },
    ])
    expect([read, write].map(({ headers }) => headers.get('Idempotency-Key'))).toEqual([null, id])
    expect([page.listed(), origin.data.size]).toEqual([NOTHING, 0])
  })

  test('a write keeps waiting, and counts as unsent, while the read before it gets no answer', async () => {
    const page = await openPage(createOrigin(), graphiti())
    await mutate(page.ui.update, { id: '1', tags: ['2'] })
    await (await server.take('GET /articles/1')).drop()
    const again = await server.take('GET /articles/1')
    expect(page.ui.state.waiting.map(({ mayBeSaved }) => mayBeSaved)).toEqual([false])
    await again.respond(tagged())
    await server.answer('PATCH /articles/1')
    expect([page.ui.update.isSuccess, page.listed()]).toEqual([true, NOTHING])
  })

  test('a stored write that the preset refuses goes to `failed` unsent', async () => {
    const first = await openPage(createOrigin(), nest())
    await goOffline()
    await mutate(first.ui.update, { id: '1', title: null })
    const page = await first.reload()
    await goOnline()
    expect(page.ui.state.failed.map(({ error, mayBeSaved }) => [error.message, mayBeSaved])).toEqual([
      [expect.stringMatching('refuses null for "title"'), false],
    ])
    expect(await server.untaken()).toEqual([])
  })

  describe('a create that json-api-nestjs has taken is not sent again', () => {
    async function create(options = {}) {
      const page = await openPage(createOrigin(), { ...nest(), writes: { include: ['tags'] }, ...options })
      await mutate(page.ui.create, { title: 'New' })
      await server.answer('POST /articles', { data: wire('articles:7') }, 201)
      return page
    }

    test('when the read after it gets no answer', async () => {
      const page = await create()
      await (await server.take('GET /articles/7')).drop()
      expect([page.ui.create.data.id, page.listed(), await server.untaken()]).toEqual(['7', NOTHING, []])
    })

    test('when `headers` cannot get a token for the read after it', async () => {
      const headers = ({ method }) => (method === 'GET' ? Promise.reject(new TypeError('No token')) : {})
      const page = await create({ headers })
      expect([page.ui.create.data?.id, page.listed(), await server.untaken()]).toEqual(['7', NOTHING, []])
    })

    test('when its page closes during the read after it', async () => {
      const first = await create()
      await server.take('GET /articles/7')
      const { ui } = await first.reload()
      expect([ui.state.failed.map(({ mayBeSaved }) => mayBeSaved), await server.untaken()]).toEqual([
        [true],
        [],
      ])
    })
  })
})

describe('networkMode', () => {
  function disconnectBrowser() {
    const onLine = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false)
    onTestFinished(() => onLine.mockRestore())
    return () => {
      onLine.mockReturnValue(true)
      return click(() => window.dispatchEvent(new Event('online')))
    }
  }

  test("'always' sends and tries again offline, also after a reload", async () => {
    const first = await openPage(createOrigin(), { writes: { networkMode: 'always' } })
    disconnectBrowser()
    await goOffline()
    await mutate(first.ui.update, EDIT)
    await (await server.take('PATCH /articles/1')).drop()
    await server.take('PATCH /articles/1')
    const page = await first.reload({ writes: {} })
    await server.answer('PATCH /articles/1')
    expect(page.listed()).toEqual(NOTHING)
  })

  test("'offlineFirst' tries once while TanStack is offline, and then waits for it", async () => {
    const page = await openPage(createOrigin(), { writes: { networkMode: 'offlineFirst' } })
    await goOffline()
    await mutate(page.ui.update, EDIT)
    await (await server.take('PATCH /articles/1')).drop()
    expect([await server.untaken(), page.ui.update.isPaused]).toEqual([[], true])
    await goOnline()
    await server.answer('PATCH /articles/1')
    expect([page.ui.update.isSuccess, page.listed()]).toEqual([true, NOTHING])
  })

  test("'offlineFirst' does not send a create in vain while the browser knows that it is offline", async () => {
    const page = await openPage(createOrigin(), { writes: { networkMode: 'offlineFirst' } })
    const reconnect = disconnectBrowser()
    await mutate(page.ui.create, { title: 'New' })
    expect([await server.untaken(), page.listed().waiting]).toEqual([[], ['create articles']])
    await reconnect()
    expect(await server.untaken()).toEqual(['POST /articles'])
  })
})

describe('a lock version on retry()', () => {
  const saved = (lock) => ({ data: wire('articles:1', { lock }) })
  const lockSent = async () => (await server.take('PATCH /articles/1')).body.data.attributes.lock

  /** Two saves from version 1. The first brings version 2, and the second is refused. */
  async function failSecondSave() {
    const first = await openPage(createOrigin())
    await goOffline()
    for (const title of ['A', 'B']) await mutate(first.ui.update, { id: '1', title, lock: 1 })
    const page = await first.reload()
    await goOnline()
    await server.answer('PATCH /articles/1', saved(2))
    await (await server.take('PATCH /articles/1')).refuse()
    return page
  }

  test.each([
    ['removeQueries()', ({ queryClient }) => click(() => queryClient.removeQueries())],
    ['a clearing of the query cache', ({ queryClient }) => click(() => queryClient.getQueryCache().clear())],
  ])("follows this page's own saves after %s", async (_, empty) => {
    const page = await failSecondSave()
    await mutate(page.ui.update, { id: '1', title: 'C', lock: 2 })
    await server.answer('PATCH /articles/1', saved(3))
    await empty(page)
    expect(page.cache.peek('articles', '1')).toBeUndefined()
    await click(page.ui.state.failed[0].retry)
    expect(await lockSent()).toBe(3)
  })

  test("does not follow someone else's", async () => {
    const page = await failSecondSave()
    await click(() => page.queryClient.removeQueries())
    await click(() => page.cache.push(saved(5)))
    await click(page.ui.state.failed[0].retry)
    expect(await lockSent()).toBe(2)
  })

  test('leaves a form that was opened before those saves able to save', async () => {
    const page = await openPage(createOrigin())
    await mutate(page.ui.update, { id: '1', title: 'A', lock: 1 })
    await server.answer('PATCH /articles/1', saved(2))
    for (const title of ['B', 'C', 'D']) await mutate(page.ui.update, { id: '1', title, lock: 1 })
    await server.answer('PATCH /articles/1', saved(3))
    await (await server.take('PATCH /articles/1')).refuse()
    await server.answer('PATCH /articles/1', saved(4))
    await click(page.ui.state.failed[0].retry)
    await server.answer('PATCH /articles/1', saved(5))
    await mutate(page.ui.update, { id: '1', title: 'E', lock: 1 })
    expect(await lockSent()).toBe(5)
  })
})
