import { expect, test } from 'vitest'
import { readArguments } from './arguments.mjs'

const releases = [
  { version: '1.0.0', commit: 'abc123' },
  { version: '2.0.0', commit: 'def456' },
]
const checks = ['types', 'cache']
const read = (...args) => readArguments(args, { releases, checks })

test('with no arguments, every check runs on every release', () => {
  expect(read()).toEqual({ releases, checks, parts: [], isList: false })
})

test.each(['2.0.0', 'def'])('a release is chosen by its version or its commit: %s', (name) => {
  expect(read('--release', name, 'cache')).toMatchObject({ releases: [releases[1]], checks: ['cache'] })
})

test('several test files can be named', () => {
  expect(read('-f', 'outbox', '--file', 'pager').parts).toEqual(['outbox', 'pager'])
})

test.each([
  [['--release', '3.0.0'], 'Expected one of the releases 1.0.0, 2.0.0, got 3.0.0'],
  [['pager.test.tsx'], 'Name test files with --file'],
  [['--files', 'pager'], "Unknown option '--files'"],
])('%j is refused', (args, message) => {
  expect(() => read(...args)).toThrow(message)
})
