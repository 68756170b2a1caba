import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import { aliases } from '../../aliases.ts'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** Resolves React and all that depends on it from this folder, whichever file asks. */
const oldestPeers: Plugin = {
  name: 'oldest-peers',
  enforce: 'pre',
  resolveId(source, _, options) {
    return /^(react(-dom)?($|\/)|@tanstack\/|@testing-library\/)/.test(source)
      ? this.resolve(source, path('package.json'), options)
      : null
  },
}

export default defineConfig({
  root: path('../..'),
  cacheDir: path('node_modules/.vite'),
  plugins: [oldestPeers],
  resolve: { alias: aliases },
  test: {
    name: 'compat',
    include: ['packages/react/**/*.test.{ts,tsx}', 'checks/compat/*.test.ts'],
    environment: 'jsdom',
    setupFiles: ['packages/react/test/setup.ts'],
    testTimeout: 20_000,
  },
})
