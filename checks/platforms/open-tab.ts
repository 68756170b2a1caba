import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launch } from '../../apps/demo/browser/chromium'

let browser: Awaited<ReturnType<typeof launch>>
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser.close())

/**
 * Opens an empty tab in a new profile. The test fails on any error or warning that it leaves in `problems`.
 * Nothing is intercepted, as that would turn the HTTP cache off.
 */
export async function openTab(baseURL: string) {
  const page = await browser.newPage({ baseURL })
  page.setDefaultTimeout(60_000)
  const problems: string[] = []
  page.on('pageerror', ({ message }) => problems.push(message))
  page.on('console', (entry) => /error|warning/.test(entry.type()) && problems.push(entry.text()))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  return {
    page,
    problems,
    rows: (name: string) => page.getByRole('list', { name }).getByRole('listitem').allTextContents(),
  }
}
