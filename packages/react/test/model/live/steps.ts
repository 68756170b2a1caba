import fc from 'fast-check'
import { between, oneOf, pick, sometimes } from '../paging/steps'
import { PAGINGS } from './server'

const status = oneOf('todo', 'doing', 'done', 'todo')
const position = oneOf(1, 2, 3, 4, 5, 6, 7, 8, 0, null)
const owner = oneOf('ann', 'bob', 'ann', null)
const fails = sometimes(5)
/** With `again`, the card that was written last, so that writes to one card pile up. */
const target = { row: pick, again: sometimes(4), fails }

const step = (weight, does, members = {}) => ({
  weight,
  // After a step that `rests`, every request is answered. Most leave theirs open.
  arbitrary: fc.record({ does: fc.constant(does), ...members, rests: sometimes(7) }),
})

const anyStep = fc.oneof(
  step(4, 'update', { ...target, fields: fc.record({ status, position }) }),
  step(3, 'update', { ...target, fields: fc.record({ status }) }),
  step(4, 'update', { ...target, fields: fc.record({ position }) }),
  step(2, 'update', { ...target, fields: fc.record({ owner }) }),
  step(2, 'retitle', target),
  step(3, 'create', { fields: fc.record({ status, position, owner }), hasOwnId: sometimes(3), fails }),
  step(3, 'delete', target),
  step(6, 'forward', { list: pick }),
  step(2, 'back', { list: pick }),
  step(2, 'refetch', { list: pick }),
  step(3, 'toggleList', { list: pick }),
  step(2, 'toggleNetwork'),
  step(1, 'reload'),
  step(6, 'serve', { request: pick }),
  step(10, 'answer', { request: pick }),
  step(3, 'wait', { milliseconds: oneOf(150, 1000, 2000) }),
)

export const histories = fc.record({
  paging: oneOf(...Object.keys(PAGINGS)),
  size: between(2, 3),
  maxPages: oneOf(undefined, undefined, undefined, 2),
  readLag: oneOf(0, 2000),
  /** How far behind each read in turn is, as a share of `readLag`. */
  lags: fc.array(oneOf(1, 1, 0.5, 0), { minLength: 1, maxLength: 3 }),
  cards: fc.array(fc.record({ status, position, owner }), { minLength: 4, maxLength: 20, size: 'max' }),
  lists: fc.subarray(['early', 'table', 'ann', 'bob']).map((more) => ['todo', 'doing', 'done', ...more]),
  /** How many pages of each list are loaded before the first step. With 0, the first is still on its way. */
  pages: oneOf(1, 1, 2, 2, 3, 0),
  steps: fc.array(anyStep, { minLength: 4, maxLength: 24, size: 'max' }),
  /** The order in which requests are answered when all of them are. */
  order: fc.array(pick, { minLength: 1, maxLength: 4 }),
})
