import { expect, test } from 'vitest'
import { failureOf, reply } from '../../test/fake-api'
import { presetApi, tag } from '../../test/preset-api'
import { elide } from './elide'

const api = presetApi(elide)

test.each([
  [{ size: 1 }, 'page[size]=1&page[number]=2'],
  [{ limit: 1 }, 'page[limit]=1&page[offset]=1'],
])('a list that starts with %j goes on in the same way, up to its total', async (page, query) => {
  const answer = (id) => ({ data: [tag(id)], meta: { page: { totalPages: 2, totalRecords: 2 } } })
  const { client, lines } = api([answer('1'), answer('2')])
  expect((await (await client.list('tags', { page })).next()).hasNext).toBe(false)
  expect(lines()[1]).toBe(`GET /tags?${query}&page[totals]=`)
})

test('a lid cannot be taken for the id of another resource', async () => {
  const { client, requests } = api([reply(202)])
  await client.atomic((tx) => {
    const made = tx.create('tags', { name: 'new' })
    tx.update('articles', { id: '7', tags: ['1', made] })
    tx.addRelated('articles', { id: '8', tags: [made] })
  })
  const [create, update, add] = requests[0].body['atomic:operations']
  const made = { type: 'tags', lid: create.data.lid }
  expect(made.lid).toMatch(/^[\da-f-]{36}$/)
  expect(update.data.relationships.tags.data).toEqual([tag('1'), made])
  expect(add.data).toEqual([made])
})

test.each([
  [
    'a change of links that an earlier update would undo',
    (tx) => [
      tx.update('articles', { id: '1', tags: ['1'] }),
      tx.addRelated('articles', { id: '1', tags: ['2'] }),
    ],
    /would undo.*articles.tags/,
  ],
  ['an empty list of targets', (tx) => tx.replaceRelated('articles', { id: '1', tags: [] }), /use update/],
])('an atomic request with %s is refused unsent', async (_, build, message) => {
  expect((await failureOf(api([]).client.atomic(build))).message).toMatch(message)
})
