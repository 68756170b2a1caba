import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, preview } from 'vite'

/**
 * Builds the demo and serves it on a free port. The dev server would reload the page whenever it found
 * another dependency. The build keeps React's development warnings, so that they fail a test.
 */
export default async function serve({ provide }) {
  const outDir = await mkdtemp(join(tmpdir(), 'sideload-demo-'))
  const root = fileURLToPath(new URL('..', import.meta.url))
  const input = ['index.html', 'browser/inspector-page/index.html'].map((page) => join(root, page))
  const config = { root, logLevel: 'error', build: { outDir, rolldownOptions: { input } } }
  await build({ ...config, define: { 'process.env.NODE_ENV': '"development"' } })
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  provide('origin', `http://127.0.0.1:${server.httpServer.address().port}`)

  return async () => {
    await server.close()
    await rm(outDir, { recursive: true })
  }
}
