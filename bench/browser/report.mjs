// Sideload against TanStack Query with jsona, in Chromium. Every sample is a fresh page with no compiled code, as on a
// first visit. The two sides take turns, and each round gives one ratio.

import assert from 'node:assert/strict'
import { median } from '../measure.mjs'
import { cell, count, printTable } from '../table.mjs'
import { makeDocument, nest } from '../workload.mjs'
import { launch } from './chromium.mjs'
import { serve } from './site.mjs'
import { CATEGORIES, timeOfStep } from './trace.mjs'

const SIDES = ['sideload', 'jsona']
const LATER_EDITS = 5

/** The text of the list, worked out with neither library. */
function textOf(document) {
  const rows = nest(document).flatMap(({ title, author, tags, comments }) => [
    title,
    author.name,
    tags.map(({ name }) => name).join(', '),
    ...comments.map(({ author, body }) => `${author.name}: ${body}`),
  ])
  return rows.join('')
}

/** Opens one side, loads the list and renames its first rows. Returns the times of the load and of each edit. */
async function visit(context, url, { document, editCount }) {
  const edits = document.data.slice(0, editCount).map(({ id }) => ({ id, title: `Edit ${id}` }))
  const browser = context.browser()
  const page = await context.newPage()
  const failed = new Promise((_, reject) => page.on('pageerror', reject))
  const play = async () => {
    await page.goto(url)
    await browser.startTracing(page, { categories: CATEGORIES })
    return page.evaluate((script) => window.play(script), {
      documentUrl: `/${document.data.length}.json`,
      edits,
    })
  }
  const { loadedText, renamed, otherRequests } = await Promise.race([play(), failed])
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  await page.close()

  assert.ok(loadedText === textOf(document), `${url} misread the document`)
  assert.deepEqual(
    renamed,
    edits.map(({ id, title }) => ({ shown: title, sent: { type: 'articles', id, attributes: { title } } })),
  )
  assert.equal(otherRequests, 0, `${url} refetched`)
  return {
    load: timeOfStep(traceEvents, 'load'),
    edits: edits.map((_, index) => timeOfStep(traceEvents, `edit ${index}`)),
  }
}

/** For each round, the times of both sides. */
async function takeTurns(context, origin, workload, rounds) {
  const results = []
  for (let round = 0; round < rounds; round++) {
    const times = {}
    for (const side of round % 2 ? SIDES : SIDES.toReversed())
      times[side] = await visit(context, `${origin}/${side}`, workload)
    results.push(times)
  }
  return results
}

function compare(name, results, pick) {
  const ratios = results.map(({ sideload, jsona }) => pick(sideload) / pick(jsona)).sort((a, b) => a - b)
  const quarter = Math.floor(ratios.length / 4)
  return [
    name,
    ...SIDES.map((side) => `${cell(median(results.map((times) => pick(times[side]))))} ms`),
    median(ratios).toFixed(2),
    `${ratios[quarter].toFixed(2)}–${ratios.at(-1 - quarter).toFixed(2)}`,
  ]
}

export async function reportBrowser({ sizes, rounds, precompile }) {
  const [few, many] = sizes.map((articles) => makeDocument({ articles }))
  const browser = await launch()
  let site
  try {
    site = await serve(SIDES, [few, many], { precompile })
    const context = await browser.newContext()
    // An empty tab keeps the window open, as a new window costs more than a sample. Each tab still has its own process.
    await context.newPage()
    const short = await takeTurns(context, site.origin, { document: few, editCount: 1 }, rounds)
    const long = await takeTurns(context, site.origin, { document: many, editCount: 1 + LATER_EDITS }, rounds)
    const [fewRows, manyRows] = sizes.map((size) => `${count(size)} rows`)
    const laterEdit = ({ edits }) => median(edits.slice(1).map(({ total }) => total))

    console.log(`Chromium ${browser.version()}, ${rounds} rounds\n`)
    printTable(
      ['CPU time', 'Sideload', 'With jsona', 'Ratio', 'Middle half'],
      [
        compare(`From the response to paint, ${fewRows}`, short, ({ load }) => load.total),
        compare(`The same, ${manyRows}`, long, ({ load }) => load.total),
        compare(`The longest task of the first edit, ${fewRows}`, short, ({ edits }) => edits[0].longestTask),
        compare('All of that edit, until paint', short, ({ edits }) => edits[0].total),
        compare(`A later edit, until paint, ${manyRows}`, long, laterEdit),
      ],
    )
  } finally {
    site?.close()
    await browser.close()
  }
}
