import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { build } from 'esbuild'

/** Bundles for a browser. `files` is all that the bundler had to open, whether or not it kept any of it. */
async function bundle(contents, define) {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    define,
  })
  const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>')
  return { files, code: outputFiles[0].text }
}

/** Which of the tool folders went into some built files. The build marks each source file with a `#region`. */
function toolsIn(files) {
  const code = files
    .filter((file) => file.includes('sideload/'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n')
  return ['server', 'testing', 'arbitrary', 'presets', 'forms', 'outbox', 'devtools'].filter((folder) =>
    RegExp(`#region \\S*src/${folder}/`).test(code),
  )
}

const peersIn = (files) =>
  ['react', '@tanstack', 'fast-check'].filter((peer) =>
    files.some((file) => file.startsWith(`node_modules/${peer}/`)),
  )

const FORMATS = {
  import: (...names) => names.map((name) => `export * from '${name}'`).join('\n'),
  require: (...names) => names.map((name) => `require('${name}')`).join('\n'),
}

for (const [format, using] of Object.entries(FORMATS)) {
  test(`with ${format}, the hooks bring nothing from the other entry points`, async () => {
    const hooks = await bundle(using('@sideload/core', '@sideload/react'))
    assert.deepEqual(toolsIn(hooks.files), [])
    assert.deepEqual(peersIn(hooks.files), ['react', '@tanstack'])

    const tools = await bundle(using('@sideload/core/testing', '@sideload/core/arbitrary'))
    assert.deepEqual(toolsIn(tools.files), ['server', 'testing', 'arbitrary'])
    const extras = await bundle(
      using(
        '@sideload/core/presets',
        '@sideload/react/forms',
        '@sideload/react/outbox',
        '@sideload/react/devtools',
      ),
    )
    assert.deepEqual(toolsIn(extras.files), ['presets', 'forms', 'outbox', 'devtools'])
  })

  test(`with ${format}, no entry point brings anything of the command`, async () => {
    const entryPoints = JSON.parse(readFileSync('src/entry-points.json', 'utf8'))
    const { files, code } = await bundle(using(...entryPoints))
    assert.deepEqual(
      files.filter((file) => /sideload\.js$|node_modules\/(js-yaml|pluralize|diff)\//.test(file)),
      [],
    )
    assert.ok(!code.includes('--max-requests'))
  })

  for (const name of [
    '@sideload/core',
    '@sideload/core/server',
    '@sideload/core/testing',
    '@sideload/react/queries',
  ]) {
    test(`with ${format}, ${name} needs no React, TanStack Query or fast-check`, async () => {
      assert.deepEqual(peersIn((await bundle(using(name))).files), [])
    })
  }

  test(`with ${format}, the app's bundler decides NODE_ENV`, async () => {
    const { code } = await bundle(using('@sideload/core'), { 'process.env.NODE_ENV': 'CHOSEN_BY_THE_APP' })
    assert.ok(code.includes('CHOSEN_BY_THE_APP'))
  })
}
