import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, LOAF, open, setNetwork } from '../../test/app'
import stored from '../../test/stored-before-the-board.json'
import { api } from '../backend/mock-api'

test('the server data, cache and outbox of the demo that had no board are taken up', async () => {
  for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, value)
  setNetwork({ isOffline: true })
  const { click, settled } = await open('/board')
  await screen.findByText('3 changes are waiting for the network.')
  await click('link', 'Commonplace')

  setNetwork({ isOffline: false })
  await click('link', LOAF.title)
  await screen.findByText('A shorter text.')
  await screen.findByText('Waiting since before the upgrade')
  await click('link', 'Board')
  await settled()
  await heading('Saved before the upgrade')
  await heading('Drafts 5')
  await heading('Published 93')
  expect(api.db.get('articles', '1202')).toMatchObject({
    title: 'Waiting for the network',
    status: 'published',
  })
})
