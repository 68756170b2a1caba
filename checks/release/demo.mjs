import { runTests } from './run-tests.mjs'
import { run, tool } from './run.mjs'

export const DEMO_TEST = /^apps\/demo\//

/** The released demo compiles against today's packages, and passes its tests that need no browser. */
export function checkDemo({ upgraded, tests, exemptions }) {
  const compiled = run(upgraded, tool('tsc'), ['-p', 'apps/demo'])
  const files = tests.filter((path) => DEMO_TEST.test(path))
  const { summary, problems } = runTests(upgraded, files, { exemptions })
  return { summary, problems: compiled.ok ? problems : [compiled.output, ...problems] }
}
