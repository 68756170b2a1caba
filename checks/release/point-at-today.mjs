import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../scripts/workspace.mjs'
import { COMMAND_RUNNER, compilerOptionsOf, isSource } from './public-api.mjs'

const reexport = ({ name, publicName, isValue, entryPoint }) =>
  `export ${isValue ? '' : 'type '}{ ${publicName} as ${name} } from '${entryPoint}'\n`

const reexportFrom = (tree, { path, name }) => `export { ${name} } from ${JSON.stringify(join(tree, path))}\n`

/**
 * Takes the released packages out of a tree, and leads its imports to today's. Of each source file, there remains
 * a re-export of what was public in it, so a test may import that from where it was declared. What tests have
 * `borrowed` as a tool comes from the `original` tree.
 */
export function pointAtToday(tree, { files, modules, borrowed, original }) {
  for (const path of files.filter(isSource)) {
    const lines = new Set([
      ...(modules.get(path) ?? []).map(reexport),
      ...borrowed.filter((one) => one.path === path).map((one) => reexportFrom(original, one)),
    ])
    if (path === COMMAND_RUNNER.path) lines.add(reexportFrom(root, COMMAND_RUNNER))
    if (lines.size > 0) writeFileSync(join(tree, path), [...lines].join(''))
    else rmSync(join(tree, path))
  }

  const aliases = JSON.stringify(join(root, 'aliases.ts'))
  writeFileSync(join(tree, 'aliases.ts'), `export { aliases } from ${aliases}\n`)

  const settings = join(tree, 'tsconfig.base.json')
  const { config } = ts.readConfigFile(settings, ts.sys.readFile)
  config.compilerOptions.paths = Object.fromEntries(
    Object.entries(compilerOptionsOf(root).paths).map(([name, paths]) => [
      name,
      paths.map((path) => join(root, path)),
    ]),
  )
  writeFileSync(settings, JSON.stringify(config, null, 2))
}
