// Checks that what was written against each release still compiles and works with today's packages.
// Usage: node checks/release/check.mjs [check ...] [options]
//   -r, --release <name>  Only this release, by its version or commit. May be repeated
//   -f, --file <text>     Only the released test files whose path has this text. May be repeated
//       --list            Run nothing, and print which test files are run, which are left out, and why

import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { readArguments } from './arguments.mjs'
import { checkDemo, DEMO_TEST } from './demo.mjs'
import { EXEMPTIONS } from './exemptions.mjs'
import { checkExports } from './exports.mjs'
import { checkFlags } from './flags.mjs'
import { checkManual } from './manual.mjs'
import { openRelease } from './open.mjs'
import { BEHAVIOUR_TEST, checkBehaviour, checkTypes, TYPE_TEST } from './package-tests.mjs'
import { RELEASES } from './releases.mjs'
import { checkCache, checkOutbox } from './stored.mjs'
import { hasCommit } from './tree.mjs'
import { misplacedExemptions } from './verdict.mjs'

/**
 * Each `run` takes an opened release, and gives a `summary` of what it checked and its `problems`.
 * `files` matches the released test files that it runs.
 */
const CHECKS = {
  exports: { run: checkExports },
  flags: { run: checkFlags },
  manual: { run: checkManual },
  // The compiler reports on all type tests at once, so `--file` runs all of them or none.
  types: { run: checkTypes, files: TYPE_TEST, isIndivisible: true },
  demo: { run: checkDemo, files: DEMO_TEST },
  behaviour: { run: checkBehaviour, files: BEHAVIOUR_TEST },
  cache: { run: checkCache },
  outbox: { run: checkOutbox },
}

function stop(message) {
  console.error(message)
  process.exit(1)
}

function readCommandLine() {
  try {
    return readArguments(process.argv.slice(2), { releases: RELEASES, checks: Object.keys(CHECKS) })
  } catch (error) {
    stop(error.message)
  }
}

const { releases, checks, parts, isList } = readCommandLine()
for (const { version, commit } of releases.filter(({ commit }) => !hasCommit(commit))) {
  stop(
    `Release ${version} is commit ${commit}, which git does not find here. ` +
      'This check needs a clone with its history: in a shallow one, run `git fetch --unshallow`.',
  )
}

const isChosen = (file) => parts.length === 0 || parts.some((part) => file.includes(part))
const isRunBy = (name, file) => CHECKS[name].files?.test(file) ?? false
let failed = false

function report(problems) {
  for (const problem of problems) console.error(problem.replace(/^/gm, '  '))
  failed ||= problems.length > 0
}

/** A `--file` that selects nothing must not look like a run that passed. */
function unmatchedParts(opened) {
  const files = opened
    .flatMap(({ tests }) => tests)
    .filter((file) => checks.some((name) => isRunBy(name, file)))
  return parts
    .filter((part) => !files.some((file) => file.includes(part)))
    .map(
      (part) => `No test file that is run has "${part}" in its path. --list shows those that are left out.`,
    )
}

function list({ version, tests, leftOut }) {
  for (const file of tests.filter(isChosen)) console.log(`${version} runs ${file}`)
  for (const { file, reason } of leftOut.filter(({ file }) => isChosen(file)))
    console.log(`${version} leaves out ${file}: ${reason}`)
}

function check(release) {
  const { version, leftOut } = release
  const tests = release.tests.filter(isChosen)
  if (parts.length === 0) console.log(`${version}: Test files: ${tests.length}. Left out: ${leftOut.length}.`)
  for (const name of checks) {
    if (parts.length > 0 && !tests.some((file) => isRunBy(name, file))) continue
    const start = Date.now()
    const { run, isIndivisible } = CHECKS[name]
    const { summary, problems } = run(isIndivisible ? release : { ...release, tests })
    const seconds = Math.round((Date.now() - start) / 1000)
    console.log(`${version} ${name}: ${summary} Problems: ${problems.length}. (${seconds} s)`)
    report(problems)
  }
}

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sideload-release-')))
const opened = releases.map((release) => openRelease(release, join(scratch, release.version)))

if (isList) {
  opened.forEach(list)
} else {
  const passedOver = RELEASES.filter((release) => !releases.includes(release)).map(({ version }) => version)
  const exemptions = EXEMPTIONS.filter(({ release }) => !passedOver.includes(release))
  report([...misplacedExemptions(exemptions, opened), ...unmatchedParts(opened)])
  opened.forEach(check)
}

if (failed) stop(`The released files are kept in ${scratch}`)
rmSync(scratch, { recursive: true })
