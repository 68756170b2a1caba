import { runTests } from './run-tests.mjs'

export const TYPE_TEST = /^packages\/.*\.test-d\.tsx?$/
export const BEHAVIOUR_TEST = /^packages\/.*\.test\.tsx?$/

function runMatching({ upgraded, tests, exemptions }, pattern) {
  return runTests(
    upgraded,
    tests.filter((path) => pattern.test(path)),
    { exemptions },
  )
}

/** The released type tests of the public API hold for today's packages. */
export const checkTypes = (release) => runMatching(release, TYPE_TEST)

/** The released tests of the public API and of the command pass on today's packages. */
export const checkBehaviour = (release) => runMatching(release, BEHAVIOUR_TEST)
