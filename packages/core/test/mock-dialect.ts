import { createClient } from '../src'
import * as presets from '../src/presets'
import { createMockApi } from '../src/testing'
import { blog } from './blog'
import { idsOf } from './fake-api'
import { BLOG_DATA, MEDIA_TYPE } from './mock-blog'

/** A mock and a strict client that share a preset and `options`, and `send` for requests that the client would not make. */
export function mockDialect(name, options = {}) {
  const shared = { ...presets[name](), schema: blog, baseUrl: '/api', data: BLOG_DATA, ...options }
  const api = createMockApi(shared)
  const client = createClient({ ...shared, strict: true, fetch: api.fetch })

  async function send(method, path, body) {
    const headers = { 'content-type': MEDIA_TYPE }
    const response = await api.fetch(`/api${path}`, { method, headers, body: body && JSON.stringify(body) })
    const text = await response.text()
    return { ...(text && JSON.parse(text)), status: response.status }
  }

  const articleIds = async (query) => idsOf((await client.list('articles', query)).data)
  return { api, client, send, articleIds }
}

/** Data with this many tags, all on the article `1`. */
export function manyTags(count) {
  const tags = Array.from({ length: count }, (_, index) => ({
    id: String(index + 1),
    name: `Tag ${index + 1}`,
  }))
  return { tags, articles: [{ id: '1', title: 'Tagged', tags: idsOf(tags) }] }
}
