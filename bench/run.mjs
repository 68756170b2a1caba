// Prints the tables of docs/performance.md. `--tiny` only proves that it all still runs.
// Name parts to run only those: libraries, hooks, writes, links, live, requests, types. `browser` runs only if named.
// For writes, `--only <workload>` runs one workload and may be repeated, `--rounds <n>` sets the number of
// samples, and `--scale <factor>` multiplies every size. `--rounds` applies to links, live, requests and browser too.
// For browser, `--precompile` has Chromium compile both sides' code before anything is timed.
// `--against <commit>` instead compares loads, edits and writes with that commit's build. It takes the same three options.

import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { cell, count, printTable } from './table.mjs'

// Before anything that reads it is loaded.
process.env.NODE_ENV = 'production'

const { values, positionals } = parseArgs({
  options: {
    against: { type: 'string' },
    tiny: { type: 'boolean' },
    only: { type: 'string', multiple: true },
    precompile: { type: 'boolean' },
    rounds: { type: 'string' },
    scale: { type: 'string' },
  },
  allowPositionals: true,
})
const { small, large, rounds, pages, bystanders, keystrokes, types } = values.tiny
  ? { small: 20, large: 40, rounds: 1, pages: 3, bystanders: 20, keystrokes: 20, types: 5 }
  : { small: 1000, large: 10_000, rounds: 21, pages: 200, bystanders: 1000, keystrokes: 500, types: 100 }
const fewRounds = Math.ceil(rounds / 3)

function positive(option) {
  const text = values[option]
  if (text === undefined) return undefined
  if (!(Number(text) > 0)) throw new Error(`Expected a positive number for --${option}, but got "${text}"`)
  return Number(text)
}

const scale = positive('scale') ?? (values.tiny ? 0.02 : 1)

const parts = {
  async libraries() {
    const { compareLibraries } = await import('./libraries.mjs')
    const { sideload } = await import('./sideload.mjs')
    const { peers } = await import('./peers.mjs')
    // The slower peers take minutes at the large size.
    for (const [libraries, articles, times] of [
      [[sideload, ...peers], small, rounds],
      [[sideload, ...peers.slice(0, 2)], large, fewRounds],
    ]) {
      const { parse, bytes, resources, rows } = await compareLibraries(libraries, articles, times)
      console.log(
        `${count(articles)} articles: ${count(resources)} resources, ${cell(bytes / 1e6)} MB, JSON.parse ${cell(parse)} ms\n`,
      )
      printTable(['Library', 'First load', 'Identical document', 'One edit'], rows)
    }
  },

  async hooks() {
    const { measureAppend, measureBystanders, measureHeap, measureHooks } = await import('./hooks.mjs')
    const sizes = [await measureHooks(small, rounds), await measureHooks(large, fewRounds)]
    printTable(
      ['Through the hooks', `${count(small)} articles`, `${count(large)} articles`],
      [
        ['Response to data', ...sizes.map(({ load }) => load)],
        ['A confirmed edit (`push`), until the list is ready', ...sizes.map((size) => size.confirmed)],
        ['An optimistic edit (`mutate`), until the list is ready', ...sizes.map((size) => size.optimistic)],
        ['A confirmed edit, until React commits', ...sizes.map((size) => size.confirmedOnScreen)],
        ['An optimistic edit, until React commits', ...sizes.map((size) => size.optimisticOnScreen)],
      ],
    )
    const crowded = await measureBystanders(small, bystanders, rounds)
    printTable(
      ['Growth', 'Ratio'],
      [
        [`Appending page ${pages} of 50 articles, against page 2`, await measureAppend(pages, fewRounds)],
        [`One confirmed edit with ${count(bystanders)} unrelated hooks, against 10`, crowded.confirmed],
        [`One optimistic edit with ${count(bystanders)} unrelated hooks, against 10`, crowded.optimistic],
        ['Heap held through the hooks, against the parsed JSON', await measureHeap(small, fewRounds)],
      ],
    )
  },

  async writes() {
    const { reportWrites } = await import('./writes/report.mjs')
    await reportWrites({
      only: values.only,
      rounds: positive('rounds') ?? fewRounds,
      scale,
      warmsUp: !values.tiny,
    })
  },

  async links() {
    const { reportPushedLink } = await import('./writes/pushed-link.mjs')
    const sizes = values.tiny ? [50, 100] : [1000, 10_000, 100_000]
    await reportPushedLink({ sizes, rounds: positive('rounds') ?? rounds })
  },

  async live() {
    const { reportLive } = await import('./live/report.mjs')
    const pageSize = values.tiny ? 10 : 100
    await reportLive({ sizes: [small, large], pageSize, rounds: positive('rounds') ?? rounds })
  },

  async requests() {
    const { reportRequests } = await import('./requests.mjs')
    await reportRequests({ rows: small, keystrokes, rounds: positive('rounds') ?? fewRounds })
  },

  async types() {
    const { countInstantiations } = await import('./types.mjs')
    console.log(
      `tsc on ${types} types and ${types} calls: ${count(countInstantiations(types))} instantiations`,
    )
  },
}

/** Runs only when it is named, as it needs Chromium. */
async function browser() {
  const { reportBrowser } = await import('./browser/report.mjs')
  await reportBrowser({
    sizes: [values.tiny ? 5 : 50, small],
    rounds: positive('rounds') ?? (values.tiny ? 1 : 11),
    precompile: values.precompile,
  })
}

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}\n`)
if (values.against === undefined) {
  const named = { ...parts, browser }
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    if (!Object.hasOwn(named, name)) throw new Error(`"${name}" is none of: ${Object.keys(named).join(', ')}`)
    await named[name]()
  }
} else {
  if (positionals.length > 0)
    throw new Error(`Expected --only to name cases with --against, but got "${positionals[0]}"`)
  const { reportAgainst } = await import('./against/report.mjs')
  await reportAgainst(values.against, {
    only: values.only,
    rounds: positive('rounds') ?? fewRounds,
    warmUps: values.tiny ? 0 : 2,
    articles: Math.ceil(1000 * scale),
    scale,
  })
}
