import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Bursts } from './bursts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function start() {
  const state = { isWriting: true, runs: [] }
  const bursts = new Bursts(
    () => state.isWriting,
    (items) => state.runs.push(items.join()),
  )
  const confirm = (item, milliseconds = 0) => {
    bursts.add(item)
    bursts.release()
    vi.advanceTimersByTime(milliseconds)
  }
  return { state, confirm }
}

test('a write on its own refetches at once', () => {
  const { state, confirm } = start()
  state.isWriting = false
  confirm('list')
  confirm('list')
  expect(state.runs).toEqual(['list', 'list'])
})

test('a burst refetches after its first response and after its last', () => {
  const { state, confirm } = start()
  for (let count = 0; count < 500; count++) confirm('list', 10)
  expect(state.runs).toEqual(['list'])
  state.isWriting = false
  confirm('list', 60_000)
  expect(state.runs).toEqual(['list', 'list'])
})

test('a write that hangs holds a refetch back for a second, and one of another list not at all', () => {
  const { state, confirm } = start()
  confirm('list', 1)
  confirm('list', 1)
  confirm('other', 998)
  expect(state.runs).toEqual(['list', 'other'])
  vi.advanceTimersByTime(1)
  expect(state.runs).toEqual(['list', 'other', 'list'])
})

test('a stream that never ends is not waited out', () => {
  const { state, confirm } = start()
  for (let count = 0; count < 50; count++) confirm('list', 500)
  expect(state.runs).toHaveLength(3)
})
