import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, LOAF, open, setNetwork } from '../../test/app'
import { api } from '../backend/mock-api'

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

test('a refused name rolls back, and is offered again after a reload', async () => {
  const before = await open('/authors/3')
  await before.click('button', 'Rename')
  await before.fill('Name', 'A'.repeat(41))
  await before.click('button', 'Save')
  expect(await screen.findByRole('alert')).toHaveTextContent('Your new name was not saved. Use at most 40')
  await heading(LOAF.author)
  await before.settled()

  const { click, fill, settled } = await before.reload()
  expect(await screen.findByLabelText('Unsaved name')).toHaveValue('A'.repeat(41))
  await fill('Unsaved name', 'Ada Quill')
  await click('button', 'Send again')
  await settled()
  expect(api.db.get('people', '3').name).toBe('Ada Quill')
})
