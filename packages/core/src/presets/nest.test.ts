import { describe, expect, test } from 'vitest'
import { failureOf, idsOf, reply } from '../../test/fake-api'
import { articleWith, person, presetApi, tag } from '../../test/preset-api'
import { nest } from './nest'

const api = presetApi(nest)
const ALL = 'fields[target]=id,title,publishedAt'

describe('a read', () => {
  test.each([
    [{ include: [] }, ALL],
    [{ include: ['copyEditor'] }, `include=copyEditor&${ALL}&fields[copyEditor]=id,firstName`],
    [
      { include: ['tags'], fields: { articles: ['title'], tags: [] } },
      'include=tags&fields[target]=id,title&fields[tags]=id',
    ],
    [{ params: { 'fields[target]': 'id,own' } }, 'fields[target]=id,own'],
    [{ filter: { id: ['1', '2'], title: { nin: ['x'] } } }, `${ALL}&filter[id][in]=1,2&filter[title][nin]=x`],
  ])('with %j asks for %s', async (options, query) => {
    const { client, lines } = api([{ data: [] }])
    await client.list('articles', options)
    expect(lines()).toEqual([`GET /articles?${query}`])
  })

  test('with no schema has no fieldsets', async () => {
    const { client, lines } = api([{ data: [] }], { schema: undefined })
    await client.list('articles', { fields: { articles: ['title'] } })
    expect(lines()).toEqual(['GET /articles'])
  })

  test.each([
    [{ include: ['comments.author'] }, /"comments.author".*useRelated/],
    [{ filter: { title: ['a,b'] } }, /filter\[title\] cannot hold a comma/],
  ])('with %j is refused unsent', async (options, message) => {
    expect((await failureOf(api([]).client.list('articles', options))).message).toMatch(message)
  })
})

describe('a relationship', () => {
  test('is read by the ids in its linkage, within any that the filter names', async () => {
    const { client, lines } = api([{ data: ['1', '2', '3'].map(tag) }, { data: [tag('2')] }])
    const { data } = await client.related('articles', '1', 'tags', { filter: { id: ['2', '9'] } })
    expect(idsOf(data)).toEqual(['2'])
    expect(lines()).toEqual([
      'GET /articles/1/relationships/tags',
      'GET /tags?fields[target]=id,name&filter[id][in]=2',
    ])
  })

  test('that is to-one is read at its target', async () => {
    const { client, lines } = api([{ data: person('9') }, { data: person('9') }])
    await client.related('articles', '1', 'copyEditor')
    expect(lines()[1]).toBe('GET /people/9?fields[target]=id,firstName')
  })
})

describe('a write', () => {
  test('is plain JSON, and a create has attributes and no empty relationship', async () => {
    const { client, requests } = api([reply(201, articleWith())])
    await client.create('articles', { tags: [], copyEditor: null })
    expect(requests[0].headers['content-type']).toBe('application/json')
    expect(requests[0].body).toEqual({ data: { type: 'articles', attributes: {} } })
  })

  test('of null is refused, as a date would be saved as 1970', async () => {
    const error = await failureOf(api([]).client.update('articles', { id: '1', publishedAt: null }))
    expect(error.message).toMatch(/not sent.*"publishedAt"/)
  })

  test('that is not valid has fieldErrors, also from inside a union', async () => {
    const issue = { code: 'invalid_type', path: ['data', 'attributes', 'title'], message: 'Expected string' }
    const other = { path: ['data', 'relationships'], message: 'Required' }
    const union = { path: ['data'], unionErrors: [{ issues: [issue] }, { issues: [issue, other] }] }
    const { client } = api([reply(400, { message: [union] })])
    const error = await failureOf(client.update('articles', { id: '1', title: 'x' }))
    expect(error.fieldErrors).toEqual({ title: ['Expected string'] })
    expect(error.errors).toHaveLength(1)
  })
})

test('with atomic: true, each operation has a ref and no lid', async () => {
  const { client, requests } = api([{ 'atomic:results': [{ data: tag('5') }, { data: tag('1') }] }], {
    atomic: true,
  })
  await client.atomic((tx) => {
    tx.create('tags', { name: 'a' })
    tx.update('tags', { id: '1', name: 'b' })
  })
  expect(requests[0].body['atomic:operations']).toEqual([
    { op: 'add', ref: { type: 'tags' }, data: { type: 'tags', attributes: { name: 'a' } } },
    { op: 'update', ref: tag('1'), data: { ...tag('1'), attributes: { name: 'b' } } },
  ])
  const linking = client.atomic((tx) => tx.create('articles', { tags: [tx.create('tags', {})] }))
  expect((await failureOf(linking)).message).toMatch(/not sent.*tags.*first/)
})
