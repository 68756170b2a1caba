import { createClient } from '@sideload/core'
import { keys, schema } from './generated.js'

export async function firstBook(fetch: typeof globalThis.fetch): Promise<[Date, 'hard' | 'soft']> {
  const client = createClient({ baseUrl: 'https://example.com/api', schema, keys, strict: true, fetch })
  const { data } = await client.get('books', '1')
  return [data!.publishedAt, data!.cover]
}
