import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { importsOf } from '../../scripts/imports.mjs'
import { COMMAND_RUNNER, compilerOptionsOf, isSource } from './public-api.mjs'

const TEST = /^(packages|apps\/demo\/src)\/.*\.test(-d)?\.tsx?$/

/**
 * A release's model-based tests are never run. Their oracles describe how that release worked inside: which request it
 * sent when, and which of two crossing responses it believed. A correct library may do either in another way, and a
 * model is one test, so it could not be exempted in part. They are slow too. Today's own models check today's code.
 */
const MODELS = 'packages/react/test/model/'

/**
 * Sorts the test files of a released tree.
 * - `tests` take only public exports from the packages, even through other files, or are among the `borrowers`.
 * - `borrowed` is what the borrowers need besides, each as `{ path, name }`.
 * - `leftOut` has the others, each as `{ file, reason }`.
 */
export function findPublicTests(tree, files, { entryPoints, modules }, borrowers) {
  const options = compilerOptionsOf(tree)

  function resolve(from, specifier) {
    const { resolvedModule } = ts.resolveModuleName(specifier, join(tree, from), options, ts.sys)
    return resolvedModule && relative(tree, resolvedModule.resolvedFileName)
  }

  const isPublic = ({ path, name }) =>
    entryPoints.some(({ source }) => source === path) ||
    (path === COMMAND_RUNNER.path && name === COMMAND_RUNNER.name) ||
    modules.get(path)?.some((exported) => exported.name === name)

  function internalImportsOf(test) {
    const reached = new Set([test])
    const imported = []
    for (const file of reached) {
      for (const { specifier, names = ['*'] } of importsOf(file, readFileSync(join(tree, file), 'utf8'))) {
        const path = resolve(file, specifier)
        if (!files.includes(path)) continue
        if (isSource(path)) imported.push(...names.map((name) => ({ path, name })))
        else reached.add(path)
      }
    }
    return imported.filter((one) => !isPublic(one))
  }

  const found = { tests: [], borrowed: [], leftOut: [] }
  for (const file of files.filter((path) => TEST.test(path))) {
    const internals = internalImportsOf(file)
    if (file.startsWith(MODELS)) {
      found.leftOut.push({ file, reason: 'It is a model of how the release worked inside' })
    } else if (internals.length === 0 || borrowers.includes(file)) {
      found.tests.push(file)
      found.borrowed.push(...internals)
    } else {
      const names = new Set(internals.map(({ name }) => name))
      found.leftOut.push({ file, reason: `It imports ${[...names].join(', ')}` })
    }
  }
  return found
}
