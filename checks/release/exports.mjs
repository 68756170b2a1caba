import { join } from 'node:path'
import ts from 'typescript'
import { PACKAGES, root } from '../../scripts/workspace.mjs'
import { run, tool } from './run.mjs'

const OPTIONS = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] }

const FORMATS = [
  { load: 'import', inputType: 'module', mode: ts.ModuleKind.ESNext, code: 'await import(process.argv[1])' },
  { load: 'require', inputType: 'commonjs', mode: ts.ModuleKind.CommonJS, code: 'require(process.argv[1])' },
]

// A package can import itself by name, so both of these go through its `exports` as an app does.

function declaredNames({ name, folder }, { mode }) {
  const from = join(root, folder, 'index.ts')
  const { resolvedModule } = ts.resolveModuleName(name, from, OPTIONS, ts.sys, undefined, undefined, mode)
  if (!resolvedModule) return []
  const program = ts.createProgram([resolvedModule.resolvedFileName], OPTIONS)
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(resolvedModule.resolvedFileName))
  return module ? checker.getExportsOfModule(module).map(({ name }) => name) : []
}

function checkEntryPoint(entryPoint, format) {
  const { name, folder, exports } = entryPoint
  const where = `${format.load}('${name}')`
  const script = `console.log(JSON.stringify(Object.keys(${format.code})))`
  const loaded = run(join(root, folder), process.execPath, [
    '--input-type',
    format.inputType,
    '-e',
    script,
    name,
  ])
  if (!loaded.ok) return [`${where} fails: ${/^\w*Error\b.*/m.exec(loaded.output)?.[0] ?? loaded.output}`]

  const lacking = (kind, wanted, found) =>
    wanted.filter(({ name }) => !found.includes(name)).map(({ name }) => `${where} has no ${kind} ${name}`)
  return [
    ...lacking(
      'value',
      exports.filter(({ isValue }) => isValue),
      JSON.parse(loaded.stdout),
    ),
    ...lacking('declaration of', exports, declaredNames(entryPoint, format)),
  ]
}

let builds

/** Every released export is in today's built packages, as an ES module and as CommonJS. */
export function checkExports({ entryPoints }) {
  builds ??= [...PACKAGES, '.'].map((folder) => run(join(root, folder), tool('tsdown'), []))
  const failure = builds.find(({ ok }) => !ok)
  if (failure) return { summary: 'The build failed.', problems: [failure.output] }
  return {
    summary: `Entry points: ${entryPoints.length}. Exports: ${entryPoints.flatMap(({ exports }) => exports).length}.`,
    problems: entryPoints.flatMap((entryPoint) =>
      FORMATS.flatMap((format) => checkEntryPoint(entryPoint, format)),
    ),
  }
}
