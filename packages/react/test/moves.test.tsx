import { changes } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { numbers } from '../../core/test/boards'
import { hold, openBoards } from './mocked-boards'

const include = ['cards']
const adding = (board, id) => changes(board, { cards: [...board.cards, id] })
const useBoards = ({ useCollection, useResource, useMutation }) => ({
  cards: useCollection('cards', { fields: { cards: ['name'] } }),
  first: useResource('boards', '1', { include }),
  second: useResource('boards', '2', { include }),
  save: useMutation('boards', 'update', { coalesce: true }),
})

describe.each([
  ['addRelated', 'addRelated', () => ({ id: '2', cards: ['2'] })],
  ['a replacement', 'replaceRelated', () => ({ id: '2', cards: ['2'] })],
  ['changes', 'update', (second) => adding(second, '2')],
  ['an update of the card', 'updateCard', () => ({ id: '2', board: '2' })],
])('while a card is moved to another board by %s, an edit of its old board', (_, hook, input) => {
  async function moveAndEdit(beforeMove = () => {}) {
    const site = await openBoards(useBoards)
    const { api, ui, write } = site
    beforeMove(api)
    const release = hold(api)
    await write(hook, input(ui.second.data))
    await write('update', adding(ui.first.data, '4'))
    await release()
    return site
  }

  test('does not take it back', async () => {
    const { ui, stored } = await moveAndEdit()
    expect([stored('1'), stored('2')]).toEqual([[1, 3, 4], [2]])
    expect([ui.first.data.cards, ui.second.data.cards].map(numbers)).toEqual([[1, 3, 4], [2]])
  })

  test('keeps it if the move is refused', async () => {
    const { stored } = await moveAndEdit((api) =>
      api.failNext(({ method }) => method !== 'GET', { status: 403 }),
    )
    expect([stored('1'), stored('2')]).toEqual([[1, 2, 3, 4], []])
  })
})

test.each([
  ['removeRelated', 'removeRelated', () => ({ id: '1', cards: ['2'] })],
  ['a reorder', 'update', (first) => changes(first, { cards: ['3', '2', '1'] })],
])('an edit does not wait for %s on another board, which takes no card', async (_, hook, input) => {
  const { api, ui, write, writes } = await openBoards(useBoards)
  const release = hold(api)
  await write(hook, input(ui.first.data))
  await write('update', adding(ui.second.data, '4'))
  expect(writes()).toHaveLength(2)
  await release()
})

test('edits of one board that wait still go as one request', async () => {
  const { api, ui, write, writes, stored } = await openBoards(useBoards)
  const release = hold(api)
  await write('save', { id: '1', name: 'x' })
  await write('save', adding(ui.first.data, '4'))
  await write('save', { id: '1', name: 'y' })
  await write('save', adding(ui.first.data, '5'))
  await release()
  expect([writes().length, stored()]).toEqual([2, [1, 2, 3, 4, 5]])
})
