// What a release has stored on a device must open in today's packages. Each folder beside this file, `cache` and
// `outbox`, has two tests: write.test.tsx runs on the released packages and records what they store, and
// open.test.tsx opens that record with today's.

import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/workspace.mjs'
import { runTests } from './run-tests.mjs'

function checkSamples(samples, original) {
  const isKept = (path) =>
    existsSync(join(root, path)) && readFileSync(join(root, path)).equals(readFileSync(join(original, path)))
  return samples
    .filter((path) => !isKept(path))
    .map((path) => `${path}: expected the released bytes. A new format gets a new sample.`)
}

function checkStored({ folder, original, upgraded, samples }, kind) {
  if (!samples[kind]) return { summary: `This release has no ${kind}.`, problems: [] }
  const env = { SIDELOAD_RELEASED_RECORD: join(folder, `${kind}.json`) }
  // Here the tests have the hooks' dependencies and Vitest settings.
  const place = `packages/react/test/released-${kind}`
  function runIn(tree, test) {
    cpSync(join(import.meta.dirname, kind), join(tree, place), { recursive: true })
    return runTests(tree, [`${place}/${test}`], { env })
  }
  const written = runIn(original, 'write.test.tsx')
  const { summary, problems } = written.problems.length > 0 ? written : runIn(upgraded, 'open.test.tsx')
  return { summary, problems: [...checkSamples(samples[kind], original), ...problems] }
}

/** Today's packages open a cache that the released ones write, and the released samples are unchanged. */
export const checkCache = (release) => checkStored(release, 'cache')

/** Today's packages open and send an outbox that the released ones write, and the released sample is unchanged. */
export const checkOutbox = (release) => checkStored(release, 'outbox')
