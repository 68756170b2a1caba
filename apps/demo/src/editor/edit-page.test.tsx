import { screen, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import { heading, LOAF, open, setNetwork } from '../../test/app'
import { client } from '../api'
import { api } from '../backend/mock-api'

const EDITOR = `${LOAF.path}/edit`

const sent = () => api.requests.flatMap(({ body }) => body?.data.attributes ?? [])

/** Holds writes inside the server, so that a test knows when one has arrived. */
function holdWrites() {
  let release
  const held = new Promise((resolve) => (release = resolve))
  api.setDelay(({ method }) => (method === 'GET' ? 0 : held))
  onTestFinished(release)
  return release
}

test('keystrokes that wait for an answer go as one request, with the version that it brought', async () => {
  const { user } = await open(EDITOR)
  const release = holdWrites()
  await user.type(await screen.findByLabelText('Title'), ',')
  await waitFor(() => expect(sent()).toHaveLength(1))
  await user.keyboard(' twice')
  expect(screen.getByText('Saving…')).toBeVisible()

  release()
  await screen.findByText('Saved')
  expect(sent()).toEqual([
    { title: `${LOAF.title},`, version: 1 },
    { title: `${LOAF.title}, twice`, version: 2 },
  ])
})

test('typing in one field is not lost while another is refused', async () => {
  const { user, fill } = await open(EDITOR)
  await user.clear(await screen.findByLabelText('Title'))
  await fill('Summary', 'Be patient.')
  await waitFor(() => expect(screen.getByLabelText('Title')).toHaveAccessibleDescription(/blank/))

  await fill('Title', 'A patient loaf')
  await screen.findByText('Saved')
  expect(api.db.get('articles', '1200')).toMatchObject({ title: 'A patient loaf', summary: 'Be patient.' })
})

test('sources are added, changed and removed with their article, and a refusal shows at its row', async () => {
  const { click, fill } = await open(EDITOR)
  await click('button', 'Remove source 1')
  await fill('Source 1', 'Flour, water and salt')
  await click('button', 'Add a source')
  await fill('Source 2', 'Long'.repeat(31))
  await waitFor(() => expect(screen.getByLabelText('Source 2')).toHaveAccessibleDescription(/at most 120/))

  await fill('Source 2', 'The miller')
  await screen.findByText('Saved')
  expect(api.db.list('sources')).toMatchObject([
    { title: 'Flour, water and salt' },
    { title: 'The miller', article: { id: '1200' } },
  ])
})

async function meetConflict() {
  const app = await open(EDITOR)
  await screen.findByLabelText('Title')
  await client.update('articles', { id: '1200', title: 'Their loaf', body: 'Their text' })
  await app.fill('Title', 'My loaf')
  expect(await screen.findByRole('alert')).toHaveTextContent('Someone else has changed this article.')
  await screen.findByText('Their loaf')
  await app.fill('Summary', 'Typed after the conflict')
  return app
}

const BOTH = { title: 'My loaf', summary: 'Typed after the conflict', body: 'Their text' }

test('after a conflict the typed text can be saved, and what only the other person changed stays', async () => {
  const { click } = await meetConflict()
  expect(api.db.get('articles', '1200').title).toBe('Their loaf')
  await click('button', 'Save mine')
  await screen.findByText('Saved')
  expect(api.db.get('articles', '1200')).toMatchObject(BOTH)
})

test('the text of a conflict outlasts a reload', async () => {
  const { click } = await (await meetConflict()).reload()
  expect(await screen.findByLabelText('Title')).toHaveValue('My loaf')
  await click('button', 'Save mine')
  await screen.findByText('Saved')
  expect(api.db.get('articles', '1200')).toMatchObject(BOTH)
  expect(screen.queryByRole('alert')).toBeNull()
})

test('after a conflict the editor can start again from the text of the other person', async () => {
  const { click, fill } = await meetConflict()
  await click('button', 'Discard mine')
  await screen.findByDisplayValue('Their loaf')
  await fill('Title', 'Our loaf')
  await screen.findByText('Saved')
  expect(screen.queryByRole('alert')).toBeNull()
})

test('an editor that opens from the stored cache has the current text', async () => {
  const before = await open(EDITOR)
  await screen.findByLabelText('Title')
  await client.update('articles', { id: '1200', title: 'Their loaf' })

  const { fill } = await before.reload()
  expect(await screen.findByLabelText('Title')).toHaveValue('Their loaf')
  await fill('Title', 'Our loaf')
  await screen.findByText('Saved')
})

test('the edit of an article that someone has deleted can be saved as a new one', async () => {
  const { fill, click, settled } = await open(EDITOR)
  await screen.findByLabelText('Title')
  api.db.delete('articles', { id: '1200' })
  await fill('Text', 'An hour of work')
  await heading('New article')
  await fill('Title', 'A second loaf')
  await fill('Summary', 'It went well.')
  await click('button', 'Save draft')
  await settled()
  expect(api.db.get('articles', '1201').body).toBe('An hour of work')
  expect(screen.queryByRole('alert')).toBeNull()
})

test('an offline edit that is refused after the editor has closed is one notice, which opens all of it', async () => {
  const { fill, click, settled } = await open(EDITOR)
  await screen.findByLabelText('Title')
  setNetwork({ isOffline: true, refusesNextWrite: true })
  await fill('Title', 'A patient loaf')
  await fill('Text', 'Written on a train.')
  await click('link', 'Done')
  await heading('A patient loaf')

  setNetwork({ isOffline: false })
  await settled()
  expect(screen.getByRole('alert')).toHaveTextContent('Your change was not saved.')
  await click('link', 'Back to your text')
  expect(await screen.findByLabelText('Title')).toHaveValue('A patient loaf')
  expect(screen.getByLabelText('Text')).toHaveValue('Written on a train.')

  await click('button', 'Save mine')
  await screen.findByText('Saved')
  expect(api.db.get('articles', '1200')).toMatchObject({
    title: 'A patient loaf',
    body: 'Written on a train.',
  })
  expect(screen.queryByRole('alert')).toBeNull()
})

test('every keystroke of a save that the open editor saw refused outlasts a reload', async () => {
  const before = await open(EDITOR)
  const title = await screen.findByLabelText('Title')
  setNetwork({ isOffline: true, refusesNextWrite: true })
  await before.user.type(title, ', twice')
  setNetwork({ isOffline: false })
  await screen.findByText('Not saved')
  await before.settled()

  const { click } = await before.reload()
  expect(await screen.findByLabelText('Title')).toHaveValue(`${LOAF.title}, twice`)
  await click('button', 'Discard mine')
  await screen.findByDisplayValue(LOAF.title)
  expect(screen.queryByRole('alert')).toBeNull()
})

test('a source that was refused is there after a reload, and one that was saved is not made twice', async () => {
  const before = await open(EDITOR)
  await before.click('button', 'Add a source')
  await before.fill('Source 3', 'The miller')
  await screen.findByText('Saved')
  await before.click('button', 'Add a source')
  await before.fill('Source 4', 'Long'.repeat(31))
  await screen.findByText('Not saved')
  await before.settled()

  const { fill, click } = await before.reload()
  expect(await screen.findByDisplayValue('Long'.repeat(31))).toBeVisible()
  await fill('Source 4', 'The baker')
  await click('button', 'Save mine')
  await screen.findByText('Saved')
  expect(
    api.db
      .list('sources')
      .map(({ title }) => title)
      .slice(2),
  ).toEqual(['The miller', 'The baker'])
})
