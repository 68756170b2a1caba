import { setTimeout as sleep } from 'node:timers/promises'

export function median(samples) {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)]
}

/** Milliseconds, and the result. */
export function time(work) {
  const start = performance.now()
  const result = work()
  return [performance.now() - start, result]
}

/**
 * Runs every case once a round, starting one further along each time, so that all meet the same machine.
 * A case resolves to its own milliseconds. By default, a fifth as many rounds warm up first.
 */
export async function interleave(rounds, cases, warmUps = Math.ceil(rounds / 5)) {
  const names = Object.keys(cases)
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = -warmUps; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names.at((turn + round) % names.length)
      const milliseconds = await cases[name]()
      if (round >= 0) samples[name].push(milliseconds)
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(samples[name])]))
}

/** Empties the young generation, so that no case pays for the garbage of the one before it. */
export function rest() {
  globalThis.gc({ type: 'minor' })
  globalThis.gc({ type: 'minor' })
}

export function timeFromRest(work) {
  rest()
  return time(work)
}

/** The CPU milliseconds of all the process's threads until `work` resolves. Waiting costs none. */
export async function cpuTime(work) {
  rest()
  const start = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000
}

export function parseCase(text) {
  return () => timeFromRest(() => JSON.parse(text))[0]
}

/** Collects all garbage, and waits for the threads that go on sweeping afterwards, as their time would count. */
export async function deepRest() {
  globalThis.gc()
  let busy = Infinity
  while (busy > 2) busy = await cpuTime(() => sleep(100))
}
