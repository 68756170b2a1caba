import { runTests } from './run-tests.mjs'

function runMatching({ upgraded, tests, exemptions }, pattern) {
  return runTests(
    upgraded,
    tests.filter((path) => pattern.test(path)),
    { exemptions },
  )
}

/** The released type tests of the public API hold for today's packages. */
export const checkTypes = (release) => runMatching(release, /^packages\/.*\.test-d\.tsx?$/)

/** The released tests of the public API pass on today's packages. */
export const checkBehaviour = (release) => runMatching(release, /^packages\/.*\.test\.tsx?$/)
