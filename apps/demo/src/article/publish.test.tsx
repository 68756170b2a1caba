import { screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { LOAF, open, setNetwork, writes } from '../../test/app'
import { api } from '../backend/mock-api'

function openDraft() {
  api.db.update('articles', { id: '1200', status: 'draft', publishedAt: null })
  return open(LOAF.path)
}

test('a draft shows as published before the server has answered', async () => {
  const { click, settled } = await openDraft()
  await screen.findByText(/This is a draft/)
  setNetwork({ holdsWrites: true })
  await click('button', 'Publish')
  await screen.findByText('Saving…')
  expect(screen.queryByText(/This is a draft/)).toBeNull()

  setNetwork({ holdsWrites: false })
  await settled()
  expect(writes()).toEqual(['POST /api/articles/1200/publish'])
  expect(api.db.get('articles', '1200').publishedAt).toBeInstanceOf(Date)
})

test('an article that the server will not publish is a draft again, and says why', async () => {
  const { click } = await openDraft()
  setNetwork({ refusesNextWrite: true })
  await click('button', 'Publish')

  expect(await screen.findByRole('alert')).toHaveTextContent('not published. The server would not allow it.')
  expect(screen.getByText(/This is a draft/)).toBeVisible()
})
