// Writes that wait in an outbox. Each workload stores them, restores them and sends them, and measures one of the three.

import assert from 'node:assert/strict'
import { tanstack } from '../react.mjs'
import { inputs, newText, serverWith } from './lists.mjs'
import { assertShows, mount, times } from './screen.mjs'

const { createOutbox, useOutbox } = await import('../../packages/react/dist/outbox/index.js')

/** A list of n articles, each edited offline. `phase` is `store`, `restore` or `send`. */
export async function waitingWrites(n, phase) {
  const server = serverWith(n)
  const data = new Map()
  const storage = {
    getItem: (key) => data.get(key),
    setItem: (key, value) => data.set(key, value),
    removeItem: (key) => data.delete(key),
  }
  let outbox
  const useScreen = ({ useCollection, useMutation }) => ({
    rows: useCollection('articles').data,
    write: useMutation('articles', 'update').mutate,
    waiting: useOutbox(outbox).waiting,
  })
  const open = ({ client, queryClient }) =>
    (outbox = createOutbox(client, { queryClient, owner: 'ada', storage })).ready

  const first = await mount(server, useScreen)
  await open(first)
  tanstack.onlineManager.setOnline(false)
  const updates = inputs.update(n)
  const store = await first.measure(() => updates.forEach((input) => first.shown.write(input)), {
    mutating: n,
  })
  const cache = first.store()
  outbox.stop()
  first.unmount()

  const next = await mount(server, useScreen, { stored: cache })
  const restore = await next.measure(() => open(next))
  const texts = times(n, newText).reverse()
  assertShows(
    next.shown.rows,
    texts.map((text) => `${text} (pending)`),
  )
  assert.equal(next.shown.waiting.length, n)

  const send = await next.measure(() => tanstack.onlineManager.setOnline(true))
  assertShows(next.shown.rows, texts)
  assert.deepEqual([send.writes, data.size], [n, 0])
  next.unmount()
  return { store, restore, send }[phase]
}
