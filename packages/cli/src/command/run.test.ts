import { readdirSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { folderWith, sideload, textOf } from '../../test/command'
import { articlesWith, harOf, listing, object, openApi, ref, STRING } from '../../test/descriptions'
import { serve } from '../../test/server'
import { MAX_BYTES } from '../input/decode'

const api = articlesWith({ title: STRING })

it('writes the file that it would print, in a folder that it makes', async () => {
  const folder = folderWith({ api })
  const printed = await sideload(['generate', 'api'], folder)
  const written = await sideload(['generate', 'api', '-o', 'src/schema.ts'], folder)
  expect(textOf(folder, 'src/schema.ts')).toBe(printed.stdout)
  expect(readdirSync(join(folder, 'src'))).toEqual(['schema.ts'])
  expect(written).toEqual({ status: 0, stdout: '', stderr: `${printed.stderr}\nWrote src/schema.ts\n` })
})

it('imports from the one package of a git install', async () => {
  const { stdout } = await sideload(['generate', 'api'], folderWith({ api }), 'sideload')
  expect(stdout).toContain("defineSchema } from 'sideload'\n")
})

it('checks a file without changing it, whatever its line ends', async () => {
  const folder = folderWith({ api, changed: articlesWith({ headline: STRING }) })
  const check = (input) => sideload(['generate', input, '-o', 'schema.ts', '--check'], folder)
  expect(await check('api')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no schema.ts'),
  })

  const file = (await sideload(['generate', 'api'], folder)).stdout.replaceAll('\n', '\r\n')
  writeFileSync(join(folder, 'schema.ts'), file)
  expect((await check('api')).status).toBe(0)

  const { status, stderr } = await check('changed')
  expect(status).toBe(1)
  expect(stderr).toContain('-      title: attr.string(),\n+      headline: attr.string(),\n')
  expect(textOf(folder, 'schema.ts')).toBe(file)
})

it('shows its help and its version', async () => {
  const { status, stdout } = await sideload(['generate', '--help'])
  expect(status).toBe(0)
  for (const option of ['--output', '--check', '--header', '--max-requests', '--verbose', '--version'])
    expect(stdout).toContain(option)
  expect((await sideload(['--version'])).stdout).toBe('1.2.3\n')
})

it.each([
  [[], 'expected the command "generate"'],
  [['generate'], 'expected at least one file or URL'],
  [['generate', 'api', '--out'], "unknown option '--out'"],
  [['generate', 'api', '--check'], '--check needs --output'],
  [['generate', 'api', '--max-requests', 'many'], 'takes a whole number'],
  [['generate', 'api', '-H', 'Bearer hunter2'], "--header number 1 is not of the form 'Name: value'"],
  [['generate', 'api', '-H', 'Authorization:', 'hunter2'], '--header number 1 has no value'],
  [
    ['generate', 'http://127.0.0.1:1/', 'http://127.0.0.1:2/', '-H', 'A: hunter2'],
    '--header is for one origin',
  ],
  [['generate', 'http://ada:hunter2@127.0.0.1:1/'], 'send them with --header'],
  [['generate', 'api', '-o', './api'], 'it is both an input and the output'],
  [['generate', 'api', '-o', '.'], 'expected a file, got a folder'],
  [['generate', 'missing.yaml'], 'missing.yaml: there is no such file'],
])('refuses %j', async (args, cause) => {
  const { status, stderr } = await sideload(args, folderWith({ api }))
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)])
  expect(stderr).not.toContain('hunter2')
})

describe('names the cause, and leaves the output as it was, for', () => {
  async function expectRefusal(input, folder, cause) {
    writeFileSync(join(folder, 'schema.ts'), 'before')
    const { status, stdout, stderr } = await sideload(['generate', input, '-o', 'schema.ts'], folder)
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)])
    expect(stderr).toContain(input.split('?')[0])
    expect(stderr).not.toContain('hunter2')
    expect(textOf(folder, 'schema.ts')).toBe('before')
  }

  const cutYaml =
    'openapi: 3.0.0\npaths:\n  /a:\n    $ref: "#/components/pathItems/a"\ncomponents:\n  pathItems:\n'
  const cycle = (schemas) => articlesWith({ a: ref('A') }, schemas)

  it.each([
    ['an empty file', ' \n', 'it is empty'],
    ['HTML', '\n<!doctype html><title>Sign in</title>', 'got HTML'],
    ['plain text', 'hunter2', 'got plain text'],
    ['JSON that is cut off', '{"openapi":\n"3.0.0", "token": "hunter2', 'the JSON is cut off at line 2'],
    ['broken JSON', '{"a": 1,\n "b" "hunter2"}', 'not valid JSON at line 2, column 6'],
    ['JSON with a bare word', '{"a":\n hunter2}', 'not valid JSON at line 2, column 2'],
    ['YAML that is cut off in a string', 'openapi: 3.0.0\ninfo: "hunter2', 'it is cut off'],
    ['YAML that is cut off between lines', cutYaml, 'it is cut off, or the $ref "#/components/pathItems/a"'],
    ['YAML that is cut off before its version', 'components:\n  schemas: {}', 'it has no "openapi" version'],
    ['YAML that contains itself', 'openapi: 3.0.0\na: &a [*a]', 'aliases are cyclic'],
    [
      'a legacy code page',
      Buffer.from('openapi: 3.0.0\ntitle: caf\xe9 x', 'latin1'),
      'line 2 is not valid UTF-8',
    ],
    ['JSON that is not JSON:API', { devices: [] }, 'it is not JSON:API'],
    ['a list of flat records', { data: [{ id: '1', type: 'card', last4: '1' }] }, 'it is not JSON:API'],
    ['an error response', { errors: [{ detail: 'hunter2' }] }, 'it is an error response'],
    ['an empty list', { data: [] }, 'there is no resource to learn from'],
    [
      'a description of another API',
      openApi({ '/pets': listing(object({ id: STRING, name: STRING })) }),
      'describes no JSON:API',
    ],
    ['an unknown version', { swagger: '1.2' }, 'expected OpenAPI 3 or Swagger 2.0'],
    [
      'a HAR with no JSON:API',
      harOf(['https://a.example/', '<html>']),
      'none of its requests has a JSON:API',
    ],
    ['a cyclic $ref', cycle({ A: ref('B'), B: ref('A') }), 'is cyclic'],
    ['a cyclic allOf', cycle({ A: { allOf: [ref('B')] }, B: { allOf: [ref('A')] } }), 'is cyclic'],
  ])('%s', (_, content, cause) => expectRefusal('input', folderWith({ input: content }), cause))

  it('a file over the limit', async () => {
    const folder = folderWith({ input: '' })
    truncateSync(join(folder, 'input'), MAX_BYTES + 1)
    await expectRefusal('input', folder, 'over the limit of 64 MiB')
  })

  it.each([
    [
      'a 401',
      (response) => response.writeHead(401).end('hunter2'),
      '401 Unauthorized. Send a token with --header',
    ],
    ['a login page', '<html></html>', 'got HTML'],
    [
      'a circle of redirects',
      (response) => response.writeHead(302, { location: '/a' }).end(),
      'redirects more than 5',
    ],
    [
      'an answer that breaks off',
      (response) => response.write('{', () => response.destroy()),
      'the answer was cut off',
    ],
    ['an answer over the limit', (response) => response.end(Buffer.alloc(MAX_BYTES + 1)), 'over the limit'],
  ])('%s', async (_, route, cause) => {
    const { origin } = await serve({ '/a': route })
    await expectRefusal(`${origin}/a?token=hunter2`, folderWith(), cause)
  })

  it('a server that is not there', async () => {
    const { origin, stop } = await serve({})
    await stop()
    await expectRefusal(`${origin}/a`, folderWith(), 'ECONNREFUSED')
  })
})

it.each([
  ['an empty file', ''],
  ['an empty object', {}],
  ['an empty list', { data: [] }],
  ['a recording of an empty list', harOf(['https://a.example/keys', { data: [] }])],
  ['a description with no routes', openApi({})],
])('passes over %s among other inputs, and refuses it alone', async (_, empty) => {
  const folder = folderWith({ api, empty })
  const { status, stdout, stderr } = await sideload(['generate', 'empty', 'api'], folder)
  expect([status, stdout]).toEqual([0, (await sideload(['generate', 'api'], folder)).stdout])
  expect(stderr).toContain('The input has no resource in it:\n    empty\n')
  expect((await sideload(['generate', 'empty'], folder)).status).toBe(2)
})
