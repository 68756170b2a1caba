// Checks that what was written against each release still compiles and works with today's packages.
// Usage: node scripts/check-release.mjs [exports | manual | types | demo | behaviour | cache ...]

import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkCache } from './release/cache.mjs'
import { checkDemo } from './release/demo.mjs'
import { EXEMPTIONS } from './release/exemptions.mjs'
import { checkExports } from './release/exports.mjs'
import { checkManual } from './release/manual.mjs'
import { openRelease } from './release/open.mjs'
import { checkBehaviour, checkTypes } from './release/package-tests.mjs'
import { RELEASES } from './release/releases.mjs'
import { hasCommit } from './release/tree.mjs'
import { misplacedExemptions } from './release/verdict.mjs'

/** Each takes an opened release, and gives a `summary` of what it checked and its `problems`. */
const CHECKS = {
  exports: checkExports,
  manual: checkManual,
  types: checkTypes,
  demo: checkDemo,
  behaviour: checkBehaviour,
  cache: checkCache,
}

function stop(message) {
  console.error(message)
  process.exit(1)
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)
for (const name of names.filter((name) => !Object.hasOwn(CHECKS, name))) {
  stop(`Expected one of ${Object.keys(CHECKS).join(', ')}, got ${name}`)
}
for (const { version, commit } of RELEASES.filter(({ commit }) => !hasCommit(commit))) {
  stop(
    `Release ${version} is commit ${commit}, which git does not find here. ` +
      'This check needs a clone with its history: in a shallow one, run `git fetch --unshallow`.',
  )
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sideload-release-')))
const releases = RELEASES.map((release) => openRelease(release, join(scratch, release.version)))
let failed = false

function report(problems) {
  for (const problem of problems) console.error(problem.replace(/^/gm, '  '))
  failed ||= problems.length > 0
}

report(misplacedExemptions(EXEMPTIONS, releases))
for (const release of releases) {
  for (const name of names) {
    const start = Date.now()
    const { summary, problems } = await CHECKS[name](release)
    const seconds = Math.round((Date.now() - start) / 1000)
    console.log(`${release.version} ${name}: ${summary} Problems: ${problems.length}. (${seconds} s)`)
    report(problems)
  }
}

if (failed) stop(`The released files are kept in ${scratch}`)
rmSync(scratch, { recursive: true })
