import { screen, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, LOAF, open, setNetwork, writeDraft, writes } from '../../test/app'
import { api } from '../backend/mock-api'

test('a new article can be opened and commented on before it has an id', async () => {
  const app = await open('/')
  await heading(LOAF.title)
  setNetwork({ holdsWrites: true })
  await writeDraft(app, 'Building a boat')
  expect((await heading('Building a boat')).closest('li')).toHaveTextContent('Saving…')

  await app.click('link', 'Building a boat')
  await screen.findByText('We began on a Tuesday.')
  await app.fill('Add a comment', 'Does it float?')
  await app.click('button', 'Post comment')
  expect(await screen.findByText('Does it float?')).toBeVisible()
  await app.fill('Add a comment', 'Half typed')

  setNetwork({ holdsWrites: false })
  await waitFor(() => expect(app.router.state.location.pathname).toMatch(/^\/articles\/\d+$/))
  await app.settled()
  expect(screen.getByText('Does it float?')).toBeVisible()
  expect(screen.getByLabelText('Add a comment')).toHaveValue('Half typed')
  expect(screen.queryByText('Saving…')).toBeNull()
  expect(writes()).toEqual(['POST /api/articles', 'POST /api/comments'])
})

test('a refused article leaves the board, and its draft has the reason beside the field', async () => {
  const app = await open('/')
  await writeDraft(app, LOAF.title)
  await app.click('link', 'Back to your text')

  expect(await screen.findByLabelText('Title')).toBeInvalid()
  expect(screen.getByLabelText('Title')).toHaveAccessibleDescription(
    'Another article already has this title.',
  )
  expect(screen.getByLabelText('Text')).toHaveValue('We began on a Tuesday.')

  await app.fill('Title', 'Another loaf')
  await app.click('button', 'Save draft')
  await heading('Drafts 5')
  await heading('Another loaf')
  await app.settled()
  expect(screen.queryByRole('alert')).toBeNull()
})

test('an article that fails while it is open says that it is gone, and offers its draft', async () => {
  const app = await open('/')
  await heading(LOAF.title)
  setNetwork({ holdsWrites: true, refusesNextWrite: true })
  await writeDraft(app, 'Building a boat')
  await app.click('link', 'Building a boat')
  await screen.findByText('We began on a Tuesday.')

  setNetwork({ holdsWrites: false })
  await heading('There is no such article')
  await app.click('link', 'Back to your text')
  expect(await screen.findByLabelText('Title')).toHaveValue('Building a boat')
})

test('the real id of a new article does not pull back a user who is on the way to another page', async () => {
  const app = await open('/')
  await heading(LOAF.title)
  setNetwork({ holdsWrites: true })
  await writeDraft(app, 'Building a boat')
  await app.click('link', 'Building a boat')
  await screen.findByText('We began on a Tuesday.')

  // A link changes the address first, and its page renders later.
  history.pushState(null, '', '/authors/1')
  setNetwork({ holdsWrites: false })
  await app.settled()
  expect(location.pathname).toBe('/authors/1')
})

test('a new article that was never submitted is still there after a reload', async () => {
  const before = await open('/write')
  await before.fill('Text', 'Half a thought')
  await before.settled()
  await before.reload()
  expect(await screen.findByLabelText('Text')).toHaveValue('Half a thought')
})

test('a new article that is edited and commented on before its refusal is saved whole once corrected', async () => {
  const app = await open('/board')
  await heading('Drafts 4')
  setNetwork({ holdsWrites: true })
  await writeDraft(app, LOAF.title)
  await app.click('link', LOAF.title)
  await app.fill('Add a comment', 'Does it rise?')
  await app.click('button', 'Post comment')
  await app.click('link', 'Edit')
  await app.fill('Text', 'We began on a Friday.')
  await app.click('button', 'Add a source')
  await app.fill('Source 1', 'The miller')
  await app.click('link', 'Done')
  setNetwork({ holdsWrites: false })
  await screen.findByText('Your article was not saved.')
  await app.settled()

  await app.click('link', 'Back to your text')
  expect(await screen.findByLabelText('Text')).toHaveValue('We began on a Friday.')
  await app.fill('Title', 'Another loaf')
  await app.click('button', 'Save draft')
  await heading('Drafts 5')
  await app.settled()
  expect(api.db.get('articles', '1201')).toMatchObject({
    body: 'We began on a Friday.',
    comments: [{}],
    sources: [{}],
  })
  expect(screen.queryAllByRole('alert').map((alert) => alert.textContent)).toEqual([])
})
