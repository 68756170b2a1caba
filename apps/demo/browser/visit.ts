import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest'
import { launch } from './chromium'

export const LOAF = { path: '/articles/1200', title: 'The loaf that taught me to wait' }

/** Chromium logs this itself for any 4xx or 5xx. */
const REFUSED = /^Failed to load resource: the server responded with a status of/

let browser
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser.close())

/**
 * Opens the demo in a new profile, with fresh data. The test fails on any error or warning in the console,
 * but for the statuses in `refusals` and a `warning` that matches, and on any request to another origin.
 */
export async function visit(path, { refusals = [], warning, ...options } = {}) {
  const origin = inject('origin')
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options })
  const problems = []
  const writes = []
  context.on('weberror', (error) => problems.push(error.error().message))
  context.on('console', (message) => {
    const text = message.text()
    // The API's refusals are judged by their responses, below.
    const isOfApi = REFUSED.test(text) && message.location().url.startsWith(`${origin}/api/`)
    const isExpected = isOfApi || warning?.test(text)
    if (['error', 'warning'].includes(message.type()) && !isExpected) problems.push(text)
  })
  context.on('response', (response) => {
    const method = response.request().method()
    // A request that a page sends as it unloads misses the mock, and gets a plain 404 from Vite.
    const isFromMock = response.headers()['content-type']?.includes('vnd.api+json')
    if (isFromMock && response.status() >= 400 && !refusals.includes(response.status()))
      problems.push(`${response.status()} from ${response.url()}`)
    if (method !== 'GET') writes.push(`${method} ${new URL(response.url()).pathname} ${response.status()}`)
  })
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== origin) problems.push(`Request to ${request.url()}`)
  })
  onTestFinished(async () => {
    await context.close()
    expect(problems).toEqual([])
  })

  async function openTab(path) {
    const page = await context.newPage()
    await page.goto(origin + path)
    const find = (role) => (name) => page.getByRole(role, { name, exact: true })
    return {
      page,
      openTab,
      link: find('link'),
      button: find('button'),
      heading: find('heading'),
      textbox: find('textbox'),
      checkbox: find('checkbox'),
      tab: find('tab'),
      /** The writes of every tab that were answered, oldest first. */
      writes: () => [...writes],
    }
  }
  return openTab(path)
}

export async function writeDraft({ link, textbox, button, heading }, title, text = 'We began on a Tuesday.') {
  await heading(LOAF.title).waitFor()
  await link('Write').click()
  await textbox('Title').fill(title)
  await textbox('Summary').fill(text)
  await textbox('Text').fill(text)
  await button('Save draft').click()
}

/** Asks the server itself, as the page may show what is only cached or pending. */
export const servedArticle = (page, id) =>
  page.evaluate(async (url) => (await (await fetch(url)).json()).data.attributes, `/api/articles/${id}`)
