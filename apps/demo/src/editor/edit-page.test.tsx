import { screen, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import { heading, LOAF, open, setNetwork } from '../../test/app'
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

test('an edit does not overwrite that of someone else, and can start again from theirs', async () => {
  const { click, fill } = await open(EDITOR)
  await screen.findByLabelText('Title')
  api.db.update('articles', { id: '1200', title: 'Their loaf', version: 2 })
  await fill('Title', 'My loaf')
  expect(await screen.findByRole('alert')).toHaveTextContent('Someone else has changed this article.')
  expect(screen.getByLabelText('Title')).toHaveValue('My loaf')

  await click('button', 'Load their version')
  await screen.findByDisplayValue('Their loaf')
  await fill('Title', 'Our loaf')
  await screen.findByText('Saved')
})

test('keystrokes that are refused after the editor has closed are one notice, and can be sent again', async () => {
  const { user, click, settled } = await open(EDITOR)
  const title = await screen.findByLabelText('Title')
  setNetwork({ isOffline: true, refusesNextWrite: true })
  await user.type(title, ', twice')
  await click('link', 'Done')
  await heading(`${LOAF.title}, twice`)

  setNetwork({ isOffline: false })
  await settled()
  expect(screen.getByRole('alert')).toHaveTextContent(/Your change was not saved.*, twice/)
  await heading(LOAF.title)

  await click('button', 'Send again')
  await settled()
  expect(api.db.get('articles', '1200').title).toBe(`${LOAF.title}, twice`)
  expect(screen.queryByRole('alert')).toBeNull()
})
