import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import ts from 'typescript'
import { PACKAGES, publicSubpaths } from '../../scripts/workspace.mjs'

/** Whether a path of the repository is a module of a package, as opposed to a test or what tests share. */
export const isSource = (path) => /^packages\/\w+\/src\/.*(?<!\.test|\.test-d)\.tsx?$/.test(path)

/**
 * The command exports nothing: its arguments and output are what is public. Its tests run it through this function,
 * which takes the arguments and collects the output, so the released tests get today's.
 */
export const COMMAND_RUNNER = { path: 'packages/cli/src/command/run.ts', name: 'run' }

export function compilerOptionsOf(tree) {
  const { config } = ts.readConfigFile(join(tree, 'tsconfig.base.json'), ts.sys.readFile)
  return ts.parseJsonConfigFileContent(config, ts.sys, tree).options
}

/** A package's `dist` mirrors its `src`. The root package names its sources in its build's settings. */
function entryPointsOf(tree, folder) {
  const manifest = JSON.parse(readFileSync(join(tree, folder, 'package.json'), 'utf8'))
  const [{ entry }] = [createRequire(import.meta.url)(join(tree, 'tsdown.config.js')).default].flat()
  return publicSubpaths(manifest).map((subpath) => {
    const [, output] = /^\.\/dist\/(.+)\.js$/.exec(manifest.exports[subpath].import)
    const source = folder === '.' ? entry[output] : `${folder}/src/${output}.ts`
    return { name: posix.join(manifest.name, subpath), folder, source }
  })
}

/**
 * Reads the public API from the source of a tree.
 * - `entryPoints` have a `name`, their package's `folder`, a `source` file and `exports`, each `{ name, isValue }`.
 * - `modules` maps each source file to those of its exports that are public, each with the `entryPoint` that has
 *   it and its `publicName` there. A name that only looks the same does not count.
 */
export function readPublicApi(tree, files) {
  const sources = files.filter((path) => isSource(path) && !path.endsWith('/src/internal.ts'))
  const program = ts.createProgram(
    sources.map((path) => join(tree, path)),
    compilerOptionsOf(tree),
  )
  const checker = program.getTypeChecker()

  function exportsOf(path) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(tree, path)))
    return (module ? checker.getExportsOfModule(module) : []).map((symbol) => ({
      name: symbol.name,
      isValue: checker.getTypeOfSymbol(module).getProperty(symbol.name) !== undefined,
      declared: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }))
  }

  const entryPoints = [...PACKAGES, '.']
    .flatMap((folder) => entryPointsOf(tree, folder))
    .map((entryPoint) => ({ ...entryPoint, exports: exportsOf(entryPoint.source) }))

  const homes = new Map()
  for (const { name: entryPoint, exports } of entryPoints.filter(({ folder }) => folder !== '.')) {
    for (const { name, isValue, declared } of exports) {
      homes.set(declared, { entryPoint, publicName: name, isValue })
    }
  }
  const publicExportsOf = (path) =>
    exportsOf(path).flatMap(({ name, declared }) =>
      homes.has(declared) ? { name, ...homes.get(declared) } : [],
    )

  return { entryPoints, modules: new Map(sources.map((path) => [path, publicExportsOf(path)])) }
}
