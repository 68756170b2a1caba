import { defineConfig } from 'vitest/config'
import { aliases } from './aliases.ts'
import { workspacePeers } from './checks/servers/vitest.config.ts'

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    testTimeout: 20_000,
    projects: [
      { extends: true, test: { name: 'core', include: ['packages/core/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'react',
          include: ['packages/react/**/*.test.{ts,tsx}'],
          environment: 'jsdom',
          setupFiles: ['packages/react/test/setup.ts'],
        },
      },
      {
        extends: true,
        plugins: [workspacePeers],
        test: {
          name: 'scenarios',
          include: ['checks/servers/mock.test.ts'],
          environment: 'jsdom',
          setupFiles: ['packages/react/test/setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            include: ['packages/*/src/**/*.test-d.ts'],
            tsconfig: 'tsconfig.types.json',
          },
        },
      },
      // Its test files share modules, as each would otherwise load the TypeScript compiler anew.
      { extends: true, test: { name: 'cli', include: ['packages/cli/**/*.test.ts'], isolate: false } },
      {
        extends: true,
        test: { name: 'scripts', include: ['scripts/**/*.test.mjs', 'checks/release/*.test.mjs'] },
      },
      'apps/demo/vitest.config.ts',
    ],
  },
})
