const core = 'packages/core/dist/index.js'
const react = 'packages/react/dist/index.js'

/** A production bundle, gzipped. size-limit leaves out the root package's peers: React and TanStack Query. */
const production = {
  path: core,
  gzip: true,
  modifyEsbuildConfig: (config) => ({
    ...config,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    // The paths of our tsconfig would lead from the built hooks to core's source, and count core twice.
    tsconfigRaw: {},
  }),
}

const APP = { [core]: '{ defineSchema, attr, toOne, toMany, createClient }', [react]: '{ createHooks }' }

const entry = (name, imports, limit) => ({ ...production, name, import: imports, limit })
const dist = (path) => `packages/${path.replace('/', '/dist/')}/index.js`

export default [
  entry('Schema, client and hooks', APP, '77.5 kB'),
  entry(
    'The same with the outbox',
    { ...APP, [dist('react/outbox')]: '{ createOutbox, useOutbox }' },
    '91 kB',
  ),
  entry('The same with forms', { ...APP, [dist('react/forms')]: '{ createForms }' }, '85.3 kB'),
  entry('Schema and client', { [core]: APP[core] }, '26 kB'),
  entry('normalize', { [core]: '{ normalize }' }, '3.2 kB'),
  entry('The inspector', { [dist('react/devtools')]: '{ Inspector }' }, '200 B'),
  entry('The smallest preset', { [dist('core/presets')]: '{ dotnet }' }, '1.3 kB'),
  entry('All presets', { [dist('core/presets')]: '*' }, '13.6 kB'),
  entry('Queries', { [dist('react/queries')]: '*' }, '39.3 kB'),
  entry('Server', { [dist('core/server')]: '*' }, '12.1 kB'),
  entry('Testing', { [dist('core/testing')]: '*' }, '34.5 kB'),
  entry('Arbitrary', { [dist('core/arbitrary')]: '*' }, '7 kB'),
]
