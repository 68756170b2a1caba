/**
 * The released tests that today's packages are allowed to fail. These are the good reasons:
 * - The test expects a wrong result that has been corrected.
 * - It expects the layout in which the cache is written.
 * - It expects the refusal of an option that has been added since.
 * - It fails only because the library now sends another number of its own refetches. What it says of the screen must
 *   still be checked, so name the test of today that does that in the reason.
 * - It expects a guess in a rare race, which the library now leaves to a refetch. Say what shows until then.
 *
 * An exempt test is still run, and the check fails if it passes or is not found.
 *
 * `file` and `test` are as the check prints them, so `test` has its suites in front: `'a suite > a test'`.
 *
 * @type {{ release: string, file: string, test: string, reason: string }[]}
 */
export const EXEMPTIONS = [
  {
    release: 'bbd5d2a',
    file: 'packages/cli/src/print/schema-file.test.ts',
    test: 'writes a file as a person would',
    reason:
      'It expects no comment on a type whose fields and route no input gives, which hid a guess. ' +
      "Today's test of the same name has the same file with that comment.",
  },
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
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/stale-screens.test.tsx',
    test: 'a write that got a 202 > is sent on by a later edit as it shows, where two of them touch one link',
    reason:
      'Two writes that disagree now cause one more read of the linkage, which it does not respond to. ' +
      "Today's test of the same name does, and checks the same screen and the same request.",
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/stale-screens.test.tsx',
    test: 'a write that got a 202 > is not confirmed by a read that has its edit, but not the rest of what was sent',
    reason:
      'It expects a 202 to be judged by later reads. The other query now refetches, and shows the older ' +
      'link until then. Today\'s "has the other queries that show it refetch, once a read has shown its ' +
      'result" checks the same screen after that.',
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/partial-writes.test.tsx',
    test: 'a reorder does not fill a part, though the whole is read before the answer',
    reason:
      "It expects the server's filter to be guessed. Partial linkage now shows all that the write names " +
      'until its refetch. Today\'s "a part shows every card that a write names, until its refetch narrows ' +
      'them" checks both screens.',
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/changing-pages.test.tsx',
    test: 'a page that joins after a row has moved off the last one leaves no gap',
    reason:
      'It expects a guessed repair. The whole list now refetches, and lacks the moved row until then. ' +
      'Today\'s "a page that joins after a row has moved off the last one has the whole list refetched" ' +
      'checks the same rows after that.',
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/changing-pages.test.tsx',
    test: 'a row that deletes move up between two requests of one mending stays',
    reason:
      'It expects a guessed repair. The whole list now refetches after the last delete, and lacks the ' +
      'moved row until then. Today\'s "a row that deletes move up between two requests comes back with the ' +
      'refetch after the last" checks the same rows after that.',
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/related-to-one.test.tsx',
    test: 'two stop asking where each request gets another target',
    reason:
      "It counts refetches, and says nothing of the screen. They now end after one more, as today's test " +
      'of the same name checks.',
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/src/reads/refetcher.test.tsx',
    test: 'a change that points an included relationship at what is not cached > does not ask again for each push of a link that this user is not sent',
    reason:
      'It counts refetches, and says nothing of the screen. Each push now causes one, as today\'s "asks ' +
      'once for each push of a link that this user is not sent" checks.',
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/wrong-clocks.test.tsx',
    test: 'a server render wins after the clock was set back and put right',
    reason:
      'It expects the clock to give back its lead. The clock now keeps it, so that render counts as ' +
      'older, and the last read shows until the next refetch. Today\'s "each read wins over the last while ' +
      'the clock is set back and put right" checks the reads, and not the render.',
  },
  ...[
    [
      'outbox-options',
      'beside persistQueryClient on the same storage > writes are pending after one reload, are sent once, and are confirmed after the next',
    ],
    [
      'outbox-options',
      'beside persistQueryClient on the same storage > a cache that is busted takes no write with it',
    ],
    ['outbox-storage', 'entries are found though their count is damaged'],
    ['outbox-storage', 'a schema that has changed since > leaves out an `include` that it no longer has'],
    ['outbox-tabs', 'when the sending tab closes, one other takes over'],
    ['outbox-tabs', 'a 401 in one tab pauses all, and a retry in any ends that'],
    ['outbox', 'a write keeps waiting > after a 401, as do all the others, until one is retried'],
    ['outbox', 'a refusal > of a create does not reach an update that could have taken its dependent along'],
  ].map(([name, test]) => ({
    release: 'bbd5d2a',
    file: `packages/react/test/${name}.test.tsx`,
    test,
    reason:
      'It expects a backlog to be sent all at once, which let a write overtake one that it depended on. ' +
      "Today's test of the same name checks the same, with one request open at a time.",
  })),
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/outbox-repeats.test.tsx',
    test: 'a refusal after a try that may have been applied is kept, though its caller is there',
    reason:
      'It takes a 409 for a repeated idempotency key as a refusal, though that says that the first request ' +
      "is still running. Today's test of the same name checks a 403.",
  },
  {
    release: 'bbd5d2a',
    file: 'packages/react/test/outbox.test.tsx',
    test: "keystrokes on a draft that is not created yet take each other's place too",
    reason:
      'It expects a create and an update, where the create could be refused for a value that the update had ' +
      'corrected. An update with `coalesce` is now merged into its unsent create.',
  },
]
