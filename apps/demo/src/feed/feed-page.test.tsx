import { act, fireEvent, screen, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import { heading, headlines, LOAF, open, setNetwork } from '../../test/app'

function scrollTo(scrollY) {
  onTestFinished(() => void (window.scrollY = 0))
  fireEvent.scroll(window, { target: { scrollY } })
}

test('the feed loads, then shows the newest articles with their authors and tags', async () => {
  await open('/')
  expect(screen.getByRole('status', { name: 'Loading the articles' })).toBeVisible()

  const card = (await heading(LOAF.title)).closest('article')
  expect(card).toHaveTextContent(LOAF.author)
  expect(card).toHaveTextContent('Food')
  expect(screen.getByText('1,200 articles')).toBeVisible()
})

test('search, tag and order are kept in the URL, and follow the back button', async () => {
  const { user, fill, router } = await open('/')
  await screen.findByRole('option', { name: 'Food' })

  await user.selectOptions(screen.getByLabelText('Tag'), 'Food')
  await screen.findByText('120 articles')
  await user.selectOptions(screen.getByLabelText('Order'), 'By title')
  await fill('Search articles', 'sourdough')
  await screen.findByText('20 articles')
  expect(router.state.location.search).toBe('?tag=food&sort=title&search=sourdough')
  expect(headlines()[0]).toMatch(/^A .*sourdough/)

  await act(() => router.navigate(-1))
  await screen.findByText('120 articles')
  expect(screen.getByLabelText('Search articles')).toHaveValue('')
})

test('the last results stay while new ones load', async () => {
  const { router } = await open('/')
  await heading(LOAF.title)

  act(() => void router.navigate('/?tag=music'))
  expect(screen.getByLabelText('Tag')).toHaveValue('music')
  expect(headlines()[0]).toBe(LOAF.title)
  await waitFor(() => expect(headlines()[0]).toBe('Eight bars, very slowly'))
})

test('a search that finds nothing says so, and offers a way back', async () => {
  const { click } = await open('/?search=zeppelin')
  await screen.findByText('Nothing matches')

  await click('link', 'Show all articles')
  expect(await heading(LOAF.title)).toBeVisible()
})

test('an order that does not exist reads as newest first', async () => {
  await open('/?sort=constructor')
  await heading(LOAF.title)
  expect(screen.getByLabelText('Order')).toHaveValue('newest')
})

test('a feed that fails to load can be tried again', async () => {
  setNetwork({ isDown: true })
  const { click } = await open('/')
  expect(await screen.findByRole('alert')).toHaveTextContent('The articles did not load')

  setNetwork({ isDown: false })
  await click('button', 'Try again')
  expect(await heading(LOAF.title)).toBeVisible()
})

test('a page that fails to load keeps the rows above it, and can be tried again', async () => {
  const { click } = await open('/')
  await heading(LOAF.title)

  setNetwork({ isDown: true })
  scrollTo(2400)
  expect(await screen.findByRole('alert')).toHaveTextContent('The next page did not load')
  expect(headlines().at(-1)).toBe('A word that English forgot to make')

  setNetwork({ isDown: false })
  await click('button', 'Try again')
  expect(await heading('A cellar’s worth of summer in six jars')).toBeVisible()
})
