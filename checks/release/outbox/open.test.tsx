// Runs on today's packages, with what write.test.tsx recorded on the released ones.

import { readFileSync } from 'node:fs'
import { onlineManager } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { createServer, openTab, REFUSED_TITLE, settle } from './app'

const { stored, served, listed } = JSON.parse(readFileSync(process.env.SIDELOAD_RELEASED_RECORD, 'utf8'))

/** Opens the released outbox while offline, with the server as the release left it. */
async function openOffline() {
  const { api, rules } = createServer()
  for (const [url, init] of served) await api.fetch(url, init)
  const keys = []
  function fetch(url, init) {
    if (init.method !== 'GET') keys.push(new Headers(init.headers).get('Idempotency-Key'))
    return api.fetch(url, init)
  }
  onlineManager.setOnline(false)
  const tab = await openTab({ fetch, stored })
  await settle()
  return { tab, db: api.db, rules, keys, fetch }
}

async function sendAll({ outbox }) {
  act(() => onlineManager.setOnline(true))
  await act(() => vi.waitFor(() => expect(outbox.getState().waiting).toEqual([]), { timeout: 10_000 }))
  await settle()
}

const commentsIn = (db) =>
  Object.fromEntries(
    db.list('comments').map(({ body, article }) => [body, db.get('articles', article.id).title]),
  )

test('a released outbox lists the same writes with no warning, also after one more reload', async () => {
  const { tab, keys, fetch } = await openOffline()
  expect(tab.listed()).toMatchObject(listed)
  tab.outbox.stop()
  const again = await openTab({ fetch, stored: [...tab.items] })
  expect(again.listed()).toMatchObject(listed)
  expect([...tab.warnings, ...again.warnings, ...keys]).toEqual([])
})

test('each waiting write of a released outbox is sent once, under the key that it had', async () => {
  const { tab, db, keys } = await openOffline()
  await sendAll(tab)

  const articles = db.list('articles').map(({ title, tags }) => [title, tags.map(({ id }) => id)])
  expect(articles).toEqual([
    ['Second edit', ['1', '2']],
    ['Article 3', ['1', '2', '3']],
    ['Article 4', ['2']],
    ['Article 5', ['3']],
    ['Changed', ['1']],
    ['Article 7', ['1', '2']],
    ['Atomic', ['1', '2']],
    ['Arrives', []],
    ['Unsent', ['3']],
  ])
  expect(db.get('articles', '7').publishedAt).toEqual(new Date('2024-01-02T00:00:00.000Z'))
  expect(commentsIn(db)).toEqual({
    'On the new article': 'Arrives',
    'On the unsent article': 'Unsent',
    Atomic: 'Atomic',
  })
  expect(keys.toSorted()).toEqual(listed.waiting.map(({ id }) => id).toSorted())
  expect(tab.listed().failed).toMatchObject(listed.failed)
  expect(tab.warnings).toEqual([])
})

test('a failed write of a released outbox can be retried with the one that needs it, and then nothing is stored', async () => {
  const { tab, db, rules } = await openOffline()
  await sendAll(tab)
  rules.isStrict = false
  act(() => tab.outbox.getState().failed[0].retry())
  await settle()
  await sendAll(tab)
  expect(commentsIn(db)['On the refused article']).toBe(REFUSED_TITLE)
  expect([tab.listed(), [...tab.items]]).toEqual([{ waiting: [], failed: [] }, []])
})
