// What `live` costs and saves: the requests after a move, the time of a move, and the time of a first load.

import assert from 'node:assert/strict'
import { cpuTime, interleave, median } from '../measure.mjs'
import { count, printTable } from '../table.mjs'
import { watchingTimers } from '../writes/quiet.mjs'
import { assertEqualsServer, BoardServer, LIVE, mountBoard } from './board.mjs'

const [[, NOT_LIVE], ...LIVE_WAYS] = Object.entries(LIVE)
/** How many cards a move within a column passes. */
const DRAG = 10

/** The GETs after a card moves between the first pages of two columns. Each of three has four of its six pages loaded. */
async function countReads(liveOf) {
  const [pageSize, pages] = [20, 4]
  const server = new BoardServer(['todo', 'doing', 'done'], 6 * pageSize)
  const screen = await mountBoard(server, liveOf, { pageSize, pages })
  const { reads } = await screen.measure(() =>
    screen.shown.update({ id: '5', status: 'doing', position: 7.5 }),
  )
  assert.equal(server.columns.get('doing')[7].id, '5')
  // The column that the card left may end a row short.
  assertEqualsServer(screen, server, pages * pageSize - 1)
  screen.unmount()
  return reads
}

/** The values that put a card just before the one at `index` of a column. */
function placeBefore(column, index) {
  const [before, after] = [column[index - 1], column[index]]
  return { status: after.status, position: (before.position + after.position) / 2 }
}

/** Each changes the card at `index` of the column `from`, and says at which index of its column the card then shows. */
const WRITES = {
  'A title edit': ({ from, index }) => [{ title: `${from[index].title}!` }, index],
  'A move within a list': ({ from, index }) => [placeBefore(from, index - DRAG), index - DRAG],
  'A move between two lists': ({ to, index }) => [placeBefore(to, index), index],
}

/** The medians of each write, in two columns that each have all their `rows` loaded. */
async function measureWrites(liveOf, { rows, pageSize, rounds }) {
  const server = new BoardServer(['todo', 'doing'], rows)
  const screen = await mountBoard(server, liveOf, { pageSize, pages: Math.ceil(rows / pageSize) })
  let writes = 0

  async function write(change) {
    // Cards leave the longer column, so that the two stay as long as they were.
    const [from, to] = [...server.columns.values()].sort((a, b) => b.length - a.length)
    const index = DRAG + 1 + ((++writes * 7919) % (rows - DRAG - 2))
    const [values, shownAt] = change({ from, to, index })
    const { id, status, title } = { ...from[index], ...values }

    const release = server.holdWrites()
    const pending = await screen.measure(() => void screen.shown.update({ id, ...values }), { mutating: 1 })
    const card = screen.shown.columns.get(status).data[shownAt]
    assert.deepEqual([card.id, card.title, card.$pending], [id, title, true])
    const rest = await screen.measure(release)
    assertEqualsServer(screen, server, rows - 1)
    return {
      shown: pending.milliseconds,
      settled: pending.milliseconds + rest.milliseconds,
      reads: rest.reads,
    }
  }

  const samples = Object.fromEntries(Object.keys(WRITES).map((name) => [name, []]))
  const cases = Object.entries(WRITES).map(([name, change]) => [
    name,
    async () => {
      // The first write after a refetch indexes the new rows. An edit must not pay for the refetch of a move.
      await write(change)
      samples[name].push(await write(change))
    },
  ])
  await interleave(rounds, Object.fromEntries(cases))
  screen.unmount()
  return Object.entries(samples).map(([name, all]) => {
    const medianOf = (figure) => median(all.slice(-rounds).map((sample) => sample[figure]))
    return { name, shown: medianOf('shown'), settled: medianOf('settled'), reads: medianOf('reads') }
  })
}

/** From mounting one column of `rows` cards until the process is quiet, against the same without `live`. */
async function measureFirstLoad(rows, rounds) {
  const server = new BoardServer(['todo'], rows)
  const load = (liveOf) => async () => {
    let screen
    const milliseconds = await cpuTime(async () => {
      screen = await mountBoard(server, liveOf, { pageSize: rows })
    })
    assertEqualsServer(screen, server, rows)
    screen.unmount()
    return milliseconds
  }
  const cases = LIVE_WAYS.map(([way, liveOf]) => [way, load(liveOf)])
  // The same case twice shows how much of a difference is noise.
  const { plain, ...others } = await interleave(rounds, {
    plain: load(NOT_LIVE),
    ...Object.fromEntries(cases),
    again: load(NOT_LIVE),
  })
  return [`${count(rows)} cards`, plain, ...Object.values(others).map((one) => (one / plain).toFixed(2))]
}

async function report({ sizes, pageSize, rounds }) {
  const reads = []
  for (const [way, liveOf] of Object.entries(LIVE)) reads.push([way, String(await countReads(liveOf))])
  printTable(['A move between two first pages', 'GETs'], reads)

  const rows = sizes.at(-1)
  for (const [shape, size] of [
    [`pages of ${pageSize}`, pageSize],
    ['one response', 2 * rows],
  ]) {
    const table = []
    for (const [way, liveOf] of LIVE_WAYS) {
      const costs = await measureWrites(liveOf, { rows, pageSize: size, rounds })
      const [edit] = costs
      for (const { name, shown, settled, reads } of costs)
        table.push([way, name, shown, shown / edit.shown, settled, settled / edit.settled, String(reads)])
    }
    const figures = ['Shown, ms', 'Against the edit', 'Settled, ms', 'Against the edit', 'GETs']
    printTable([`${count(rows)} rows in ${shape}`, 'Write', ...figures], table)
  }

  const loads = []
  for (const size of sizes) loads.push(await measureFirstLoad(size, 3 * rounds))
  printTable(['First load', 'Without `live`, ms', ...LIVE_WAYS.map(([way]) => way), 'Without, again'], loads)
}

export const reportLive = (options) => watchingTimers(() => report(options))
