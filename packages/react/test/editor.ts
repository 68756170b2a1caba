import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url))

// The file is never written.
const FILE = here('./in-the-editor.tsx')
const HEADER = `import type { Resource } from '@sideload/core'
import { client, hooks, type Tracker } from './tracker-types'
const { useAction, useCollection, useResource } = hooks
`

const { config } = ts.readConfigFile(here('../../../tsconfig.base.json'), (name) => ts.sys.readFile(name))
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, here('../../..'))

let text = ''
let version = 0
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => String(name === FILE ? version : 0),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
})

/** Puts `code` in the editor, and gives the place of the cursor, which `^` marks. */
function open(code: string): number {
  text = HEADER + code.replace('^', '')
  version++
  return HEADER.length + code.indexOf('^')
}

/** The lines of each error. */
export function errorsIn(code: string): string[][] {
  open(code)
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n').split('\n'))
}

export function hoverIn(code: string): string {
  return ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, open(code))?.displayParts)
}

export function suggestionsIn(code: string): string[] {
  return service.getCompletionsAtPosition(FILE, open(code), {})?.entries.map(({ name }) => name) ?? []
}
