import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { root } from '../workspace.mjs'
import { checkCopies, withoutCopies } from './copies.mjs'
import { readPage } from './page.mjs'

/** A page with one block under `caption`, beside a file of two lines. */
function pageOf(code, caption = '[`[id].ts`](%5Bid%5D.ts)') {
  const folder = mkdtempSync(join(tmpdir(), 'sideload-copies-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, '[id].ts'), 'one\ntwo\n')
  writeFileSync(join(folder, 'page.md'), `${caption}\n\n~~~ts\n${code}\n~~~\n`)
  return readPage(relative(root, join(folder, 'page.md')))
}

it('takes a block that equals its file, and leaves it out of the samples', () => {
  const page = pageOf('one\ntwo')
  expect([checkCopies(page), withoutCopies(page).blocks]).toEqual([[], []])
})

it.each([
  ['a changed line', 'one\nthree', /page\.md:5: expected "two", as in .*\[id\]\.ts:2, got "three"/],
  ['a missing line', 'one', /page\.md:5: expected "two"/],
  ['an added line', 'one\ntwo\nthree', /page\.md:6: .* got "three"/],
])('reports %s', (_, code, message) => {
  expect(checkCopies(pageOf(code))).toEqual([expect.stringMatching(message)])
})

it('reports a file that is gone', () => {
  expect(checkCopies(pageOf('one', '[`gone.ts`](gone.ts)'))).toEqual([expect.stringContaining('there is no')])
})

it('takes a block under a sentence with a link as a sample', () => {
  const page = pageOf('other', 'Unlike [`[id].ts`](%5Bid%5D.ts):')
  expect([checkCopies(page), withoutCopies(page).blocks.length]).toEqual([[], 1])
})
