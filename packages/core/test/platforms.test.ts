import { createServer } from 'node:http'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { byPageNumber, createClient, DocumentError, parseDocument } from '../src'
import { failureOf, fakeApi, gate, idsOf, reply } from './fake-api'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

const article = (id, title = 'One') => ({ type: 'articles', id, attributes: { title } })
const tag = (id) => ({ type: 'tags', id })

describe('an HTTP cache', () => {
  const readWriteRead = async (options) => {
    const { client, requests } = fakeApi([{ data: [] }, reply(204), { data: [] }], options)
    await client.list('articles')
    await client.update('articles', { id: '1', title: 'Two' })
    await client.list('articles')
    return requests.map(({ init, headers }) => [init.cache, headers['cache-control']])
  }
  const untouched = [undefined, undefined]
  beforeEach(() => void vi.stubGlobal('location', new URL('https://example.com/')))

  test('may answer until the first write, and must ask the server after it', async () => {
    expect(await readWriteRead()).toEqual([untouched, untouched, ['no-cache', undefined]])
  })

  test('is told by a header where fetch is a polyfill, which would add a parameter for the mode', async () => {
    vi.stubGlobal('Request', class {})
    expect(await readWriteRead()).toEqual([untouched, untouched, [undefined, 'no-cache']])
  })

  test('is told by a header on a server, where a framework gives the mode a meaning of its own', async () => {
    vi.stubGlobal('location', undefined)
    expect(await readWriteRead()).toEqual([untouched, untouched, [undefined, 'no-cache']])
  })

  test('must ask after a write whose answer was lost', async () => {
    const { client, requests } = fakeApi(({ method }) =>
      method === 'GET' ? { data: [] } : Promise.reject(new TypeError('lost')),
    )
    await failureOf(client.request('POST', 'articles/1/publish'))
    await client.list('articles')
    expect(requests[1].init.cache).toBe('no-cache')
  })
})

describe('a write that is redirected', () => {
  /** Redirects every path with no slash at its end, or `/close` to its article. */
  async function serve(status, answers) {
    const served = []
    const server = createServer(({ method, url }, response) => {
      const line = `${method} ${url}`
      if (line === 'POST /articles/1/close')
        return response.writeHead(303, { location: '/articles/1/' }).end()
      if (!url.endsWith('/')) return response.writeHead(status, { location: `${url}/` }).end()
      served.push(line)
      const [code, body] = answers[line] ?? [405]
      return response.writeHead(code).end(JSON.stringify(body))
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => server.close().closeAllConnections())
    const warnings = []
    const log = ({ level, message }) => level === 'warn' && warnings.push(message)
    const client = createClient({ baseUrl: `http://127.0.0.1:${server.address().port}`, log })
    return { client, served, warnings }
  }
  const addTag = (client) => client.addRelated('articles', { id: '1', tags: [tag('2')] })
  const TAGS = '/articles/1/relationships/tags/'

  test.each([301, 302])(
    'and so turned into a GET by a %i is an error that names the redirect',
    async (status) => {
      const { client } = await serve(status, {
        [`GET ${TAGS}`]: [200, { data: [tag('1')] }],
        'GET /articles/': [200, { data: [] }],
      })
      for (const [write, path] of [
        [() => addTag(client), TAGS],
        [() => client.create('articles', { title: 'One' }), '/articles/'],
      ]) {
        const error = await failureOf(write)
        expect(error).toBeInstanceOf(DocumentError)
        expect(error.message).toMatch(new RegExp(`redirected to \\S+${path}\\).*may not be saved`))
      }
    },
  )

  test.each([307, 308, 301])(
    'by a %i succeeds with a warning, if client.request sent it and its route responds to a GET alike',
    async (status) => {
      const found = [200, { data: [article('1')] }]
      const { client, warnings } = await serve(status, { 'POST /search/': found, 'GET /search/': found })
      const { data } = await client.request('POST', 'search', { body: { meta: { text: 'One' } } })
      expect(idsOf(data)).toEqual(['1'])
      expect(warnings).toEqual([expect.stringMatching(/^POST .*redirected to \S+\/search\/\).*into a GET/)])
    },
  )

  test('and then refused names the redirect too', async () => {
    const { client } = await serve(301, {})
    expect(await failureOf(addTag(client))).toMatchObject({
      status: 405,
      message: expect.stringContaining('redirected to'),
    })
  })

  test('with its method kept is saved', async () => {
    const { client, served, warnings } = await serve(308, {
      [`POST ${TAGS}`]: [200, { data: [tag('1'), tag('2')] }],
      'PATCH /articles/1/': [200, { data: article('1') }],
      'POST /articles/': [201, { data: article('2') }],
      'POST /search/': [200, { data: [article('1')] }],
    })
    await addTag(client)
    await client.update('articles', { id: '1', title: 'One' })
    await client.create('articles', { title: 'One' })
    expect(idsOf((await client.request('POST', 'search')).data)).toEqual(['1'])
    expect(served).toEqual([
      `POST ${TAGS}`,
      'PATCH /articles/1/',
      'POST /articles/',
      'POST /search/',
      'GET /search/',
    ])
    expect(warnings).toEqual([])
  })

  test('with its method kept is saved, if a GET gives a list where it gave one resource', async () => {
    const { client } = await serve(308, {
      'POST /articles/': [200, { data: article('2') }],
      'GET /articles/': [200, { data: [] }],
    })
    expect((await client.create('articles', { title: 'One' })).data.id).toBe('2')
  })

  test('does not count as saved when the check itself is turned away', async () => {
    const redirected = Object.defineProperty(reply(200, { data: [] }), 'redirected', { value: true })
    const { client } = fakeApi([redirected, reply(429)])
    expect((await failureOf(addTag(client))).message).toMatch('may not be saved')
  })

  test('to see its result elsewhere is saved', async () => {
    const { client } = await serve(301, { 'GET /articles/1/': [200, { data: article('1') }] })
    expect((await client.request('POST', 'articles/1/close')).data.id).toBe('1')
  })

  test('is noticed where fetch tells only the final URL', async () => {
    const { client } = fakeApi(({ url }) =>
      Object.defineProperties(reply(200, { data: article('1') }), {
        redirected: { value: undefined },
        url: { value: `${url}/` },
      }),
    )
    expect((await failureOf(client.update('articles', { id: '1', title: 'Two' }))).message).toMatch(
      'redirected',
    )
  })
})

test('a call that is aborted while onUnauthorized runs rejects at once, and the others go on', async () => {
  const [started, renewed] = [gate(), gate()]
  const onUnauthorized = () => (started.open(), renewed.opened)
  const { client, lines } = fakeApi([reply(401), reply(401), { data: article('2') }], { onUnauthorized })
  const controller = new AbortController()
  const [aborted, other] = [
    client.get('articles', '1', { signal: controller.signal }),
    client.get('articles', '2'),
  ]
  await started.opened
  controller.abort()
  expect((await failureOf(aborted)).name).toBe('AbortError')
  renewed.open()
  expect((await other).data.id).toBe('2')
  expect(lines()).toHaveLength(3)
})

test('a read does not ask for the time, which would stop a page from being prerendered', async () => {
  const { client } = fakeApi([reply(200, { data: article('1') })])
  const now = vi.spyOn(Date, 'now')
  await client.get('articles', '1')
  expect(now).not.toHaveBeenCalled()
})

describe('where URL can only hold a whole URL', () => {
  const Whole = URL
  class BareUrl {
    constructor(text, base) {
      if (typeof text !== 'string' || base !== undefined) throw new TypeError('Not implemented')
      const { protocol, origin, pathname, search } = new Whole(text)
      Object.freeze(Object.assign(this, { href: text, protocol, origin, pathname, search }))
    }
  }

  test('routes, links and counted pages are as anywhere', async () => {
    vi.stubGlobal('URL', BareUrl)
    const page = (id, next) => reply(200, { data: [article(id)], links: { next } })
    const { client, lines } = fakeApi([
      page('1', '../v1/./articles?page[after]=a=='),
      page('2'),
      page('1'),
      page('2'),
    ])
    await (await client.list('articles', { include: ['author'] })).next()
    await (await client.list('articles', { page: { totals: null }, pagination: byPageNumber() })).next()
    expect(lines()).toEqual([
      'GET /articles?include=author',
      'GET /articles?page[after]=a==&include=author',
      'GET /articles?page[totals]',
      'GET /articles?page[totals]&page[number]=2',
    ])
  })
})

test('a form that cannot be iterated is sent as it is', async () => {
  vi.stubGlobal(
    'FormData',
    class {
      _parts = []
      append() {}
    },
  )
  const fetch = vi.fn(async () => ({ ok: true, status: 204, arrayBuffer: async () => new ArrayBuffer(0) }))
  const body = new FormData()
  await createClient({ baseUrl: '/api', fetch }).request('POST', 'photos', { body })
  expect(fetch.mock.calls[0][1].body).toBe(body)
})

describe.each([
  ['no TextDecoder', undefined],
  [
    'a TextDecoder that refuses `fatal`',
    function () {
      throw new Error('unsupported')
    },
  ],
  [
    'a TextDecoder that ignores `fatal`',
    class {
      decode = () => '{}'
    },
  ],
])('with %s', (_, decoder) => {
  const title = 'Über 日本 😀 100% %41 '.repeat(2000)
  const text = JSON.stringify({ data: article('1', title) })

  test('UTF-8 and marked UTF-16 are read, and other bytes are refused', async () => {
    const little = Buffer.from(`\uFEFF${text}`, 'utf16le')
    const bodies = [Buffer.from(text), Buffer.from(`\uFEFF${text}`), little, Buffer.from(little).swap16()]
    const { client } = fakeApi(bodies.map((body) => reply(200, body)))
    vi.stubGlobal('TextDecoder', decoder)
    for (const body of bodies) {
      expect((await client.get('articles', '1')).data.title).toBe(title)
      expect(parseDocument(body).data.attributes.title).toBe(title)
    }
    expect(() => parseDocument(Buffer.from('{"meta":{"a":"é"}}', 'latin1'))).toThrow('neither UTF-8')
  })

  test('an error page is quoted', async () => {
    const { client } = fakeApi([reply(502, Buffer.from('<h1>Überlastet</h1>'))])
    vi.stubGlobal('TextDecoder', decoder)
    expect((await failureOf(client.list('articles'))).message).toMatch('502 Überlastet')
  })
})
