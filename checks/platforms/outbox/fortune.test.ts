// The outbox against a real server. These use Puppeteer, as Playwright keeps every page visible, so that none freezes.

import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchOptions } from '../../../apps/demo/browser/chromium'
import { app as folder } from '../installed-app'
import { startServers } from './fortune-server'

/** The page's hooks, in the functions that run there. */
declare const app

const BACKLOG = Number(process.env.SIDELOAD_BACKLOG ?? 300)
const NOTHING = { waiting: [], failed: [] }

let browser

beforeAll(async () => {
  await build({ root: join(folder, 'fortune'), configFile: false, logLevel: 'error' })
  const options = launchOptions()
  const puppeteer = createRequire(join(folder, 'package.json'))('puppeteer-core')
  // As Playwright does, since the sandbox does not start for root.
  browser = await puppeteer.launch({ ...options, args: [...options.args, '--no-sandbox'] })
})
afterAll(() => browser?.close())

/** A new server and browser profile, with one tab that is offline. `query` has the page's options. */
async function start(query = '', serverOptions = {}) {
  const { origin, proxy, find } = await startServers(serverOptions)
  const context = await browser.createBrowserContext()
  const errors = []
  onTestFinished(async () => {
    await context.close()
    expect(errors).toEqual([])
  })

  async function openTab() {
    const page = await context.newPage()
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.goto(`${origin}/?${query}`)
    await page.waitForFunction('window.app?.data', { polling: 20 })
    return {
      page,
      run: (...call) => page.evaluate(...call),
      listed: () =>
        page.evaluate(() => {
          const { waiting, failed } = app.outbox.getState()
          const name = ({ action, type, mayBeSaved }) => `${action} ${type}${mayBeSaved ? '?' : ''}`
          return { waiting: waiting.map(name), failed: failed.map(name) }
        }),
      async setOnline(isOnline) {
        await page.setOfflineMode(!isOnline)
        await expect.poll(() => page.evaluate(() => navigator.onLine)).toBe(isOnline)
      },
      isStored: () => page.evaluate(() => app.outbox.getState().waiting.every(({ isStored }) => isStored)),
    }
  }
  const tab = await openTab()
  await tab.setOnline(false)
  /** Each article's title, and the bodies of its comments. */
  async function saved() {
    const comments = await find('comment')
    const bodiesOn = (id) => comments.filter(({ article }) => article === id).map(({ body }) => body)
    return (await find('article')).map(({ id, title }) => [title, ...bodiesOn(id)].join(': '))
  }
  return { origin, proxy, find, saved, tab, openTab }
}

/** Goes online while the proxy cuts, until the outbox has seen that. */
async function sendThroughCut({ tab, proxy }, cut) {
  await expect.poll(tab.isStored).toBe(true)
  proxy.cuts = cut
  await tab.setOnline(true)
  const hasError = () => Object.values(app.outbox.getState()).some((list) => list.some(({ error }) => error))
  await expect.poll(() => tab.run(hasError)).toBe(true)
  proxy.cuts = undefined
}

describe('an article and its comment, where the connection is cut', () => {
  async function create(query, cut) {
    const started = await start(query)
    await started.tab.run(() => {
      app.create.mutate({ title: 'New' })
      app.comment.mutate({ body: 'Nice', article: app.outbox.getState().waiting[0].resource.id })
    })
    await sendThroughCut(started, cut)
    return started
  }

  it.each([
    ['before', 'keys'],
    ['after', 'keys'],
    ['before', 'ids'],
    ['after', 'ids'],
  ])('%s the server has it, are saved once with %s', async (cut, query) => {
    const { tab, saved } = await create(query, cut)
    await expect.poll(tab.listed).toEqual(NOTHING)
    expect(await saved()).toEqual(['sweep', 'New: Nice'])
  })

  it.each([
    ['before', ['sweep']],
    ['after', ['sweep', 'New']],
  ])('%s the server has it, wait for the user with neither', async (cut, rows) => {
    const { tab, saved } = await create('', cut)
    await expect.poll(tab.listed).toEqual({ waiting: [], failed: ['create articles?', 'create comments'] })
    expect(await saved()).toEqual(rows)
    await tab.run(() => app.outbox.getState().failed[0].retry({ title: 'Again' }))
    await expect.poll(saved).toEqual([...rows, 'Again: Nice'])
  })
})

describe('coalesced updates with a lock version, where the connection is cut', () => {
  const type = (tab, titles) =>
    tab.run((titles) => titles.forEach((title) => app.update.mutate({ id: 'a', lock: 1, title })), titles)

  it.each([
    ['before', 'keys'],
    ['after', 'keys'],
    ['before', ''],
  ])('%s the server has them, are saved with no conflict (%s)', async (cut, query) => {
    const started = await start(query)
    const { tab, proxy, find } = started
    await type(tab, ['A', 'AB'])
    await sendThroughCut({ tab, proxy }, cut)
    await type(tab, ['ABC'])
    await expect.poll(tab.listed).toEqual(NOTHING)
    expect(await find('article')).toMatchObject([{ title: 'ABC' }])
  })

  it('after the server has them, conflict with themselves where there are no keys, and stay in `failed`', async () => {
    const started = await start()
    await type(started.tab, ['A', 'AB'])
    await sendThroughCut(started, 'after')
    await expect.poll(started.tab.listed).toEqual({ waiting: [], failed: ['update articles?'] })
    expect(await started.find('article')).toMatchObject([{ title: 'AB', lock: 2 }])
  })
})

it.each([
  ['keys', ['sweep', 'New']],
  ['ids', ['sweep', 'New']],
  ['neither', ['sweep', 'New', 'New']],
])(
  'Chromium itself repeats a POST whose reused connection dies, which with %s leaves %j',
  async (query, rows) => {
    const { tab, proxy, saved } = await start(query)
    await tab.setOnline(true)
    await tab.run(() => fetch('/api/articles').then((response) => response.text()))
    proxy.cuts = 'once after'
    const failures = await tab.run(async () => {
      let count = 0
      app.outbox.subscribe(() => (count += app.outbox.getState().waiting.filter(({ error }) => error).length))
      await app.create.mutateAsync({ title: 'New' })
      return count
    })
    expect([failures, proxy.writes.length, await saved()]).toEqual([0, 2, rows])
  },
)

describe('a backlog', () => {
  const titlesUpTo = (count) => Array.from({ length: count }, (_, index) => `Article ${index}`)

  async function createAll({ tab, saved }, titles) {
    await tab.run((titles) => titles.forEach((title) => app.create.mutate({ title })), titles)
    await tab.setOnline(true)
    const countWaiting = () => tab.run(() => app.outbox.getState().waiting.length)
    await expect.poll(countWaiting, { interval: 250, timeout: 800_000 }).toBe(0)
    expect([await tab.listed(), await saved()]).toEqual([NOTHING, ['sweep', ...titles]])
  }

  it("keeps the user's order where titles are unique", async () => {
    const { tab, find } = await start('', { hasUniqueTitles: true })
    await tab.run(() => {
      app.remove.mutate({ id: 'a' })
      app.create.mutate({ title: 'sweep' })
    })
    await tab.setOnline(true)
    await expect.poll(tab.listed).toEqual(NOTHING)
    expect((await find('article')).map(({ id, title }) => [id === 'a', title])).toEqual([[false, 'sweep']])
  })

  it(`of ${BACKLOG} creates arrives once and in order, under a timeout`, { timeout: 900_000 }, async () => {
    const started = await start('timeout=5000')
    await createAll(started, titlesUpTo(BACKLOG))
    expect([started.proxy.writes.length, started.proxy.mostOpen]).toEqual([BACKLOG, 1])
  })

  it('takes few more requests than writes at a limit of 10 a second', async () => {
    const count = Math.ceil(BACKLOG / 8)
    const started = await start('', { writesPerSecond: 10 })
    await createAll(started, titlesUpTo(count))
    expect(started.proxy.writes.length).toBeLessThanOrEqual(count * 1.2)
  })
})

describe('the tab in use takes over the write of a page that', () => {
  const locksOf = (tab) => tab.run(async () => Object.values(await navigator.locks.query()).flat().length)

  async function leaveWaiting() {
    const started = await start()
    await started.tab.run(() => app.update.mutate({ id: 'a', title: 'First' }))
    await expect.poll(started.tab.isStored).toBe(true)
    return started
  }

  async function expectTakeover({ proxy, saved }, other) {
    await other.run(() => app.update.mutateAsync({ id: 'a', title: 'Second' }).then(() => {}))
    await expect.poll(other.listed).toEqual(NOTHING)
    expect([proxy.writes.at(-1).data.attributes.title, await saved()]).toEqual(['Second', ['Second']])
    expect(await locksOf(other)).toBe(1)
  }

  it('is frozen, which learns the result when it resumes', async () => {
    const started = await leaveWaiting()
    const { tab, proxy } = started
    const other = await started.openTab()
    await expect.poll(other.listed).toEqual({ waiting: ['update articles'], failed: [] })
    const session = await tab.page.createCDPSession()
    await session.send('Page.setWebLifecycleState', { state: 'frozen' })
    await expectTakeover(started, other)

    const sent = proxy.writes.length
    await session.send('Page.setWebLifecycleState', { state: 'active' })
    await tab.page.bringToFront()
    await tab.setOnline(true)
    await expect
      .poll(() => tab.run(() => [app.update.status, app.data[0].title]))
      .toEqual(['success', 'Second'])
    expect([await tab.listed(), proxy.writes.length]).toEqual([NOTHING, sent])
  })

  /** Goes to another page, while the write's own cannot reach the server. */
  async function leavePage({ origin, tab }) {
    await tab.run(() => {
      Object.defineProperty(navigator, 'onLine', { value: false, configurable: true })
      addEventListener('online', (event) => navigator.onLine || event.stopImmediatePropagation(), true)
      addEventListener('pageshow', ({ persisted }) => {
        window.wasCached = persisted
        delete navigator.onLine
        dispatchEvent(new Event('online'))
      })
    })
    await tab.page.setOfflineMode(false)
    await tab.page.goto(`${origin}/elsewhere`)
  }

  it('is in the back/forward cache', async () => {
    const started = await leaveWaiting()
    await leavePage(started)
    await expectTakeover(started, await started.openTab())
  })

  it('is in the back/forward cache, and with no other tab that page sends it on its return', async () => {
    const started = await leaveWaiting()
    const { tab, proxy, saved } = started
    await leavePage(started)
    await expect.poll(() => locksOf(tab)).toBe(0)
    expect(proxy.writes).toEqual([])
    await tab.page.goBack()
    await expect.poll(saved).toEqual(['First'])
    await expect.poll(() => tab.run(() => [window.wasCached, app.update.status])).toEqual([true, 'success'])
  })
})
