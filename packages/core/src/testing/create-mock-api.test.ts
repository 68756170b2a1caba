import { afterEach, describe, expect, it, vi } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { MEDIA_TYPE, mockBlog } from '../../test/mock-blog'
import { wire } from '../../test/wire'

afterEach(() => vi.useRealTimers())

it.each([
  ['/api', '/api/tags/1'],
  ['/api/', '/api/tags/1'],
  ['/', '/tags/1'],
  ['https://example.com', 'https://example.com/tags/1'],
  ['https://example.com/v1/', 'https://example.com/v1/tags/1'],
])('serves below %s, and writes its links in the same form', async (baseUrl, self) => {
  const page = await mockBlog({ baseUrl }).client.list('tags', { page: { size: 1 } })
  expect([page.data[0].$raw.links.self, idsOf((await page.next()).data)]).toEqual([self, ['2']])
})

it('minds the origin only when baseUrl has one', async () => {
  const status = async (baseUrl) =>
    (await mockBlog({ baseUrl }).api.fetch('https://example.org/api/tags')).status
  expect([await status('/api'), await status('https://example.com/api')]).toEqual([200, 404])
})

it('takes a Request, and leaves its body for others to read', async () => {
  const body = JSON.stringify({ data: wire('tags:7', { name: 'é' }) })
  const request = new Request('https://example.com/api/tags', {
    method: 'POST',
    headers: { 'content-type': MEDIA_TYPE },
    body,
  })
  const response = await mockBlog().api.handle(request)
  expect([response.status, response.headers.get('content-type'), await request.text()]).toEqual([
    201,
    MEDIA_TYPE,
    body,
  ])
})

describe('delay', () => {
  it('can be changed, and sets no timer when there is none', async () => {
    vi.useFakeTimers()
    const { api } = mockBlog({ delay: 300 })
    const answer = api.fetch('/api/tags')
    await vi.advanceTimersByTimeAsync(299)
    expect(api.requests[0].status).toBeUndefined()
    await vi.advanceTimersByTimeAsync(1)
    expect((await answer).status).toBe(200)
    api.setDelay(0)
    expect((await api.fetch('/api/tags')).status).toBe(200)
  })

  it('holds chosen requests until a promise settles', async () => {
    const { api, client } = mockBlog()
    let release
    api.setDelay(({ action }) => (action === 'delete' ? new Promise((resolve) => (release = resolve)) : 0))
    const deleting = client.delete('tags', { id: '1' })
    expect((await client.list('tags')).data).toHaveLength(2)
    release()
    await deleting
    expect((await client.list('tags')).data).toHaveLength(1)
  })

  it('ends when the request is aborted, with nothing changed and no timer left', async () => {
    vi.useFakeTimers()
    const { api } = mockBlog({ delay: 300 })
    const controller = new AbortController()
    const answer = api.fetch('/api/tags/1', { method: 'DELETE', signal: controller.signal })
    controller.abort()
    await expect(answer).rejects.toMatchObject({ name: 'AbortError' })
    expect([vi.getTimerCount(), api.db.list('tags').length, api.requests[0].status]).toEqual([0, 2, 0])
  })
})

it('logs each request with what its route means', async () => {
  const { api, client } = mockBlog()
  await client.addRelated('articles', { id: '2', tags: ['1'] }, { headers: { authorization: 'token' } })
  expect(api.requests).toMatchObject([
    {
      method: 'POST',
      path: '/articles/2/relationships/tags',
      action: 'addRelated',
      type: 'articles',
      id: '2',
      relationship: 'tags',
      body: { data: [{ type: 'tags', id: '1' }] },
      status: 204,
    },
  ])
  expect(api.requests[0].headers.get('authorization')).toBe('token')
})

it('tells a subscriber when a request arrives and when it ends', async () => {
  const { api } = mockBlog()
  const heard = []
  const stop = api.subscribe(({ path, status }) => heard.push(`${path} ${status}`))
  await api.fetch('/api/tags/404')
  stop()
  await api.fetch('/api/tags')
  expect(heard).toEqual(['/tags/404 undefined', '/tags/404 404'])
})

it('keeps only the last 1,000 requests', async () => {
  const { api } = mockBlog()
  for (let id = 0; id <= 1000; id++) await api.fetch(`/api/tags/${id}`)
  expect([api.requests.length, api.requests[0].id]).toEqual([1000, '1'])
})

it('starts over at each reset', async () => {
  const { api, client } = mockBlog()
  for (let round = 0; round < 3; round++) {
    expect((await client.create('tags', { name: 'x', articles: ['10'] })).data.id).toBe('3')
    api.failNext()
    api.setDelay(() => new Promise(() => {}))
    api.reset()
    expect([api.requests, api.db.get('articles', '10').tags]).toEqual([[], []])
  }
})

it('keeps a write that was held over a reset out of the fresh data', async () => {
  let release
  const { api } = mockBlog({ delay: () => new Promise((resolve) => (release = resolve)) })
  const deleting = api.fetch('/api/tags/1', { method: 'DELETE' })
  api.reset()
  release()
  await expect(deleting).rejects.toThrow('Failed to fetch')
  expect(api.db.list('tags')).toHaveLength(2)
})

it.each([
  [{ baseUrl: null }, 'baseUrl'],
  [{ pageSize: 0 }, 'pageSize'],
  [{ validate: () => {} }, 'a member for each type'],
  [{ filters: { posts: {} } }, 'no type "posts"'],
  [{ linksOnly: { articles: ['title'] } }, 'no relationship "title"'],
])('refuses the options %j', (options, message) => {
  expect(() => mockBlog(options)).toThrow(message)
})

it('names the set-up for Jest when there is no Response', ({ onTestFinished }) => {
  onTestFinished(() => void vi.unstubAllGlobals())
  vi.stubGlobal('Response', undefined)
  expect(() => mockBlog()).toThrow(/expected a global Response.*testEnvironment.*docs\/testing\.md/)
})
