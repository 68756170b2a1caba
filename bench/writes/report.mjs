// Runs the workloads of writes, and prints their tables. Times are medians of CPU time.

import { interleave, median } from '../measure.mjs'
import { count, printHead, printRow, printTable } from '../table.mjs'
import { plainResolving } from './plain.mjs'
import { watchingTimers } from './quiet.mjs'
import { toggles } from './storage.mjs'
import { workloads } from './workloads.mjs'

const SMALL_WARM_UPS = 3

/** For each case, the median of every figure that it resolves to. */
async function sample(cases, rounds, warmUps) {
  const costs = Object.fromEntries(Object.keys(cases).map((name) => [name, []]))
  const recording = Object.entries(cases).map(([name, run]) => [
    name,
    async () => costs[name].push(await run()),
  ])
  await interleave(rounds, Object.fromEntries(recording), warmUps)
  const medians = (all) =>
    Object.fromEntries(Object.keys(all[0]).map((key) => [key, median(all.map((cost) => cost[key]))]))
  return Object.fromEntries(Object.entries(costs).map(([name, all]) => [name, medians(all.slice(warmUps))]))
}

async function measure({ n: fullSize, run, plain }, { rounds, scale, warmsUp }) {
  const n = Math.ceil(fullSize * scale)
  const cases = { small: () => run(n), large: () => run(10 * n) }
  const baselines = plain && { resolving: () => plainResolving(10 * n), fetching: () => plain(10 * n) }
  // A short run warms up on the cheap cases alone. One of five rounds or more also does so on whole rounds.
  if (warmsUp) await sample({ small: cases.small, ...baselines }, SMALL_WARM_UPS, 0)
  return { n, ...(await sample({ ...cases, ...baselines }, rounds, Math.floor(rounds / 5))) }
}

function printBaselines(results) {
  const rows = Object.entries(results)
    .filter(([, { fetching }]) => fetching)
    .map(([name, { n, large, resolving, fetching }]) => [
      `${count(10 * n)} ${name}`,
      large.milliseconds,
      ...[resolving, fetching].flatMap(({ milliseconds }) => [
        milliseconds,
        large.milliseconds / milliseconds,
      ]),
    ])
  if (rows.length > 0)
    printTable(
      ['Against plain mutations', 'ms', 'Only resolving, ms', 'Ratio', 'Fetching, ms', 'Ratio'],
      rows,
    )
}

async function printSizes({ 'unseen-pushes': pushed, toggles: toggled }) {
  const row = (label, bytes, against) => [label, bytes, against, (bytes / against).toFixed(2)]
  const rows = []
  if (pushed) {
    const { storedBytes, pushedBytes } = pushed.large
    rows.push(row(`${count(10 * pushed.n)} small pushes, against their own JSON`, storedBytes, pushedBytes))
  }
  if (toggled) {
    const label = `${count(10 * toggled.n)} toggles of one link, against 2`
    rows.push(row(label, toggled.large.storedBytes, (await toggles(2)).storedBytes))
  }
  if (rows.length > 0) printTable(['Stored size', 'Bytes', 'Against', 'Ratio'], rows)
}

export async function reportWrites({ only = Object.keys(workloads), ...options }) {
  const unknown = only.find((name) => !Object.hasOwn(workloads, name))
  if (unknown !== undefined) throw new Error(`"${unknown}" is none of: ${Object.keys(workloads).join(', ')}`)

  await watchingTimers(async () => {
    const results = {}
    printHead([
      'Workload',
      'n',
      'ms at n',
      'ms at 10n',
      'Ratio',
      'Reads at 10n',
      'Writes at 10n',
      'Commits at 10n',
    ])
    for (const name of only) {
      const { n, small, large } = (results[name] = await measure(workloads[name], options))
      const times = [small.milliseconds, large.milliseconds, large.milliseconds / small.milliseconds]
      printRow([name, count(n), ...times, ...[large.reads, large.writes, large.commits].map(count)])
    }
    console.log()
    printBaselines(results)
    await printSizes(results)
  })
}
