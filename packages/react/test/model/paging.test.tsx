import fc from 'fast-check'
import { test } from 'vitest'
import { History } from './paging/history'
import { historiesWith } from './paging/steps'
import { stepTime } from './settle'

// For a long run: SIDELOAD_HISTORIES=2000 npx vitest run packages/react/test/model/paging
const numRuns = Number(process.env.SIDELOAD_HISTORIES ?? 30)
const seed = Number(process.env.SIDELOAD_SEED ?? 1)

stepTime(['setTimeout', 'clearTimeout', 'Date'])

test.for([
  ['a long list skips and repeats no row while writes overlap its pages', {}],
  ['a long list skips and repeats no row after writes with invalidate: false', { unrefetched: true }],
  ['a long list skips and repeats no row after evict', { evicts: true }],
  ['a create or delete leaves the other loaded rows on screen', { keepsRows: true }],
  [
    'a long list holds up under every kind of step at once',
    { unrefetched: true, evicts: true, keepsRows: true },
  ],
])('%s', { timeout: 0 }, ([, switches]) =>
  fc.assert(
    fc.asyncProperty(historiesWith(switches), (history) => new History(history.list, switches).run(history)),
    { numRuns, seed, includeErrorInReport: true },
  ),
)
