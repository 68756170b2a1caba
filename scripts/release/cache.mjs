import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../workspace.mjs'
import { runTests } from './run-tests.mjs'

const SAMPLE = /^packages\/react\/test\/stored-v\d+\.json$/

/** Where the tests in ./cache go in a tree, to have the hooks' dependencies and Vitest settings. */
const PLACE = 'packages/react/test/released-cache'

function checkSamples({ files, original }) {
  const samples = files.filter((path) => SAMPLE.test(path))
  if (samples.length === 0) return ['Expected a released sample of the stored format, found none']
  const isKept = (path) =>
    existsSync(join(root, path)) && readFileSync(join(root, path)).equals(readFileSync(join(original, path)))
  return samples
    .filter((path) => !isKept(path))
    .map((path) => `${path}: expected the released bytes. A new format gets a new sample.`)
}

/** Today's packages open a cache that the released ones write, and the released samples are unchanged. */
export function checkCache(release) {
  const env = { SIDELOAD_RELEASED_CACHE: join(release.folder, 'cache.json') }
  function runIn(tree, test) {
    cpSync(join(import.meta.dirname, 'cache'), join(tree, PLACE), { recursive: true })
    return runTests(tree, [`${PLACE}/${test}`], { env })
  }
  const written = runIn(release.original, 'write.test.tsx')
  const { summary, problems } =
    written.problems.length > 0 ? written : runIn(release.upgraded, 'open.test.tsx')
  return { summary, problems: [...checkSamples(release), ...problems] }
}
