import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { History } from './history'
import { KINDS } from './kinds'
import { stepTime } from './settle'
import { report, shrink, wordingOf } from './shrink'
import { histories } from './steps'

vi.mock('../../../core/src/store/records/clock', async () => (await import('./stamps')).swappableStamps())

// For a long run: SIDELOAD_HISTORIES=10000 npx vitest run packages/react/test/model/model
const count = Number(process.env.SIDELOAD_HISTORIES ?? 150)
const givenSeed = Number(process.env.SIDELOAD_SEED ?? 1)
/** Every failing history is counted, and this many that are worded differently are shrunk and printed. */
const mostPrinted = Number(process.env.SIDELOAD_FAILURES ?? 1)
/** `31:679,33:1485` plays only history 679 of seed 31 and history 1485 of seed 33. */
const replayed = process.env.SIDELOAD_REPLAY?.split(',').map(parseReplay)

function parseReplay(text) {
  if (!/^\d+:\d+$/.test(text)) throw new Error(`SIDELOAD_REPLAY: expected seed:history, got ${text}`)
  const [seed, index] = text.split(':').map(Number)
  return { seed, index, plan: sample(seed, index + 1)[index].plan }
}

function sample(seed, numRuns) {
  return fc.sample(histories, { numRuns, seed, unbiased: true }).map((plan, index) => ({ seed, index, plan }))
}

stepTime()

test(
  'whatever the order of answers, hooks show the confirmed data with the pending writes on top',
  { timeout: 0 },
  async () => {
    const played = new Set()
    const failing = { 'wrong at rest': [], 'wrong for a moment': [] }
    const printed = new Map()
    for (const { seed, index, plan } of replayed ?? sample(givenSeed, count)) {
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
