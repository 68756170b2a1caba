import { screen, waitFor, within } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { heading, headlines, LOAF, open, requests, setNetwork } from '../../test/app'

const comments = () => within(screen.getByRole('list', { name: 'Comments' })).getAllByRole('listitem')

async function openLoaf() {
  const app = await open(LOAF.path)
  await screen.findByRole('list', { name: 'Comments' })
  return app
}

test('an article opens from the feed with no request for it', async () => {
  const { click, settled } = await open('/')
  await click('link', LOAF.title)

  await screen.findByRole('heading', { level: 1, name: LOAF.title })
  await settled()
  expect(requests()).toContain('GET /api/articles/1200/comments')
  expect(requests()).not.toContain('GET /api/articles/1200')
})

test('an article that does not exist says so', async () => {
  await open('/articles/99999')
  expect(await heading('There is no such article')).toBeVisible()
})

test('comments come five at a time, until there are no more', async () => {
  const { click } = await openLoaf()
  expect(comments()).toHaveLength(5)

  await click('button', 'Show older comments')
  await waitFor(() => expect(comments()).toHaveLength(10))
  await click('button', 'Show older comments')
  await waitFor(() => expect(comments()).toHaveLength(12))
  expect(screen.queryByRole('button', { name: 'Show older comments' })).toBeNull()
})

test('a comment shows first before its answer, and stays the same element after it', async () => {
  const { click, fill, settled } = await openLoaf()
  setNetwork({ holdsWrites: true })
  await fill('Add a comment', 'Mine rose at last.')
  await click('button', 'Post comment')

  await waitFor(() => expect(comments()[0]).toHaveTextContent(/Marit Solheim.*Saving…Mine rose at last/))
  expect(screen.getByLabelText('Add a comment')).toHaveValue('')
  const [pending] = comments()

  setNetwork({ holdsWrites: false })
  await settled()
  expect(comments()[0]).toBe(pending)
  expect(pending).not.toHaveTextContent('Saving…')
})

test('a failed comment comes back, leaves the next one alone, and can be posted again', async () => {
  const { click, fill, settled } = await openLoaf()
  setNetwork({ holdsWrites: true, refusesNextWrite: true })
  await fill('Add a comment', 'First thought')
  await click('button', 'Post comment')
  await fill('Add a comment', 'Second thought')
  setNetwork({ holdsWrites: false })

  expect(await screen.findByLabelText('Your unsent comment')).toHaveValue('First thought')
  expect(screen.getByLabelText('Add a comment')).toHaveValue('Second thought')
  expect(comments()[0]).not.toHaveTextContent('First thought')

  await click('button', 'Post again')
  await settled()
  expect(comments()[0]).toHaveTextContent('First thought')
  expect(screen.queryByRole('alert')).toBeNull()
})

test('a comment made offline, before the others have loaded, is acknowledged and posted later', async () => {
  const { click, fill, settled } = await open('/')
  await heading(LOAF.title)
  setNetwork({ isOffline: true })
  await click('link', LOAF.title)
  await screen.findByText('You are offline')
  await fill('Add a comment', 'Sent from a tunnel.')
  await click('button', 'Post comment')
  await screen.findByText('1 change is waiting for the network.')

  setNetwork({ isOffline: false })
  await screen.findByText('Sent from a tunnel.')
  await settled()
  expect(comments()[0]).toHaveTextContent('Sent from a tunnel.')
})

test('of two changes to the tags, only the one that fails is taken back', async () => {
  const { click, settled } = await openLoaf()
  await click('button', 'Change tags')
  setNetwork({ holdsWrites: true, refusesNextWrite: true })
  await click('checkbox', 'Science')
  await click('checkbox', 'Food')
  expect(await screen.findByRole('link', { name: 'Science' })).toBeVisible()

  setNetwork({ holdsWrites: false })
  await settled()
  expect(screen.getByRole('alert')).toHaveTextContent('A tag was not changed.')
  expect(screen.getAllByRole('checkbox', { checked: true })).toEqual([screen.getByLabelText('Essays')])
})

test('a deleted article leaves the feed at once, and returns if the server refuses', async () => {
  vi.spyOn(window, 'confirm').mockReturnValueOnce(true)
  const { click } = await open('/')
  await click('link', LOAF.title)
  setNetwork({ holdsWrites: true, refusesNextWrite: true })
  await click('button', 'Delete')
  await waitFor(() => expect(headlines()[0]).toBe('Who is awake at the end of the line'))

  setNetwork({ holdsWrites: false })
  expect(await screen.findByRole('alert')).toHaveTextContent('Your deletion was not saved.')
  expect(headlines()[0]).toBe(LOAF.title)
  await click('button', 'Discard')
  await waitFor(() => expect(screen.queryByRole('alert')).toBeNull())
})

test('a confirmed delete is gone from the server too', async () => {
  vi.spyOn(window, 'confirm').mockReturnValueOnce(true)
  const { click } = await openLoaf()
  await click('button', 'Delete')

  await screen.findByText('1,199 articles')
  expect(headlines()).not.toContain(LOAF.title)
})
