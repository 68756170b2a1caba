import fc from 'fast-check'

const givenSeed = Number(process.env.SIDELOAD_SEED ?? 1)

/** Every failing history is counted, and this many that are worded differently are shrunk and printed. */
export const mostPrinted = Number(process.env.SIDELOAD_FAILURES ?? 1)

/** `31:679,33:1485` plays only history 679 of seed 31 and history 1485 of seed 33. */
export const replayed = process.env.SIDELOAD_REPLAY?.split(',')

/** The histories that the environment asks for, each as `{ seed, index, plan }`. */
export function chosenFrom(histories, defaultCount) {
  const sample = (seed, numRuns) =>
    fc.sample(histories, { numRuns, seed, unbiased: true }).map((plan, index) => ({ seed, index, plan }))
  if (!replayed) return sample(givenSeed, Number(process.env.SIDELOAD_HISTORIES ?? defaultCount))
  return replayed.map((text) => {
    if (!/^\d+:\d+$/.test(text)) throw new Error(`SIDELOAD_REPLAY: expected seed:history, got ${text}`)
    const [seed, index] = text.split(':').map(Number)
    return sample(seed, index + 1)[index]
  })
}
