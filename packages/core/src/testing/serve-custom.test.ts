import { expect, it } from 'vitest'
import { gate, idsOf } from '../../test/fake-api'
import { mockBlog } from '../../test/mock-blog'
import { JsonApiError } from '../index'

const rename = ({ db }) => db.update('articles', { id: '1', title: 'New' })
const mockWith = (handler) => mockBlog({ routes: { 'POST act': handler, 'GET act': handler } })
const titleIn = (api) => api.db.get('articles', '1').title

it('renders a resource with include and fields, and leaves other parameters to the handler', async () => {
  const { data, included } = await mockWith(rename).send(
    'POST',
    '/act?include=author&fields[articles]=title,author&sort=luck',
  )
  expect([data.attributes, data.links.self]).toEqual([{ title: 'New' }, '/api/articles/1'])
  expect(included).toMatchObject([{ attributes: { name: 'Grace' } }])
})

it('renders a list of several types, and identifiers as their resources', async () => {
  const { send } = mockWith(async ({ db }) => [db.get('articles', '2'), db.get('articles', '1').author])
  const { data, included, meta } = await send('GET', '/act?include=tags')
  expect([data[1].attributes.name, idsOf(included), meta]).toEqual(['Grace', ['2'], { total: 2 }])
})

it.each([
  [[], 200],
  [null, 200],
  [undefined, 204],
])('answers %j with a %i, whatever is included', async (result, status) => {
  const answer = await mockWith(() => result).send('GET', '/act?include=author')
  expect([answer.status, answer.data]).toEqual([status, result])
})

it('passes a Response on, with no body for a HEAD', async () => {
  const { api } = mockWith(() => new Response('a,b', { status: 202, headers: { etag: 'x' } }))
  const [got, head] = [await api.fetch('/api/act'), await api.fetch('/api/act', { method: 'HEAD' })]
  expect([await got.text(), await head.text(), head.headers.get('etag')]).toEqual(['a,b', '', 'x'])
  expect(api.requests.map(({ status }) => status)).toEqual([202, 202])
})

it('takes Response.error() for a network error', async () => {
  await expect(mockWith(() => Response.error()).send('GET', '/act')).rejects.toThrow('Failed to fetch')
})

it.each([
  [new JsonApiError({ errors: [{ status: '409', detail: 'Closed' }] }), 409, 'Closed'],
  [new Error('Oops'), 500, 'Error: Oops'],
])('answers with the thrown %s, and changes nothing', async (error, status, detail) => {
  const { api, client } = mockWith((call) => {
    rename(call)
    throw error
  })
  await expect(client.request('POST', 'act')).rejects.toMatchObject({ status, errors: [{ detail }] })
  expect(titleIn(api)).toBe('Cedar')
})

it('refuses an unknown include, and changes nothing', async () => {
  const { api, send } = mockWith(rename)
  expect([(await send('POST', '/act?include=nope')).status, titleIn(api)]).toEqual([400, 'Cedar'])
})

it('says what to return in place of a document', async () => {
  const { status, errors } = await mockWith(() => ({ data: null })).send('GET', '/act')
  expect([status, errors[0].detail]).toEqual([
    500,
    expect.stringContaining('"GET act": expected resources of db'),
  ])
})

it('is delayed, failed and logged as any route is', async () => {
  const { api, send } = mockWith(rename)
  api.failNext({ method: 'POST', path: '/act' }, { status: 503 })
  await send('POST', '/act')
  const { opened, open } = gate()
  api.setDelay(({ method }) => (method === 'POST' ? opened : 0))
  const sent = send('POST', '/act', { meta: { why: 'x' } })
  expect((await send('GET', '/articles/1')).data.attributes.title).toBe('Cedar')
  open()
  await sent
  expect(api.requests.slice(0, 2)).toMatchObject([
    { status: 503 },
    { status: 200, body: { meta: { why: 'x' } } },
  ])
})

function heldHandler() {
  const [started, held] = [gate(), gate()]
  const { api } = mockWith(async (call) => {
    started.open()
    await held.opened
    return rename(call)
  })
  return { api, started: started.opened, release: held.open }
}

it('keeps a handler that waits through a reset out of the new data', async () => {
  const { api, started, release } = heldHandler()
  const sent = api.fetch('/api/act')
  await started
  api.reset()
  release()
  await expect(sent).rejects.toThrow('Failed to fetch')
  expect(titleIn(api)).toBe('Cedar')
})

it('can be aborted while its handler waits', async () => {
  const { api, started } = heldHandler()
  const controller = new AbortController()
  const sent = api.fetch('/api/act', { signal: controller.signal })
  await started
  controller.abort()
  await expect(sent).rejects.toMatchObject({ name: 'AbortError' })
  expect(api.requests[0].status).toBe(0)
})
