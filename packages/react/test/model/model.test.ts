import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { History } from './history'
import { KINDS } from './kinds'
import { stepTime } from './settle'
import { report, shrink, wordingOf } from './shrink'
import { histories } from './steps'

vi.mock('../../../core/src/store/clock', async () => (await import('./stamps')).swappableStamps())

// For a long run: SIDELOAD_HISTORIES=10000 npx vitest run packages/react/test/model/model
const count = Number(process.env.SIDELOAD_HISTORIES ?? 150)
const seed = Number(process.env.SIDELOAD_SEED ?? 1)
/** It stops once it has this many failures that are worded differently. */
const mostFailures = Number(process.env.SIDELOAD_FAILURES ?? 1)

stepTime()

test(
  'whatever the order of answers, hooks show the confirmed data with the pending writes on top',
  { timeout: 0 },
  async () => {
    const played = new Set()
    const failures = new Map()
    for (const [index, plan] of fc.sample(histories, { numRuns: count, seed, unbiased: true }).entries()) {
      const history = new History(plan)
      const failure = await history.run()
      for (const kind of history.kinds.played) played.add(kind)
      if (!failure || failures.has(wordingOf(failure))) continue
      const shrunk = await shrink(plan, failure)
      const message = `History ${index} of seed ${seed}: ${report(shrunk)}`
      failures.set(wordingOf(failure), new Error(message, { cause: shrunk.error }))
      if (failures.size >= mostFailures) break
    }
    if (failures.size > 0) throw new AggregateError([...failures.values()])

    const unplayed = KINDS.map(([kind]) => kind).filter((kind) => !played.has(kind))
    expect(unplayed, 'the kinds that never happened').toEqual([])
  },
)
