// Builds each side for production with Vite, and serves it with the workload's documents.

import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Has V8 compile all of a script as it loads, and not each function at its first call. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n'

async function bundle(side, { precompile }) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    // Both sides get the copies that the built hooks use.
    root: pathOf('../../packages/react'),
    resolve: { dedupe: ['react', 'react-dom', '@tanstack/react-query'] },
    build: {
      write: false,
      rolldownOptions: { input: pathOf(`page/with-${side}.jsx`) },
    },
  })
  return (precompile ? COMPILE_HINT : '') + output[0].code
}

/** Serves a page at `/<side>` and each document at `/<rows>.json`. */
export async function serve(sides, documents, { precompile } = {}) {
  const files = new Map()
  for (const side of sides) {
    const html = `<!doctype html><meta charset="utf-8"><div id="root"></div><script type="module" src="/${side}.js"></script>`
    files.set(`/${side}`, { type: 'text/html', body: html })
    files.set(`/${side}.js`, { type: 'text/javascript', body: await bundle(side, { precompile }) })
  }
  for (const document of documents)
    files.set(`/${document.data.length}.json`, { type: 'application/json', body: JSON.stringify(document) })

  const server = createServer(({ url }, response) => {
    const file = files.get(url)
    // With `no-store`, no page gets the code that an earlier one compiled.
    if (file)
      response.writeHead(200, { 'Content-Type': file.type, 'Cache-Control': 'no-store' }).end(file.body)
    else response.writeHead(404).end()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() }
}
