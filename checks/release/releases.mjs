/**
 * The releases that today's packages must keep working, oldest first. A release is never removed.
 *
 * - `version` names it in exemptions and on the command line.
 * - `samples` are its files that show a stored format. They must keep their bytes.
 * - `borrowers` are tests of public behaviour that also import something internal as a tool, such as `keyOf` to compare
 *   resources. They are run all the same, and get the tool from the released code.
 */
export const RELEASES = [
  {
    version: '0.1.0',
    commit: '1762030e0e9f445c3dfd8194f925ca3b5d940bca',
    samples: { cache: ['packages/react/test/stored-v1.json'] },
    borrowers: [],
  },
  {
    // Its package.json files still say 0.1.0, so it goes by its commit.
    version: 'bbd5d2a',
    commit: 'bbd5d2ae625620bb8ca22a16f9c88d0d1c83ee98',
    samples: {
      cache: ['packages/react/test/stored-v1.json', 'packages/react/test/stored-v2.json'],
      outbox: ['packages/react/test/outbox-v1.json'],
    },
    borrowers: [
      'packages/cli/src/command/run.test.ts',
      'packages/cli/test/corpus.test.ts',
      'packages/cli/test/round-trip.test.ts',
      'packages/core/src/arbitrary/document-arbitrary.test.ts',
      'packages/core/src/server/build-document.test.ts',
      'packages/core/src/testing/atomic.test.ts',
      'packages/react/src/hooks/use-result.test.tsx',
    ],
  },
]
