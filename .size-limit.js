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

export default [
  {
    ...production,
    name: 'Schema, client and hooks',
    import: { [core]: '{ defineSchema, attr, toOne, toMany, createClient }', [react]: '{ createHooks }' },
    limit: '57 kB',
  },
  {
    ...production,
    name: 'Schema and client',
    import: '{ defineSchema, attr, toOne, toMany, createClient }',
    limit: '22.5 kB',
  },
  { ...production, name: 'normalize', import: { [core]: '{ normalize }' }, limit: '3 kB' },
]
