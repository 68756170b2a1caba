import { screen, waitFor } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, LOAF, open, setNetwork } from '../../test/app'

test('a new name shows in the profile, the masthead and the feed before its answer', async () => {
  const { click, fill } = await open('/')
  await heading(LOAF.title)
  await click('link', 'Your page, MS')
  setNetwork({ holdsWrites: true })
  await click('button', 'Rename')
  await fill('Name', 'Ada Quill')
  await click('button', 'Save')

  await heading('Ada Quill')
  expect(screen.getByRole('link', { name: 'Your page, AQ' })).toBeVisible()
  await click('link', 'Commonplace')
  expect(await screen.findByRole('link', { name: 'Ada Quill' })).toBeVisible()
  expect(screen.queryByText('Marit Solheim')).toBeNull()
  setNetwork({ holdsWrites: false })
})

test('a refused name rolls back, and returns to its field with the reason', async () => {
  const { click, fill } = await open('/authors/3')
  await click('button', 'Rename')
  await fill('Name', 'A'.repeat(41))
  await click('button', 'Save')

  await waitFor(() => expect(screen.getByLabelText('Name')).toHaveAccessibleDescription(/40 characters/))
  expect(screen.getByLabelText('Name')).toHaveValue('A'.repeat(41))
  expect(screen.getByRole('heading', { level: 1 })).toHaveTextContent(LOAF.author)
})
