import { expect, it } from 'vitest'
import { fieldsOf, generateWith, sideload } from '../../test/command'
import { serve } from '../../test/server'

const record = (type, relationships = {}, attributes = { name: 'x' }) => ({
  type,
  id: 'k7',
  attributes,
  relationships,
})
const related = (url) => ({ links: { related: url } })
const status =
  (code, headers = {}) =>
  (response) =>
    response.writeHead(code, headers).end()

it('follows related links, the next page and the names of targets, and shows each step', async () => {
  const links = { author: related('/api/posts/k7/author'), tags: { data: [{ type: 'tags', id: '1' }] } }
  const { origin, requests } = await serve({
    '/api/posts': { data: [record('posts', links)], links: { next: '/api/posts?page=2' } },
    '/api/posts?page=2': {
      data: [record('posts', {}, { name: null })],
      links: { next: '/api/posts?page=3' },
    },
    '/api/posts/k7/author': { data: record('people') },
    '/api/tags': { data: [record('tags', {}, { hue: 1 })] },
  })
  const { types, report } = await generateWith([`${origin}/api/posts`])

  expect(fieldsOf(types.posts)).toEqual({
    name: 'string nullable',
    author: 'toOne people',
    tags: 'toMany tags',
  })
  expect(fieldsOf(types.tags)).toEqual({ hue: 'number' })
  expect(report).toContain('Sampling posts.author (request 3 of at most 100)')
  expect(report).not.toContain('k7')
  expect(new Set(requests.map(({ method }) => method))).toEqual(new Set(['GET']))
  expect(requests.map(({ url }) => url)).not.toContain('/api/posts?page=3')
})

it('sends headers to the named origin, and no request by a link or a redirect to another', async () => {
  const other = await serve({})
  const links = { linked: related(`${other.origin}/a`), moved: related('/moved'), near: related('/near') }
  const { origin, requests } = await serve({
    '/posts': { data: [record('posts', links)], links: { next: `${other.origin}/b` } },
    '/moved': status(302, { location: `${other.origin}/c` }),
    '/near': status(307, { location: '/here' }),
    '/here': { data: record('people') },
  })
  const { file, report, types } = await generateWith([
    `${origin}/posts?key=hunter2`,
    '--header',
    'X-Token: hunter2',
  ])

  expect(other.requests).toEqual([])
  expect(requests.map(({ headers }) => headers['x-token'])).toEqual(requests.map(() => 'hunter2'))
  expect(fieldsOf(types.posts).near).toBe('toOne people')
  expect(report).toContain(`A link to another origin is not followed: ${other.origin}`)
  expect(file + report).not.toContain('hunter2')
})

it('stops at the limit on a server with no end of types', async () => {
  let count = 0
  const { origin, requests } = await serve({
    '/start': (response) => {
      count += 1
      response.end(JSON.stringify({ data: record(`type${count}`, { more: related(`/start?n=${count}`) }) }))
    },
  })
  const { report } = await generateWith([`${origin}/start`, '--max-requests', '5'])
  expect(requests).toHaveLength(6)
  expect(report).toContain('Sampling stopped after 5 requests')
})

it('goes on past a refusal, but not past a 429', async () => {
  const { origin, requests } = await serve({
    '/api': { links: { secrets: '/api/secrets', posts: '/api/posts', busy: '/api/busy', late: '/api/late' } },
    '/api/secrets': status(403),
    '/api/posts': { data: [record('posts')] },
    '/api/busy': status(429),
  })
  const { types, report } = await generateWith([`${origin}/api`])
  expect(Object.keys(types)).toEqual(['posts'])
  expect(report).toContain('secrets: the server answered 403 Forbidden')
  expect(requests.at(-1).url).toBe('/api/busy')
})

it('asks again for JSON:API alone where a server refuses a choice of media types', async () => {
  const { origin } = await serve({
    '/posts': (response, { headers }) =>
      headers.accept === 'application/vnd.api+json'
        ? response.end(JSON.stringify({ data: [record('posts')] }))
        : status(406)(response),
  })
  expect((await sideload(['generate', `${origin}/posts`])).stdout).toContain('posts: {')
})
