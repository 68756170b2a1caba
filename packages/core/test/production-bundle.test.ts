import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'vite'
import { beforeAll, expect, test, vi } from 'vitest'

/** All of the main entry point, as a script that declares `sideload`. With no mode, `process.env` is left in it. */
async function bundle(mode) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: mode && { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      write: false,
      lib: {
        entry: fileURLToPath(new URL('../src/index.ts', import.meta.url)),
        formats: ['iife'],
        name: 'sideload',
      },
    },
  })
  return output[0].code
}

const bundles = {}
beforeAll(async () => {
  for (const mode of ['development', 'production']) bundles[mode] = await bundle(mode)
  bundles.unset = await bundle()
}, 60_000)

/** Runs a bundle where there is no `process`, as in a browser. */
const load = (mode) => runInNewContext(`${bundles[mode]}; sideload`, { URL, URLSearchParams })

test.each([
  'console.warn',
  'isFrozen',
  'or check keys',
  'send it in $raw',
  'Send a FormData',
  'is not saved',
])('only a development bundle has "%s"', (text) => {
  expect(bundles.development.includes(text)).toBe(true)
  expect(bundles.production.includes(text)).toBe(false)
})

test.each([
  ['development', 'tags has no field "nmae": declare it, or send it in $raw'],
  ['production', 'tags has no field "nmae"'],
  ['unset', 'tags has no field "nmae"'],
])('bad input is refused with its cause, and in development with advice: %s', (mode, message) => {
  const { defineSchema, serialize } = load(mode)
  const schema = defineSchema({ tags: {} })
  expect(() => serialize('tags', { nmae: 'a' }, { schema })).toThrow(expect.objectContaining({ message }))
})

test("in production, an app's own log still hears of a value that does not fit", () => {
  const { attr, defineSchema, deserialize } = load('production')
  const schema = defineSchema({ tags: { attributes: { name: attr.string() } } })
  const log = vi.fn()
  deserialize({ data: { type: 'tags', id: '1', attributes: { name: 7 } } }, { schema, log })
  expect(log.mock.calls).toEqual([
    [{ level: 'warn', domain: 'schema', message: 'tags.name: expected a string, got 7' }],
  ])
})
