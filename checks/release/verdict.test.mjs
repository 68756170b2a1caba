import { expect, test } from 'vitest'
import { judge, misplacedExemptions } from './verdict.mjs'

const file = 'list.test.ts'
const exemption = { release: '1.0.0', file, test: 'pages on', reason: 'It expects a page twice' }
const result = (state, test = 'pages on') => ({ file, test, state, message: 'No page' })
const problemsOf = (tests, exemptions = [], errors = []) =>
  judge([file], { tests, errors }, exemptions).problems

test('a failing test is a problem, unless it is exempt', () => {
  expect(problemsOf([result('failed')])).toEqual(['list.test.ts: pages on\n  No page'])
  expect(problemsOf([result('failed')], [exemption])).toEqual([])
})

test('a name that several cases share can be exempted while one of them fails', () => {
  expect(problemsOf([result('passed'), result('failed')], [exemption])).toEqual([])
})

test('an exemption covers no other test of its file, and no error outside a test', () => {
  expect(problemsOf([result('failed'), result('failed', 'sorts')], [exemption], ['Unhandled'])).toEqual([
    'Unhandled',
    'list.test.ts: sorts\n  No page',
  ])
})

test.each([
  ['passes', [result('passed')], 'its result is "passed"'],
  ['is skipped', [result('skipped')], 'its result is "skipped"'],
  ['is not there', [result('passed', 'sorts')], 'there is no test of this name'],
])('an exemption is stale if its test %s', (_, tests, message) => {
  expect(problemsOf(tests, [exemption])).toEqual([expect.stringContaining(message)])
})

test('a file that ran no test, and a test that did not finish, are problems', () => {
  expect(problemsOf([])).toEqual(['list.test.ts: expected tests, but none ran'])
  expect(problemsOf([result('pending')])).toHaveLength(1)
})

test.each([
  [{ release: '2.0.0' }, 'there is no release 2.0.0'],
  [{ file: 'other.test.ts' }, 'no such file of 1.0.0 is run'],
  [{ reason: ' ' }, 'expected a reason'],
])('an exemption with %o is refused', (change, message) => {
  const releases = [{ version: '1.0.0', tests: [file] }]
  expect(misplacedExemptions([exemption, { ...exemption, ...change }], releases)).toEqual([
    expect.stringContaining(message),
  ])
})
