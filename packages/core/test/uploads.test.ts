import { createServer } from 'node:http'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { attr, createClient, defineSchema } from '../src'
import { failureOf, fakeApi, reply } from './fake-api'
import { issue, tracker } from './tracker'

const BYTES = Uint8Array.from({ length: 70_000 }, (_, index) => index % 256)

describe('over HTTP', () => {
  const received = []
  const server = createServer(async (request, response) => {
    const chunks = []
    for await (const chunk of request) chunks.push(chunk)
    received.push(new Response(Buffer.concat(chunks), { headers: request.headers }))
    response.writeHead(request.headers.authorization === 'fresh' ? 201 : 401, { ETag: '"v1"' })
    response.end(JSON.stringify({ data: issue(1) }))
  })
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)))
  afterAll(() => void server.close())

  /** Sends a body with a token that has expired, and gives what the server got the second time. */
  async function upload(body) {
    let token = 'expired'
    const client = createClient({
      baseUrl: `http://127.0.0.1:${server.address().port}`,
      schema: tracker,
      headers: () => ({ authorization: token }),
      onUnauthorized: () => (token = 'fresh'),
    })
    const { data, status, headers } = await client.request('POST', 'issues/1/files', { body })
    expect([data.title, status, headers.get('etag')]).toEqual(['Issue 1', 201, '"v1"'])
    return received.at(-1)
  }

  test('the file in a form arrives', async () => {
    const form = new FormData()
    form.append('file', new Blob([BYTES]), 'log.bin')
    const file = (await (await upload(form)).formData()).get('file')
    expect([file.name, Buffer.from(await file.arrayBuffer()).equals(BYTES)]).toEqual(['log.bin', true])
  })

  test.each([
    ['a Blob', new Blob([BYTES], { type: 'image/png' }), 'image/png'],
    ['a Uint8Array', BYTES, null],
    ['an ArrayBuffer', BYTES.buffer, null],
  ])('%s arrives as it is', async (_, body, contentType) => {
    const request = await upload(body)
    expect(request.headers.get('content-type')).toBe(contentType)
    expect(Buffer.from(await request.arrayBuffer()).equals(BYTES)).toBe(true)
  })

  test('URLSearchParams arrive as a form', async () => {
    const request = await upload(new URLSearchParams({ note: 'a&b' }))
    expect((await request.formData()).get('note')).toBe('a&b')
  })
})

describe.each([
  ['a Blob', new Blob(['x'])],
  ['a form', new FormData()],
  ['a Buffer', Buffer.from('x')],
])('%s inside JSON', (_, file) => {
  const schema = defineSchema({ files: { attributes: { name: attr.string(), extra: attr.json() } } })
  test.each([
    ['a request', (client) => client.request('POST', 'files', { body: { meta: { list: [file] } } })],
    ['a string attribute', (client) => client.create('files', { name: file })],
    ['a JSON attribute', (client) => client.update('files', { id: '1', extra: { file } })],
    ['$raw', (client) => client.atomic((tx) => tx.create('files', { $raw: { meta: { file } } }))],
  ])('is refused in %s, with what to use', async (_, write) => {
    const { client } = fakeApi([], { schema })
    expect((await failureOf(write(client))).message).toMatch(/is a file.*useAction or client\.request/)
  })
})

test.each([
  ['get', (client) => client.get('issues', '1'), { data: issue(1) }],
  ['get by a path', (client) => client.get('issues', { path: 'latest' }), { data: issue(1) }],
  ['list', (client) => client.list('issues'), { data: [] }],
  ['getMany', (client) => client.getMany('issues', ['1']), { data: [] }],
  ['delete', (client) => client.delete('issues', { id: '1' }), {}],
])('the result of %s has the headers, and its JSON does not', async (_, call, answer) => {
  const { client } = fakeApi([reply(200, answer, { 'X-Token': 'secret' })], { schema: tracker })
  const result = await call(client)
  expect(result.headers.get('x-token')).toBe('secret')
  expect(Object.keys(result)).not.toContain('headers')
})
