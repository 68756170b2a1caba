import * as core from '@sideload/core'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { run } from '../src/command/run'

// An import would have Node scan the whole compiler for its exports, in every test file.
const ts = createRequire(import.meta.url)('typescript')

/** A scratch folder with `files` in it. What is neither text nor bytes is written as JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'sideload-cli-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content))
  }
  return folder
}

export const textOf = (folder, name) => readFileSync(join(folder, name), 'utf8')

/** Runs the command in this process. */
export async function sideload(args, folder = tmpdir(), name = '@sideload/cli') {
  const output = { stdout: '', stderr: '' }
  const status = await run(args, {
    folder,
    manifest: { name, version: '1.2.3' },
    writeOut: (text) => (output.stdout += text),
    writeError: (text) => (output.stderr += text),
  })
  return { status, ...output }
}

/** Runs a generated file, and gives its exports. */
export function exportsOf(file) {
  const { outputText } = ts.transpileModule(file, { compilerOptions: { module: ts.ModuleKind.CommonJS } })
  const exports = {}
  new Function('require', 'exports', outputText)(() => core, exports)
  return exports
}

/** Runs `sideload generate`, which must succeed. The report is one line, as where it wraps does not matter. */
export async function generateWith(args, folder) {
  const { status, stdout, stderr } = await sideload(['generate', ...args], folder)
  if (status !== 0) throw new Error(stderr)
  return { file: stdout, report: stderr.replace(/\s+/g, ' '), stderr, ...exportsOf(stdout) }
}

/** Generates from inputs that are given by their content. */
export function generate(...inputs) {
  const files = Object.fromEntries(inputs.map((input, index) => [`input-${index + 1}`, input]))
  return generateWith(Object.keys(files), folderWith(files))
}

/** The comments that mark guesses in a file, by the name of the type or field below each. */
export function marksOf(file) {
  const marks = file.matchAll(/\/\/ Check: (.*)\n\s*(?:export const )?'?([\w-]+)/g)
  return Object.fromEntries([...marks].map(([, mark, name]) => [name, mark]))
}

/** The fields of a type in short: `'string nullable'`, `'toMany tags readOnly'`. */
export function fieldsOf({ attributes = {}, relationships = {} }) {
  const flags = (options) =>
    Object.entries(options).flatMap(([name, value]) =>
      value === true ? name : name === 'key' ? `key=${value}` : [],
    )
  return Object.fromEntries([
    ...Object.entries(attributes).map(([name, { codec, options }]) => [
      name,
      [codec.kind, ...flags(options)].join(' '),
    ]),
    ...Object.entries(relationships).map(([name, { many, targets, options }]) => [
      name,
      [many ? 'toMany' : 'toOne', ...targets, ...flags(options)].join(' '),
    ]),
  ])
}
