// The same work through the hooks, timed until React has committed the new data.

import assert from 'node:assert/strict'
import { mountApp, settle } from './app.mjs'
import { interleave, median, parseCase, rest, time } from './measure.mjs'
import { checksum, makeDocument, nest } from './workload.mjs'

const EDITS = 15
const PAGE_SIZE = 50

export function workload(options) {
  const document = makeDocument(options)
  const text = JSON.stringify(document)
  return { text, bytes: Buffer.from(text), expected: checksum(nest(document)) }
}

/** Answers the app's open request, and reads the rows from `start` on. */
async function deliver(app, { bytes, expected }, start = 0) {
  const answer = await app.request()
  const response = new Response(bytes)
  rest()
  let sum
  const milliseconds = await app.timeUntil(
    () => answer(response),
    (data) => data.length > start && (sum = checksum(data.slice(start))) !== undefined,
  )
  assert.equal(sum, expected, 'The hook misread the document')
  return milliseconds
}

export async function loadedApp(page, options) {
  const app = await mountApp(options)
  await deliver(app, page)
  return app
}

let edits = 0

/**
 * The median of several edits. `write` starts one, and may return what finishes it afterwards. When it returns,
 * the new list is `'ready'`: React has been told, and has read it to see whether to render. Then it is `'committed'`.
 */
export async function timeEdits(app, write, until = 'committed') {
  const samples = []
  while (samples.length < EDITS) {
    const row = (++edits * 7919) % app.data.length
    const title = `Edit ${edits}`
    let ready, finish
    const start = () => ([ready, finish] = time(() => write(app, app.data[row].id, title)))
    const committed = await app.timeUntil(start, (data) => data[row].title === title)
    samples.push({ ready, committed }[until])
    await finish?.()
    assert.deepEqual([app.data[row].title, app.data[row].$pending], [title, false])
  }
  return median(samples)
}

export function push({ cache }, id, title) {
  cache.push({ data: { type: 'articles', id, attributes: { title } } })
}

export function mutate(app, id, title) {
  app.mutate({ id, title })
  return async () => {
    const answer = await app.request()
    await app.timeUntil(
      () => answer(new Response(null, { status: 204 })),
      (data) => !data.some(({ $pending }) => $pending),
    )
  }
}

/** A first load, and one edit of each kind, as multiples of JSON.parse. */
export async function measureHooks(articles, rounds) {
  const page = workload({ articles })
  const app = await loadedApp(page)
  const { parse, ...medians } = await interleave(rounds, {
    parse: parseCase(page.text),
    async load() {
      const fresh = await mountApp()
      const milliseconds = await deliver(fresh, page)
      fresh.unmount()
      return milliseconds
    },
    confirmed: () => timeEdits(app, push, 'ready'),
    optimistic: () => timeEdits(app, mutate, 'ready'),
    confirmedOnScreen: () => timeEdits(app, push),
    optimisticOnScreen: () => timeEdits(app, mutate),
  })
  app.unmount()
  return Object.fromEntries(Object.entries(medians).map(([name, value]) => [name, value / parse]))
}

/** Appending the last of `pages` pages, against appending the second. */
export async function measureAppend(pages, rounds) {
  const all = Array.from({ length: pages }, (_, page) => workload({ articles: PAGE_SIZE, page }))
  const append = (app, page) => {
    app.appendNext()
    return deliver(app, all[page], page * PAGE_SIZE)
  }
  const upTo = (last) => async () => {
    const app = await loadedApp(all[0])
    for (let page = 1; page < last; page++) await append(app, page)
    const milliseconds = await append(app, last)
    app.unmount()
    return milliseconds
  }
  const { second, last } = await interleave(rounds, { second: upTo(1), last: upTo(pages - 1) })
  return last / second
}

/** One edit with `many` unrelated hooks mounted, against 10. */
export async function measureBystanders(articles, many, rounds) {
  const page = workload({ articles })
  const [quiet, crowded] = [
    await loadedApp(page, { bystanders: 10 }),
    await loadedApp(page, { bystanders: many }),
  ]
  const medians = await interleave(rounds, {
    quietPush: () => timeEdits(quiet, push),
    crowdedPush: () => timeEdits(crowded, push),
    quietMutate: () => timeEdits(quiet, mutate),
    crowdedMutate: () => timeEdits(crowded, mutate),
  })
  for (const app of [quiet, crowded]) app.unmount()
  return {
    confirmed: medians.crowdedPush / medians.quietPush,
    optimistic: medians.crowdedMutate / medians.quietMutate,
  }
}

async function heapUsed() {
  await settle()
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** The heap that a mounted list holds, against that of its parsed JSON. */
export async function measureHeap(articles, rounds) {
  const page = workload({ articles })
  const { parsed, mounted } = await interleave(rounds, {
    async parsed() {
      const before = await heapUsed()
      const document = JSON.parse(page.text)
      const held = (await heapUsed()) - before
      assert.equal(document.data.length, articles)
      return held
    },
    async mounted() {
      const app = await mountApp()
      const before = await heapUsed()
      await deliver(app, page)
      const held = (await heapUsed()) - before
      app.unmount()
      return held
    },
  })
  return mounted / parsed
}
