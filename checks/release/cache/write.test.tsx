// Runs on the released packages. It fills a cache, and records it with what the app showed, for open.test.tsx.

import { writeFileSync } from 'node:fs'
import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { createServer, openTab } from './app'

/** Leaves a detail page that was opened from a list, and no list that could fill it again. */
async function seedDetailPage(tab) {
  const list = tab.mount(({ useCollection }) => useCollection('notes'))
  await tab.settle()
  const lists = tab.queryClient.getQueryCache().getAll()
  const screen = await tab.mountScreen()
  list.unmount()
  for (const query of lists) tab.queryClient.getQueryCache().remove(query)
  expect(tab.requests.filter((request) => request.includes('/notes'))).toHaveLength(1)
  return screen
}

/** Nothing is refetched, so each change is stored only as a write, and each can be told from the others. */
async function writeEveryWay(tab) {
  const options = { invalidate: false }
  async function write(useWrite, input) {
    const { result } = tab.mount(useWrite)
    await tab.settle()
    await act(() => result.current.mutateAsync(input))
  }
  for (const [action, input] of Object.entries({
    create: { title: 'Created', author: '1' },
    update: { id: '1', title: 'Updated', publishedAt: null },
    delete: { id: '4' },
    addRelated: { id: '2', tags: ['3'] },
    removeRelated: { id: '3', tags: ['1'] },
    replaceRelated: { id: '5', tags: ['4'] },
  })) {
    await write(({ useMutation }) => useMutation('articles', action, options), input)
  }
  await write(
    ({ useAtomicMutation }) => useAtomicMutation(options),
    (tx) => {
      tx.create('comments', { body: 'Atomic', article: '1' })
      tx.update('articles', { id: '2', author: '1' })
      tx.delete('comments', { id: '2' })
    },
  )
  act(() => {
    tab.getCache().push({ data: { type: 'people', id: '1', attributes: { 'full-name': 'Pushed' } } })
    tab.getCache().evict('comments', '3')
  })
}

test('the release writes a cache with every kind of read and write', async () => {
  const api = createServer()
  const writes = []
  function fetch(url, init) {
    const { method, headers, body } = init
    if (method !== 'GET') writes.push([url, { method, headers: [...new Headers(headers)], body }])
    return api.fetch(url, init)
  }
  const tab = openTab({ fetch })
  const screen = await seedDetailPage(tab)
  const firstTags = screen.shown().tags
  await screen.click(({ feed, comments, tags }) => [feed.appendNext(), comments.appendNext(), tags.next()])
  await screen.click(({ feed }) => feed.appendNext())
  await writeEveryWay(tab)
  const saved = await tab.save()
  // After a reload, `usePage` is back at its first page.
  const shown = { ...screen.shown(), tags: firstTags }
  const secondTags = screen.shown().tags

  expect(
    shown.feed.data.map(({ title, author, tags }) => [title, author.fullName, tags.map(({ id }) => id)]),
  ).toEqual([
    ['Created', 'Pushed', []],
    ['Updated', 'Pushed', ['1', '2']],
    ['Article 2', 'Pushed', ['1', '2', '3']],
    ['Article 3', 'Pushed', ['2']],
    ['Article 5', 'Pushed', ['4']],
    ['Article 6', 'Person 2', ['1', '2']],
  ])
  expect(shown.comments.data.map(({ body }) => body)).toEqual(['Comment 1', 'Comment 4', 'Atomic'])
  expect(shown.search.data.map(({ id }) => id)).toEqual(['8', '6', '2'])
  expect(shown).toMatchObject({
    author: { data: { fullName: 'Pushed' } },
    tags: { data: [{ name: 'Tag 1' }, { name: 'Tag 2' }] },
    detail: { data: { title: 'Article 3' } },
    seeded: { data: { text: 'Note 1' } },
  })
  expect(secondTags.data).toMatchObject([{ name: 'Tag 3' }, { name: 'Tag 4' }])
  expect(tab.warnings).toEqual([])

  const { feed, comments } = await screen.click((reads) => [
    reads.feed.appendNext(),
    reads.comments.appendNext(),
  ])
  const pagedOn = [feed, comments].map(({ data }) => data.map(({ id }) => id))
  expect(feed.data.length).toBeGreaterThan(shown.feed.data.length)
  const record = { ...saved, writes, shown, secondTags, pagedOn }
  writeFileSync(process.env.SIDELOAD_RELEASED_RECORD, JSON.stringify(record, null, 2))
})
