import fc from 'fast-check'
import { PAGINGS } from './server'

// A step holds only small numbers. The history reads each as a choice among what is there at that moment,
// so every step is valid wherever shrinking moves it. The first of each choice is the plainest.

export const pick = fc.noBias(fc.nat(29))
export const between = (min, max) => fc.noBias(fc.integer({ min, max }))
export const oneOf = (...values) => between(0, values.length - 1).map((index) => values[index])
export const sometimes = (oneIn) => oneOf(...Array(oneIn - 1).fill(false), true)

const list = fc.record({
  paging: oneOf(...Object.keys(PAGINGS)),
  size: between(2, 3),
  rows: between(3, 14),
  isRelated: sometimes(3),
  isFiltered: sometimes(3),
  /** Whether a filtered list has an `insert` option. */
  inserts: sometimes(2),
  /** With no `sort`, the server's order is the same, and no update moves a row. */
  isUnsorted: sometimes(4),
})

const step = (weight, does, members = {}) => ({
  weight,
  // A step that overlaps leaves its requests open. After any other, all that are open are answered.
  arbitrary: fc.record({ does: fc.constant(does), ...members, overlaps: oneOf(false, true, true) }),
})

/** `unrefetched` adds writes with `invalidate: false`, and `evicts` adds deletes by someone else. */
export function historiesWith({ unrefetched, evicts }) {
  const invalidate = unrefetched ? oneOf(true, false) : fc.constant(true)
  const target = { row: pick, mayBeUnseen: sometimes(4) }
  /** How many more than a page. */
  const burst = between(1, 3)
  const anyStep = fc.oneof(
    step(10, 'append'),
    step(4, 'create', { place: pick, hasOwnId: sometimes(3), invalidate }),
    step(4, 'delete', { ...target, invalidate }),
    step(1, 'createMany', { place: pick, stride: pick, burst, invalidate }),
    step(1, 'deleteMany', { ...target, burst, invalidate }),
    step(2, 'move', { ...target, place: pick, invalidate }),
    step(1, 'close', { ...target, invalidate }),
    step(2, 'removeRelated', { ...target, invalidate }),
    step(evicts ? 4 : 0, 'evict', target),
    step(1, 'refetch'),
    step(2, 'reload'),
    step(6, 'serve', { request: pick }),
    step(8, 'answer', { request: pick }),
    step(1, 'wait', { milliseconds: oneOf(150, 1000) }),
  )
  return fc.record({
    list,
    /** How many pages are loaded before the first step. With 0, the first is still on its way. */
    pages: oneOf(1, 2, 2, 3, 3, 4, 0),
    steps: fc.array(anyStep, { maxLength: 16, size: 'max' }),
    /** The order in which requests are answered when all of them are. */
    order: fc.array(pick, { minLength: 1, maxLength: 4 }),
  })
}
