import { expect, test } from 'vitest'
import { LOAF, servedArticle, visit, writeDraft } from './visit'

test('a new article is on the board, and opens, before the server has answered', async () => {
  const app = await visit('/')
  const { page, link, button, checkbox, writes } = app
  await checkbox('Hold writes until unticked').check()
  await writeDraft(app, 'Building a boat')

  await expect
    .poll(() => page.getByRole('region', { name: 'Drafts' }).getByRole('listitem').first().textContent())
    .toMatch(/^Building a boat.*Saving…/)
  await link('Building a boat').click()
  await button('Delete').waitFor()
  expect(writes()).toEqual([])

  await checkbox('Hold writes until unticked').uncheck()
  await page.waitForURL(/\/articles\/\d+$/)
  await page.getByText('Saving…').waitFor({ state: 'detached' })
  await expect.poll(writes).toEqual(['POST /api/articles 201'])
})

test('a draft is published by an action, and is still so after a reload', async () => {
  const app = await visit('/')
  const { page, link, button, writes } = app
  await writeDraft(app, 'Building a boat')
  await link('Building a boat').click()
  await button('Publish').click()
  await expect.poll(writes).toEqual(['POST /api/articles 201', 'POST /api/articles/1201/publish 200'])

  await page.reload()
  await button('Delete').waitFor()
  expect((await servedArticle(page, 1201))['published-at']).toMatch(/^\d{4}-/)
  expect(await button('Publish').count()).toBe(0)
})

test('a cover reaches the server byte for byte, and shows after a reload', async () => {
  const { page, writes } = await visit(LOAF.path, { warning: /has a file/ })
  const picture = await page.screenshot({ clip: { x: 0, y: 0, width: 64, height: 32 } })
  const buffer = Buffer.concat([picture, Uint8Array.from({ length: 256 }, (_, byte) => byte)])
  await page.getByLabel('Add a cover').setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer })
  await expect.poll(writes).toEqual(['PUT /api/articles/1200/cover 200'])

  await page.reload()
  const cover = page.getByAltText('Cover')
  await expect.poll(() => cover.evaluate((image) => image.naturalWidth)).toBe(64)
  const served = await cover.evaluate(async ({ src }) => [
    ...new Uint8Array(await (await fetch(src)).arrayBuffer()),
  ])
  expect(served).toEqual([...buffer])
})

test('keystrokes that wait are saved together, and do not overwrite the edit of someone else', async () => {
  const { page, button, textbox, checkbox, writes } = await visit(`${LOAF.path}/edit`, { refusals: [409] })
  await textbox('Title').waitFor()
  await checkbox('Go offline').check()
  await textbox('Title').press('End')
  await textbox('Title').pressSequentially(', twice')
  await checkbox('Go offline').uncheck()
  await page.getByText('Saved', { exact: true }).waitFor()
  expect(writes()).toEqual(['PATCH /api/articles/1200 200'])

  await page.evaluate(() =>
    fetch('/api/articles/1200', {
      method: 'PATCH',
      headers: { 'Content-Type': 'application/vnd.api+json' },
      body: JSON.stringify({ data: { type: 'articles', id: '1200', attributes: { title: 'Their loaf' } } }),
    }),
  )
  await textbox('Title').fill('My loaf')
  await button('Discard mine').click()
  await expect.poll(() => textbox('Title').inputValue()).toBe('Their loaf')
})

test('text with HTML in it stays text', async () => {
  const html = '<img src=x onerror="console.error(1)"><i>a&amp;b</i>'
  const app = await visit('/')
  const { page, link, button, textbox, writes } = app
  await writeDraft(app, html, html)
  await link(html).click()
  await textbox('Add a comment').fill(html)
  await button('Post comment').click()
  await expect.poll(writes).toEqual(['POST /api/articles 201', 'POST /api/comments 201'])

  // The title, the summary, the text and the comment.
  await expect.poll(() => page.getByRole('main').getByText(html, { exact: true }).count()).toBe(4)
  expect(await page.locator('img, i').count()).toBe(0)

  await button('Publish').click()
  await expect.poll(writes).toHaveLength(3)
  await link('Commonplace').click()
  await page.getByRole('searchbox').fill(html)
  await page.getByText('1 article', { exact: true }).waitFor()
  expect(new URL(page.url()).searchParams.get('search')).toBe(html)
  expect(await page.locator('img, i').count()).toBe(0)
})
