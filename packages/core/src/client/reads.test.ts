import { describe, expect, test } from 'vitest'
import { blog } from '../../test/blog'
import { failureOf, fakeApi, idsOf } from '../../test/fake-api'
import { article, comment, person, ref } from '../../test/wire'
import { DocumentError } from '../document/errors'
import { connectionOf } from './connection'
import { fetchPage } from './reads'

const withAuthor = { data: article('1', {}, { author: 'people:9' }), included: [person('9', 'Ada')] }

describe.each([
  ['with a schema', blog],
  ['with no schema', undefined],
])('%s', (_, schema) => {
  test('get gives the resource with its includes and the top-level members, and can reload', async () => {
    const top = { meta: { a: 1 }, links: { self: '/x' }, jsonapi: { version: '1.1' } }
    const { client, lines } = fakeApi([{ ...withAuthor, ...top }, { data: article('1', { title: 'New' }) }], {
      schema,
    })
    const result = await client.get('articles', '1', { include: ['author'] })
    expect(result).toMatchObject({
      data: { author: { name: 'Ada' } },
      included: [{ id: '9' }],
      status: 200,
      ...top,
    })
    expect((await result.reload()).data.title).toBe('New')
    expect(result.data.title).toBe('Article 1')
    expect(lines()).toEqual(Array(2).fill('GET /articles/1?include=author'))
  })

  test('what a server sideloads unasked is resolved only by expand, which is not sent', async () => {
    const { client, lines } = fakeApi(() => withAuthor, { schema })
    expect((await client.get('articles', '1')).data.author).toEqual(ref('people:9'))
    expect((await client.get('articles', '1', { expand: ['author'] })).data.author.name).toBe('Ada')
    expect(lines()).toEqual(Array(2).fill('GET /articles/1'))
  })

  test('a related to-one is a resource or null', async () => {
    const { client, lines } = fakeApi([{ data: person('9', 'Ada') }, { data: null }], { schema })
    const result = await client.related('articles', '1', 'author')
    expect([result.data.name, (await result.reload()).data]).toEqual(['Ada', null])
    expect(lines()[0]).toBe('GET /articles/1/author')
  })

  test('a related to-many pages like a list', async () => {
    const first = {
      data: [comment('1', { author: 'people:9' })],
      included: [person('9', 'Ada')],
      links: { next: '?p=2' },
    }
    const { client, lines } = fakeApi([first, { data: [comment('2')] }], { schema })
    const page = await client.related('articles', '1', 'comments', { include: ['author'] })
    expect(page.data[0].author.name).toBe('Ada')
    expect(idsOf((await page.appendNext()).all)).toEqual(['1', '2'])
    expect(lines()[1]).toBe('GET /articles/1/comments?p=2&include=author')
  })

  test('a list where one resource was asked for is refused, and the reverse', async () => {
    const { client } = fakeApi([{ data: [article('1')] }, withAuthor], { schema })
    const errors = [await failureOf(client.get('articles', '1')), await failureOf(client.list('articles'))]
    expect(errors[0]).toBeInstanceOf(DocumentError)
    expect(errors.map(({ message }) => message)).toEqual([
      'GET https://api.test/v1/articles/1: /data: expected one resource, got an array',
      'GET https://api.test/v1/articles: /data: expected a list of resources, got an object',
    ])
  })

  test('JSON of another format is no empty list, even when it has meta', async () => {
    const { client } = fakeApi(
      [
        { devices: [{ id: 1 }], meta: {} },
        { version: '2', meta: {} },
      ],
      { schema },
    )
    await expect(client.list('articles')).rejects.toThrow('got an object with devices, meta')
    expect((await client.list('articles')).data).toEqual([])
  })

  test('an empty array in a filter matches nothing, with no request', async () => {
    const { client, requests } = fakeApi([], { schema })
    const page = await client.list('articles', { filter: { author: { id: [] }, title: 'x' } })
    expect([page.data, page.hasNext, requests]).toEqual([[], false, []])
  })
})

test('a related link is followed, unless the app names a route', async () => {
  const related = { href: 'http://internal/v1/tags?filter[article]=1' }
  const owner = { ...ref('articles:1'), relationships: { tags: { links: { related } } } }
  async function urlOf(clientOptions, options) {
    const { client, requests } = fakeApi([{ data: [] }], clientOptions)
    await fetchPage(
      connectionOf(client),
      { ...ref('articles:1'), relationship: 'tags' },
      { sort: ['name'], ...options },
      undefined,
      owner,
    )
    return requests[0].url
  }
  expect(await urlOf()).toBe('https://api.test/v1/tags?filter%5Barticle%5D=1&sort=name')
  expect(await urlOf({}, { path: 'a/{id}' })).toBe('https://api.test/v1/a/1?sort=name')
  expect(await urlOf({ router: () => 'b/{id}' })).toBe('https://api.test/v1/b/1?sort=name')
})

test('formatFilter gets the values of a filter as they were given, and decides what is sent', async () => {
  const formatFilter = ({ is_open, since }) => `open:${is_open === true};year:${since.getUTCFullYear()}`
  const { client, lines } = fakeApi(() => ({ data: [] }), { formatFilter })
  await client.list('orders', { filter: { is_open: true, since: new Date(0) } })
  await client.list('orders', { filter: 'raw' })
  expect(lines()).toEqual(['GET /orders?filter=open:true;year:1970', 'GET /orders?filter=raw'])
})
