// jsdom has no layout to drag across, so the drags are in browser/board.test.ts.

import { screen, waitFor, within } from '@testing-library/react'
import { expect, test } from 'vitest'
import { heading, open, setNetwork } from '../../test/app'
import { positionAt } from './position'

const column = (name) => within(screen.getByRole('region', { name }))
const titles = (name) =>
  column(name)
    .getAllByRole('link')
    .map((link) => link.textContent)

test('a column counts all of its articles, and loads them a page at a time', async () => {
  const { user } = await open('/board')
  await heading('Ideas 12')
  expect(titles('Ideas')).toHaveLength(8)

  await user.click(column('Ideas').getByText('Show more'))
  await waitFor(() => expect(titles('Ideas')).toHaveLength(12))
  expect(column('Ideas').queryByText('Show more')).toBeNull()
})

test('offline, an article that is published on its own page changes columns and counts', async () => {
  const title = 'Marmalade in a borrowed pan'
  const { click, settled } = await open('/board')
  await heading('Published 92')
  await settled()
  setNetwork({ isOffline: true })
  await click('link', title)
  await click('button', 'Publish')
  await click('link', 'Board')

  await heading('Published 93')
  await heading('Drafts 3')
  expect(titles('Published')).toContain(title)
  expect(titles('Drafts')).not.toContain(title)
  setNetwork({ isOffline: false })
})

test.each([
  ['above the first', 0, [10, 20], false, 9],
  ['between two', 1, [10, 20], false, 15],
  ['below the last', 2, [10, 20], false, 21],
  ['below the last that has loaded, where it stays in sight', 2, [10, 20], true, 15],
  ['in an empty column', 0, [], false, 0],
])('a card is dropped %s', (_, index, positions, hasNext, expected) => {
  const others = positions.map((position) => ({ position }))
  expect(positionAt(index, others, { hasNext })).toBe(expected)
})
