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
  ...[301, 302].map((status) => ({
    release: 'bbd5d2a',
    file: 'packages/core/test/platforms.test.ts',
    test: `a write that is redirected > and so turned into a GET by a ${status} is an error that names the redirect`,
    reason:
      'It expects `client.request` to fail, which broke searches behind a 307 that worked on 0.1.0. ' +
      "Today's test of the same name checks the other writes.",
  })),
  ...[
    ...[
      'GET /articles',
      'GET /articles/1',
      'GET /articles/1/author',
      'GET /articles/1/relationships/tags',
      'POST /tags',
      'PATCH /tags/1',
      'DELETE /tags/1',
      'POST /operations',
    ].map((request) => `refuses ?search=x on ${request}, and changes nothing`),
    'names each reserved parameter once',
  ].map((test) => ({
    release: 'bbd5d2a',
    file: 'packages/core/src/testing/reserved-parameters.test.ts',
    test,
    reason:
      'It expects a mock with no `params` to refuse a parameter that 0.1.0 served. ' +
      "Today's test of the same name checks the refusal with `params: []`.",
  })),
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/outbox-storage.test.tsx',
    test: 'format 1 > is what is written',
    reason:
      'A write with a lock version is now stored with its author, in `by`. What has none is still read.',
  },
]
