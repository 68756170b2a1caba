import { describe, expect, test } from 'vitest'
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
