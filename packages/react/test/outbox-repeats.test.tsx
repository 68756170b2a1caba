import { describe, expect, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { NOTHING, openPage } from './offline-app'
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
  for (const status of [504, 409]) await (await server.take('POST /articles')).refuse(status)
  expect(page.ui.state.failed).toMatchObject([{ mayBeSaved: true, error: { status: 409 } }])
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
