import { changes, JsonApiError } from '@sideload/core'
import { dehydrate, hydrate } from '@tanstack/react-query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { gate } from '../../core/test/fake-api'
import { wire } from '../../core/test/wire'
import { createOutbox } from '../src/outbox'
import { createApp } from './app'
import { flush, heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const EDIT = { id: '1', title: 'Edited' }
const made = (key, attributes) => [{ data: wire(key, attributes) }, 201]

async function open(options) {
  const origin = createOrigin()
  return { origin, page: await openPage(origin, options) }
}

/** The storage of an origin, which holds every read until `answer` is called. */
function slowStorage(origin) {
  const { storage } = origin.openPage()
  const { opened, open: answer } = gate()
  return { storage: { ...storage, getItem: (key) => opened.then(() => storage.getItem(key)) }, answer }
}

/** An article and a comment on it, made offline on a page that has been reloaded since. */
async function writeOfflineAndReload(options) {
  const { origin, page } = await open(options)
  await goOffline()
  await mutate(page.ui.create, { title: 'On a train' })
  const { id } = page.ui.state.waiting[0].resource
  await mutate(page.ui.comment, { body: 'First', article: id })
  return { origin, id, page: await page.reload() }
}

test('a write is stored before it is sent, and leaves nothing once it is settled', async () => {
  const held = []
  const { origin, page } = await open({
    around: (change) => new Promise((done) => held.push(() => done(change()))),
  })
  const letStorageGo = async () => {
    while (held.length > 0) await click(held.shift())
  }
  await mutate(page.ui.update, EDIT)
  expect([page.ui.state.waiting[0].resource, await server.untaken()]).toEqual([
    { type: 'articles', ...EDIT },
    [],
  ])
  await letStorageGo()
  expect(origin.text()).toMatch('Edited')
  await server.answer('PATCH /articles/1')
  await letStorageGo()
  expect([page.ui.update.isSuccess, page.ui.state, origin.data.size]).toEqual([true, NOTHING, 0])
})

test('a write does not say that it is stored until the storage has taken it', async () => {
  const { opened, open: letStorageGo } = gate()
  const { origin, page } = await open({ around: (change) => opened.then(change) })
  await goOffline()
  await mutate(page.ui.update, EDIT)
  expect([page.ui.state.waiting[0].isStored, origin.data.size]).toEqual([false, 0])
  await click(letStorageGo)
  expect([page.ui.state.waiting[0].isStored, origin.text()]).toEqual([true, expect.stringMatching('Edited')])
})

test('a listener hears of a burst of stored writes a few times, and not once for each', async () => {
  const { page } = await open()
  await goOffline()
  const listener = vi.fn()
  page.outbox.subscribe(listener)
  await click(() => {
    for (let id = 1; id <= 50; id++) page.ui.update.mutate({ ...EDIT, id: String(id) })
  })
  expect(page.ui.state.waiting.filter(({ isStored }) => isStored)).toHaveLength(50)
  expect(listener.mock.calls.length).toBeLessThan(10)
})

describe('after a reload', () => {
  test('writes show as pending, and go out in order under their real ids with no hook mounted', async () => {
    const { origin, id, page } = await writeOfflineAndReload()
    expect(page.cache.peek('articles', id)).toMatchObject({ title: 'On a train', $pending: true })
    expect(page.listed().waiting).toEqual(['create articles', 'create comments'])
    page.unmount()
    await goOnline()
    await server.answer('POST /articles', ...made('articles:7'))
    const { body } = await server.answer('POST /comments', ...made('comments:3'))
    expect(body.data.relationships.article.data.id).toBe('7')
    expect([page.listed(), origin.data.size, await server.untaken()]).toEqual([NOTHING, 0, []])
  })

  test('a real id that an earlier page learnt is still known', async () => {
    const { page } = await writeOfflineAndReload()
    await goOnline()
    const create = await server.take('POST /articles')
    await goOffline()
    await create.respond(...made('articles:7'))
    await page.reload()
    await goOnline()
    expect((await server.take('POST /comments')).body.data.relationships.article.data.id).toBe('7')
  })

  test.each(['the outbox', 'the cache'])(
    'they show over a persisted cache, with %s restored first',
    async (first) => {
      const useHooks = ({ useCollection }) => ({ feed: useCollection('articles') })
      const { origin, page } = await open({ useHooks })
      await server.answer('GET /articles', { data: [wire('articles:1', { title: 'Old' })] })
      await goOffline()
      await mutate(page.ui.update, EDIT)
      await mutate(page.ui.create, { title: 'New' })
      const stored = JSON.stringify(dehydrate(page.queryClient))
      const { storage, answer } = slowStorage(origin)
      const next = await page.reload({ outbox: { storage } })
      const steps = [answer, () => hydrate(next.queryClient, JSON.parse(stored))]
      for (const step of first === 'the outbox' ? steps : steps.toReversed()) await click(step)
      expect(next.ui.feed.data.map(({ title, $pending }) => [title, $pending])).toEqual([
        ['New', true],
        ['Edited', true],
      ])
    },
  )

  test.each([0, 1])(
    'a write that is made before the storage has been read goes last, with the clock set back %i hours',
    async (hours) => {
      const { origin, page } = await open()
      await goOffline()
      await mutate(page.ui.update, EDIT)
      page.crash()
      for (const [key, text] of origin.data)
        origin.data.set(
          key,
          text.replace(/(?<="at":)\d+/, (at) => Number(at) + hours * 3600e6),
        )
      await goOnline()
      const { storage, answer } = slowStorage(origin)
      const next = await openPage(origin, { outbox: { storage } })
      await mutate(next.ui.update, { id: '1', title: 'Later' })
      await click(answer)
      await click(() => next.cache.push({ data: wire('articles:1', { title: 'Old' }) }))
      expect(next.cache.peek('articles', '1').title).toBe('Later')
      for (const title of ['Edited', 'Later'])
        expect((await server.answer('PATCH /articles/1')).body.data.attributes).toEqual({ title })
    },
  )

  test('nothing is sent while the browser is offline, though TanStack takes a new page to be online', async () => {
    const { page } = await writeOfflineAndReload()
    const onLine = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false)
    onTestFinished(() => onLine.mockRestore())
    await goOnline()
    expect([page.listed().failed, await server.untaken()]).toEqual([[], []])
    onLine.mockReturnValue(true)
    await click(() => window.dispatchEvent(new Event('online')))
    expect(await server.untaken()).toEqual(['POST /articles'])
  })

  test('a lock version follows the saves of earlier pages', async () => {
    let { page } = await open()
    await goOffline()
    for (const title of ['A', 'B', 'C']) await mutate(page.ui.update, { id: '1', title, lock: 1 })
    for (const lock of [1, 2, 3]) {
      page = await page.reload()
      await goOnline()
      const request = await server.take('PATCH /articles/1')
      expect(request.body.data.attributes.lock).toBe(lock)
      await goOffline()
      await request.respond({ data: wire('articles:1', { lock: lock + 1 }) })
    }
  })

  test('a variant, a custom route and its parameters are kept', async () => {
    const { page } = await open({ writes: { variant: 'fr', params: { locale: 'fr' } } })
    await goOffline()
    await mutate(page.ui.publish, { id: '1', body: { meta: { at: 'noon' } } })
    const { cache } = await page.reload()
    for (const variant of ['fr', undefined])
      await click(() => cache.push({ data: wire('articles:1', { state: 'draft' }) }, { variant }))
    expect(['fr', undefined].map((variant) => cache.peek('articles', '1', { variant }).state)).toEqual([
      'published',
      'draft',
    ])
    await goOnline()
    expect((await server.take('POST /articles/1/publish?locale=fr')).body).toEqual({ meta: { at: 'noon' } })
  })

  test('an edit of partial linkage is applied to the whole', async () => {
    const read = { include: ['tags'], filter: { 'tags.name': 'b' } }
    const { page } = await open({
      useHooks: ({ useCollection }) => ({ feed: useCollection('articles', read) }),
    })
    await server.answer('GET /articles', {
      data: [wire('articles:1', {}, { tags: ['tags:2'] })],
      included: [wire('tags:2')],
    })
    await goOffline()
    const [before] = page.ui.feed.data
    await mutate(page.ui.update, changes(before, { ...before, tags: [{ type: 'tags', id: '4' }] }))
    await page.reload({ useHooks: undefined })
    await goOnline()
    await server.answer('GET /articles/1/relationships/tags', { data: [wire('tags:1'), wire('tags:2')] })
    const { body } = await server.take('PATCH /articles/1')
    expect(body.data.relationships.tags.data.map(({ id }) => id)).toEqual(['1', '4'])
  })

  test('updates that coalesce go as one request, and a discarded one is left out of the next try', async () => {
    const { origin, page: first } = await open({ writes: { coalesce: true }, retryDelay: 60_000 })
    await goOffline()
    for (const fields of [{ title: 'A' }, { tags: [] }, { title: 'C' }])
      await mutate(first.ui.update, { id: '1', ...fields })
    const page = await first.reload()
    await goOnline()
    const request = await server.take('PATCH /articles/1')
    await request.refuse(503)
    await click(page.ui.state.waiting[2].discard)
    await click(page.ui.state.waiting[0].retry)
    const again = await server.answer('PATCH /articles/1')
    expect([request, again].map(({ body }) => body.data.attributes.title)).toEqual(['C', 'A'])
    expect([page.listed(), origin.data.size]).toEqual([NOTHING, 0])
  })
})

test("keystrokes on a draft whose create is on its way take each other's place too", async () => {
  const { page } = await open({ writes: { coalesce: true } })
  await mutate(page.ui.create, { title: 'New' })
  const { id } = page.ui.state.waiting[0].resource
  for (const title of ['A', 'AB', 'ABC']) await mutate(page.ui.update, { id, title })
  expect(page.ui.state.waiting.map(({ action }) => action)).toEqual(['create', 'update'])
})

test('of updates that coalesce and write the same fields, only the last is kept, and all share its outcome', async () => {
  const { origin, page } = await open({ writes: { coalesce: true } })
  await goOffline()
  const { done } = await click(() =>
    Promise.all(['A', 'AB', 'ABC'].map((title) => page.ui.update.mutateAsync({ id: '1', title }))),
  )
  await mutate(page.ui.update, { id: '1', title: 'ABCD' })
  expect([
    page.ui.state.waiting.map(({ resource }) => resource.title),
    origin.text().match(/"A\w*"/g),
  ]).toEqual([['ABCD'], ['"ABCD"']])
  await goOnline()
  await server.answer('PATCH /articles/1')
  expect([(await done).map(({ title }) => title), await server.untaken()]).toEqual([
    Array(3).fill('ABCD'),
    [],
  ])
})

describe('a write keeps waiting', () => {
  test.each([['no answer'], [408], [429], [500], [503]])('after %s', async (status) => {
    const { page } = await open()
    await mutate(page.ui.update, EDIT)
    const request = await server.take('PATCH /articles/1')
    await (status === 'no answer' ? request.drop() : request.refuse(status))
    expect(page.ui.state.waiting[0].error.message).toMatch(String(status))
    await server.answer('PATCH /articles/1')
    expect([page.ui.update.isSuccess, page.ui.state]).toEqual([true, NOTHING])
  })

  test('for its backoff, which reconnecting ends unless the server has asked for it', async () => {
    const { page } = await open({ retryDelay: 60_000 })
    await mutate(page.ui.update, EDIT)
    await (await server.take('PATCH /articles/1')).drop()
    expect(await server.untaken()).toEqual([])
    await goOffline()
    await goOnline()
    await server.answer('PATCH /articles/1', { errors: [] }, 429, { 'Retry-After': '60' })
    await goOffline()
    await goOnline()
    expect(await server.untaken()).toEqual([])
  })

  test.each([
    [401, undefined],
    [419, [401, 419]],
  ])('after a %i, as do all the others, until one is retried', async (status, unauthorizedStatuses) => {
    const onUnauthorized = () => Promise.reject(new Error('Signed out'))
    const { page } = await open({ onUnauthorized, unauthorizedStatuses })
    await mutate(page.ui.create, { title: 'New' })
    await (await server.take('POST /articles')).refuse(status)
    await mutate(page.ui.update, EDIT)
    expect([page.ui.state.waiting.map(({ error }) => error?.status), await server.untaken()]).toEqual([
      [status, undefined],
      [],
    ])
    await click(page.ui.state.waiting[0].retry)
    await server.answer('POST /articles', ...made('articles:7'))
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
  })
})

describe('a refusal', () => {
  const BLANK = [{ detail: 'is blank', source: { pointer: '/data/attributes/title' } }]

  test.each([
    ['is there', false, []],
    ['has unmounted', true, ['update articles']],
  ])('whose caller %s', async (_, unmounts, failed) => {
    const onError = vi.fn()
    const { page } = await open({ writes: { onError } })
    await mutate(page.ui.update, EDIT)
    if (unmounts) page.unmount()
    await (await server.take('PATCH /articles/1')).refuse()
    expect([page.listed(), onError.mock.calls.length]).toEqual([{ waiting: [], failed }, 1])
  })

  test.each([
    ['mutate', 1],
    ['mutateAsync', 0],
  ])('of a %s that the hook no longer tells of', async (call, failed) => {
    const { page } = await open()
    await click(() => page.ui.update[call](EDIT)?.catch(() => {}))
    await mutate(page.ui.update, { id: '2', title: 'Later' })
    await (await server.take('PATCH /articles/1')).refuse()
    expect(page.ui.state.failed).toHaveLength(failed)
  })

  test('of a create does not reach an update that could have taken its dependent along', async () => {
    const useHooks = ({ useMutation }) => ({ edit: useMutation('comments', 'update', { coalesce: true }) })
    const { page: first } = await open({ useHooks })
    await goOffline()
    await mutate(first.ui.create, { title: 'New' })
    await mutate(first.ui.edit, { id: '1', body: 'Text' })
    await mutate(first.ui.edit, { id: '1', article: first.ui.state.waiting[0].resource.id })
    const page = await first.reload()
    await goOnline()
    await (await server.take('POST /articles')).refuse()
    const { body } = await server.answer('PATCH /comments/1')
    expect(body.data.relationships).toBeUndefined()
    expect(page.listed().failed).toEqual(['create articles', 'update comments'])
  })

  test('is stored in `failed` with the writes that needed it, and they are retried together', async () => {
    const { origin, id, page: first } = await writeOfflineAndReload()
    await goOnline()
    await (await server.take('POST /articles')).refuse(422, BLANK)
    expect(first.cache.peek('articles', id)).toBeUndefined()

    const page = await first.reload()
    const [article, comment] = page.ui.state.failed
    expect(article.error).toBeInstanceOf(JsonApiError)
    expect([article.error.fieldErrors, article.resource.title]).toEqual([
      { title: ['is blank'] },
      'On a train',
    ])
    expect([comment.error.message, await server.untaken()]).toEqual([
      expect.stringMatching('that it needs has failed'),
      [],
    ])

    await click(article.retry)
    await server.answer('POST /articles', ...made('articles:7'))
    await server.answer('POST /comments', ...made('comments:3'))
    expect([page.ui.state, origin.data.size]).toEqual([NOTHING, 0])
  })

  test('can be discarded for good', async () => {
    const { origin, page } = await writeOfflineAndReload({ generateId: (type) => `${type}-1` })
    await goOnline()
    await (await server.take('POST /articles')).refuse()
    expect([page.listed().failed.length, await server.untaken()]).toEqual([2, []])
    for (const { discard } of page.ui.state.failed) await click(discard)
    expect([page.ui.state, origin.data.size]).toEqual([NOTHING, 0])
  })
})

test.each([
  ['headers', { headers: { token: 'SECRET' } }, ({ update }) => mutate(update, EDIT)],
  ['context', { context: 'SECRET' }, ({ update }) => mutate(update, EDIT)],
  ['articles.password', {}, ({ update }) => mutate(update, { id: '1', password: 'SECRET' })],
  [
    'articles.password',
    {},
    ({ publish }) => mutate(publish, { id: '1', body: { meta: { password: 'SECRET' } } }),
  ],
  ['form', {}, ({ publish }) => mutate(publish, { id: '1', body: new Uint8Array([1]) })],
])('a write with %s stays in memory, and the log says so', async (named, writes, write) => {
  const { origin, page } = await open({ writes })
  await goOffline()
  await write(page.ui)
  expect([origin.data.size, page.warnings]).toEqual([0, [expect.stringMatching(`not stored.*${named}`)]])
  expect(page.ui.state.waiting[0].isStored).toBe(false)
  expect(JSON.stringify(page.ui.state.waiting[0]) + page.warnings).not.toMatch('SECRET')
  await goOnline()
  const request = await server.answer(/articles/)
  expect([request.headers.get('token'), page.ui.state]).toEqual([writes.headers?.token ?? null, NOTHING])
})

describe('an outbox ends', () => {
  test('with clear(), which empties it, and stores nothing of the next user', async () => {
    const { origin, id, page } = await writeOfflineAndReload()
    await click(() => page.queryClient.clear())
    expect([origin.data.size, page.ui.state, page.cache.peek('articles', id)]).toEqual([
      0,
      NOTHING,
      undefined,
    ])
    await mutate(page.ui.update, EDIT)
    expect(origin.data.size).toBe(0)
    await goOnline()
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
  })

  test('with stop(), which keeps its writes for that owner and no other', async () => {
    const { page } = await open()
    await goOffline()
    await mutate(page.ui.update, EDIT)
    await click(page.outbox.stop)
    expect(page.ui.update.error.message).toMatch('was stopped')
    const other = await page.reload({ outbox: { owner: 'bob' } })
    await goOnline()
    await click(() => other.queryClient.clear())
    expect(await server.untaken()).toEqual([])
    await other.reload({ outbox: undefined })
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
  })

  test('after the request that is on its way', async () => {
    const { origin, page } = await open()
    await mutate(page.ui.create, { title: 'New' })
    const request = await server.take('POST /articles')
    await click(page.outbox.stop)
    await request.respond(...made('articles:7'))
    expect([page.ui.create.isSuccess, origin.data.size]).toEqual([true, 0])
  })
})

test.each([
  [{ owner: undefined }, 'owner'],
  [{ owner: '' }, 'owner'],
  [{ storage: undefined }, 'storage'],
  [{ queryClient: undefined }, 'queryClient'],
  [{ idempotencyHeader: 'Not a name' }, 'idempotencyHeader'],
])('%o is refused by name', async (given, name) => {
  const { client, queryClient } = createApp()
  const options = { queryClient, owner: 7, storage: createOrigin().openPage().storage, ...given }
  expect(() => createOutbox(client, options)).toThrow(`createOutbox: ${name}: expected`)
  await flush()
})
