import { createClient } from '../src'
import { createMockApi } from '../src/testing'
import { blog } from './blog'
import { bookshop } from './bookshop'

export const MEDIA_TYPE = 'application/vnd.api+json'

/** A mock, a strict client of it, and `send` for requests that the client would not make. */
export function connect(options) {
  const { schema, keys, baseUrl = '/api', atomicPath } = options
  const api = createMockApi({ ...options, baseUrl })
  const client = createClient({ schema, keys, baseUrl, atomicPath, strict: true, fetch: api.fetch })
  async function send(method, path, body, headers = { 'content-type': MEDIA_TYPE }) {
    const response = await api.fetch(baseUrl + path, { method, headers, body: body && JSON.stringify(body) })
    const text = await response.text()
    return { status: response.status, headers: response.headers, ...(text && JSON.parse(text)) }
  }
  return { api, client, send }
}

export const BLOG_DATA = {
  people: [
    { id: '1', name: 'Grace' },
    { id: '2', name: 'ada' },
  ],
  tags: [
    { id: '1', name: 'red' },
    { id: '2', name: 'blue' },
  ],
  articles: [
    { id: '1', title: 'Cedar', publishedAt: new Date('2024-03-01'), author: '1', tags: ['1', '2'] },
    { id: '2', title: 'Ash, Elm', publishedAt: new Date('2024-01-01'), author: '2', tags: ['2'] },
    { id: '10', title: 'birch' },
  ],
  comments: [
    { id: '1', body: 'First', article: '1', author: '2' },
    { id: '2', body: 'Second', article: '1', author: '1' },
  ],
}

export const mockBlog = (options) =>
  connect({
    schema: blog,
    keys: 'kebab',
    data: BLOG_DATA,
    ...options,
  })

export const mockShop = (options) =>
  connect({
    schema: bookshop,
    keys: 'snake',
    data: {
      customers: [{ id: '1', fullName: 'Ada', password: 'hunter2', joinedAt: new Date(0) }],
      books: [{ id: '1', title: 'Notes' }],
      'gift-cards': [{ id: '1', amount: 5 }],
      orders: [
        {
          id: '1',
          total: 20,
          isPaid: true,
          shippedAt: new Date(5000),
          placedBy: '1',
          items: [
            { type: 'gift-cards', id: '1' },
            { type: 'books', id: '1' },
          ],
        },
        { id: '2', total: 3.5, isPaid: false, notes: ['gift', 'fragile'] },
      ],
    },
    ...options,
  })
