import { expect, test } from 'vitest'
import { LOAF, servedArticle, visit } from './visit'

const EDITOR = `${LOAF.path}/edit`

test('two tabs edit one article, the loser closes, and its text is offered in the other', async () => {
  const { page, openTab, link, button, textbox } = await visit(EDITOR, { refusals: [409] })
  const saved = page.getByText('Saved', { exact: true })
  const other = await openTab(EDITOR)
  await other.textbox('Text').waitFor()
  await textbox('Title').fill('The first tab’s loaf')
  await saved.waitFor()
  await other.textbox('Text').fill('The second tab’s text')
  await other.button('Save mine').waitFor()
  await other.page.close()

  await link('Back to your text').click()
  await button('Save mine').click()
  await saved.waitFor()
  expect(await servedArticle(page, 1200)).toMatchObject({
    title: 'The first tab’s loaf',
    body: 'The second tab’s text',
  })
})

test('two tabs edit one text offline, and only the one that was refused is offered again', async () => {
  const { page, openTab, textbox, checkbox, writes } = await visit(EDITOR, { refusals: [409] })
  const other = await openTab(EDITOR)
  await other.textbox('Text').waitFor()
  await checkbox('Go offline').check()
  await other.checkbox('Go offline').check()
  await textbox('Text').fill('The first tab’s text')
  await other.page.getByText('1 change is waiting').waitFor()
  await other.textbox('Text').fill('The second tab’s text')
  await other.page.getByText('The first tab’s text').waitFor()
  await other.page.close()
  await page.reload()
  await textbox('Text').waitFor()
  await checkbox('Go offline').uncheck()

  await expect.poll(writes).toEqual(['PATCH /api/articles/1200 200', 'PATCH /api/articles/1200 409'])
  await expect
    .poll(() => page.getByRole('alert').allTextContents())
    .toEqual([expect.stringContaining('The second tab’s text')])
  expect(await textbox('Text').inputValue()).toBe('The first tab’s text')
})

test('a reload right after a keystroke loses no text, and makes a new source once', async () => {
  const { page, button, textbox } = await visit(EDITOR)
  await button('Add a source').click()
  await textbox('Source 3').fill('The miller')
  await textbox('Summary').fill('Be patient.')
  await page.reload()

  expect(await textbox('Summary').inputValue()).toBe('Be patient.')
  await page.getByText('Saves as you type').waitFor()
  const served = () =>
    page.evaluate(async () =>
      (await (await fetch('/api/sources')).json()).data.map(({ attributes }) => attributes.title).slice(2),
    )
  await expect.poll(served).toEqual(['The miller'])
  expect((await servedArticle(page, 1200)).summary).toBe('Be patient.')
})

test('a title that is refused while the user types on in the text outlasts a reload', async () => {
  const { page, textbox, checkbox, writes } = await visit(EDITOR, { refusals: [422] })
  const long = 'Long'.repeat(30)
  await checkbox('Hold writes until unticked').check()
  await Promise.all([
    page.waitForRequest((request) => request.method() === 'PATCH'),
    textbox('Title').fill(long),
  ])
  await textbox('Text').fill('Typed meanwhile')
  await checkbox('Hold writes until unticked').uncheck()
  await expect.poll(writes).toContain('PATCH /api/articles/1200 422')
  await page.reload()

  expect(await textbox('Title').inputValue()).toBe(long)
  expect(await textbox('Text').inputValue()).toBe('Typed meanwhile')
})

test('a reload while Undo shows still deletes the article', async () => {
  const { page, button } = await visit(LOAF.path, { refusals: [404] })
  await button('Delete').click()
  await button('Undo').waitFor()
  await page.reload()
  await expect.poll(() => page.evaluate(async () => (await fetch('/api/articles/1200')).status)).toBe(404)
})

test('a refusal is in view wherever the page has scrolled to, and covers no button', async () => {
  const { page, link, button, textbox, checkbox } = await visit(LOAF.path, { refusals: [403] })
  await checkbox('Refuse the next write').check()
  await textbox('Add a comment').fill('Mine rose at last.')
  await button('Post comment').click()
  const { y } = await page.getByRole('alert').boundingBox()
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(300)
  expect(y).toBeGreaterThan(0)

  for (const [from, control] of [
    [link('Edit'), link('Done')],
    [link('Write'), button('Save draft')],
  ]) {
    await from.click()
    const notice = await page.getByRole('region', { name: 'Unsaved changes' }).boundingBox()
    expect((await control.boundingBox()).y).toBeGreaterThan(notice.y + notice.height)
  }
})

test('the browser asks before a reload drops a cover that waits', async () => {
  const { page, checkbox } = await visit(LOAF.path, { warning: /has a file/ })
  await page.getByLabel('Add a cover').waitFor()
  await checkbox('Go offline').check()
  await page
    .getByLabel('Add a cover')
    .setInputFiles({ name: 'cover.png', mimeType: 'image/png', buffer: await page.screenshot() })
  await page.getByText('1 change is waiting').waitFor()

  const asked = page.waitForEvent('dialog')
  await page.evaluate(() => void setTimeout(() => location.reload()))
  expect((await asked).type()).toBe('beforeunload')
  await (await asked).dismiss()
  expect(await page.getByAltText('Cover').isVisible()).toBe(true)
})
