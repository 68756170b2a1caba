import { dehydrate, hydrate, QueryClient } from '@tanstack/react-query'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { article } from '../../core/test/wire'

const NOW = Date.UTC(2030, 0)
const MINUTE = 60_000

beforeEach(() => void vi.useFakeTimers({ now: NOW, toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

/** A machine with stamps of its own, whose server gives article 1 the title that a read names. */
async function startMachine() {
  vi.resetModules()
  const { createClient } = await import('@sideload/core')
  const { createHooks } = await import('../src')
  const { createQueries } = await import('../src/queries')
  const fetch = async (url) =>
    Response.json({ data: article(1, { title: new URL(url).searchParams.get('title') }) })
  const client = createClient({ baseUrl: 'http://localhost/api', fetch })
  const [queries, { getCache }] = [createQueries(client), createHooks(client)]
  const queryClient = new QueryClient()
  return {
    read: (title) => queryClient.prefetchQuery(queries.resource('articles', '1', { params: { title } })),
    title: () => getCache(queryClient).peek('articles', '1').title,
    store: () => JSON.parse(JSON.stringify(dehydrate(queryClient))),
    restore: (state) => hydrate(queryClient, state),
  }
}

async function renderAt(time, title) {
  const here = Date.now()
  vi.setSystemTime(time)
  const machine = await startMachine()
  await machine.read(title)
  vi.setSystemTime(here)
  return machine.store()
}

test('a loader that fetches before any hook mounts wins over state from a clock that is ahead', async () => {
  const state = await renderAt(NOW + 10 * MINUTE, 'Older')
  const device = await startMachine()
  device.restore(state)
  await device.read('Later')
  expect(device.title()).toBe('Later')
})

test('each read wins over the last while the clock is set back and put right', async () => {
  const device = await startMachine()
  for (const [time, title] of [
    [NOW, 'First'],
    [NOW - 60 * MINUTE, 'While it was back'],
    [NOW + MINUTE, 'When it was right again'],
  ]) {
    vi.setSystemTime(time)
    await device.read(title)
    expect(device.title()).toBe(title)
  }
})
