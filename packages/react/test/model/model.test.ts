import { expect, test, vi } from 'vitest'
import { History } from './history'
import { KINDS } from './kinds'
import { chosenFrom, mostPrinted, replayed } from './replay'
import { stepTime } from './settle'
import { report, shrink, wordingOf } from './shrink'
import { histories } from './steps'

vi.mock('../../../core/src/store/records/clock', async () => (await import('./stamps')).swappableStamps())

// For a long run: SIDELOAD_HISTORIES=10000 npx vitest run packages/react/test/model/model

stepTime()

test(
  'whatever the order of answers, hooks show the confirmed data with the pending writes on top',
  { timeout: 0 },
  async () => {
    const played = new Set()
    const failing = { 'wrong at rest': [], 'wrong for a moment': [] }
    const printed = new Map()
    for (const { seed, index, plan } of chosenFrom(histories, 150)) {
      const history = new History(plan)
      const failure = await history.run()
      for (const kind of history.kinds.played) played.add(kind)
      if (!failure) continue
      failing[failure.isMomentary ? 'wrong for a moment' : 'wrong at rest'].push(
        `${seed}:${index} ${wordingOf(failure)}`,
      )
      if (printed.size >= mostPrinted || printed.has(wordingOf(failure))) continue
      const shrunk = await shrink(plan, failure)
      const message = `History ${index} of seed ${seed}: ${report(shrunk)}`
      printed.set(wordingOf(failure), new Error(message, { cause: shrunk.error }))
    }
    if (Object.values(failing).flat().length > 0) {
      const counts = Object.entries(failing).map(([how, all]) =>
        [`${all.length} ${how}`, ...all].join('\n  '),
      )
      throw new AggregateError([...printed.values(), new Error(`Failing histories:\n${counts.join('\n')}`)])
    }
    if (replayed) return

    const unplayed = KINDS.map(([kind]) => kind).filter((kind) => !played.has(kind))
    expect(unplayed, 'the kinds that never happened').toEqual([])
  },
)
