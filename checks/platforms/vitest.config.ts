import { defineConfig } from 'vitest/config'
import { aliases } from '../../aliases.ts'

export default defineConfig({
  // For the servers that the tests start. The apps have the packed packages.
  resolve: { alias: aliases },
  test: {
    name: 'platforms',
    include: ['checks/platforms/*/*.test.ts'],
    fileParallelism: false,
    // Only a failing test waits this long.
    testTimeout: 180_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
