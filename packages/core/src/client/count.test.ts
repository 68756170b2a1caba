import { expect, test } from 'vitest'
import { corpusBytes, describeCorpus } from '../../test/corpus'
import { presetApi, tag } from '../../test/preset-api'
import { byOffset, byPageNumber } from '../index'
import * as presets from '../presets'

const plain = presetApi(() => ({}))
const totalOf = async (api, meta, options = {}) =>
  (await api([{ data: [tag('1')], meta }]).client.list('tags', options)).total

test.each([
  ['django', { pagination: { page: 1, pages: 3, count: 25 } }],
  ['django', { pagination: { count: 25, limit: 10, offset: 0 } }],
  ['dotnet', { total: 25 }],
  ['drupal', { count: 25 }],
  ['drupal', { count: '25' }],
  ['elide', { page: { number: 1, limit: 10, totalPages: 3, totalRecords: 25 } }],
  ['fortune', { count: 25 }],
  ['graphiti', { stats: { total: { count: 25 } } }],
  ['jsonapiResources', { 'record-count': 25, 'page-count': 3 }],
  ['laravel', { count: 40, page: { currentPage: 1, lastPage: 3, perPage: 10, total: 25 } }],
  ['nest', { totalItems: 25, pageNumber: 1, pageSize: 10 }],
  ['tobyz', { page: { total: 25 } }],
])('%s has its total in %j', async (name, meta) => {
  const api = presetApi(presets[name])
  expect([await totalOf(api, meta), await totalOf(api, {})]).toEqual([25, undefined])
})

test('with no preset, `count` may be the length of the page, and is no total', async () => {
  expect(await totalOf(plain, { count: 1 })).toBe(undefined)
  expect(await totalOf(plain, { pagination: { count: 1, total: 25 } })).toBe(25)
  expect(await totalOf(plain, { paging: { total: 0 } })).toBe(0)
})

test.each([byOffset, byPageNumber])("a call's own `total` wins over the client's", async (strategy) => {
  const api = presetApi(() => ({ pagination: strategy({ total: ({ document }) => document.meta.ours }) }))
  const meta = { total: 1, ours: 2, hits: 3 }
  const pagination = strategy({ total: ({ document }) => document.meta.hits })
  expect(await totalOf(api, meta)).toBe(2)
  expect(await totalOf(api, meta, { pagination })).toBe(3)
  expect(await totalOf(api, meta, { pagination: strategy() })).toBe(2)
})

test('appendNext takes the newer total, and keeps it past a page that has none', async () => {
  const page = (id, meta) => ({ data: [tag(id)], meta, links: { next: `?after=${id}` } })
  const list = await plain([page('1', { total: 3 }), page('2', { total: 4 }), page('3')]).client.list('tags')
  await list.appendNext()
  expect(list.total).toBe(4)
  await list.appendNext()
  expect([list.data.length, list.total]).toEqual([3, 4])
})

test('a list that is known to be empty with no request for it has a total of 0', async () => {
  expect((await plain([]).client.list('tags', { filter: { id: [] } })).total).toBe(0)
  const { client } = presetApi(presets.nest)([{ data: [] }])
  expect((await client.related('articles', '1', 'tags')).total).toBe(0)
})

describeCorpus('in recorded responses', () => {
  test.each([
    ['django', 'django', 25],
    ['graphiti', 'graphiti', 25],
    ['jsonapiResources', 'jsonapi-resources', 25],
    ['laravel', 'laravel', 7],
    ['tobyz', 'tobyz', 25],
  ])('%s finds the total', async (name, file, total) => {
    const lines = corpusBytes(`exchanges/${file}.jsonl`).toString().trim().split('\n')
    const responses = lines
      .map((line) => JSON.parse(line).response)
      .filter((body) => Array.isArray(body?.data))
    const api = presetApi(presets[name])
    expect(await Promise.all(responses.map(({ meta }) => totalOf(api, meta)))).toContain(total)
  })
})
