// Compares today's build with that of a commit. Both run today's benchmark with today's dependencies. Each has a
// process of its own, so that neither pays for the other's heap, and they take turns, so that both meet the same machine.

import { fork } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { outputOf, tool } from '../../checks/release/run.mjs'
import { extract, hasCommit } from '../../checks/release/tree.mjs'
import { PACKAGES, root } from '../../scripts/workspace.mjs'
import { median } from '../measure.mjs'
import { printHead, printRow } from '../table.mjs'

/** Writes a commit's built packages to `tree`, with today's benchmark beside them. */
function build(commit, tree) {
  extract(commit, tree)
  for (const folder of PACKAGES) outputOf(join(tree, folder), tool('tsdown'), ['--no-dts'])
  const scope = join(tree, 'packages/react/node_modules/@sideload')
  mkdirSync(scope)
  symlinkSync(join(tree, 'packages/core'), join(scope, 'core'))
  rmSync(join(tree, 'bench'), { recursive: true, force: true })
  const filter = (path) => basename(path) !== 'node_modules'
  cpSync(join(root, 'bench'), join(tree, 'bench'), { recursive: true, filter })
}

function startWorker(tree, label) {
  const child = fork(join(tree, 'bench/against/worker.mjs'))
  const nextMessage = () =>
    new Promise((resolve, reject) => {
      const onExit = () => reject(new Error(`The benchmark failed on ${label}. Its error is above`))
      child.once('exit', onExit).once('message', (message) => {
        child.off('exit', onExit)
        resolve(message)
      })
    })
  return {
    names: nextMessage(),
    sample(name, sizes) {
      child.send({ name, sizes })
      return nextMessage()
    },
    stop: () => child.kill(),
  }
}

/** The medians of both, and the ratio of each round in ascending order. Who goes first changes every round. */
async function compare(name, workers, { rounds, warmUps, ...sizes }) {
  const pairs = []
  for (let round = -warmUps; round < rounds; round++) {
    const pair = {}
    const order = round % 2 === 0 ? ['before', 'today'] : ['today', 'before']
    for (const side of order) pair[side] = await workers[side].sample(name, sizes)
    if (round >= 0) pairs.push(pair)
  }
  return {
    before: median(pairs.map(({ before }) => before)),
    today: median(pairs.map(({ today }) => today)),
    ratios: pairs.map(({ before, today }) => today / before).sort((a, b) => a - b),
  }
}

async function printComparison(commit, workers, { only, rounds, warmUps, ...sizes }) {
  const [names] = await Promise.all([workers.today.names, workers.before.names])
  const unknown = only?.find((name) => !names.includes(name))
  if (unknown !== undefined) throw new Error(`"${unknown}" is none of: ${names.join(', ')}`)

  printHead(['Case', `ms on ${commit}`, 'ms today', 'Ratio', 'Middle half of the rounds'])
  for (const name of only ?? names) {
    // A load or an edit is over in milliseconds, so it needs more rounds to warm up and to even out.
    const factor = /^(store|hooks)-/.test(name) ? 3 : 1
    const counts = { rounds: factor * rounds, warmUps: factor * warmUps }
    const { before, today, ratios } = await compare(name, workers, { ...counts, ...sizes })
    const quarter = Math.floor(ratios.length / 4)
    const spread = [ratios[quarter], ratios.at(-1 - quarter)].map((ratio) => ratio.toFixed(2))
    printRow([name, before, today, median(ratios).toFixed(2), spread.join(' to ')])
  }
  console.log()
}

export async function reportAgainst(commit, options) {
  if (!hasCommit(commit))
    throw new Error(`Expected a commit for --against, but git does not find "${commit}"`)
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sideload-bench-')))
  const workers = {}
  try {
    const tree = join(scratch, 'tree')
    build(commit, tree)
    workers.before = startWorker(tree, commit)
    workers.today = startWorker(root, "today's build")
    await printComparison(commit, workers, options)
  } finally {
    for (const worker of Object.values(workers)) worker.stop()
    rmSync(scratch, { recursive: true })
  }
}
