import { QueryClient } from '@tanstack/react-query'
import { expect, test, vi } from 'vitest'
import { article } from '../../core/test/wire'
import { createQueries } from '../src/queries'
import { createApp } from './app'
import { heldServer } from './held-server'
import { goOffline, goOnline, openPage } from './offline-app'
import { createOrigin } from './origin'
import { click, mountAll, mutate } from './writing'

const server = heldServer()
const as = (user) => ({ headers: { authorization: user } })
const senders = () => server.requests.map(({ headers, line }) => `${headers.get('authorization')}: ${line}`)

/** Two clients of one API on one QueryClient. */
function createApps(adaOptions = {}, bobOptions = adaOptions) {
  const queryClient = new QueryClient()
  return [
    createApp({ queryClient, ...as('ada'), ...adaOptions }),
    createApp({ queryClient, ...as('bob'), ...bobOptions }),
  ]
}

const useTwo = ({ useResource }) => ({ one: useResource('articles', '1'), two: useResource('articles', '2') })
const useOne = ({ useResource }) => ({ one: useResource('articles', '1') })

test.each([
  [true, true, ['bob: GET /articles?filter[id]=1,2']],
  [false, true, ['bob: GET /articles?filter[id]=1,2']],
  [true, false, ['bob: GET /articles/1', 'bob: GET /articles/2']],
])(
  "after a client with batch: %s, the next user's with batch: %s reads by its own options",
  async (first, next, sent) => {
    const [ada, bob] = createApps({ batch: first }, { batch: next })
    const { unmount } = mountAll(useTwo, { app: ada })
    await server.untaken()
    unmount()
    ada.queryClient.clear()
    server.requests.length = 0
    mountAll(useTwo, { app: bob })
    await server.untaken()
    expect(senders()).toEqual(sent)
  },
)

test('the reads of two clients do not share a batch', async () => {
  const [ada, bob] = createApps({ batch: true })
  ada.mount(() => [ada.useResource('articles', '1'), bob.useResource('articles', '2')])
  await server.untaken()
  expect(senders()).toEqual(['ada: GET /articles/1', 'bob: GET /articles/2'])
})

test.each([
  ['a hook that has unmounted', (app) => mountAll(useOne, { app }).unmount],
  [
    'a prefetch',
    ({ client, queryClient }) =>
      void queryClient.prefetchQuery(createQueries(client).resource('articles', '1')),
  ],
])("a refetch does not use the token of %s, which was another client's", async (_, read) => {
  const [ada, bob] = createApps()
  bob.mount(() => void bob.useResource('articles', '1'))
  await server.answer('GET /articles/1', { data: article(1) })
  const leave = read(ada)
  await server.answer('GET /articles/1', { data: article(1) })
  leave?.()
  await click(() => bob.queryClient.invalidateQueries())
  expect(senders().at(-1)).toBe('bob: GET /articles/1')
})

test('a page is loaded by the client whose hook asks for it', async () => {
  const [ada, bob] = createApps()
  const { result } = ada.mount(() => [ada, bob].map((app) => ({ ...app.useCollection('articles') })))
  const page = (number) => ({ data: [article(number)], links: { next: `/api/articles?page=${number + 1}` } })
  await server.answer('GET /articles', page(1))
  for (const [index, list] of result.current.entries()) {
    await click(list.appendNext)
    await server.answer('GET /articles', page(index + 2))
  }
  expect(senders().slice(1)).toEqual(['ada: GET /articles?page=2', 'bob: GET /articles?page=3'])
})

test("one client's update is not coalesced into another's request", async () => {
  const [ada, bob] = createApps()
  const { result } = ada.mount(() =>
    [ada, bob].map((app) => app.useMutation('articles', 'update', { coalesce: true })),
  )
  await goOffline()
  await mutate(result.current[0], { id: '1', title: 'By Ada' })
  await mutate(result.current[1], { id: '1', body: 'By Bob' })
  await goOnline()
  await server.answer('PATCH /articles/1')
  await server.untaken()
  expect(senders()).toEqual(['ada: PATCH /articles/1', 'bob: PATCH /articles/1'])
})

test.each(['before', 'after'])(
  'a push %s the next client joins has its reads bypass the HTTP cache',
  async (when) => {
    const fetch = vi.fn(() => new Promise(() => {}))
    const [ada, bob] = createApps({ fetch })
    const { cache } = ada
    if (when === 'after') expect(bob.cache.size).toBe(0)
    cache.push({ data: article(2) })
    mountAll(useOne, { app: bob })
    await server.untaken()
    const [[, init]] = fetch.mock.calls
    expect(init.cache ?? init.headers.get('cache-control')).toBe('no-cache')
  },
)

test("warnings about the next user's data go to the next client's log", async () => {
  const logs = [vi.fn(), vi.fn()]
  const [ada, bob] = createApps({ log: logs[0] }, { log: logs[1] })
  expect(ada.cache.size).toBe(0)
  ada.queryClient.clear()
  mountAll(useOne, { app: bob })
  await server.answer('GET /articles/1', { data: article(1, { title: 7 }) })
  expect(logs[0]).not.toHaveBeenCalled()
  expect(logs[1]).toHaveBeenCalledWith(expect.objectContaining({ level: 'warn' }))
})

async function writeAsBobInAdasOutbox() {
  const page = await openPage(createOrigin(), as('ada'))
  const { schema } = page.client[Symbol.for('sideload.connection')].options
  const app = createApp({ queryClient: page.queryClient, schema, ...as('bob') })
  const bob = mountAll(({ useMutation }) => ({ update: useMutation('articles', 'update') }), { app })
  await goOffline()
  await mutate(bob.ui.update, { id: '1', title: 'By Bob' })
  bob.unmount()
  return page
}

test("an outbox retries another client's write with that client", async () => {
  const page = await writeAsBobInAdasOutbox()
  await goOnline()
  await (await server.take('PATCH /articles/1')).refuse()
  await click(page.ui.state.failed[0].retry)
  await server.take('PATCH /articles/1')
  expect(senders()).toEqual(Array(2).fill('bob: PATCH /articles/1'))
})

test('an outbox does not store a write that it would send with the wrong token after a reload', async () => {
  const page = await writeAsBobInAdasOutbox()
  expect(page.warnings).toEqual([expect.stringContaining('another client')])
  await page.reload()
  await goOnline()
  expect(await server.untaken()).toEqual([])
})
