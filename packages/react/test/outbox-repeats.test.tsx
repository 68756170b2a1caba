import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const EDIT = { id: '1', title: 'Edited' }
const WITH_KEYS = { outbox: { idempotencyHeader: 'Idempotency-Key' } }

const open = async (options) => ({ page: await openPage(createOrigin(), options) })

describe.each([
  ['a create', 'POST /articles', ({ create }) => mutate(create, { title: 'New' })],
  ['an action', 'POST /articles/1/publish', ({ publish }) => mutate(publish, { id: '1' })],
  [
    'an atomic request',
    'POST /operations',
    ({ atomic }) => mutate(atomic, (tx) => tx.update('articles', EDIT)),
  ],
])('%s that may have reached the server', (_, route, write) => {
  const MISHAPS = {
    'a lost answer': async (page, request) => (await request.drop(), page),
    'a 502': async (page, request) => (await request.refuse(502), page),
    'a reload': (page) => page.reload(),
  }

  describe.each(Object.keys(MISHAPS))('after %s', (mishap) => {
    async function sendOnce(options) {
      const { page } = await open(options)
      await write(page.ui)
      const request = await server.take(route)
      return { request, page: await MISHAPS[mishap](page, request) }
    }

    test('has an unknown outcome, and is sent again only when the user says so', async () => {
      const { page } = await sendOnce()
      const [entry] = page.ui.state.failed
      expect([entry.mayBeSaved, entry.error.message]).toEqual([
        true,
        expect.stringMatching('unknown outcome'),
      ])
      expect(await server.untaken()).toEqual([])
      await click(entry.retry)
      expect(await server.untaken()).toEqual([route])
    })

    test('is sent again with the same idempotency key', async () => {
      const { page, request } = await sendOnce(WITH_KEYS)
      const keys = [request, await server.take(route)].map(({ headers }) => headers.get('idempotency-key'))
      expect(keys).toEqual(Array(2).fill(page.ui.state.waiting[0].id))
    })
  })

  test.each([408, 429, 503])('is not one that got a %i', async (status) => {
    const { page } = await open({ retryDelay: 60_000 })
    await write(page.ui)
    await (await server.take(route)).refuse(status)
    await page.reload()
    expect(await server.untaken()).toEqual([route])
  })
})

describe('a write that is sent again, and refused', () => {
  async function createTwice() {
    const { page: first } = await open({ generateId: () => 'own' })
    await mutate(first.ui.create, { title: 'New' })
    await server.take('POST /articles')
    const useHooks = ({ useResource }) => ({ detail: useResource('articles', 'own', { enabled: false }) })
    const page = await first.reload({ useHooks })
    await (await server.take('POST /articles')).refuse(409)
    return page
  }

  test('is done if the resource with its client-made id is there', async () => {
    const page = await createTwice()
    await server.answer('GET /articles/own', { data: wire('articles:own', { title: 'New', state: 'draft' }) })
    expect([page.ui.state, page.ui.detail.data.state]).toEqual([NOTHING, 'draft'])
  })

  test('has failed if that is not there', async () => {
    const page = await createTwice()
    await (await server.take('GET /articles/own')).refuse(404)
    expect(page.ui.state.failed[0].error.status).toBe(409)
  })

  test('is done if it is a delete of what is gone', async () => {
    const { page } = await open()
    await mutate(page.ui.remove, { id: '1' })
    await (await server.take('DELETE /articles/1')).drop()
    await (await server.take('DELETE /articles/1')).refuse(404)
    expect([page.ui.remove.isSuccess, page.ui.state]).toEqual([true, NOTHING])
  })
})

test.each([
  ['New', true],
  ["Someone else's", false],
])(
  'a first try whose id is taken by %j, as after a repeat by the browser, is done: %s',
  async (title, isDone) => {
    const { page } = await open({ generateId: () => 'own' })
    await mutate(page.ui.create, { title: 'New' })
    await (await server.take('POST /articles')).refuse(409)
    await server.answer('GET /articles/own', { data: wire('articles:own', { title }) })
    expect([page.ui.create.status, page.listed()]).toEqual([isDone ? 'success' : 'error', NOTHING])
  },
)

describe('under an adapter that sends several requests for one write', () => {
  test('each form of the write has a key of its own', async () => {
    const adapter = (request, { send }) => send(request).catch(() => send({ ...request, method: 'PUT' }))
    const { page } = await open({ ...WITH_KEYS, adapter })
    await mutate(page.ui.update, EDIT)
    const { id } = page.ui.state.waiting[0]
    const requests = [
      await server.answer('PATCH /articles/1', { errors: [] }, 405),
      await server.take('PUT /articles/1'),
    ]
    expect(requests.map(({ headers }) => headers.get('idempotency-key'))).toEqual([id, `${id}-2`])
  })

  test('a create is not sent again because a read after it has failed', async () => {
    const adapter = (request, { send }) => send(request).then(() => send({ method: 'GET', url: request.url }))
    const { page } = await open({ adapter })
    await mutate(page.ui.create, { title: 'New' })
    await server.answer('POST /articles', { data: wire('articles:7') }, 201)
    await (await server.take('GET /articles')).refuse(503)
    expect([page.ui.state.failed[0].mayBeSaved, await server.untaken()]).toEqual([true, []])
  })
})

test('a create is not sent again when the GET that its 303 led to is turned away', async () => {
  const redirected = Object.defineProperty(new Response('', { status: 503 }), 'redirected', { value: true })
  const answers = [redirected]
  const { page } = await open({ fetch: async (...request) => answers.shift() ?? fetch(...request) })
  await mutate(page.ui.create, { title: 'New' })
  expect([page.ui.state.failed[0].mayBeSaved, await server.untaken()]).toEqual([true, []])
})

test('a refusal after a try that may have been applied is kept, though its caller is there', async () => {
  const { page } = await open(WITH_KEYS)
  await mutate(page.ui.create, { title: 'New' })
  for (const status of [504, 403]) await (await server.take('POST /articles')).refuse(status)
  expect(page.ui.state.failed).toMatchObject([{ mayBeSaved: true, error: { status: 403 } }])
})

test('discarding a write that may be saved has its queries ask', async () => {
  const { page } = await open({
    retryDelay: 60_000,
    useHooks: ({ useCollection }) => ({ feed: useCollection('articles') }),
  })
  await server.answer('GET /articles', { data: [wire('articles:1')] })
  await mutate(page.ui.remove, { id: '1' })
  await (await server.take('DELETE /articles/1')).drop()
  await click(page.ui.state.waiting[0].discard)
  expect(await server.untaken()).toEqual(['GET /articles'])
})

describe('a write that keeps getting a 500', () => {
  async function refuseTimes(count, status = 500) {
    for (let done = 0; done < count; done++) await (await server.take('PATCH /articles/1')).refuse(status)
  }

  test.each([
    [undefined, 11],
    [2, 3],
    [false, 1],
    [(failures) => failures < 1, 2],
  ])('with retry: %s fails after %i tries, and its correction goes', async (retry, tries) => {
    const { page } = await open({ writes: { retry } })
    await mutate(page.ui.update, { id: '1', title: 'Poison' })
    await mutate(page.ui.update, { id: '1', title: 'Corrected' })
    await refuseTimes(tries)
    expect((await server.answer('PATCH /articles/1')).body.data.attributes.title).toBe('Corrected')
    expect(page.ui.state).toMatchObject({
      waiting: [],
      failed: [{ resource: { title: 'Poison' }, error: { status: 500 }, mayBeSaved: true }],
    })
  })

  test('takes its coalesced correction along in the next try, where there are no keys', async () => {
    const { page } = await open({ writes: { coalesce: true } })
    await mutate(page.ui.update, { id: '1', title: 'Poison' })
    await mutate(page.ui.update, { id: '1', title: 'Corrected' })
    await refuseTimes(1)
    expect((await server.answer('PATCH /articles/1')).body.data.attributes.title).toBe('Corrected')
    expect(page.listed()).toEqual(NOTHING)
  })

  test('keeps its limit and its count across reloads, and starts again on retry()', async () => {
    let { page } = await open({ writes: { retry: 2 }, retryDelay: 60_000 })
    await mutate(page.ui.update, EDIT)
    for (let tries = 0; tries < 3; tries++) {
      await refuseTimes(1)
      page = await page.reload({ writes: {} })
    }
    await click(page.ui.state.failed[0].retry)
    await refuseTimes(1)
    expect(page.listed()).toEqual({ waiting: ['update articles'], failed: [] })
  })

  test('is not one that gets no response, a 408, a 429 or a 503', async () => {
    const { page } = await open({ writes: { retry: false } })
    await mutate(page.ui.update, EDIT)
    await (await server.take('PATCH /articles/1')).drop()
    for (const status of [408, 429, 503]) await refuseTimes(1, status)
    await server.answer('PATCH /articles/1')
    expect([page.ui.update.isSuccess, page.listed()]).toEqual([true, NOTHING])
  })
})

describe('an idempotency key', () => {
  const keyOf = ({ headers }) => headers.get('idempotency-key')
  const keysSent = () => server.requests.filter(({ route }) => !route.startsWith('GET')).map(keyOf)
  const refuse = async (...refusal) => (await server.take('POST /articles')).refuse(...refusal)

  async function loseCreate(options) {
    const { page } = await open({ ...WITH_KEYS, ...options })
    await mutate(page.ui.create, { title: 'New' })
    await (await server.take('POST /articles')).drop()
    return page
  }

  test('is asked about again after a 409, as its first request is still running', async () => {
    const page = await loseCreate({ writes: { retry: false } })
    await mutate(page.ui.comment, { body: 'First', article: page.ui.state.waiting[0].resource.id })
    await refuse(409)
    await server.answer('POST /articles', { data: wire('articles:7') }, 201)
    expect(new Set(keysSent().slice(0, 3)).size).toBe(1)
    await server.answer('POST /comments', { data: wire('comments:3') }, 201)
    expect(page.listed()).toEqual(NOTHING)
  })

  test('is given up after ten more 409s, or after one that names a field', async () => {
    const page = await loseCreate()
    for (let count = 0; count < 11; count++) await refuse(409)
    await mutate(page.ui.create, { title: 'Taken' })
    await (await server.take('POST /articles')).drop()
    await refuse(409, [{ detail: 'is taken', source: { pointer: '/data/attributes/title' } }])
    expect([page.listed().failed.length, await server.untaken()]).toEqual([2, []])
  })

  test('that was not sent before takes a 409 as a refusal', async () => {
    const { page } = await open(WITH_KEYS)
    await mutate(page.ui.create, { title: 'New' })
    await refuse(409)
    expect([page.ui.create.error.status, await server.untaken()]).toEqual([409, []])
  })

  test.each([
    [403, 2],
    [500, 2],
    [504, 1],
  ])('after a %i and retry() is one of %i, also after a reload', async (status, count) => {
    const page = await loseCreate({ writes: { retry: false } })
    await refuse(status)
    await click(page.ui.state.failed[0].retry)
    await server.take('POST /articles')
    await page.reload()
    await server.take('POST /articles')
    const keys = keysSent()
    expect([new Set(keys).size, keys[2]]).toEqual([count, keys[3]])
  })

  test('goes with the same coalesced updates again, and later ones follow', async () => {
    const { page } = await open({ ...WITH_KEYS, writes: { coalesce: true }, retryDelay: 60_000 })
    await goOffline()
    for (const fields of [{ title: 'A' }, { tags: [] }])
      await mutate(page.ui.update, { id: '1', lock: 1, ...fields })
    await goOnline()
    const lost = await server.take('PATCH /articles/1')
    await lost.drop()
    await mutate(page.ui.update, { id: '1', lock: 1, title: 'AB', tags: [] })
    expect(page.ui.state.waiting.map(({ mayBeSaved }) => mayBeSaved)).toEqual([true, true, false])

    await page.reload()
    const repeat = await server.answer('PATCH /articles/1', { data: wire('articles:1', { lock: 2 }) })
    const next = await server.take('PATCH /articles/1')
    expect([keyOf(repeat), repeat.text]).toEqual([keyOf(lost), lost.text])
    expect([keyOf(next) === keyOf(lost), next.body.data.attributes]).toEqual([
      false,
      { title: 'AB', lock: 2 },
    ])
  })

  describe('never has two bodies:', () => {
    function stamping() {
      let count = 0
      return (request, { send }) => send({ ...request, body: { ...request.body, meta: { count: ++count } } })
    }

    test('an update gets another', async () => {
      const { page } = await open({ ...WITH_KEYS, adapter: stamping() })
      await mutate(page.ui.update, EDIT)
      const { id } = page.ui.state.waiting[0]
      await (await server.take('PATCH /articles/1')).drop()
      await server.take('PATCH /articles/1')
      expect(keysSent()).toEqual([id, `${id}-2`])
    })

    test('a create has an unknown outcome', async () => {
      const page = await loseCreate({ adapter: stamping() })
      expect([await server.untaken(), page.ui.state.failed[0]]).toMatchObject([
        [],
        { mayBeSaved: true, error: { message: expect.stringMatching('unknown outcome.*has changed') } },
      ])
    })
  })

  // The clock never goes back, so these come last.
  describe('is no protection after 24 hours', () => {
    function waitADay() {
      const now = vi.spyOn(Date, 'now').mockImplementation(() => new Date().getTime() + 25 * 3600e3)
      onTestFinished(() => now.mockRestore())
    }

    test.each(['on the same page', 'after a reload'])('%s', async (when) => {
      let page = await loseCreate({ retryDelay: 60_000 })
      await goOffline()
      waitADay()
      if (when === 'after a reload') page = await page.reload()
      await goOnline()
      expect([await server.untaken(), page.ui.state.failed[0].mayBeSaved]).toEqual([[], true])
    })

    test('from its first try, however long the write had waited', async () => {
      const { page } = await open(WITH_KEYS)
      await goOffline()
      await mutate(page.ui.create, { title: 'New' })
      waitADay()
      await goOnline()
      await (await server.take('POST /articles')).drop()
      expect(await server.untaken()).toEqual(['POST /articles'])
    })
  })
})
