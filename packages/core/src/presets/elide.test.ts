import { describe, expect, test } from 'vitest'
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

test('an atomic create or update that has no field names its target', async () => {
  const { client, requests } = api([reply(202)])
  await client.atomic((tx) => [tx.create('artProjects', {}), tx.update('tags', { id: '1' })])
  const [create, update] = requests[0].body['atomic:operations']
  expect([create.href, update.ref]).toEqual(['/artProjects', tag('1')])
})

describe('a type that cannot be paged', () => {
  const refusal = (detail = 'Cannot paginate tags') => reply(400, { errors: [{ detail }] })

  test('is listed without totals, as one page', async () => {
    const { client, lines } = api([refusal(), { data: [tag('1')] }])
    expect(await client.list('tags')).toMatchObject({ data: [{ id: '1' }], hasNext: false })
    expect(lines()).toEqual(['GET /tags?page[totals]=', 'GET /tags'])
  })

  test.each([
    ['the app asks for a page', undefined, { page: { size: 2 } }],
    ['the server has another reason', 'Invalid filter', {}],
  ])('stays refused when %s', async (_, detail, options) => {
    const { client, requests } = api([refusal(detail)])
    expect([(await failureOf(client.list('tags', options))).status, requests.length]).toEqual([400, 1])
  })
})

test.each([
  [2, true],
  [3, false],
])(
  'two rows of a type that cannot be counted, with a limit of %i, may have more: %s',
  async (limit, hasNext) => {
    const { client } = api([{ data: [tag('1'), tag('2')], meta: { page: { number: 1, limit } } }])
    expect((await client.list('tags')).hasNext).toBe(hasNext)
  },
)

test('cursor pages lead forward, back and to either end', async () => {
  const pageOf = (id, more) => ({
    data: [tag(id)],
    meta: { page: { limit: 1, startCursor: `s${id}`, endCursor: `e${id}`, ...more } },
  })
  const { client, lines } = api([
    pageOf('1', { hasNextPage: true }),
    pageOf('2', { hasNextPage: false }),
    pageOf('1', { hasPreviousPage: false }),
    pageOf('2', { hasPreviousPage: true }),
    pageOf('1', { hasNextPage: true }),
  ])
  const pages = [await client.list('tags', { sort: ['name'], page: { first: 1 } })]
  for (const move of ['next', 'previous', 'last', 'first']) pages.push(await pages.at(-1)[move]())
  expect(lines().map((line) => line.replace('GET /tags?sort=name&', ''))).toEqual([
    'page[first]=1',
    'page[size]=1&page[after]=e1',
    'page[size]=1&page[before]=s2',
    'page[last]=1',
    'page[first]=1',
  ])
  expect(pages.map(({ hasNext }) => hasNext)).toEqual([true, false, true, false, true])
  expect(pages.map(({ hasPrevious }) => hasPrevious)).toEqual([false, true, false, true, false])
})

test('a relationship takes a filter on its type, and refuses one that is only text', async () => {
  const { client, lines } = api([{ data: [] }])
  const { message } = await failureOf(client.related('articles', '1', 'tags', { filter: 'name==red' }))
  expect(message).toMatch(/^related articles.tags was not sent.*type/)
  await client.related('articles', '1', 'tags', { filter: { tags: 'name==red' } })
  expect(lines()).toEqual(['GET /articles/1/tags?filter[tags]=name==red&page[totals]='])
})
