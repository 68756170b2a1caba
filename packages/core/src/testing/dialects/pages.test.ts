import { expect, test } from 'vitest'
import { corpusBytes, describeCorpus } from '../../../test/corpus'
import { drain, idsOf } from '../../../test/fake-api'
import { manyTags, mockDialect } from '../../../test/mock-dialect'
import { places } from '../../../test/thrown'

const BY_NUMBER = 'page[number]=2&page[size]=2'
const BY_OFFSET = 'page[offset]=2&page[limit]=2'
const LINKS = ['first', 'prev', 'next', 'last']

test.each([
  ['django', BY_NUMBER, { pagination: { page: 2, pages: 3, count: 5 } }, LINKS],
  ['django', BY_OFFSET, { pagination: { count: 5, offset: 2, limit: 2 } }, LINKS],
  ['dotnet', BY_NUMBER, { total: 5 }, LINKS],
  ['drupal', BY_OFFSET, { count: 5 }, LINKS],
  ['elide', BY_OFFSET, { page: { number: 2, limit: 2 } }, []],
  [
    'elide',
    `${BY_NUMBER}&page[totals]`,
    { page: { number: 2, limit: 2, totalPages: 3, totalRecords: 5 } },
    [],
  ],
  ['fortune', BY_OFFSET, { count: 5 }, LINKS],
  ['graphiti', BY_NUMBER, {}, []],
  ['graphiti', `${BY_NUMBER}&stats[total]=count`, { stats: { total: { count: 5 } } }, []],
  ['jsonapiResources', BY_NUMBER, { 'record-count': 5, 'page-count': 3 }, LINKS],
  [
    'laravel',
    BY_NUMBER,
    { page: { currentPage: 2, from: 3, lastPage: 3, perPage: 2, to: 4, total: 5 } },
    LINKS,
  ],
  ['nest', BY_NUMBER, { pageNumber: 2, totalItems: 5, pageSize: 2 }, []],
  ['tobyz', BY_OFFSET, { page: { total: 5 } }, LINKS],
])('%s describes the page %s in its own way', async (name, query, meta, links) => {
  const page = await mockDialect(name, { data: manyTags(5) }).send('GET', `/tags?${query}`)
  expect(idsOf(page.data)).toEqual(['3', '4'])
  expect(page.meta).toEqual(meta)
  expect(Object.keys(page.links)).toEqual(['self', ...links])
})

test.each([
  ['django', 55],
  ['dotnet', 10],
  ['drupal', 50],
  ['elide', 55],
  ['fortune', 55],
  ['graphiti', 20],
  ['jsonapiResources', 55],
  ['laravel', 55],
  ['nest', 20],
  ['tobyz', 55],
])('%s sends %i of 55 rows unasked, unless the mock has a pageSize', async (name, size) => {
  for (const [pageSize, expected] of [
    [undefined, size],
    [7, 7],
  ]) {
    const first = await mockDialect(name, { data: manyTags(55), pageSize }).client.list('tags')
    expect(first.data).toHaveLength(expected)
    expect(idsOf(await drain(first))).toEqual(idsOf(manyTags(55).tags))
  }
})

test.each([
  ['dotnet', 'limit'],
  ['drupal', 'size'],
  ['fortune', 'number'],
  ['graphiti', 'limit'],
  ['laravel', 'offset'],
  ['nest', 'limit'],
  ['tobyz', 'number'],
])('%s refuses page[%s], which its server does not read', async (name, member) => {
  const listing = mockDialect(name).client.list('tags', { page: { [member]: 1 } })
  await expect(listing).rejects.toThrow('400 The mock pages by')
})

test('drupal caps a page at 50', async () => {
  const { client } = mockDialect('drupal', { data: manyTags(55) })
  const first = await client.list('tags', { page: { limit: 100 } })
  expect([first.data.length, (await drain(first)).length]).toEqual([50, 55])
})

test('django has no page past the end', async () => {
  expect((await mockDialect('django').send('GET', `/tags/?${BY_NUMBER}`)).status).toBe(404)
})

test.each(['django', 'drupal'])('%s sends all of a relationship at once', async (name) => {
  const { send } = mockDialect(name, { data: manyTags(5), pageSize: 2 })
  expect((await send('GET', '/articles/1/tags')).data).toHaveLength(5)
})

test.each([
  [undefined, 10],
  [3, 3],
])('dotnet with the includeLimit %s cuts lists and includes to %i in silence', async (includeLimit, size) => {
  const { send } = mockDialect('dotnet', { data: manyTags(12), ...(includeLimit && { includeLimit }) })
  const { tags } = (await send('GET', '/articles/1?include=tags')).data.relationships
  expect([tags.data.length, tags.meta, tags.links.next]).toEqual([size, undefined, undefined])
  expect((await send('GET', '/tags')).data).toHaveLength(size)
  expect((await send('GET', '/articles/1?include=tags&page[size]=tags:11')).included).toHaveLength(11)
})

test('dotnet includes with a maxPageSize below its includeLimit', async () => {
  const { send } = mockDialect('dotnet', { data: manyTags(12), maxPageSize: 5 })
  expect((await send('GET', '/articles/1?include=tags')).included).toHaveLength(5)
})

test.each([
  ['laravel', 'limit'],
  ['tobyz', 'size'],
])('a cursor of %s keeps its place when its row is deleted', async (name, size) => {
  const { client, api, send } = mockDialect(name, { data: manyTags(5) })
  const first = await client.list('tags', { sort: ['-name'], page: { [size]: 2 } })
  api.db.delete('tags', { id: '4' })
  expect(idsOf(await drain(first))).toEqual(['5', '4', '3', '2', '1'])

  const second = await send('GET', first.links.next.replace('/api', ''))
  const back = await send('GET', second.links.prev.replace('/api', ''))
  expect([idsOf(back.data), back.links.prev]).toEqual([['5'], undefined])
  expect(places(await send('GET', '/tags?page[after]=nonsense'))).toEqual(['400 page[after]'])
})

test('elide has its cursors in meta, and counts back from the end', async () => {
  const { send } = mockDialect('elide', { data: manyTags(5) })
  const last = await send('GET', '/tags?page[last]=2')
  expect(last.meta.page).toMatchObject({ hasPreviousPage: true, hasNextPage: false })
  const before = await send(
    'GET',
    `/tags?page[size]=2&page[before]=${encodeURIComponent(last.meta.page.startCursor)}`,
  )
  const after = await send(
    'GET',
    `/tags?page[size]=1&page[after]=${encodeURIComponent(before.meta.page.endCursor)}`,
  )
  expect([last, before, after].map(({ data }) => idsOf(data))).toEqual([['4', '5'], ['2', '3'], ['4']])
})

describeCorpus('recorded lists', () => {
  test.each([
    ['django', 'django', ({ pagination }) => pagination.count],
    ['jsonapiResources', 'jsonapi-resources', (meta) => meta['record-count']],
    ['tobyz', 'tobyz', ({ page }) => page.total],
    ['laravel', 'laravel', ({ page }) => page?.total],
    ['graphiti', 'graphiti', ({ stats }) => stats?.total.count],
  ])('the mock pages as %s did', async (name, file, totalOf) => {
    const exchanges = corpusBytes(`exchanges/${file}.jsonl`)
      .toString()
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
    const lists = exchanges.filter(
      ({ url, response }) => /page%5B/.test(url) && response?.meta && totalOf(response.meta),
    )
    expect(lists.length).toBeGreaterThan(0)

    const summary = ({ data, meta, links }) => [data.length, meta, Boolean(links?.prev), Boolean(links?.next)]
    for (const { url, response } of lists) {
      const query = [...new URL(url).searchParams].filter(([parameter]) => /^(page|stats)\[/.test(parameter))
      const { send } = mockDialect(name, { data: manyTags(totalOf(response.meta)), pageSize: 20 })
      expect(summary(await send('GET', `/tags?${new URLSearchParams(query)}`)), url).toEqual(
        summary(response),
      )
    }
  })
})
