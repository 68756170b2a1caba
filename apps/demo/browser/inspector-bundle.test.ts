import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { expect, test } from 'vitest'

/** The inspector's files of which some code is in the demo's bundle. */
async function filesIn(mode) {
  const { output } = await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: { write: false },
  })
  return output
    .flatMap(({ modules = {} }) => Object.entries(modules))
    .flatMap(
      ([path, { renderedLength }]) =>
        (renderedLength > 0 && /react\/src\/devtools\/(.*)/.exec(path)?.[1]) || [],
    )
}

test('a production bundle that imports the inspector has only its empty stand-in', async () => {
  expect(await filesIn('development')).toContain('recorder.ts')
  expect(await filesIn('production')).toEqual(['index.ts'])
})
