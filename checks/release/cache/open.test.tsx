// Runs on today's packages, with what write.test.tsx recorded on the released ones.

import { readFileSync } from 'node:fs'
import { cleanup } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createServer, openTab } from './app'

const { stored, dehydrated, writes, shown, secondTags, pagedOn } = JSON.parse(
  readFileSync(process.env.SIDELOAD_RELEASED_RECORD, 'utf8'),
)

async function openWhole(cache) {
  const spies = ['warn', 'error'].map((level) => vi.spyOn(console, level))
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()))
  // The server is as the release left it.
  const { fetch } = createServer()
  for (const [url, init] of writes) await fetch(url, init)
  const tab = openTab({ fetch, ...cache })
  const screen = await tab.mountScreen()
  expect([...tab.warnings, ...spies.flatMap((spy) => spy.mock.calls)]).toEqual([])
  expect(tab.requests).toEqual([])
  expect(screen.shown()).toEqual(shown)
  return { tab, screen }
}

describe.each([
  ['the persister', { stored }],
  ['dehydrate', { dehydrated }],
])('a released cache from %s', (_, cache) => {
  test('shows the same data with no request and no warning, and its lists page on', async () => {
    const { tab, screen } = await openWhole(cache)
    expect((await screen.click(({ tags }) => tags.next())).tags).toEqual(secondTags)
    expect(tab.requests).toEqual([])
    const { feed, comments } = await screen.click((reads) => [
      reads.feed.appendNext(),
      reads.comments.appendNext(),
    ])
    expect([feed, comments].map(({ data }) => data.map(({ id }) => id))).toEqual(pagedOn)
  })
})

test('a released cache is still whole after it is stored again', async () => {
  const { tab } = await openWhole({ stored })
  // Reading the size runs a sweep, which must keep all that the next reload needs.
  expect(tab.getCache().size).toBeGreaterThan(0)
  const again = await tab.save()
  cleanup()
  await openWhole({ stored: again.stored })
})
