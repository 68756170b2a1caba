import { createMockApi } from '@sideload/core/testing'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launch } from '../../../apps/demo/browser/chromium'
import { listen } from '../../../apps/next/mock/listen'
import { app, runInApp } from '../installed-app'
import { schema } from './app/schema'

let browser

beforeAll(async () => {
  await runInApp('npx', ['tsc'])
  await build({ root: app, configFile: false, logLevel: 'error' })
  browser = await launch()
})
afterAll(() => browser?.close())

/** The mock has no locking of its own. */
async function handleWithLock(api, request) {
  const body = request.method === 'PATCH' ? await request.clone().json() : undefined
  const { id, attributes } = body?.data ?? {}
  if (attributes?.lock === undefined) return api.handle(request)
  if (attributes.lock !== api.db.get('articles', id).lock)
    return Response.json({ errors: [{ detail: 'Someone else has saved it' }] }, { status: 409 })
  attributes.lock++
  const { url, method, headers } = request
  return api.handle(new Request(url, { method, headers, body: JSON.stringify(body) }))
}

/** One browser profile in which Ada is signed in, and an API that notes each write and can hold its answer. */
async function startBrowser() {
  const api = createMockApi({
    schema,
    baseUrl: '/api',
    data: { articles: [{ id: '1', title: 'Old', lock: 1 }] },
  })
  const writes = []
  const network = { holdsAnswers: false, isDown: false, gate: undefined }
  const server = await listen(async (request) => {
    if (network.isDown) return new Response(null, { status: 503 })
    const response = await handleWithLock(api, request)
    if (request.method === 'GET') return response
    writes.push(`${request.headers.get('authorization')}: ${request.method} ${new URL(request.url).pathname}`)
    await network.gate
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
      alert: () => page.getByRole('alert').textContent(),
      async save(title) {
        await page.getByLabel('Title').fill(title)
        await page.getByRole('button', { name: 'Save' }).click()
      },
      /** The status of each list in the persister's storage. */
      cached: () =>
        page.evaluate(() =>
          JSON.parse(localStorage.getItem('REACT_QUERY_OFFLINE_CACHE'))
            ?.clientState.queries.filter(({ queryKey }) => queryKey[4] === 'collection')
            .map(({ state }) => state.status),
        ),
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
  await expect.poll(tab.cached).toEqual(['success'])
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

it('keeps the list through two offline reloads', async () => {
  const { context, tab } = await startBrowser()
  await writeOffline({ context, tab })
  for (let reloads = 0; reloads < 2; reloads++) {
    await tab.stayOffline()
    await tab.page.reload()
    await expect.poll(tab.rows).toEqual(PENDING)
    // Long enough for a refetch to fail with all its retries, and for the persister to store that.
    if (reloads === 0) await tab.page.waitForTimeout(9000)
  }
  await context.setOffline(false)
  await expect.poll(sorted(tab.rows)).toEqual(SAVED)
})

it('keeps the list through a 503 and an offline reload', async () => {
  const { network, context, tab } = await startBrowser()
  network.isDown = true
  await tab.page.reload()
  await expect.poll(tab.cached, { timeout: 20_000 }).toEqual(['error'])
  await context.setOffline(true)
  await tab.page.reload()
  await expect.poll(tab.rows).toEqual(['Old'])
})

it.each(['first', 'second'])(
  'has the second of two tabs conflict, when the %s one has closed',
  async (closing) => {
    const { api, writes, context, tab, openTab } = await startBrowser()
    const other = await openTab()
    await expect.poll(other.rows).toEqual(['Old'])
    for (const { click } of [tab, other]) await click('Open the form')
    await context.setOffline(true)
    await tab.save('First')
    await expect.poll(other.status).toBe('1 waiting to be saved')
    await other.save('Second')
    await expect.poll(tab.status).toBe('2 waiting to be saved')
    const closed = closing === 'first' ? tab : other
    await closed.stayOffline()
    await closed.page.close()

    await context.setOffline(false)
    if (closed === tab) await expect.poll(other.alert).toMatch('409 Someone else has saved it')
    else await expect.poll(tab.failed).toEqual([expect.stringMatching('update of articles was not saved')])
    expect([api.db.get('articles', '1').title, writes.length]).toEqual(['First', 2])
  },
)

it('saves an edit of what an earlier page left waiting', async () => {
  const { api, context, tab } = await startBrowser()
  await context.setOffline(true)
  for (const title of ['First', 'Second']) {
    await tab.click('Open the form')
    await tab.save(title)
    await expect.poll(tab.stored).toHaveLength(title === 'First' ? 2 : 3)
    await tab.stayOffline()
    await tab.page.reload()
    await expect.poll(tab.rows).toEqual([`${title} (pending)`])
  }
  await context.setOffline(false)
  await expect.poll(tab.rows).toEqual(['Second'])
  expect(api.db.get('articles', '1')).toMatchObject({ title: 'Second', lock: 3 })
})

it('saves the original title again while the response to a new one is on its way', async () => {
  const { api, writes, network, tab } = await startBrowser()
  let release
  network.gate = new Promise((resolve) => (release = resolve))
  await tab.click('Open the form')
  await tab.save('New')
  await expect.poll(() => writes).toHaveLength(1)
  await tab.save('Old')
  release()
  await expect.poll(tab.status).toBe('')
  expect(api.db.get('articles', '1')).toMatchObject({ title: 'Old', lock: 3 })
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
