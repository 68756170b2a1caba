import { act, screen, waitFor, within } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, headlines, LOAF, open, requests, setNetwork, writes } from '../../test/app'
import { client } from '../api'
import { api } from '../backend/mock-api'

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

test('a refused comment is offered again on another page and after a reload, and can be corrected', async () => {
  const before = await openLoaf()
  setNetwork({ holdsWrites: true })
  await before.fill('Add a comment', 'Long'.repeat(130))
  await before.click('button', 'Post comment')
  await before.fill('Add a comment', 'Second thought')
  setNetwork({ holdsWrites: false })
  expect(await screen.findByRole('alert')).toHaveTextContent('Your comment was not saved. Use at most 500')
  await before.click('link', 'Your page, MS')
  await before.settled()

  const { click, fill, settled, router } = await before.reload()
  expect(await screen.findByLabelText('Unsaved text')).toHaveValue('Long'.repeat(130))
  await fill('Unsaved text', 'First thought')
  await click('button', 'Send again')
  await act(() => router.navigate(LOAF.path))
  await screen.findByText('First thought')
  await settled()
  expect(screen.getByLabelText('Add a comment')).toHaveValue('Second thought')
  expect(screen.queryByRole('alert')).toBeNull()
})

test('a half-typed comment is still shown when its article has been deleted', async () => {
  const before = await openLoaf()
  await before.fill('Add a comment', 'Mine rose at last.')
  await client.delete('articles', { id: '1200' })

  const { click } = await before.reload()
  await heading('There is no such article')
  expect(screen.getByLabelText('The comment that you were writing')).toHaveValue('Mine rose at last.')
  await click('button', 'Discard')
  expect(screen.queryByRole('textbox')).toBeNull()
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

test('a deleted article leaves the feed at once, and Undo brings it back with no request', async () => {
  const { click, settled } = await open('/')
  await click('link', LOAF.title)
  await click('button', 'Delete')
  await screen.findByText('1,199 articles')
  expect(headlines()).not.toContain(LOAF.title)

  await click('button', 'Undo')
  await settled()
  expect(headlines()[0]).toBe(LOAF.title)
  expect(writes()).toEqual([])
})

test('a delete goes when the page is left, and the article returns if the server refuses', async () => {
  const { click, settled } = await openLoaf()
  setNetwork({ refusesNextWrite: true })
  await click('button', 'Delete')
  act(() => void dispatchEvent(new Event('pagehide')))
  act(() => void dispatchEvent(new Event('pageshow')))
  expect(await screen.findByRole('alert')).toHaveTextContent('Your deletion was not saved.')
  await heading(LOAF.title)

  await click('button', 'Send again')
  await settled()
  expect(api.db.get('articles', '1200')).toBeUndefined()
  await click('button', 'Undo')
  expect(screen.getByText('It is too late to undo that.')).toBeVisible()
})
