import { join, posix } from 'node:path'
import ts from 'typescript'
import { root } from '../workspace.mjs'
import { options, resolveFrom, resolvePackage } from './compiler.mjs'

const EXTENSIONS = { ts: '.ts', typescript: '.ts', tsx: '.tsx' }

/** The compiler writes paths with forward slashes on every platform. */
const compilerPath = (path) => join(root, path).replaceAll('\\', '/')

export const BLOG_API = 'scripts/docs/blog-api.ts'

/** A page's TypeScript blocks. One that starts with a comment like `// api.ts` has that `name`, less the extension. */
export function samplesOf(page) {
  return page.blocks
    .filter(({ language }) => Object.hasOwn(EXTENSIONS, language))
    .map(({ language, line, code }) => ({
      page: page.path,
      line,
      code,
      extension: EXTENSIONS[language],
      file: compilerPath(`${page.path}.${line}${EXTENSIONS[language]}`),
      name: /^\s*\/\/ (\S+)\.tsx?(?!\S)/.exec(code)?.[1],
    }))
}

/** What a relative import means: the nearest earlier block of that name, else a later one, else the blog. */
function findImported(samples, importer, specifier, blogApi) {
  const name = posix.join(posix.dirname(importer.name ?? ''), specifier)
  const named = samples.filter(
    (sample) => sample !== importer && sample.page === importer.page && sample.name === name,
  )
  const block = named.findLast(({ line }) => line < importer.line) ?? named[0]
  const blog = { file: compilerPath(blogApi), extension: '.ts' }
  return block ?? (posix.basename(name) === 'api' ? blog : undefined)
}

/** A program in which each sample is a module, though none is written to disk. */
function createProgram(samples, blogApi) {
  const byFile = new Map(samples.map((sample) => [sample.file, sample]))
  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = () => root
  host.readFile = (file) => byFile.get(file)?.code ?? ts.sys.readFile(file)
  host.resolveModuleNameLiterals = (specifiers, from) =>
    specifiers.map(({ text }) => {
      if (!byFile.has(from)) return resolveFrom(from, text)
      if (!text.startsWith('.')) return { resolvedModule: resolvePackage(text) }
      const found = findImported(samples, byFile.get(from), text, blogApi)
      return { resolvedModule: found && { resolvedFileName: found.file, extension: found.extension } }
    })
  return ts.createProgram([...byFile.keys()], options, host)
}

/** The type errors of the samples, placed by page and line. `blogApi` is the file behind `./api`. */
export function checkSamples(samples, blogApi = BLOG_API) {
  const program = createProgram(samples, blogApi)
  return samples.flatMap(({ page, line, file }) => {
    const source = program.getSourceFile(file)
    const diagnostics = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ]
    return diagnostics.map(({ start = 0, code, messageText }) => {
      const at = source.getLineAndCharacterOfPosition(start)
      const message = ts.flattenDiagnosticMessageText(messageText, '\n')
      return `${page}:${line + at.line}:${at.character + 1}: TS${code}: ${message}`
    })
  })
}
