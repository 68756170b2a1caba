import { expect, test } from 'vitest'
import { LOAF, visit } from './visit'

const rowsOf = (page) => page.getByRole('list', { name: 'Articles' }).getByRole('listitem')

/** Scrolls less than a screen at a time until row `last` is rendered, and gives the titles that went by. */
async function scrollThrough(page, last) {
  const titles = []
  await rowsOf(page).first().waitFor()
  while (titles.length <= last) {
    const rows = await rowsOf(page).evaluateAll(async (rows) => {
      const shown = rows.map((row) => [row.dataset.index, row.querySelector('h2').textContent])
      scrollBy(0, 500)
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
      return shown
    })
    for (const [index, title] of rows) titles[index] = title
  }
  return titles.slice(0, last + 1)
}

test('scrolling goes through five pages with no gap or repeat, and renders only a few rows', async () => {
  const { page } = await visit('/')
  const titles = await scrollThrough(page, 89)

  expect(titles[0]).toBe(LOAF.title)
  expect(new Set(titles.filter(Boolean)).size).toBe(90)
  expect(await rowsOf(page).count()).toBeLessThan(25)
})

test.each([
  ['a desktop', { width: 1280, height: 800 }],
  ['a phone', { width: 375, height: 700 }],
])('going back or reloading on %s puts the same article in the same place', async (_, viewport) => {
  const { page, link, button } = await visit('/', { viewport })
  const title = (await scrollThrough(page, 50))[45]
  await link(title).evaluate((element) => element.scrollIntoView({ block: 'center' }))
  // A trial click waits until the link has stopped moving.
  await link(title).click({ trial: true })
  const { y } = await link(title).boundingBox()

  await link(title).click()
  await button('Delete').waitFor()
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(0)
  await page.goBack()

  await expect.poll(async () => Math.abs((await link(title).boundingBox()).y - y)).toBeLessThan(2)

  await page.reload()
  await expect.poll(async () => Math.abs((await link(title).boundingBox()).y - y)).toBeLessThan(2)
})

test('a search typed key by key reaches the URL whole, and survives a reload', async () => {
  const { page } = await visit('/')
  await page.getByRole('searchbox').pressSequentially('old chairs')
  await page.waitForURL('**/?search=old+chairs')

  await page.reload()
  expect(await rowsOf(page).first().textContent()).toContain('Found on the pavement')
  expect(await page.getByRole('searchbox').inputValue()).toBe('old chairs')
})

test('the devtools open, and list the queries', async () => {
  const { page, button } = await visit('/')
  await button('TanStack devtools').click()
  expect(await page.getByRole('button', { name: /Query key.*"articles"/ }).textContent()).toContain(
    'publishedAt',
  )
})
