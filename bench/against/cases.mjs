// What is compared between two builds. Each case prepares its input, and returns a function that takes one sample: it
// does the work, checks the result, and resolves to the CPU milliseconds.

import assert from 'node:assert/strict'
import { mountApp } from '../app.mjs'
import { loadedApp, mutate, push, timeEdits, workload } from '../hooks.mjs'
import { cpuTime } from '../measure.mjs'
import { sideload } from '../sideload.mjs'
import { checksum } from '../workload.mjs'
import { watchingTimers } from '../writes/quiet.mjs'
import { workloads } from '../writes/workloads.mjs'

/** One edit in the store takes microseconds, so a sample is the mean of this many. */
const STORE_EDITS = 1000

function storeLoad({ articles }) {
  const { text, expected } = workload({ articles })
  return () => cpuTime(() => assert.equal(checksum(sideload.load(text).list()), expected))
}

function storeEdit({ articles }) {
  const loaded = sideload.load(workload({ articles }).text)
  let edits = 0
  function edit() {
    const row = (++edits * 7919) % articles
    loaded.edit(String(row + 1), `Edit ${edits}`)
    assert.equal(loaded.list()[row].title, `Edit ${edits}`)
  }
  return async () => (await cpuTime(() => Array.from({ length: STORE_EDITS }, edit))) / STORE_EDITS
}

function hooksLoad({ articles }) {
  const { bytes, expected } = workload({ articles })
  return async () => {
    const app = await mountApp()
    const respond = await app.request()
    const response = new Response(bytes)
    const milliseconds = await cpuTime(async () => {
      await app.timeUntil(
        () => respond(response),
        () => true,
      )
      assert.equal(checksum(app.data), expected)
    })
    app.unmount()
    return milliseconds
  }
}

/** These are in wall time, as in the table of the hooks: the median of several short edits skips any interruption. */
const hooksEdit =
  (write) =>
  ({ articles }) => {
    const page = workload({ articles })
    return async () => {
      const app = await loadedApp(page)
      const milliseconds = await timeEdits(app, write)
      app.unmount()
      return milliseconds
    }
  }

const writes = Object.entries(workloads).map(([name, { n, run }]) => [
  name,
  ({ scale }) =>
    async () =>
      (await watchingTimers(() => run(10 * Math.ceil(n * scale)))).milliseconds,
])

export const cases = {
  'store-load': storeLoad,
  'store-edit': storeEdit,
  'hooks-load': hooksLoad,
  'hooks-push': hooksEdit(push),
  'hooks-mutate': hooksEdit(mutate),
  ...Object.fromEntries(writes),
}
