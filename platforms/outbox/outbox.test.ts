import { createMockApi } from '@sideload/core/testing'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launch } from '../../apps/demo/browser/chromium'
import { listen } from '../../apps/next/mock/listen'
import { app, runInApp } from '../installed-app'
import { schema } from './app/schema'

let browser

beforeAll(async () => {
  await runInApp('npx', ['tsc'])
  await build({ root: app, configFile: false, logLevel: 'error' })
  browser = await launch()
})
afterAll(() => browser?.close())

/** One browser profile in which Ada is signed in, and an API that notes each write and can hold its answer. */
async function startBrowser() {
  const api = createMockApi({ schema, baseUrl: '/api', data: { articles: [{ id: '1', title: 'Old' }] } })
  const writes = []
  const network = { holdsAnswers: false }
  const server = await listen(async (request) => {
    const response = await api.handle(request)
    if (request.method === 'GET') return response
    writes.push(`${request.headers.get('authorization')}: ${request.method} ${new URL(request.url).pathname}`)
    return network.holdsAnswers ? new Promise(() => {}) : response
  })
  const context = await browser.newContext({ baseURL: server.origin })
  const errors = []
  context.on('weberror', (problem) => errors.push(problem.error().message))
  onTestFinished(async () => {
    await context.close()
    await server.close()
    expect(errors).toEqual([])
  })
  // As a service worker would, this serves the app's own files offline too.
  await context.route(
    ({ pathname }) => !pathname.startsWith('/api'),
    (route) =>
      route.fulfill({
        path: join(app, 'dist', new URL(route.request().url()).pathname.slice(1) || 'index.html'),
      }),
  )
  // For `stayOffline`. It has to listen before the app does.
  await context.addInitScript(() =>
    addEventListener('online', (event) => navigator.onLine || event.stopImmediatePropagation()),
  )

  async function openTab() {
    const page = await context.newPage()
    await page.goto('/')
    const items = (name) => page.getByRole('list', { name }).getByRole('listitem').allTextContents()
    return {
      page,
      rows: () => items('Articles'),
      failed: () => items('Not saved'),
      status: () => page.getByRole('status').textContent(),
      click: (name) => page.getByRole('button', { name }).click(),
      stored: () =>
        page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('sideload'))),
      // Chromium's offline emulation may lapse in a page that is being left. That page would then send its writes.
      stayOffline: () =>
        page.evaluate(() => void Object.defineProperty(navigator, 'onLine', { value: false })),
    }
  }
  const tab = await openTab()
  await tab.click('Sign in as Ada')
  await expect.poll(tab.rows).toEqual(['Old'])
  return { api, writes, network, context, tab, openTab }
}

async function writeOffline({ context, tab }) {
  await context.setOffline(true)
  await tab.click('Create')
  await tab.click('Comment')
  await expect.poll(tab.status).toBe('2 waiting to be saved')
  // One key for the shelf, and one for each write.
  await expect.poll(tab.stored).toHaveLength(3)
}

const PENDING = ['New (pending): Nice (pending)', 'Old']
const SAVED = ['New: Nice', 'Old']
const ONCE_EACH = ['Ada: POST /api/articles', 'Ada: POST /api/comments']
const sorted = (rows) => async () => (await rows()).sort()

it('sends an article and its comment once, after a reload that was offline too', async () => {
  const { api, writes, context, tab } = await startBrowser()
  await writeOffline({ context, tab })
  await tab.stayOffline()
  await tab.page.reload()
  await expect.poll(tab.rows).toEqual(PENDING)
  expect([await tab.status(), await tab.failed(), writes]).toEqual(['2 waiting to be saved', [], []])

  await context.setOffline(false)
  await expect.poll(sorted(tab.rows)).toEqual(SAVED)
  await expect.poll(tab.stored).toEqual([])
  expect(writes).toEqual(ONCE_EACH)
  expect(api.db.get('articles', '2').comments).toHaveLength(1)
})

it('shows each write in two tabs, and sends it from one', async () => {
  const { writes, context, tab, openTab } = await startBrowser()
  const other = await openTab()
  await expect.poll(other.rows).toEqual(['Old'])
  await context.setOffline(true)
  await tab.click('Create')
  await expect.poll(other.rows).toEqual(['New (pending)', 'Old'])
  await other.click('Comment')
  for (const { rows } of [tab, other]) await expect.poll(rows).toEqual(PENDING)

  await context.setOffline(false)
  for (const { rows } of [tab, other]) await expect.poll(sorted(rows)).toEqual(SAVED)
  await expect.poll(tab.stored).toEqual([])
  expect(writes).toEqual(ONCE_EACH)
})

it('hands over when the tab that made the writes closes', async () => {
  const { writes, context, tab, openTab } = await startBrowser()
  const others = [await openTab(), await openTab()]
  for (const { rows } of others) await expect.poll(rows).toEqual(['Old'])
  await writeOffline({ context, tab })
  await expect.poll(others[0].rows).toEqual(PENDING)
  await tab.stayOffline()
  await tab.page.close()

  await context.setOffline(false)
  for (const { rows } of others) await expect.poll(sorted(rows)).toEqual(SAVED)
  expect(writes).toEqual(ONCE_EACH)
})

it('hands over in the middle of sending: an update goes again, and a create does not', async () => {
  const { writes, network, tab, openTab } = await startBrowser()
  const other = await openTab()
  await expect.poll(other.rows).toEqual(['Old'])
  network.holdsAnswers = true
  await tab.click('Edit')
  await expect.poll(() => writes).toHaveLength(1)
  await tab.click('Create')
  await expect.poll(() => writes).toHaveLength(2)
  network.holdsAnswers = false
  await tab.page.close()

  await expect.poll(other.failed).toEqual([expect.stringMatching('create of articles may not be saved')])
  await expect.poll(sorted(other.rows)).toEqual(['Edited', 'New'])
  expect(writes).toEqual([
    'Ada: PATCH /api/articles/1',
    'Ada: POST /api/articles',
    'Ada: PATCH /api/articles/1',
  ])
  await other.click('Discard')
  await expect.poll(other.stored).toEqual([])
})

it('sends nothing for the next user after logging out', async () => {
  const { writes, context, tab, openTab } = await startBrowser()
  const other = await openTab()
  await expect.poll(other.rows).toEqual(['Old'])
  await writeOffline({ context, tab })
  await other.click('Edit')
  await expect.poll(tab.status).toBe('3 waiting to be saved')
  await tab.click('Log out')
  await expect.poll(other.status).toBe('')
  await expect.poll(tab.stored).toEqual([])

  await tab.click('Sign in as Bob')
  await context.setOffline(false)
  await tab.page.reload()
  await expect.poll(tab.rows).toEqual(['Old'])
  await tab.click('Edit')
  await expect.poll(tab.rows).toEqual(['Edited'])
  expect(writes).toEqual(['Bob: PATCH /api/articles/1'])
})
