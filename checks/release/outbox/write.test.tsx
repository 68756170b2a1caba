// Runs on the released packages. It fills an outbox, and records its storage and its entries for open.test.tsx.

import { writeFileSync } from 'node:fs'
import { changes } from '@sideload/core'
import { onlineManager } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createServer, openTab, REFUSED_TITLE, settle } from './app'

/** Makes a write and unmounts its hook, so that a refusal is left to the outbox. Gives the id of its resource. */
async function write(tab, useWrite, input) {
  const { result, unmount } = tab.mount(useWrite)
  act(() => result.current.mutate(input))
  await settle()
  unmount()
  return tab.outbox.getState().waiting.at(-1).resource?.id
}

const mutate = (tab, type, action, input) => write(tab, ({ useMutation }) => useMutation(type, action), input)

/** Leaves notes of a real id and a lock version, two writes that may have arrived, and two that have failed. */
async function writeAndSendSome(tab) {
  const created = await mutate(tab, 'articles', 'create', { title: 'Arrives' })
  await mutate(tab, 'comments', 'create', { body: 'On the new article', article: created })
  await mutate(tab, 'articles', 'update', { id: '1', title: 'Arrives too', lock: 1 })
  await mutate(tab, 'articles', 'update', { id: '1', title: 'Second edit', lock: 1 })
  const refused = await mutate(tab, 'articles', 'create', { title: REFUSED_TITLE })
  await mutate(tab, 'comments', 'create', { body: 'On the refused article', article: refused })
  act(() => onlineManager.setOnline(true))
  await settle()
  act(() => onlineManager.setOnline(false))
}

async function writeEveryWay(tab, article) {
  const created = await mutate(tab, 'articles', 'create', { title: 'Unsent', tags: ['3'] })
  await mutate(tab, 'comments', 'create', { body: 'On the unsent article', article: created })
  await mutate(tab, 'articles', 'delete', { id: '2' })
  await mutate(tab, 'articles', 'addRelated', { id: '3', tags: ['3'] })
  await mutate(tab, 'articles', 'removeRelated', { id: '4', tags: ['1'] })
  await mutate(tab, 'articles', 'replaceRelated', { id: '5', tags: ['3'] })
  await mutate(
    tab,
    'articles',
    'update',
    changes(article, { ...article, title: 'Changed', tags: article.tags.slice(0, 1) }),
  )
  await write(
    tab,
    ({ useAction }) =>
      useAction('articles', { path: 'articles/{id}/publish', body: ({ at }) => ({ meta: { at } }) }),
    { id: '7', at: '2024-01-02T00:00:00.000Z' },
  )
  await write(
    tab,
    ({ useAtomicMutation }) => useAtomicMutation(),
    (tx) => {
      tx.update('articles', { id: '8', title: 'Atomic' })
      tx.create('comments', { body: 'Atomic', article: '8' })
    },
  )
}

test('the release stores an outbox with every kind of write and note', async () => {
  const { api } = createServer()
  const served = []
  async function fetch(url, { method, headers, body }) {
    const isHeld = method !== 'GET' && !/Arrives|Refused/.test(body)
    if (isHeld) return new Promise(() => {})
    const init = { method, headers: [...headers], body }
    if (method !== 'GET') served.push([url, init])
    return api.fetch(url, init)
  }
  const tab = await openTab({ fetch })
  const { result } = tab.mount(({ useResource }) => useResource('articles', '6', { include: ['tags'] }).data)
  await settle()
  act(() => onlineManager.setOnline(false))
  await writeAndSendSome(tab)
  await writeEveryWay(tab, result.current)

  const stored = [...tab.items]
  const records = stored.map(([, text]) => JSON.parse(text))
  const count = (isOfKind) => records.filter(isOfKind).length
  expect({
    ids: count(({ aliases }) => aliases?.length),
    locks: count(({ replacements }) => replacements?.length),
    unsent: count(({ sent, failure }) => sent === 0 && !failure),
    sent: count(({ sent, failure }) => sent === 1 && !failure),
    failed: count(({ failure }) => failure),
  }).toEqual({ ids: 1, locks: 1, unsent: 9, sent: 2, failed: 2 })

  // What the release itself lists after a reload is what today's packages must list.
  const reloaded = await openTab({ fetch, stored })
  expect([...tab.warnings, ...reloaded.warnings]).toEqual([])
  const record = { stored, served, listed: reloaded.listed() }
  writeFileSync(process.env.SIDELOAD_RELEASED_RECORD, JSON.stringify(record, null, 2))
})
