import { describe, expect, test, vi } from 'vitest'
import { BASE_URL, failureOf, fakeApi, idsOf, reply } from '../../test/fake-api'
import { articleWith, schema, tag } from '../../test/preset-api'
import { changes, SideloadError } from '../index'

const api = (answers, options) => fakeApi(answers, { schema, keys: 'kebab', ...options })

/** Reads the owner before each request. */
const readingFirst = async (request, server) => {
  await server.send({ method: 'GET', url: server.urlOf({ action: 'get', type: 'articles', id: '1' }) })
  return server.send(request)
}

describe('an adapter', () => {
  test('gets each request in standard form, with its route if it has one', async () => {
    const seen = []
    const adapter = (request, server) => (seen.push(request), server.send(request))
    const { client } = api(({ method }) => (method === 'GET' ? { data: null } : reply(204)), { adapter })
    await client.addRelated('articles', { id: '1', tags: ['2'] })
    await client.related('articles', '1', 'copyEditor')
    await client.request('POST', 'ping', { body: { meta: { a: 1 } } })
    expect(seen).toEqual([
      {
        method: 'POST',
        url: `${BASE_URL}/articles/1/relationships/tags`,
        body: { data: [tag('2')] },
        route: { action: 'addRelated', type: 'articles', id: '1', relationship: 'tags' },
        resource: { type: 'articles', id: '1' },
      },
      {
        method: 'GET',
        url: `${BASE_URL}/articles/1/copy-editor`,
        route: { action: 'related', type: 'articles', id: '1', relationship: 'copy-editor' },
      },
      { method: 'POST', url: `${BASE_URL}/ping`, body: { meta: { a: 1 } } },
    ])
  })

  test('has what it sends signed, and what it answers read', async () => {
    const { client, requests } = api([{ meta: { ids: ['7'] } }], {
      headers: ({ method, url, body }) => ({ signature: `${method} ${url} ${body}` }),
      async adapter({ url }, server) {
        const request = {
          method: 'POST',
          url: `${url}/search`,
          body: { all: true },
          mediaType: 'application/json',
        }
        const { status, document } = await server.send(request)
        return { status, document: { data: document.meta.ids.map(tag) } }
      },
    })
    expect(idsOf((await client.list('tags')).data)).toEqual(['7'])
    expect(requests[0].headers).toMatchObject({
      'content-type': 'application/json',
      signature: `POST ${BASE_URL}/tags/search {"all":true}`,
    })
  })

  test('passes an upload on as it is', async () => {
    const fetch = vi.fn(async () => reply(204))
    const { client } = api([], { fetch, adapter: readingFirst })
    const body = new FormData()
    await client.request('POST', 'photos', { body })
    expect(fetch.mock.calls[0][1].body).toBe(undefined)
    expect(fetch.mock.calls[1][1].body).toBe(body)
  })

  test('refuses with nothing sent and nothing reported', async () => {
    const onError = vi.fn()
    const refusal = new SideloadError('No')
    const { client, requests } = api([], { onError, adapter: () => Promise.reject(refusal) })
    expect(await failureOf(client.list('tags'))).toBe(refusal)
    expect([requests, onError.mock.calls]).toEqual([[], []])
  })

  test('has a failure reported once, under the request that failed', async () => {
    const onError = vi.fn()
    const { client } = api([reply(403)], { onError, adapter: readingFirst })
    const error = await failureOf(client.delete('tags', { id: '2' }))
    expect(error.message).toBe(`GET ${BASE_URL}/articles/1: 403 no reason given`)
    expect(onError.mock.calls).toEqual([[error]])
  })

  test('leaves a write its own headers when it reads afterwards', async () => {
    const { client } = api(
      [reply(204, undefined, { etag: 'write' }), reply(200, articleWith(), { etag: 'read' })],
      {
        async adapter(request, server) {
          const answer = await server.send(request)
          await server.send({ method: 'GET', url: request.url })
          return answer
        },
      },
    )
    expect((await client.update('articles', { id: '1', title: 'x' })).headers.get('etag')).toBe('write')
  })

  test('is kept on the origin by urlOf', async () => {
    const adapter = (_, server) =>
      server.send({ method: 'GET', url: server.urlOf('https://other.test/v1/tags?a=1') })
    const { client, requests } = api([{ data: [] }], { adapter })
    await client.list('tags')
    expect(requests[0].url).toBe(`${BASE_URL}/tags?a=1`)
  })

  test('does not make an empty list of JSON that is not JSON:API', async () => {
    const { client } = api([{ meta: {}, devices: [] }], {
      adapter: (request, server) => server.send(request),
    })
    expect((await failureOf(client.list('tags'))).message).toMatch(
      /GET .*tags: .*an object with meta, devices/,
    )
  })
})

test('defaultPath gives the routes that router and path do not', async () => {
  const { client, lines } = api(() => ({ data: [] }), {
    defaultPath: ({ action }) => `${action}/{type}`,
    router: ({ type }) => (type === 'people' ? 'staff' : undefined),
  })
  await client.list('tags')
  await client.list('people')
  await client.list('tags', { path: 'labels' })
  expect(lines()).toEqual(['GET /list/tags', 'GET /staff', 'GET /labels'])
})

test('atomic: false refuses an atomic request unsent', async () => {
  const { client } = api([], { atomic: false })
  const error = await failureOf(client.atomic((tx) => tx.delete('tags', { id: '1' })))
  expect(error.message).toMatch(/not sent.*each write by itself/)
})

test("readErrors gives fieldErrors under the app's names, and leaves other bodies as they are", async () => {
  const readErrors = (body) =>
    body.bad?.map((key) => ({ detail: 'is bad', source: { pointer: `/data/attributes/${key}` } }))
  const { client } = api([reply(400, { bad: ['published-at'] }), reply(500, { message: 'Down' })], {
    readErrors,
  })
  const update = () => failureOf(client.update('articles', { id: '1', title: 'x' }))
  expect((await update()).fieldErrors).toEqual({ publishedAt: ['is bad'] })
  expect((await update()).errors[0].detail).toBe('Down')
})

describe('includeLimit', () => {
  async function removeFirstOf(shown) {
    const answers = [{ ...articleWith({ tags: { data: shown } }), included: shown }]
    const { client, requests } = api(
      ({ method }) => answers.shift() ?? (method === 'GET' ? { data: ['1', '2', '3'].map(tag) } : reply(204)),
      { includeLimit: 2 },
    )
    const { data } = await client.get('articles', '1', { include: ['tags'] })
    await client.update('articles', changes(data, { tags: data.tags.slice(1) }))
    return requests
  }

  test('keeps the targets that an include of that length may have left out', async () => {
    const requests = await removeFirstOf([tag('1'), tag('2')])
    expect(idsOf(requests.at(-1).body.data.relationships.tags.data)).toEqual(['2', '3'])
  })

  test('takes a shorter one for the whole', async () => {
    expect((await removeFirstOf([tag('1')])).map(({ method }) => method)).toEqual(['GET', 'PATCH'])
  })
})

test("an adapter's headers are sent, unless the app has one of the same name", async () => {
  const adapter = (request, server) => server.send({ ...request, headers: { a: 'adapter', b: 'adapter' } })
  const { client, requests } = fakeApi([{ data: [] }], { adapter, headers: { b: 'app' } })
  await client.list('articles')
  expect(requests[0].headers).toMatchObject({ a: 'adapter', b: 'app' })
})
