import { JsonApiError } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launch } from '../../../apps/demo/browser/chromium'
import { listen } from '../../../apps/next/mock/listen'
import { app, runInApp } from '../installed-app'
import { schema } from './app/api'

let browser

beforeAll(async () => {
  await runInApp('npx', ['tsc'])
  await build({ root: app, configFile: false, logLevel: 'error' })
  browser = await launch()
})
afterAll(() => browser?.close())

function checkLock(_, { input, previous }) {
  if (input.lockVersion === previous.lockVersion) return { lockVersion: previous.lockVersion + 1 }
  throw new JsonApiError({ errors: [{ status: '409', detail: 'Someone else has saved it' }] })
}

/** The server also serves the app, as a request that is intercepted does not outlive its page. */
async function openOrder(hash) {
  const api = createMockApi({
    schema,
    baseUrl: '/api',
    data: {
      orders: [{ id: '1', customer: 'Ada', memo: '', lockVersion: 1, items: ['1', '2'] }],
      items: ['Tea', 'Milk'].map((name, index) => ({ id: `${index + 1}`, name, quantity: 1 })),
    },
    validate: { items: ({ quantity }) => ({ quantity: quantity > 99 && 'is too many' }) },
    onUpdate: { orders: checkLock },
  })
  const server = await listen(async (request) => {
    const { pathname } = new URL(request.url)
    if (pathname.startsWith('/api')) return api.handle(request)
    const headers = { 'content-type': pathname.endsWith('.js') ? 'text/javascript' : 'text/html' }
    return new Response(await readFile(join(app, 'dist', pathname.slice(1) || 'index.html')), { headers })
  })
  const context = await browser.newContext({ baseURL: server.origin })
  const errors = []
  context.on('weberror', (problem) => errors.push(problem.error().message))
  onTestFinished(async () => {
    await context.close()
    await server.close()
    expect(errors).toEqual([])
  })
  const page = await context.newPage()
  // The page's timers then run only when a test says so.
  await page.clock.install()
  await page.goto(`/${hash}`)
  await page.getByRole('heading', { name: 'Ada' }).waitFor()
  return {
    api,
    page,
    stopTime: async () => page.clock.pauseAt((await page.evaluate(() => Date.now())) + 10_000),
    click: (name) => page.getByRole('button', { name, exact: true }).first().click(),
    shown: () => page.getByRole('listitem').allTextContents(),
    stored: () => api.db.list('items').map(({ name, quantity }) => `${quantity} ${name} `),
    writes: () => api.requests.flatMap(({ method, path }) => (method === 'GET' ? [] : `${method} ${path}`)),
  }
}

it("saves react-hook-form's rows, shows a refusal at its input, and doubles no row at the next try", async () => {
  const { page, click, shown, stored, writes } = await openOrder('#items')
  await click('Remove')
  await page.getByLabel('Quantity').fill('2')
  for (const [name, quantity] of Object.entries({ Jam: '3', Oil: '100' })) {
    await click('Add')
    await page.getByLabel('Name').last().fill(name)
    await page.getByLabel('Quantity').last().fill(quantity)
  }
  await click('Save')
  await expect
    .poll(() => page.locator('form p').allTextContents())
    .toEqual(['Remove', 'Remove', 'Removeis too many'])

  await page.getByLabel('Quantity').last().fill('4')
  await click('Save')
  await expect.poll(() => page.getByRole('status').textContent()).toBe('Saved')
  expect(stored()).toEqual(['2 Milk ', '3 Jam ', '4 Oil '])
  expect(await shown()).toEqual(stored())
  expect(writes()).toEqual(['DELETE /items/1', 'PATCH /items/2', ...Array(3).fill('POST /items')])
})

it("after a conflict, saves anyway and keeps the other person's other changes", async () => {
  const { api, page, click } = await openOrder('#customer')
  api.db.update('orders', { id: '1', customer: 'Bob', memo: 'Theirs', lockVersion: 2 })
  await page.getByLabel('Customer').fill('Grace')
  await click('Save')
  await click('Save anyway')
  await expect.poll(() => api.db.get('orders', '1')).toMatchObject({ customer: 'Grace', memo: 'Theirs' })
})

it('saves once when the typing pauses', async () => {
  const { api, page, stopTime, writes } = await openOrder('#memo')
  await stopTime()
  for (const letter of 'twenty letters typed') {
    await page.getByLabel('Memo').pressSequentially(letter)
    await page.clock.runFor(120)
  }
  await page.clock.resume()
  await expect.poll(() => api.db.get('orders', '1').memo).toBe('twenty letters typed')
  expect(writes()).toEqual(['PATCH /orders/1'])
})

it.each([
  ['closed', (page) => page.close({ runBeforeUnload: true })],
  ['sent to another page', (page) => page.goto('about:blank')],
])('sends a delayed write although the tab is %s', async (_, leave) => {
  const { api, page, stopTime, writes } = await openOrder('#memo')
  await stopTime()
  await page.getByLabel('Memo').fill('Last words')
  await page.clock.runFor(100)
  expect(writes()).toEqual([])
  await leave(page)
  await expect.poll(() => api.db.get('orders', '1').memo).toBe('Last words')
})

it('undoes a delete after its row has gone', async () => {
  const { page, click, shown, stopTime, writes } = await openOrder('')
  await stopTime()
  await click('Delete')
  await expect.poll(shown).toEqual(['1 Milk Delete'])
  await click('Undo')
  await page.clock.runFor(10_000)
  expect([await shown(), writes()]).toEqual([['1 Tea Delete', '1 Milk Delete'], []])
})
