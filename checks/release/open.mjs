import { join } from 'node:path'
import { EXEMPTIONS } from './exemptions.mjs'
import { pointAtToday } from './point-at-today.mjs'
import { readPublicApi } from './public-api.mjs'
import { findPublicTests } from './public-tests.mjs'
import { extract, filesOf } from './tree.mjs'

/**
 * Takes a release out of git, as two trees in `folder`. `original` is as it was released.
 * In `upgraded`, the same tests, manual and demo have today's packages under them.
 */
export function openRelease({ version, commit, samples, borrowers }, folder) {
  const files = filesOf(commit)
  const original = extract(commit, join(folder, 'original'))
  const upgraded = extract(commit, join(folder, 'upgraded'))
  const api = readPublicApi(original, files)
  const { tests, borrowed, leftOut } = findPublicTests(original, files, api, borrowers)
  pointAtToday(upgraded, { files, modules: api.modules, borrowed, original })
  return {
    version,
    folder,
    files,
    samples,
    original,
    upgraded,
    entryPoints: api.entryPoints,
    tests,
    leftOut,
    exemptions: EXEMPTIONS.filter(({ release }) => release === version),
  }
}
