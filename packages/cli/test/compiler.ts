import { join } from 'node:path'
import ts from 'typescript'
import { options as projectOptions } from '../../../scripts/docs/compiler.mjs'

const options = { ...projectOptions, types: [], noUnusedLocals: true }

/** The compiler's errors, under `strict`, for some modules that may import each other and the packages. */
export function typeErrorsOf(modules) {
  const files = new Map(
    Object.entries(modules).map(([name, code]) => [join(import.meta.dirname, name), code]),
  )
  const host = ts.createCompilerHost(options)
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path)
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path)
  const program = ts.createProgram([...files.keys()], options, host)
  return [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host))
}
