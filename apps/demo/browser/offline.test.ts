import { expect, test } from 'vitest'
import { LOAF, servedArticle, visit, writeDraft } from './visit'

test('a draft and its comment, written offline, outlive a reload and reach the server once', async () => {
  const app = await visit('/')
  const { page, link, button, heading, textbox, checkbox, writes } = app
  await heading(LOAF.title).waitFor()
  await checkbox('Go offline').check()
  await writeDraft(app, 'Building a boat')
  await link('Building a boat').click()
  await textbox('Add a comment').fill('Does it float?')
  await button('Post comment').click()
  await page.getByText('2 changes are waiting for the network.').waitFor()

  await page.reload()
  await heading('Building a boat').waitFor()
  await page.getByText('Does it float?').waitFor()
  expect(await page.getByText('Saves when online').count()).toBe(2)
  expect(writes()).toEqual([])

  await checkbox('Go offline').uncheck()
  await page.waitForURL('**/articles/1201')
  await expect.poll(writes).toEqual(['POST /api/articles 201', 'POST /api/comments 201'])
  await link('Board').click()
  await heading('Drafts 5').waitFor()
})

test('typing goes on after a reload offline, with no conflict with what was typed before', async () => {
  const { page, textbox, checkbox } = await visit(`${LOAF.path}/edit`)
  const saved = page.getByText('Saved', { exact: true })
  await textbox('Title').fill('A loaf')
  await saved.waitFor()
  await checkbox('Go offline').check()
  await textbox('Title').press('End')
  await textbox('Title').pressSequentially(' that waits')

  await page.reload()
  expect(await textbox('Title').inputValue()).toBe('A loaf that waits')
  await checkbox('Go offline').uncheck()
  await page.getByText('Saves as you type').waitFor()
  await textbox('Summary').fill('Be patient.')
  await saved.waitFor()
  expect(await servedArticle(page, 1200)).toMatchObject({
    title: 'A loaf that waits',
    summary: 'Be patient.',
  })
})

test('a comment that was on its way at a reload is refused afterwards, and can be sent again', async () => {
  const { page, button, textbox, checkbox, writes } = await visit(LOAF.path, { refusals: [403] })
  await checkbox('Hold writes until unticked').check()
  await textbox('Add a comment').fill('Mine rose at last.')
  await Promise.all([page.waitForRequest('**/api/comments'), button('Post comment').click()])
  await checkbox('Go offline').check()

  await page.reload()
  await checkbox('Hold writes until unticked').uncheck()
  await checkbox('Refuse the next write').check()
  await checkbox('Go offline').uncheck()
  expect(await textbox('Unsaved text').inputValue()).toBe('Mine rose at last.')

  await button('Send again').click()
  await expect.poll(writes).toEqual(['POST /api/comments 403', 'POST /api/comments 201'])
})

test('resetting forgets what the server saved, what waits, and that the network was off', async () => {
  const { page, button, heading, textbox, checkbox } = await visit(`${LOAF.path}/edit`)
  await textbox('Title').fill('Saved loaf')
  await page.getByText('Saved', { exact: true }).waitFor()
  await checkbox('Go offline').check()
  await textbox('Title').fill('Waiting loaf')
  await page.getByText('1 change is waiting').waitFor()

  await button('Reset the demo').click()
  await heading(LOAF.title).waitFor()
  expect((await servedArticle(page, 1200)).title).toBe(LOAF.title)
  expect(await checkbox('Go offline').isChecked()).toBe(false)
})

test('two tabs share one server', async () => {
  const { page, openTab, textbox } = await visit(`${LOAF.path}/edit`)
  const other = await openTab(LOAF.path)
  await other.heading(LOAF.title).waitFor()
  await textbox('Title').fill('A shared loaf')
  await page.getByText('Saved', { exact: true }).waitFor()
  expect((await servedArticle(other.page, 1200)).title).toBe('A shared loaf')
})
