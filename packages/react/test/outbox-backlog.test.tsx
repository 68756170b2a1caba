import { onlineManager } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

const edit = ({ ui }, id, title = 'Edited') => mutate(ui.update, { id, title })

/** Edits these articles offline. */
async function openWithBacklog(ids, options) {
  const page = await openPage(createOrigin(), { retryDelay: 60_000, ...options })
  await goOffline()
  for (const id of ids) await edit(page, id)
  return page
}

/** Expects each request while it is the only one, and lets it succeed. */
async function expectOneByOne(...routes) {
  for (const route of routes) {
    const request = await server.take(/./)
    expect([request.route, await server.untaken()]).toEqual([route, []])
    await (route.startsWith('POST') ? request.respond({ data: wire('articles:7') }, 201) : request.respond())
  }
}

describe('a backlog goes out one write at a time, in the order in which they were made', () => {
  test.each(['on the same page', 'after a reload'])('%s', async (when) => {
    const page = await openWithBacklog(['1'])
    await mutate(page.ui.remove, { id: '1' })
    await mutate(page.ui.create, { title: 'sweep' })
    if (when === 'after a reload') await page.reload()
    await goOnline()
    await expectOneByOne('PATCH /articles/1', 'DELETE /articles/1', 'POST /articles')
  })

  test('with the writes that are made meanwhile, and later ones go side by side again', async () => {
    const page = await openWithBacklog(['1', '2'])
    await goOnline()
    await edit(page, '3')
    await expectOneByOne('PATCH /articles/1', 'PATCH /articles/2', 'PATCH /articles/3')
    for (const id of ['4', '5']) await edit(page, id)
    expect(await server.untaken()).toEqual(['PATCH /articles/4', 'PATCH /articles/5'])
  })

  test('across tabs', async () => {
    const origin = createOrigin({ hasTabs: true })
    const [a, b] = [await openPage(origin), await openPage(origin)]
    await goOffline()
    await mutate(b.ui.remove, { id: '1' })
    await mutate(a.ui.create, { title: 'sweep' })
    await edit(b, '2')
    await goOnline()
    await expectOneByOne('DELETE /articles/1', 'POST /articles', 'PATCH /articles/2')
  })
})

test.each([['no response'], [500], [503]])(
  'a backoff after %s holds up only its own resource',
  async (status) => {
    const page = await openWithBacklog(['1', '1', '2', '3'])
    await goOnline()
    const first = await server.take('PATCH /articles/1')
    await (status === 'no response' ? first.drop() : first.refuse(status))
    const second = await server.take('PATCH /articles/2')
    await click(page.ui.state.waiting[0].retry)
    expect(await server.untaken()).toEqual([])
    await second.respond()
    await expectOneByOne('PATCH /articles/1', 'PATCH /articles/1', 'PATCH /articles/3')
  },
)

describe.each([
  ['a 429', 429, {}],
  ['a Retry-After', 503, { 'Retry-After': '60' }],
])('%s pauses', (_, status, headers) => {
  test('the backlog and new writes, which then keep their order', async () => {
    const page = await openWithBacklog(['1', '2'])
    await goOnline()
    await server.answer('PATCH /articles/1', { errors: [] }, status, headers)
    await edit(page, '3')
    expect(await server.untaken()).toEqual([])
    await click(page.ui.state.waiting[2].retry)
    await expectOneByOne('PATCH /articles/1', 'PATCH /articles/2', 'PATCH /articles/3')
  })

  test('the other tabs', async () => {
    const origin = createOrigin({ hasTabs: true })
    const [a, b] = [await openPage(origin, { retryDelay: 60_000 }), await openPage(origin)]
    await edit(a, '1')
    await server.answer('PATCH /articles/1', { errors: [] }, status, headers)
    await click(a.ui.state.waiting[0].discard)
    await edit(b, '2')
    expect(await server.untaken()).toEqual([])
  })
})

describe('as time passes', () => {
  function useFakeTime() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    onTestFinished(() => vi.useRealTimers())
    return (change, milliseconds) =>
      act(async () => (change(), void (await vi.advanceTimersByTimeAsync(milliseconds))))
  }

  test.each([
    ['offline', 109],
    ['online', 124],
  ])('100 writes that were made %s take %i requests at a limit of 10 a second', async (when, requests) => {
    const [sentAt, savedAt] = [[], []]
    async function fetch() {
      sentAt.push(Date.now())
      if (savedAt.filter((time) => time > Date.now() - 1000).length >= 10)
        return new Response(null, { status: 429, headers: { 'Retry-After': '1' } })
      savedAt.push(Date.now())
      return new Response(null, { status: 204 })
    }
    const page = await openPage(createOrigin(), { fetch })
    if (when === 'offline') await goOffline()
    const after = useFakeTime()
    await after(() => {
      for (let id = 1; id <= 100; id++) page.ui.update.mutate({ id: String(id), title: 'Edited' })
    }, 0)
    await after(() => onlineManager.setOnline(true), 15_000)
    expect([savedAt.length, page.listed()]).toEqual([100, NOTHING])
    expect(sentAt.length).toBeLessThanOrEqual(requests)
  })

  test('a tab that has stopped with no event holds up the backlog for three seconds', async () => {
    const origin = createOrigin({ hasTabs: true })
    const fetch = vi.fn(async () => new Response(null, { status: 204 }))
    const stopped = await openPage(origin, { fetch: () => new Promise(() => {}) })
    const page = await openPage(origin, { fetch })
    await goOffline()
    for (const id of ['1', '2']) await edit(stopped, id)
    for (const id of ['3', '4']) await edit(page, id)
    const after = useFakeTime()
    await after(() => onlineManager.setOnline(true), 2900)
    expect(fetch).toHaveBeenCalledTimes(0)
    await after(() => {}, 200)
    expect(fetch).toHaveBeenCalledTimes(2)
  })
})

test('a dead network that the browser takes for a live one does not fail a whole backlog of creates', async () => {
  const page = await openWithBacklog([])
  for (const title of ['A', 'B', 'C', 'D']) await mutate(page.ui.create, { title })
  await goOnline()
  for (let count = 0; count < 2; count++) await (await server.take('POST /articles')).drop()
  expect([page.listed().waiting.length, await server.untaken()]).toEqual([2, []])
  await goOffline()
  await goOnline()
  expect(await server.untaken()).toEqual(['POST /articles'])
})

test("an 'offlineFirst' write that waits for the network does not keep a later one from its first try", async () => {
  const page = await openPage(createOrigin(), { writes: { networkMode: 'offlineFirst' } })
  await goOffline()
  await edit(page, '1')
  await (await server.take('PATCH /articles/1')).refuse(429)
  await edit(page, '2')
  expect(await server.untaken()).toEqual(['PATCH /articles/2'])
})

test("a write with networkMode 'always' does not wait for a backlog that is offline", async () => {
  const useHooks = ({ useMutation }) => ({
    local: useMutation('articles', 'update', { networkMode: 'always' }),
  })
  const page = await openWithBacklog(['1'], { useHooks })
  await mutate(page.ui.local, { id: '2', title: 'Edited' })
  await expectOneByOne('PATCH /articles/2')
  await goOnline()
  await expectOneByOne('PATCH /articles/1')
  expect(page.listed()).toEqual(NOTHING)
})
