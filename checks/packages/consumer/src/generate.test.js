import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { firstBook } from '../out/books.js'

const sideload = (...args) => spawnSync('node_modules/.bin/sideload', args, { encoding: 'utf8' })

test('a client reads with the schema that the installed command wrote', async () => {
  const attributes = { published_at: '2020-01-02T03:04:05Z', cover: 'soft' }
  const fetch = async () => Response.json({ data: { type: 'books', id: '1', attributes } })
  assert.deepEqual(await firstBook(fetch), [new Date(attributes.published_at), 'soft'])
})

test('with no output file, the schema is printed and the report goes to standard error', () => {
  const { status, stdout, stderr } = sideload('generate', 'openapi.yaml')
  assert.equal(status, 0)
  assert.equal(stdout, readFileSync('src/generated.ts', 'utf8'))
  assert.match(stderr, /1 type, with 2 attributes/)
})

test('the exit code tells a file that is up to date from one that is not, and from bad input', () => {
  const check = (input, output) => sideload('generate', input, '-o', output, '--check').status
  assert.equal(check('openapi.yaml', 'src/generated.ts'), 0)
  assert.equal(check('openapi.yaml', 'src/books.ts'), 1)
  assert.equal(check('package.json', 'src/generated.ts'), 2)
})
