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
  does: weighted({
    write: 7,
    store: 8,
    network: 10,
    respond: 5,
    crash: 3,
    freeze: 2,
    retry: 1,
    toggleNetwork: 1,
    wait: 2,
  }),
  kind: fc.constantFrom(...Object.keys(WRITES), 'update', 'create', 'tag'),
  outcome: weighted({
    done: 12,
    neverArrives: 1,
    answerIsLost: 2,
    runsOn: 2,
    gatewayFails: 1,
    throws: 1,
    busy: 1,
    invalid: 1,
  }),
  tab: fc.nat(5),
  pick: fc.nat(11),
})

const plans = fc.record({
  tabs: fc.constantFrom(1, 2, 3),
  isSlow: fc.boolean(),
  makesIds: fc.boolean(),
  hasKeys: fc.boolean(),
  coalesces: fc.boolean(),
  startsOffline: fc.boolean(),
  writesPerSecond: fc.constantFrom(2, Infinity),
  steps: fc.array(step, { maxLength: 90, size: 'max' }),
})

stepTime()

test(
  'wherever a page crashes or freezes, each stored write is applied once and in order, or is in failed',
  { timeout: 0 },
  async () => {
    const seen = new Set()
    const property = fc.asyncProperty(plans, async (plan) => {
      const history = new History(plan)
      await history.run()
      for (const one of [...history.seen, ...history.server.seen]) seen.add(one)
    })
    await fc.assert(property, { numRuns, seed, unbiased: true, endOnFailure: true })
    expect([...seen].sort()).toEqual([
      'a crash after the server has dealt with a request',
      'a crash before a request has arrived',
      'a crash between storing and sending',
      'a crash between the answer and the removal',
      'a freeze during a request',
      'a key that is still running',
      'a name that is taken',
      'a replayed response',
      'too many requests',
    ])
  },
)
