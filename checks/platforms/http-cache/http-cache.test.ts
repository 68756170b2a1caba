import { createMockApi } from '@sideload/core/testing'
import { createHash } from 'node:crypto'
import { build, preview, type PreviewServer } from 'vite'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { listen } from '../../../apps/next/mock/listen'
import { app, runInApp } from '../installed-app'
import { openTab } from '../open-tab'
import { schema } from './app/schema'

/** It allows no `Cache-Control` in a request, as few servers do. */
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-methods': 'PATCH',
  'access-control-allow-headers': 'content-type',
}

const LOADED = ['Ash #old', 'Birch']

let pages: PreviewServer

beforeAll(async () => {
  await runInApp('npx', ['tsc'])
  const config = { root: app, configFile: false, logLevel: 'error' } as const
  await build(config)
  pages = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
})
afterAll(() => pages?.close())

/**
 * Opens the page on an API of another origin, whose reads may be cached for ten minutes. With `redirect`, a
 * relationship's route that does not end in a slash answers with that status.
 */
async function visit({ redirect = 0 } = {}) {
  const api = createMockApi({
    schema,
    baseUrl: '/api',
    data: {
      articles: [
        { id: '1', title: 'Ash', tags: ['1'] },
        { id: '2', title: 'Birch' },
      ],
      tags: [
        { id: '1', name: 'old' },
        { id: '2', name: 'new' },
      ],
    },
  })

  async function answer(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url)
    if (request.method === 'OPTIONS') return new Response(null, { status: 204 })
    if (redirect && pathname.endsWith('/relationships/tags'))
      return new Response(null, { status: redirect, headers: { location: `${pathname}/` } })
    const response = await api.handle(request)
    if (request.method !== 'GET') return response
    const etag = `"${createHash('sha1')
      .update(await response.clone().text())
      .digest('hex')}"`
    const headers = { ...Object.fromEntries(response.headers), etag, 'cache-control': 'private, max-age=600' }
    const isSame = request.headers.get('if-none-match') === etag
    return new Response(isSame ? null : response.body, { status: isSame ? 304 : response.status, headers })
  }

  const log: string[] = []
  const server = await listen(async (request) => {
    const response = await answer(request)
    for (const [name, value] of Object.entries(CORS)) response.headers.set(name, value)
    if (request.method !== 'OPTIONS')
      log.push(`${request.method} ${new URL(request.url).pathname} ${response.status}`)
    return response
  })
  onTestFinished(server.close)

  const { page, rows } = await openTab(pages.resolvedUrls!.local[0]!)
  await page.goto(`/?api=${server.origin}/api`)
  await expect.poll(() => rows('Articles')).toEqual(LOADED)
  return {
    api,
    log,
    page,
    rows: () => rows('Articles'),
    click: (name: string) => page.getByRole('button', { name }).click(),
    status: () => page.getByRole('status').textContent(),
  }
}

it('leaves reads to the HTTP cache until something is written', async () => {
  const { page, rows, log } = await visit()
  await page.goto(`${page.url()}&again`)
  await expect.poll(rows).toEqual(LOADED)
  expect(log).toEqual(['GET /api/articles 200'])
})

it('keeps an edit when its list is read again within max-age', async () => {
  const { click, rows, log } = await visit()
  await click('Retitle')
  // Only the server sorts, so this order shows that the list was read again.
  await expect.poll(rows).toEqual(['Birch', 'Yew #old'])
  expect(log).toEqual(['GET /api/articles 200', 'PATCH /api/articles/1 200', 'GET /api/articles 200'])
})

it('takes a 304 for a list that has not changed since the write', async () => {
  const { page, click, rows, log } = await visit()
  await click('Retitle')
  await expect.poll(rows).toEqual(['Birch', 'Yew #old'])
  await page.evaluate(() => dispatchEvent(new Event('visibilitychange')))
  await expect.poll(() => log.at(-1)).toBe('GET /api/articles 304')
})

it('fails an addRelated that a 301 turned into a GET, and names the redirect', async () => {
  const { api, click, rows, status } = await visit({ redirect: 301 })
  await click('Tag')
  await expect.poll(status).toMatch(/redirected to http:\S+\/api\/articles\/1\/relationships\/tags\/\)/)
  expect(await rows()).toEqual(LOADED)
  expect(api.db.get('articles', '1')?.tags).toHaveLength(1)
})

it('saves an addRelated through a 308, which keeps its method', async () => {
  const { api, click, rows, status } = await visit({ redirect: 308 })
  await click('Tag')
  await expect.poll(status).toBe('success')
  await expect.poll(rows).toEqual(['Ash #old #new', 'Birch'])
  expect(api.db.get('articles', '1')?.tags).toHaveLength(2)
})
