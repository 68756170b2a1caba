import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { importsOf } from '../imports.mjs'
import { compilerOptionsOf, isSource } from './public-api.mjs'

/** The test files of a tree that take nothing but public exports from the packages, even through other files. */
export function findPublicTests(tree, files, { entryPoints, modules }) {
  const options = compilerOptionsOf(tree)

  function resolve(from, specifier) {
    const { resolvedModule } = ts.resolveModuleName(specifier, join(tree, from), options, ts.sys)
    return resolvedModule && relative(tree, resolvedModule.resolvedFileName)
  }

  const isPublic = (path, names) =>
    entryPoints.some(({ source }) => source === path) ||
    (names?.every((wanted) => modules.get(path)?.some(({ name }) => name === wanted)) ?? false)

  function importsNothingInternal(test) {
    const reached = new Set([test])
    for (const file of reached) {
      for (const { specifier, names } of importsOf(file, readFileSync(join(tree, file), 'utf8'))) {
        const path = resolve(file, specifier)
        if (!files.includes(path)) continue
        if (!isSource(path)) reached.add(path)
        else if (!isPublic(path, names)) return false
      }
    }
    return true
  }

  return files
    .filter((path) => /^(packages|apps\/demo\/src)\/.*\.test(-d)?\.tsx?$/.test(path))
    .filter(importsNothingInternal)
}
