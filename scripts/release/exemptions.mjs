/**
 * The released tests that today's packages are allowed to fail. These are the good reasons:
 * - The test expects a wrong result that has been corrected.
 * - It expects the layout in which the cache is written.
 * - It expects the refusal of an option that has been added since.
 * - It fails only because the library now sends another number of its own refetches. What it says of the screen must
 *   still be checked, so name the test of today that does that in the reason.
 *
 * An exempt test is still run, and the check fails if it passes or is not found.
 *
 * `file` and `test` are as the check prints them, so `test` has its suites in front: `'a suite > a test'`.
 *
 * @type {{ release: string, file: string, test: string, reason: string }[]}
 */
export const EXEMPTIONS = [
  {
    release: '0.1.0',
    file: 'packages/react/test/stored-format.test.tsx',
    test: 'what is stored today has the shape of the version 1 sample',
    reason: 'Receipts are written in format 2. Format 1 is still read.',
  },
  {
    release: '0.1.0',
    file: 'packages/react/src/create-hooks.test-d.ts',
    test: 'wrong names do not compile',
    reason: 'It expects `select` to be refused.',
  },
  {
    release: '0.1.0',
    file: 'packages/react/src/hooks/use-read.test.tsx',
    test: "TanStack's options > the app's defaults for its own data do not reach ours",
    reason: 'It expects a default `placeholderData: keepPreviousData` to be dropped.',
  },
  ...[
    'a resource that is serialized and read again is the same',
    'sending the changes between two states gives the second one',
  ].map((test) => ({
    release: '0.1.0',
    file: 'packages/core/test/reading-properties.test.ts',
    test,
    reason: 'It expects a whole number past 2^53 to fit attr.number(), though digits may have been lost.',
  })),
]
