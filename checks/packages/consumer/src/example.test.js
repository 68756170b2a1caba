import assert from 'node:assert/strict'
import { test } from 'node:test'
import { JSDOM } from 'jsdom'

// React and TanStack Query look for a window when they load, so they are imported after it is there.
const { window } = new JSDOM('', { url: 'http://localhost/' })
Object.assign(globalThis, { window, document: window.document, location: window.location })
globalThis.navigator ??= window.navigator

const { createMockApi } = await import('@sideload/core/testing')
const { QueryClient, QueryClientProvider } = await import('@tanstack/react-query')
const { cleanup, configure, fireEvent, render, screen } = await import('@testing-library/react')
const { createElement } = await import('react')
const { Feed, schema } = await import('../out/example.js')

configure({ asyncUtilTimeout: 10_000 })

test("the README's example lists articles with their authors, and loads more", async (t) => {
  const people = [
    { id: '0', name: 'Ada' },
    { id: '1', name: 'Grace' },
  ]
  const articles = Array.from({ length: 25 }, (_, index) => ({
    id: `${index + 1}`,
    title: `Article ${index + 1}`,
    author: `${index % 2}`,
  }))
  globalThis.fetch = createMockApi({ schema, baseUrl: '/api', data: { articles, people } }).fetch
  const client = new QueryClient()
  t.after(() => {
    cleanup()
    client.clear()
  })
  const shown = () => document.body.textContent.match(/Article \d+ by (Ada|Grace)/g)
  const rows = articles.map(({ title, author }) => `${title} by ${people[author].name}`)

  render(createElement(QueryClientProvider, { client }, createElement(Feed)))
  const more = await screen.findByRole('button', { name: 'More' })
  assert.deepEqual(shown(), rows.slice(0, 20))

  fireEvent.click(more)
  await screen.findByText(/Article 25/)
  assert.deepEqual(shown(), rows)
  assert.equal(screen.queryByRole('button', { name: 'More' }), null)
})
