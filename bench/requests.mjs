// Counts the requests that `batch` and `coalesce` save. The latency is virtual, so nothing sleeps for an answer.

import assert from 'node:assert/strict'
import { createClient } from '../packages/core/dist/index.js'
import { cpuTime, interleave } from './measure.mjs'
import { createHooks, createRoot, React, tanstack } from './react.mjs'
import { count, printTable } from './table.mjs'
import { schema } from './writes/database.mjs'
import { idle, watchingTimers } from './writes/quiet.mjs'

const { createElement, useLayoutEffect } = React
const { QueryClient, QueryClientProvider } = tanstack

const IDS_PER_REQUEST = 100
/** In virtual milliseconds. */
const [ROUND_TRIP, BETWEEN_KEYS] = [200, 30]

/** Has an article for every id, and answers each request one round trip after it was sent. */
class SlowServer {
  now = 0
  sent = 0
  texts = new Map()
  #held = []

  fetch = (href, { body }) =>
    new Promise((resolve) => {
      this.sent++
      const answer = () => resolve(Response.json(this.#serve(new URL(href), body && JSON.parse(body))))
      this.#held.push({ due: this.now + ROUND_TRIP, answer })
    })

  /** Lets time pass until `end`, or until nothing is left to answer. */
  async run(end) {
    await idle()
    while (this.#held[0]?.due <= (end ?? Infinity)) {
      this.now = this.#held[0].due
      while (this.#held[0]?.due === this.now) this.#held.shift().answer()
      await idle()
    }
    this.now = end ?? this.now
  }

  #serve({ pathname, searchParams }, body) {
    const articleOf = (id) => ({
      type: 'articles',
      id,
      attributes: { text: this.texts.get(id) ?? `Row ${id}` },
    })
    const id = pathname.split('/')[2]
    if (body) this.texts.set(id, body.data.attributes.text)
    return { data: id ? articleOf(id) : searchParams.get('filter[id]').split(',').map(articleOf) }
  }
}

/** Renders what `draw(hooks)` gives. Returns the function that unmounts it. */
function render(options, draw) {
  const hooks = createHooks(createClient({ baseUrl: 'http://localhost', schema, ...options }))
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, retry: false } } })
  const root = createRoot(document.createElement('div'))
  root.render(createElement(QueryClientProvider, { client: queryClient }, draw(hooks)))
  return () => {
    root.unmount()
    queryClient.clear()
  }
}

async function loadRows(length, batch) {
  const server = new SlowServer()
  const ids = Array.from({ length }, (_, index) => String(index))
  const shown = []
  function Row({ hooks, id }) {
    const { data } = hooks.useResource('articles', id)
    useLayoutEffect(() => void (shown[id] = data?.text))
    return null
  }
  let unmount
  const milliseconds = await cpuTime(() => {
    unmount = render({ fetch: server.fetch, batch }, (hooks) =>
      ids.map((id) => createElement(Row, { key: id, hooks, id })),
    )
    return server.run()
  })
  assert.deepEqual(
    shown,
    ids.map((id) => `Row ${id}`),
  )
  unmount()
  return { requests: server.sent, roundTrips: server.now / ROUND_TRIP, milliseconds }
}

async function type(keystrokes, coalesce) {
  const server = new SlowServer()
  let field
  function Field({ hooks }) {
    const { data } = hooks.useResource('articles', '1')
    const { mutateAsync } = hooks.useMutation('articles', 'update', { coalesce })
    useLayoutEffect(() => void (field = { data, mutateAsync }))
    return null
  }
  const unmount = render({ fetch: server.fetch }, (hooks) => createElement(Field, { hooks }))
  await server.run()
  server.sent = 0

  let text = ''
  const savedAt = []
  for (let index = 0; index < keystrokes; index++) {
    await server.run(server.now + BETWEEN_KEYS)
    if (text) assert.equal(field.data.text, text, 'An answer took back what was typed')
    text += index % 10
    void field.mutateAsync({ id: '1', text }).then(() => savedAt.push(server.now))
  }
  const typedAt = server.now
  await server.run()
  assert.equal(savedAt.length, keystrokes, 'Not every update has settled')
  assert.deepEqual([server.texts.get('1'), field.data.text, field.data.$pending], [text, text, false])
  unmount()
  return { requests: server.sent, roundTrips: (savedAt.at(-1) - typedAt) / ROUND_TRIP }
}

async function reportBatch(rows, rounds) {
  const last = {}
  const caseOf = (name, batch) => async () => (last[name] = await loadRows(rows, batch)).milliseconds
  const times = await interleave(rounds, { alone: caseOf('alone', false), batched: caseOf('batched', true) })
  const row = (label, name) => [
    label,
    ...[last[name].requests, last[name].roundTrips].map(count),
    times[name],
    times[name] / times.alone,
  ]
  printTable(
    [
      `${count(rows)} rows that each call useResource`,
      'Requests',
      'Round trips',
      'CPU ms until all show',
      'Ratio',
    ],
    [row('Without `batch`', 'alone'), row('With `batch`', 'batched')],
  )
  assert.equal(last.batched.requests, Math.ceil(rows / IDS_PER_REQUEST), 'The requests with batch')
}

async function reportCoalesce(keystrokes) {
  const [alone, coalesced] = [await type(keystrokes, false), await type(keystrokes, true)]
  const row = (label, { requests, roundTrips }) => [label, count(requests), count(roundTrips)]
  printTable(
    [
      `${count(keystrokes)} keystrokes ${BETWEEN_KEYS} ms apart, with a round trip of ${ROUND_TRIP} ms`,
      'Requests',
      'Round trips after the last',
    ],
    [row('Without `coalesce`', alone), row('With `coalesce`', coalesced)],
  )
  assert.ok(
    coalesced.roundTrips <= 2,
    `Expected 2 round trips at most with coalesce, got ${coalesced.roundTrips}`,
  )
}

export function reportRequests({ rows, keystrokes, rounds }) {
  return watchingTimers(async () => {
    await reportBatch(rows, rounds)
    await reportCoalesce(keystrokes)
  })
}
