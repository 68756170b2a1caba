import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, LOAF, open, setNetwork, writeDraft, writes } from '../../test/app'
import { api } from '../backend/mock-api'

test('a draft, its comment and its publishing wait across a reload, and then go once, the draft first', async () => {
  const before = await open('/')
  await heading(LOAF.title)
  setNetwork({ isOffline: true })
  await writeDraft(before, 'Building a boat')
  await before.click('link', 'Building a boat')
  await before.fill('Add a comment', 'Does it float?')
  await before.click('button', 'Post comment')
  await before.click('button', 'Publish')

  const { settled } = await before.reload()
  await heading('Building a boat')
  await screen.findByText('Does it float?')
  expect(screen.getByText('3 changes are waiting for the network.')).toBeVisible()

  setNetwork({ isOffline: false })
  await settled()
  const [first, ...rest] = writes()
  expect([first, rest.sort()]).toEqual([
    'POST /api/articles',
    ['POST /api/articles/1201/publish', 'POST /api/comments'],
  ])
  expect(api.db.get('articles', '1201')).toMatchObject({ publishedAt: expect.any(Date), comments: [{}] })
  expect(screen.queryByText(/waiting for/)).toBeNull()
})

test('a write waits while the server is down, and goes by itself afterwards', async () => {
  const { click, fill, settled } = await open(LOAF.path)
  await screen.findByRole('list', { name: 'Comments' })
  setNetwork({ isDown: true })
  await fill('Add a comment', 'Anyone there?')
  await click('button', 'Post comment')
  await screen.findByText('1 change is waiting for the server.')

  setNetwork({ isDown: false })
  await settled()
  expect(api.db.list('comments').filter(({ body }) => body === 'Anyone there?')).toHaveLength(1)
})

test('a refused draft keeps its typing and its reason across a reload', async () => {
  const before = await open('/')
  await writeDraft(before, LOAF.title)
  await screen.findByText('Your article was not saved.')
  await before.settled()

  const { click } = await before.reload()
  await click('link', 'Back to your text')
  expect(await screen.findByLabelText('Title')).toHaveAccessibleDescription(/already has this title/)
  expect(screen.getByLabelText('Text')).toHaveValue('We began on a Tuesday.')
})

test('the feed is still there offline after a reload that found the server down', async () => {
  const first = await open('/')
  await heading(LOAF.title)
  setNetwork({ isDown: true })
  const second = await first.reload()
  await second.settled()
  setNetwork({ isOffline: true })
  await second.reload()
  expect(await heading(LOAF.title)).toBeVisible()
})
