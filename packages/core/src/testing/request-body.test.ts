import { http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { MEDIA_TYPE, mockBlog } from '../../test/mock-blog'

const baseUrl = 'https://api.test'
const bytes = new Uint8Array([0, 255, 128, 13, 10])
let received
const { api } = mockBlog({
  baseUrl,
  routes: { 'POST files': ({ request }) => void (received = request.body) },
})
const server = setupServer(http.all(`${baseUrl}/*`, ({ request }) => api.handle(request)))
const bytesOf = async (body) => new Uint8Array(await new Response(body).arrayBuffer())

beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())

describe.each([
  ['api.fetch', api.fetch],
  ['MSW', (url, init) => fetch(url, init)],
])('through %s', (_, send) => {
  async function upload(body, headers) {
    const { status } = await send(`${baseUrl}/files`, { method: 'POST', body, headers })
    expect([status, api.requests.at(-1).body]).toEqual([204, received])
    return received
  }

  it('a form arrives with its fields and files', async () => {
    const form = new FormData()
    form.set('alt', 'é')
    form.set('file', new File([bytes], 'a.png'))
    const got = await upload(form)
    expect([got.get('alt'), got.get('file').name, await bytesOf(got.get('file'))]).toEqual([
      'é',
      'a.png',
      bytes,
    ])
  })

  it.each([[new Blob([bytes], { type: 'image/png' })], [bytes], [bytes.buffer]])(
    '%o arrives byte for byte',
    async (body) => {
      expect(await bytesOf(await upload(body))).toEqual(bytes)
    },
  )

  it('a text file stays a file, even if it reads as JSON', async () => {
    expect(await (await upload(new Blob(['12'], { type: 'text/plain' }))).text()).toBe('12')
  })

  it('URLSearchParams arrive as such', async () => {
    expect((await upload(new URLSearchParams('a=1&a=2'))).getAll('a')).toEqual(['1', '2'])
  })

  it('JSON is parsed, other text is not, and no body is undefined', async () => {
    expect([await upload('{"a":1}'), await upload('hello'), await upload()]).toEqual([
      { a: 1 },
      'hello',
      undefined,
    ])
  })

  it('a form with a wrong Content-Type still reaches its handler', async () => {
    expect(await bytesOf(await upload(bytes, { 'content-type': 'multipart/form-data' }))).toEqual(bytes)
  })

  it('a built-in route reads a document that is sent as bytes, and refuses a form', async () => {
    const body = new TextEncoder().encode('{"data":{"type":"tags","attributes":{"name":"x"}}}')
    const post = async (init) => (await send(`${baseUrl}/tags`, { method: 'POST', ...init })).status
    expect([
      await post({ body, headers: { 'content-type': MEDIA_TYPE } }),
      await post({ body: new FormData() }),
    ]).toEqual([201, 415])
  })
})
