import { changes } from '@sideload/core'
import { waitFor } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { goOffline, goOnline, NOTHING, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mutate } from './writing'

const server = heldServer()

async function openTwoOffline() {
  const origin = createOrigin({ hasTabs: true })
  const [a, b] = [await openPage(origin), await openPage(origin)]
  await goOffline()
  return { origin, a, b }
}

test('each tab shows the writes of the other, and each write is sent once, in order', async () => {
  const { origin, a, b } = await openTwoOffline()
  await mutate(a.ui.create, { title: 'From A' })
  const { id } = b.ui.state.waiting[0].resource
  await mutate(b.ui.update, { id, title: 'From B' })
  const late = await openPage(origin)
  for (const tab of [a, b, late])
    expect(tab.cache.peek('articles', id)).toMatchObject({ title: 'From B', $pending: true })

  await goOnline()
  await server.answer('POST /articles', { data: wire('articles:7', { title: 'From A' }) }, 201)
  await server.answer('PATCH /articles/7')
  expect([await server.untaken(), origin.data.size]).toEqual([[], 0])
  for (const tab of [a, b, late]) expect(tab.ui.state).toEqual(NOTHING)
  expect(b.ui.update.data).toMatchObject({ id: '7', title: 'From B' })
})

test('a response in one tab confirms the write in the other, even if that is offline by then', async () => {
  const { origin, a } = await openTwoOffline()
  const b = await openPage(origin, {
    useHooks: ({ useResource }) => ({ detail: useResource('articles', '1', { enabled: false }) }),
  })
  await click(() => b.cache.push({ data: wire('articles:1', { title: 'Old' }) }))
  await mutate(a.ui.update, { id: '1', title: 'Edited' })
  await goOnline()
  const request = await server.take('PATCH /articles/1')
  await goOffline()
  await request.respond({ data: wire('articles:1', { title: 'As the server has it' }) })
  expect(b.ui.detail.data).toMatchObject({ title: 'As the server has it', $pending: false })
})

test("a lock version is not brought forward over another tab's save", async () => {
  const { a, b } = await openTwoOffline()
  for (const title of ['A1', 'A2']) await mutate(a.ui.update, { id: '1', title, lock: 1 })
  await goOnline()
  for (const lock of [2, 3]) await server.answer('PATCH /articles/1', { data: wire('articles:1', { lock }) })
  await mutate(b.ui.update, { id: '1', title: 'B', lock: 1 })
  await server.take('PATCH /articles/1')
  expect(server.requests.map(({ body }) => body.data.attributes.lock)).toEqual([1, 2, 1])
})

describe.each([false, true])('with a lock version and coalesce: %s', (coalesce) => {
  const open = (origin) => openPage(origin, { writes: { coalesce } })
  const edit = (tab, title) => mutate(tab.ui.update, { id: '1', title, lock: 1 })

  /** Acts as a server at version 1 until a tab has nothing waiting, and gives the titles that it saved and refused. */
  async function serve({ outbox }) {
    await goOnline()
    const outcome = { saved: [], refused: [] }
    while (outbox.getState().waiting.length > 0) {
      const request = await server.take('PATCH /articles/1')
      const { title, lock } = request.body.data.attributes
      const isCurrent = lock === outcome.saved.length + 1
      outcome[isCurrent ? 'saved' : 'refused'].push(title)
      await (isCurrent
        ? request.respond({ data: wire('articles:1', { title, lock: lock + 1 }) })
        : request.refuse(409))
    }
    return outcome
  }

  async function editInTwoTabs() {
    const origin = createOrigin({ hasTabs: true })
    const [a, b] = [await open(origin), await open(origin)]
    await goOffline()
    await edit(a, 'A')
    return { origin, a, b }
  }

  test.each(['a', 'b', 'ab'])(
    'the second of two tabs is a conflict, after tab %s has closed',
    async (closing) => {
      const tabs = await editInTwoTabs()
      await edit(tabs.b, 'B')
      for (const name of closing) await click(tabs[name].crash)
      const left = { a: tabs.b, b: tabs.a }[closing] ?? (await open(tabs.origin))
      expect(await serve(left)).toEqual({ saved: ['A'], refused: ['B'] })
      expect((left.ui.update.error ?? left.ui.state.failed[0].error).status).toBe(409)
    },
  )

  test('so is a save from a form that was open before the write that its tab took over', async () => {
    const { a, b } = await editInTwoTabs()
    await click(a.crash)
    expect(await serve(b)).toEqual({ saved: ['A'], refused: [] })
    await edit(b, 'B')
    expect((await server.take('PATCH /articles/1')).body.data.attributes.lock).toBe(1)
  })

  test('an edit after a reload follows the one before it, also after another reload', async () => {
    const first = await open(createOrigin({ hasTabs: true }))
    await goOffline()
    await edit(first, 'A')
    const second = await first.reload()
    await edit(second, 'AB')
    expect(await serve(await second.reload())).toEqual({ saved: ['A', 'AB'], refused: [] })
  })

  const openForm = async (tab) => {
    await click(() => tab.cache.push({ data: wire('articles:1', { title: 'Old', lock: 1 }) }))
    return tab.cache.peek('articles', '1')
  }

  test.each([
    ['after', { saved: ['A', 'B'], refused: [] }],
    ['before', { saved: ['A'], refused: ['B'] }],
  ])("a form that opens %s the other tab's write shows comes to %j", async (when, outcome) => {
    const origin = createOrigin({ hasTabs: true })
    const [a, b] = [await open(origin), await open(origin)]
    await goOffline()
    const early = await openForm(b)
    await edit(a, 'A')
    const opened = when === 'before' ? early : await openForm(b)
    await mutate(b.ui.update, changes(opened, { title: 'B' }))
    await click(a.crash)
    expect(await serve(b)).toEqual(outcome)
  })

  test("a form that opened without an earlier page's write conflicts with it", async () => {
    const first = await open(createOrigin({ hasTabs: true }))
    await goOffline()
    const opened = await openForm(first)
    await edit(first, 'A')
    const second = await first.reload()
    await mutate(second.ui.update, changes(opened, { title: 'B' }))
    expect(await serve(second)).toEqual({ saved: ['A'], refused: ['B'] })
  })

  test('a tab that opened on one write conflicts with the next', async () => {
    const { origin, a, b } = await editInTwoTabs()
    await click(b.crash)
    const late = await open(origin)
    await edit(a, 'AA')
    await edit(late, 'AB')
    await click(a.crash)
    expect((await serve(late)).refused).toEqual(['AB'])
  })
})

test('when the sending tab closes, one other takes over', async () => {
  const { origin, a, b } = await openTwoOffline()
  const c = await openPage(origin)
  await goOnline()
  await mutate(a.ui.update, { id: '1', title: 'Edited' })
  await mutate(a.ui.create, { title: 'New' })
  await server.take('PATCH /articles/1')
  await server.take('POST /articles')
  a.crash()
  await server.answer('PATCH /articles/1')
  for (const tab of [b, c]) expect(tab.listed()).toEqual({ waiting: [], failed: ['create articles'] })
  expect(await server.untaken()).toEqual([])
})

test("a tab can retry and discard another's writes", async () => {
  const { origin, a, b } = await openTwoOffline()
  await mutate(a.ui.create, { title: 'New' })
  await mutate(a.ui.update, { id: '1', title: 'Edited' })
  await mutate(b.ui.comment, { body: 'First', article: b.ui.state.waiting[0].resource.id })
  await click(b.ui.state.waiting[1].discard)
  expect(a.ui.update.error.message).toMatch('was discarded')

  await goOnline()
  await (await server.take('POST /articles')).drop()
  expect(a.listed().failed).toEqual(['create articles', 'create comments'])
  await click(b.ui.state.failed[0].retry)
  await server.answer('POST /articles', { data: wire('articles:7') }, 201)
  await server.answer('POST /comments', { data: wire('comments:1') }, 201)
  expect([a.ui.state, b.ui.state, origin.data.size, await server.untaken()]).toEqual([
    NOTHING,
    NOTHING,
    0,
    [],
  ])
})

test('a write that is discarded just as its tab closes is not sent', async () => {
  const { origin, a, b } = await openTwoOffline()
  await mutate(a.ui.remove, { id: '1' })
  a.crash()
  await click(b.ui.state.waiting[0].discard)
  await goOnline()
  await waitFor(() => expect(origin.data.size).toBe(0), { timeout: 5000 })
  expect(await server.untaken()).toEqual([])
})

test('a 401 in one tab pauses all, and a retry in any ends that', async () => {
  const { a, b } = await openTwoOffline()
  await goOnline()
  await mutate(a.ui.update, { id: '1', title: 'From A' })
  await (await server.take('PATCH /articles/1')).refuse(401)
  await mutate(b.ui.update, { id: '2', title: 'From B' })
  expect(await server.untaken()).toEqual([])
  await click(b.ui.state.waiting[1].retry)
  await server.answer('PATCH /articles/1')
  expect(await server.untaken()).toEqual(['PATCH /articles/2'])
})

test('logging out in one tab empties the outbox of all', async () => {
  const { origin, a, b } = await openTwoOffline()
  await mutate(a.ui.update, { id: '1', title: 'From A' })
  await mutate(b.ui.update, { id: '2', title: 'From B' })
  await click(() => a.queryClient.clear())
  await goOnline()
  await waitFor(() => expect([b.ui.state, b.ui.update.isError]).toEqual([NOTHING, true]))
  expect([origin.data.size, await server.untaken()]).toEqual([0, []])
})

test('with no locks, two tabs do not overwrite each other, nor send what the other has settled', async () => {
  const origin = createOrigin()
  const a = await openPage(origin, { retryDelay: 60_000 })
  await mutate(a.ui.update, { id: '1', title: 'First' })
  await (await server.take('PATCH /articles/1')).refuse(503)
  const b = await openPage(origin)
  await server.answer('PATCH /articles/1')
  await click(a.ui.state.waiting[0].retry)
  expect([await server.untaken(), a.ui.update.error.message]).toEqual([
    [],
    expect.stringMatching('another tab'),
  ])

  await goOffline()
  for (const [tab, title] of [
    [a, 'A1'],
    [b, 'B1'],
    [a, 'A2'],
  ])
    await mutate(tab.ui.create, { title })
  const { ui } = await openPage(origin)
  expect(ui.state.waiting.map(({ resource }) => resource.title)).toEqual(['A1', 'B1', 'A2'])
})

test('every tab learns what one has stored just before it closed', async () => {
  const origin = createOrigin({ hasTabs: true })
  const closing = { isNow: false }
  const a = await openPage(origin, {
    around: (change) => (change(), closing.isNow ? new Promise(() => {}) : undefined),
  })
  const others = [await openPage(origin), await openPage(origin)]
  await mutate(a.ui.create, { title: 'New' })
  const request = await server.take('POST /articles')
  closing.isNow = true
  await request.drop()
  a.crash()
  for (const tab of others)
    await waitFor(() => expect(tab.listed()).toEqual({ waiting: [], failed: ['create articles'] }), {
      timeout: 5000,
    })
})
