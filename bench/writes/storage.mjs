// Writes that end up in a persisted cache. Each workload also opens what was stored, and checks that.

import assert from 'node:assert/strict'
import { importTanstack } from '../react.mjs'
import { newText, serverWith } from './lists.mjs'
import { assertShows, mount, times } from './screen.mjs'
import { Server } from './server.mjs'

const { createAsyncStoragePersister } = await importTanstack('query-async-storage-persister')
const { persistQueryClientSubscribe } = await importTanstack('react-query-persist-client')

const smallPush = (id) => ({ data: { type: 'articles', id: String(id), attributes: { text: newText(id) } } })

/** Checks the screen, and then a new one over `stored` that can learn nothing from a server. */
async function checkAndReload(screen, useScreen, stored, check) {
  check(screen)
  screen.unmount()
  const reloaded = await mount({ fetch: () => new Promise(() => {}) }, useScreen, { stored })
  check(reloaded)
  reloaded.unmount()
}

/** A push for each of a list's n rows, in one task, under TanStack's persister with its default throttle. */
export async function persistedPushes(n) {
  const useScreen = ({ useCollection }) => useCollection('articles').data
  const screen = await mount(serverWith(n), useScreen)
  let saved
  const persister = createAsyncStoragePersister({ storage: { setItem: (_, text) => (saved = text) } })
  const unsubscribe = persistQueryClientSubscribe({ queryClient: screen.queryClient, persister })
  const pushes = times(n, smallPush)
  const cost = await screen.measure(() => pushes.forEach((push) => screen.cache.push(push)))
  unsubscribe()
  await checkAndReload(screen, useScreen, JSON.stringify(JSON.parse(saved).clientState), ({ shown }) =>
    assertShows(shown, times(n, newText).reverse()),
  )
  return cost
}

/** n pushes of resources that nothing shows, in one task. */
export async function unseenPushes(n) {
  const useScreen = () => null
  const screen = await mount(new Server(), useScreen)
  const pushes = times(n, (id) => JSON.stringify(smallPush(id)))
  const cost = await screen.measure(() => pushes.forEach((push) => screen.cache.push(push)))
  const stored = screen.store()
  await checkAndReload(screen, useScreen, stored, ({ cache }) =>
    assertShows(
      times(n, (id) => cache.peek('articles', String(id))),
      times(n, newText),
    ),
  )
  return { ...cost, storedBytes: stored.length, pushedBytes: pushes.join('').length }
}

/** One tag is added and removed in turn, under a query that never refetches. It ends removed. */
export async function toggles(n) {
  const server = new Server()
  for (const text of ['Kept', 'Toggled']) server.db.add('tags', text, { articles: [] })
  server.db.add('articles', 'Tagged', { tags: ['1'] })
  const useScreen = ({ useMutation, useResource }) => ({
    article: useResource('articles', '1').data,
    add: useMutation('articles', 'addRelated').mutateAsync,
    remove: useMutation('articles', 'removeRelated').mutateAsync,
  })
  const tagsOf = ({ shown }) => shown.article.tags.map(({ id }) => id).join()
  const screen = await mount(server, useScreen)
  const cost = await screen.measure(async () => {
    for (let done = 0; done < n; done += 2) {
      await screen.shown.add({ id: '1', tags: ['2'] })
      assert.equal(tagsOf(screen), '1,2')
      await screen.shown.remove({ id: '1', tags: ['2'] })
    }
  })
  assert.equal(cost.reads, 0)
  const stored = screen.store()
  await checkAndReload(screen, useScreen, stored, (either) => assert.equal(tagsOf(either), '1'))
  return { ...cost, storedBytes: stored.length }
}
