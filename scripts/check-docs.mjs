// Checks the manual: its samples compile, its copies of files are true, its links lead somewhere, and its reference
// names every export.
// Usage: node scripts/check-docs.mjs [page.md ...]

import { existsSync, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { checkCopies, withoutCopies } from './docs/copies.mjs'
import { checkLinks } from './docs/links.mjs'
import { readPage } from './docs/page.mjs'
import { checkReference } from './docs/reference.mjs'
import { checkSamples, samplesOf } from './docs/samples.mjs'
import { COMMAND, PACKAGES, root } from './workspace.mjs'

const REFERENCE = join('docs', 'api.md')

function allPaths() {
  const found = ['.', 'docs', ...PACKAGES, COMMAND].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => name.endsWith('.md'))
      .map((name) => join(folder, name)),
  )
  return [...new Set([...found, REFERENCE])]
}

const given = process.argv.slice(2).map((path) => relative(root, path))
const paths = given.length ? given : allPaths()
const missing = paths.filter((path) => !existsSync(join(root, path)))
const pages = paths.filter((path) => !missing.includes(path)).map(readPage)
const samples = pages.map(withoutCopies).flatMap(samplesOf)

const problems = [
  ...missing.map((path) => `${path}: there is no such page`),
  ...checkSamples(samples),
  ...pages.flatMap(checkCopies),
  ...pages.flatMap(checkLinks),
  ...pages.filter(({ path }) => path === REFERENCE).flatMap(checkReference),
]

for (const problem of problems) console.error(problem)
console.log(`Pages: ${pages.length}. Samples: ${samples.length}. Problems: ${problems.length}.`)
process.exitCode = problems.length ? 1 : 0
