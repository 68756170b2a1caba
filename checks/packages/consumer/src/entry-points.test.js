import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const entryPoints = require('./entry-points.json')

for (const name of entryPoints) {
  test(`${name} has the same exports for import and require`, async () => {
    const names = Object.keys(await import(name)).sort()
    assert.notDeepEqual(names, [])
    assert.deepEqual(Object.keys(require(name)).sort(), names)
  })
}

test("the app's declarations name only public types", () => {
  for (const file of ['example.d.ts', 'library.d.ts', 'library.d.cts']) {
    assert.deepEqual(readFileSync(`out/${file}`, 'utf8').match(/\/internal"\)\.\w+/g), null)
  }
})

const FORMATS = {
  import: { load: (name) => import(name), find: (name) => fileURLToPath(import.meta.resolve(name)) },
  require: { load: require, find: require.resolve },
}

for (const [format, { load, find }] of Object.entries(FORMATS)) {
  test(`with ${format}, errors from other entry points are instances of the main one's classes`, async () => {
    const { defineSchema, JsonApiError, SideloadError } = await load('@sideload/core')
    const { parseQuery } = await load('@sideload/core/server')
    const { createMockApi } = await load('@sideload/core/testing')
    const { resourceArbitrary } = await load('@sideload/core/arbitrary')
    const { createHooks } = await load('@sideload/react')
    const { createQueries } = await load('@sideload/react/queries')
    const schema = defineSchema({ articles: {} })

    assert.throws(() => parseQuery('/articles?include=unknown', { schema, type: 'articles' }), JsonApiError)
    assert.throws(
      () => createMockApi({ schema, baseUrl: '/api', data: { unknown: [{ id: '1' }] } }),
      SideloadError,
    )
    assert.throws(() => resourceArbitrary(schema, 'unknown'), SideloadError)
    assert.throws(() => createHooks({}), SideloadError)
    assert.throws(() => createQueries({}), SideloadError)
  })

  test(`with ${format}, only the entry points that use React are marked 'use client'`, () => {
    const marked = entryPoints.filter((name) => /^["']use client["']/.test(readFileSync(find(name), 'utf8')))
    assert.deepEqual(marked, [
      '@sideload/react',
      '@sideload/react/forms',
      '@sideload/react/outbox',
      '@sideload/react/devtools',
    ])
  })
}
