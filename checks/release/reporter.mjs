import { writeFileSync } from 'node:fs'
import { relative } from 'node:path'

const describe = ({ message, diff, stacks = [] }) =>
  [message, diff, ...stacks.slice(0, 3).map(({ file, line }) => `at ${file}:${line}`)]
    .filter(Boolean)
    .join('\n')

/** A Vitest reporter. Unlike the JSON one, it also keeps the errors that belong to no test. */
export default class Reporter {
  onTestRunEnd(modules, unhandledErrors) {
    const tests = []
    const errors = unhandledErrors.map((error) => `Outside any test: ${describe(error)}`)
    for (const module of modules) {
      const file = relative(process.cwd(), module.moduleId)
      for (const suite of [module, ...module.children.allSuites()]) {
        errors.push(...suite.errors().map((error) => `${file}: ${describe(error)}`))
      }
      for (const test of module.children.allTests()) {
        const result = test.result()
        tests.push({
          file,
          test: test.fullName,
          state: result.state,
          message: result.errors?.map(describe).join('\n'),
        })
      }
    }
    writeFileSync(process.env.SIDELOAD_REPORT, JSON.stringify({ tests, errors }))
  }
}
