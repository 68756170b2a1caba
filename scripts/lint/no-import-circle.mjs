// An ESLint rule. Imports of types count: two files that need each other's types cannot be read one at a time.

import { readFileSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import ts from 'typescript'
import { options } from '../docs/compiler.mjs'
import { importsOf } from '../imports.mjs'

/** The imports that lead to source files, each with its `target`. Other packages' code cannot lead back. */
function linksOf(file, code) {
  return importsOf(file, code).flatMap(({ specifier, start }) => {
    const { resolvedModule: found } = ts.resolveModuleName(specifier, file, options, ts.sys)
    return found && !found.isExternalLibraryImport ? { target: resolve(found.resolvedFileName), start } : []
  })
}

const known = new Map()

/** An editor keeps ESLint running, so a file is read again once it has changed. */
function targetsOf(file) {
  const entry = known.get(file)
  const version = statSync(file, { throwIfNoEntry: false })?.mtimeMs
  if (version === undefined) return []
  if (entry?.version === version) return entry.targets
  const targets = linksOf(file, readFileSync(file, 'utf8')).map(({ target }) => target)
  known.set(file, { version, targets })
  return targets
}

/** The shortest chain of imports from one file to another, with both ends. */
function findChain(from, to) {
  const chains = new Map([[from, [from]]])
  for (const [file, chain] of chains) {
    if (file === to) return chain
    for (const target of targetsOf(file)) if (!chains.has(target)) chains.set(target, [...chain, target])
  }
}

export const noImportCircle = {
  meta: {
    type: 'problem',
    schema: [],
    messages: { circle: 'Expected imports to point one way, but this one leads back: {{circle}}' },
  },
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { target, start } of linksOf(filename, sourceCode.text)) {
        const chain = findChain(target, filename)
        if (!chain) continue
        const circle = [filename, ...chain].map((file) => relative(dirname(filename), file)).join(' → ')
        report({ node: sourceCode.getNodeByRangeIndex(start), messageId: 'circle', data: { circle } })
      }
    },
  }),
}
