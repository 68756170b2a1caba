import { createClient, defineSchema } from '@sideload/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { gate } from '../../core/test/fake-api'
import { wire } from '../../core/test/wire'
import { createOutbox } from '../src/outbox'
import { BASE_URL, flush, heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage, types } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const EDIT = { id: '1', title: 'Edited' }

/** `remake` makes another outbox on the same page, with some options changed. */
async function open(options) {
  const origin = createOrigin()
  const page = await openPage(origin, options)
  async function remake({ client = page.client, ...changed } = {}) {
    const { queryClient, storage } = page
    const { done: outbox } = await click(() =>
      createOutbox(client, { queryClient, owner: 'ada', storage, ...changed }),
    )
    onTestFinished(outbox.stop)
    return outbox
  }
  return { origin, page, remake }
}

describe.each([
  ['stopped', ({ page }) => click(page.outbox.stop), 1],
  ["replaced by another user's", ({ remake }) => remake({ owner: 'bob' }), 1],
  ['discarded', ({ page }) => click(page.ui.state.waiting[0].discard), 0],
])('once it is %s, a write is not sent with the token that', (_, end, left) => {
  async function expectUnsent(opened, { open }) {
    await end(opened)
    await click(open)
    expect(await server.untaken()).toEqual([])
    await goOffline()
    const { ui } = await opened.page.reload({ headers: undefined })
    expect([ui.state.waiting.length, ui.state.failed]).toEqual([left, []])
  }

  test('onUnauthorized was waiting for', async () => {
    const signIn = gate()
    const opened = await open({ onUnauthorized: () => signIn.opened })
    await mutate(opened.page.ui.create, { title: 'Private' })
    await (await server.take('POST /articles')).refuse(401)
    await expectUnsent(opened, signIn)
  })

  test('`headers` was waiting for', async () => {
    const token = gate()
    const opened = await open({ headers: () => token.opened })
    await mutate(opened.page.ui.create, { title: 'Private' })
    await expectUnsent(opened, token)
  })
})

test('a create still waits after onUnauthorized has left for a sign-in page', async () => {
  const { page } = await open({ onUnauthorized: () => gate().opened })
  await mutate(page.ui.create, { title: 'New' })
  await (await server.take('POST /articles')).refuse(401)
  await page.reload()
  expect(await server.untaken()).toEqual(['POST /articles'])
})

test('a write waits while `headers` cannot get a token', async () => {
  let isDown = true
  const headers = () => (isDown ? Promise.reject(new TypeError('Failed to fetch')) : {})
  const { page } = await open({ headers, writes: { retryDelay: 60_000 } })
  await mutate(page.ui.create, { title: 'New' })
  isDown = false
  expect([page.ui.state.waiting[0].error.message, await server.untaken()]).toEqual([
    expect.stringMatching('Failed to fetch'),
    [],
  ])
  await click(page.ui.state.waiting[0].retry)
  expect(await server.untaken()).toEqual(['POST /articles'])
})

describe('the pause after a 401 ends', () => {
  async function pause() {
    const opened = await open()
    await mutate(opened.page.ui.update, { id: '1', password: 'In memory only' })
    await (await server.take('PATCH /articles/1')).refuse(401)
    return opened
  }

  test('when nothing waits any more', async () => {
    const { page } = await pause()
    await click(page.ui.state.waiting[0].discard)
    await mutate(page.ui.create, { title: 'New' })
    expect(await server.untaken()).toEqual(['POST /articles'])
  })

  test('when the same outbox is asked for again, which gives the one that runs', async () => {
    const { page, remake } = await pause()
    expect(await remake()).toBe(page.outbox)
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
  })
})

test('the next outbox learns the outcome of a create that the one before has sent', async () => {
  const { page, remake } = await open()
  await mutate(page.ui.create, { title: 'New' })
  await mutate(page.ui.comment, { body: 'First', article: page.ui.state.waiting[0].resource.id })
  const request = await server.take('POST /articles')
  await click(page.outbox.stop)
  const next = await remake()
  await request.respond({ data: wire('articles:7') }, 201)
  expect([next.getState().failed, await server.untaken()]).toEqual([[], ['POST /comments']])
})

test('after a hot reload of the schema, a write is sent once', async () => {
  const { page, remake } = await open()
  await goOffline()
  await mutate(page.ui.create, { title: 'New' })
  await remake({ client: createClient({ baseUrl: BASE_URL, schema: defineSchema(types) }) })
  await goOnline()
  expect([page.ui.state, await server.untaken()]).toEqual([NOTHING, ['POST /articles']])
})

describe('to log out after stop()', () => {
  async function stopWithWrite() {
    const opened = await open()
    await goOffline()
    await mutate(opened.page.ui.update, EDIT)
    await click(opened.page.outbox.stop)
    return opened
  }

  test("keeps the writes for that owner's return", async () => {
    const { page, remake } = await stopWithWrite()
    await click(() => page.queryClient.clear())
    await goOnline()
    expect(await server.untaken()).toEqual([])
    await remake()
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
  })

  test('empties the storage, and sends nothing, if the outbox is opened just before', async () => {
    const { origin, page } = await stopWithWrite()
    const { client, queryClient, storage } = page
    await goOnline()
    await click(() => {
      createOutbox(client, { queryClient, owner: 'ada', storage })
      queryClient.clear()
    })
    expect([origin.data.size, await server.untaken()]).toEqual([0, []])
  })
})

test('clearing the mutation cache is no logging out, even with no query cached', async () => {
  const { origin, page } = await open()
  await goOffline()
  await mutate(page.ui.update, EDIT)
  page.queryClient.getMutationCache().clear()
  await flush()
  await mutate(page.ui.create, { title: 'Afterwards' })
  expect([page.listed().waiting, origin.text()]).toEqual([
    ['update articles', 'create articles'],
    expect.stringMatching('Afterwards'),
  ])
})
