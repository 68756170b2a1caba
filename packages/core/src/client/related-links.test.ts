import { expect, test } from 'vitest'
import { fakeApi } from '../../test/fake-api'
import { connectionOf } from './connection'
import { fetchPage } from './reads'

test.each([
  ['1/comments', 'https://api.test/v1/articles/1/comments'],
  [{ href: '../comments?article=1' }, 'https://api.test/v1/comments?article=1'],
  ['../../v2/comments', 'https://api.test/v2/comments'],
  ['?view=comments', 'https://api.test/v1/articles/1?view=comments'],
  ['/v1/notes', 'https://api.test/v1/notes'],
  ['https://api.test/notes', 'https://api.test/notes'],
])('the related link %o in the response of /v1/articles/1 leads to %s', async (related, url) => {
  const owner = { type: 'articles', id: '1', relationships: { comments: { links: { related } } } }
  const { client, requests } = fakeApi([{ data: owner }, { data: [] }])
  const { data } = await client.get('articles', '1')
  const target = { type: 'articles', id: '1', relationship: 'comments' }
  await fetchPage(connectionOf(client), target, {}, null, data.$raw)
  expect(requests[1].url).toBe(url)
})
