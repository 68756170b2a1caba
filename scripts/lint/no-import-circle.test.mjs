import { mkdirSync, mkdtempSync, realpathSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { Linter } from 'eslint'
import tseslint from 'typescript-eslint'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { root } from '../workspace.mjs'
import { noImportCircle } from './no-import-circle.mjs'

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: tseslint.parser },
  plugins: { local: { rules: { circle: noImportCircle } } },
  rules: { 'local/circle': 'error' },
}

let folder
beforeEach(() => void (folder = realpathSync(mkdtempSync(join(tmpdir(), 'sideload-circle-')))))
afterEach(() => rmSync(folder, { recursive: true }))

function write(files) {
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), code)
  }
}

const lint = (code, cwd = folder, path = 'a.ts') =>
  new Linter({ cwd })
    .verify(code, config, join(cwd, path))
    .map(({ line, message }) => `${line}: ${message.split(': ')[1]}`)

function circlesIn(files) {
  write(files)
  return lint(files['a.ts'])
}

test.each([
  "import { a } from './a'",
  "import type { A } from './a'",
  "import { type A } from './a'",
  "import './a'",
  "export type { A } from './a'",
  "export * from './a'",
  "export * as a from './a.js'",
  "type B = import('./a').A",
  "const load = () => import('./a')",
])('%s closes a circle', (code) => {
  expect(circlesIn({ 'a.ts': "import type { B } from './b'", 'b.ts': code })).toEqual([
    '1: a.ts → b.ts → a.ts',
  ])
})

test('a long circle is named in full, at the import that starts it', () => {
  expect(
    circlesIn({
      'a.ts': "import './leaf'\nimport './b'",
      'leaf.ts': '',
      'b/index.ts': "import '../c'",
      'c.tsx': "import './a'",
    }),
  ).toEqual(['2: a.ts → b/index.ts → c.tsx → a.ts'])
})

test("a circle through a package's own name is found", () => {
  const circles = lint("import '@sideload/core'", root, 'packages/core/src/document/errors.ts')
  expect(circles).toEqual(['1: errors.ts → ../index.ts → errors.ts'])
})

test('a shared import, a circle further on, a missing file and a comment are no fault of this file', () => {
  expect(
    circlesIn({
      'a.ts': "import './b'\nimport './c'\nimport './missing'",
      'b.ts': "import './c'\n// import './a'",
      'c.ts': "import './b'",
    }),
  ).toEqual([])
})

test('a circle is gone once the other file is mended', () => {
  expect(circlesIn({ 'a.ts': "import './b'", 'b.ts': "import './a'" })).toHaveLength(1)
  write({ 'b.ts': '' })
  utimesSync(join(folder, 'b.ts'), 1, 1)
  expect(lint("import './b'")).toEqual([])
})
