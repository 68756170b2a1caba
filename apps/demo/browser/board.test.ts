import { expect, test } from 'vitest'
import { servedArticle, visit } from './visit'

const SILL = 'What grows on a north-facing sill'
const CHOIR = 'A choir for people who cannot sing'
const KETTLE = 'The kettle that outlived its maker'
const BENCH = 'Every bench on the number 9 route'

async function openBoard(options) {
  const app = await visit('/board', options)
  const { page, link, heading } = app
  for (const name of ['Ideas 12', 'Drafts 4', 'Published 92']) await heading(name).waitFor()
  const frames = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  const landed = () => page.locator('[data-dnd-dragging]').waitFor({ state: 'detached' })

  return {
    ...app,
    frames,
    landed,
    titles: (column) => page.getByRole('region', { name: column }).locator('h3').allTextContents(),
    /** Drags a card by its title, to just above the middle of another. */
    async drag(title, onto) {
      const [from, to] = [await link(title).boundingBox(), await link(onto).boundingBox()]
      await page.mouse.move(from.x + 20, from.y + 10)
      await page.mouse.down()
      await page.mouse.move(from.x + 30, from.y + 10)
      await page.locator('[data-dnd-dragging]').waitFor()
      await page.mouse.move(to.x + 20, to.y + 4, { steps: 4 })
      await page.waitForFunction(({ x, y }) => {
        const gap = document.querySelector('[data-dnd-placeholder]').getBoundingClientRect()
        return gap.left < x && x < gap.right && gap.top < y && y < gap.bottom
      }, to)
      await page.mouse.up()
      await landed()
    },
  }
}

test('the pointer moves and reorders cards offline, and after a reload each move is one request', async () => {
  const { page, drag, titles, heading, checkbox, writes } = await openBoard()
  await checkbox('Go offline').check()
  await drag(CHOIR, BENCH)
  await drag(KETTLE, BENCH)
  expect((await titles('Drafts')).slice(0, 3)).toEqual([CHOIR, BENCH, KETTLE])

  await page.reload()
  await heading('Ideas 11').waitFor()
  await heading('Drafts 5').waitFor()
  await checkbox('Go offline').uncheck()
  await expect.poll(writes).toEqual(['PATCH /api/articles/plan-6 200', 'PATCH /api/articles/plan-1 200'])
  await page.locator('.pending-mark').first().waitFor({ state: 'detached' })
  expect((await titles('Drafts')).slice(0, 3)).toEqual([CHOIR, BENCH, KETTLE])
})

test('the keyboard publishes a card and keeps the focus on it, and Escape calls a move off', async () => {
  const { page, button, heading, titles, landed, writes } = await openBoard()
  const announced = (text) =>
    page.getByRole('status').filter({ hasText: text }).waitFor({ state: 'attached' })
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel)

  await button(`Move ${SILL}`).press('Space')
  await announced(`${SILL}: idea, place 1`)
  await page.keyboard.press('ArrowRight')
  await announced(`${SILL}: draft`)
  await page.keyboard.press('Escape')
  await landed()
  expect((await titles('Ideas'))[0]).toBe(SILL)

  await button(`Move ${KETTLE}`).press('Space')
  await announced(`${KETTLE}: draft, place 1`)
  await page.keyboard.press('ArrowRight')
  await announced(`${KETTLE}: published`)
  await page.keyboard.press('Space')
  await heading('Published 93').waitFor()
  await expect.poll(writes).toEqual(['PATCH /api/articles/plan-1 200'])
  await expect.poll(focused).toBe(`Move ${KETTLE}`)
  expect((await servedArticle(page, 'plan-1'))['published-at']).toMatch(/^\d{4}-/)
})

test('the keyboard carries a card into an empty column', async () => {
  const { page, button, heading } = await openBoard()
  await page.evaluate(async () => {
    for (const number of [1, 2, 3, 4]) await fetch(`/api/articles/plan-${number}`, { method: 'DELETE' })
  })
  await page.reload()
  await heading('Drafts 0').waitFor()

  await button(`Move ${CHOIR}`).press('Space')
  await page.getByText(`${CHOIR}: idea, place 2`).waitFor({ state: 'attached' })
  await page.keyboard.press('ArrowRight')
  await page.getByRole('region', { name: 'Drafts' }).locator('[data-dnd-placeholder]').waitFor()
  await page.keyboard.press('Space')
  await heading('Drafts 1').waitFor()
})

test('on a phone, a finger holds a card and carries it to the next column', async () => {
  const { page, link, heading, frames, writes } = await openBoard({
    viewport: { width: 390, height: 780 },
    hasTouch: true,
    isMobile: true,
  })
  const session = await page.context().newCDPSession(page)
  const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints })
  const { x, y } = await link(SILL).boundingBox()

  await touch('touchStart', { x: x + 20, y: y + 10 })
  await page.locator('[data-dnd-dragging]').waitFor()
  for (const step of [80, 160, 240, 265]) {
    await touch('touchMove', { x: x + step, y: y + 10 })
    await frames()
  }
  await page.getByRole('region', { name: 'Drafts' }).locator('[data-dnd-placeholder]').waitFor()
  await touch('touchEnd')
  await heading('Drafts 5').waitFor()
  await expect.poll(writes).toEqual(['PATCH /api/articles/plan-5 200'])
})

test('a refused move goes back and says why, and a card still opens by a click', async () => {
  const { page, drag, titles, link, button, checkbox } = await openBoard({ refusals: [403] })
  await checkbox('Refuse the next write').check()
  await drag(SILL, KETTLE)
  await page.getByText('The card was not moved. The server would not allow it.').waitFor()
  expect((await titles('Ideas'))[0]).toBe(SILL)
  expect(await titles('Drafts')).toHaveLength(4)

  await link(SILL).click()
  await button('Publish').waitFor()
})
