import fc from 'fast-check'
import { expect, test } from 'vitest'
import { History } from './outbox/history'
import { WRITES } from './outbox/writes'
import { stepTime } from './settle'

const numRuns = Number(process.env.SIDELOAD_HISTORIES ?? 80)
const seed = Number(process.env.SIDELOAD_SEED ?? 1)

const weighted = (weights) =>
  fc.oneof(...Object.entries(weights).map(([name, weight]) => ({ arbitrary: fc.constant(name), weight })))

const step = fc.record({
  does: weighted({ write: 6, store: 14, network: 14, crash: 3, toggleNetwork: 1, wait: 2 }),
  kind: fc.constantFrom(...Object.keys(WRITES), 'update', 'create'),
  outcome: weighted({ done: 10, neverArrives: 1, answerIsLost: 2, gatewayFails: 1, busy: 1, invalid: 1 }),
  tab: fc.nat(5),
  pick: fc.nat(11),
})

const plans = fc.record({
  tabs: fc.constantFrom(1, 2, 3),
  isSlow: fc.boolean(),
  makesIds: fc.boolean(),
  hasKeys: fc.boolean(),
  coalesces: fc.boolean(),
  steps: fc.array(step, { maxLength: 90, size: 'max' }),
})

stepTime()

test(
  'wherever a page crashes, each stored write is applied once and in order, or is in failed',
  { timeout: 0 },
  async () => {
    const crashes = new Set()
    const property = fc.asyncProperty(plans, async (plan) => {
      const history = new History(plan)
      await history.run()
      for (const moment of history.crashes) crashes.add(moment)
    })
    await fc.assert(property, { numRuns, seed, unbiased: true, endOnFailure: true })
    expect([...crashes].sort()).toEqual([
      'after the server has dealt with a request',
      'before a request has arrived',
      'between storing and sending',
      'between the answer and the removal',
    ])
  },
)
