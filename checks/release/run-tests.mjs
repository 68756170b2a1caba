import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { run, tool } from './run.mjs'
import { judge } from './verdict.mjs'

const REPORTER = join(import.meta.dirname, 'reporter.mjs')

/** Runs test files of a tree with that tree's own Vitest settings. */
export function runTests(tree, files, { exemptions = [], env = {} } = {}) {
  // Given no files, Vitest would run them all.
  if (files.length === 0) return { summary: 'Tests: 0.', problems: ['Expected test files, found none'] }
  const report = `${tree}.report.json`
  rmSync(report, { force: true })
  const args = ['run', '--reporter', REPORTER, ...files.map((file) => join(tree, file))]
  const { output } = run(tree, tool('vitest'), args, { ...env, SIDELOAD_REPORT: report, NO_COLOR: '1' })
  if (!existsSync(report)) return { summary: 'Vitest did not finish.', problems: [output] }
  return judge(files, JSON.parse(readFileSync(report, 'utf8')), exemptions)
}
