import js from '@eslint/js'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'
import { noImportCircle } from './scripts/lint/no-import-circle.mjs'

const TESTS = ['**/*.test.*', '**/*.test-d.*']

/** The folders of core that each folder may import. `store` and `client` do not know each other. */
const CORE_IMPORTS = {
  document: [],
  schema: ['document'],
  resource: ['document', 'schema'],
  store: ['document', 'schema', 'resource'],
  client: ['document', 'schema', 'resource'],
  presets: ['document', 'schema', 'resource', 'client'],
  server: ['document', 'schema', 'resource'],
  testing: ['document', 'schema', 'resource', 'store', 'client', 'server'],
  arbitrary: ['document', 'schema', 'resource', 'server'],
}

/** The same for the command. */
const CLI_IMPORTS = {
  findings: [],
  input: ['findings'],
  samples: ['findings', 'input'],
  description: ['findings', 'input', 'samples'],
  merge: ['findings', 'samples'],
  print: ['findings', 'merge'],
  command: ['findings', 'input', 'samples', 'description', 'merge', 'print'],
}

const NO_REACT = { regex: '^(react|@tanstack)', message: 'This code must run without React.' }

function restrictImports(files, ...patterns) {
  return {
    files,
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  }
}

function oneWayImports(name, imports) {
  return Object.entries(imports).map(([folder, allowed]) =>
    restrictImports([`packages/${name}/src/${folder}/**`], NO_REACT, {
      regex: `^(\\.\\./)+(${[...Object.keys(imports), 'index', 'internal']
        .filter((other) => other !== folder && !allowed.includes(other))
        .join('|')})(/|$)`,
      message: `${folder}/ may import only from: ${allowed.join(', ') || 'itself'}.`,
    }),
  )
}

export default defineConfig(
  { ignores: ['**/dist', '**/.next', '**/next-env.d.ts'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs}'], rules: { 'no-undef': 'off' } },
  { files: ['packages/react/**', 'apps/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unnecessary-type-assertion': 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { sideload: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'sideload/no-import-circle': 'error' },
  },
  oneWayImports('core', CORE_IMPORTS),
  oneWayImports('cli', CLI_IMPORTS),
  restrictImports(
    ['packages/react/src/queries/**'],
    { ...NO_REACT, allowTypeImports: true },
    { regex: '^\\.\\./', message: 'queries/ is the entry point for server components, and stands alone.' },
  ),
  Object.entries({
    cache: 'hooks|forms|outbox|devtools',
    results: 'hooks|forms|outbox|devtools|cache|writes|refetch',
    refetch: 'hooks|forms|outbox|devtools|cache|writes|results',
    paging: 'hooks|forms|outbox|devtools|cache|writes|results|refetch',
    writes: 'hooks|forms|outbox|devtools|cache|results|refetch|paging',
  }).map(([folder, others]) =>
    restrictImports([`packages/react/src/${folder}/**`], {
      regex: `^react$|^\\.\\./(${others})/`,
      message: `${folder}/ knows neither React nor ${others.replaceAll('|', ', ')}.`,
    }),
  ),
  restrictImports(['packages/react/src/hooks/**', 'packages/react/src/*.ts'], {
    regex: '/(forms|outbox|devtools)(/|$)',
    message: 'An app that does not import the forms, the outbox or the inspector must not pay for them.',
  }),
  restrictImports(['apps/demo/src/**'], {
    regex: '^@sideload/core/internal|packages/',
    message: 'The demo uses only the public API.',
  }),
)
