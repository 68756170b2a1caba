import { fileURLToPath } from 'node:url'
import { defineConfig, type Plugin } from 'vitest/config'
import { aliases } from '../../aliases.ts'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** The suite uses the React package's own copies of its peers, as two copies share no context. */
export const workspacePeers: Plugin = {
  name: 'workspace-peers',
  enforce: 'pre',
  resolveId(source, _, options) {
    return /^(react(-dom)?($|\/)|@tanstack\/|@testing-library\/)/.test(source)
      ? this.resolve(source, path('../../packages/react/package.json'), options)
      : null
  },
}

export default defineConfig({
  root: path('../..'),
  cacheDir: path('node_modules/.vite'),
  plugins: [workspacePeers],
  resolve: { alias: aliases },
  // A preset's module may be anywhere. Nothing is served: this only lets it be imported.
  server: { fs: { strict: false } },
  test: {
    name: 'servers',
    include: ['checks/servers/suite/*.test.ts'],
    environment: 'jsdom',
    setupFiles: ['packages/react/test/setup.ts'],
    // SQLite takes one writer at a time.
    fileParallelism: false,
    testTimeout: 60_000,
  },
})
