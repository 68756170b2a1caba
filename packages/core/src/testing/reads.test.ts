import { describe, expect, it } from 'vitest'
import { idsOf } from '../../test/fake-api'
import { connect, mockBlog, mockShop } from '../../test/mock-blog'
import { places } from '../../test/thrown'
import { ref } from '../../test/wire'
import { attr, byOffset, byPageNumber, defineSchema, toOne } from '../index'
import { checkDocument } from './check-document'

const manyTags = { tags: Array.from({ length: 250 }, (_, index) => ({ id: `${index + 1}`, name: 'tag' })) }

describe('pages', () => {
  it('sends a whole list with its total unless pages are asked for', async () => {
    const { data, meta, hasNext } = await mockBlog({ data: manyTags }).client.list('tags')
    expect([data.length, meta, hasNext]).toEqual([250, { total: 250 }, false])
  })

  it.each([
    ['links by number', { page: { size: 100 } }],
    ['links by offset', { page: { limit: 100 } }],
    ['links of the default size', {}],
    ['counting pages', { page: { size: 125 }, pagination: byPageNumber() }],
    ['counting offsets', { page: { limit: 100 }, pagination: byOffset() }],
  ])('reaches every resource by %s', async (_, options) => {
    const page = await mockBlog({ data: manyTags, pageSize: 60 }).client.list('tags', {
      ...options,
      sort: ['-id'],
    })
    expect(page.hasNext).toBe(true)
    const all = []
    for await (const { id } of page) all.push(id)
    expect(all).toEqual(idsOf(manyTags.tags).reverse())
  })

  it('counts what passes the filter, on a related route too', async () => {
    const page = await mockBlog().client.related('articles', '1', 'tags', {
      sort: ['name'],
      page: { size: 1 },
    })
    expect([idsOf(page.data), page.meta.total, idsOf((await page.next()).data)]).toEqual([['2'], 2, ['1']])
    expect(
      (await mockBlog().client.list('articles', { filter: { author: '1' }, page: { size: 1 } })).meta.total,
    ).toBe(1)
  })

  it('serves getMany across pages', async () => {
    const wanted = idsOf(manyTags.tags).slice(100).reverse()
    const { client } = mockBlog({ data: manyTags, pageSize: 30 })
    expect(idsOf((await client.getMany('tags', [...wanted, 'none'])).data)).toEqual(wanted)
  })

  it.each(['page[after]=1', 'page[size]=11', 'filter=x'])('refuses %s', async (query) => {
    const answer = await mockBlog({ maxPageSize: 10 }).send('GET', `/tags?${query}`)
    expect(places(answer)).toEqual([`400 ${query.split('=')[0]}`])
  })
})

it('sends the linkage on a relationship route, and includes from the owner', async () => {
  const { send } = mockBlog()
  expect(await send('GET', '/articles/10/relationships/author')).toMatchObject({
    data: null,
    links: { self: '/api/articles/10/relationships/author', related: '/api/articles/10/author' },
  })
  const { data, included } = await send('GET', '/articles/1/relationships/comments?include=comments.article')
  expect(data).toEqual([ref('comments:1'), ref('comments:2')])
  expect(included.map(({ type }) => type)).toEqual(['comments', 'comments', 'articles'])
  expect(checkDocument({ data, included })).toEqual([])
  expect(places(await send('GET', '/articles/1/relationships/comments?include=tags'))).toEqual([
    '400 include',
  ])
})

it('sends a links-only relationship with linkage only when it is included', async () => {
  const { client, send } = mockBlog({ linksOnly: { articles: ['comments'] } })
  const { comments } = (await send('GET', '/articles/1')).data.relationships
  expect(comments).toEqual({
    links: { self: '/api/articles/1/relationships/comments', related: '/api/articles/1/comments' },
  })
  expect((await client.get('comments', '1', { include: ['article'] })).data.article.comments).toBeUndefined()
  expect(
    idsOf((await client.get('people', '1', { include: ['articles.comments'] })).data.articles[0].comments),
  ).toEqual(['1', '2'])
})

it('gives resources their meta', async () => {
  const { client } = mockBlog({
    linksOnly: { articles: ['comments'] },
    meta: { articles: ({ comments }) => ({ count: comments.length }) },
  })
  expect((await client.get('articles', '1')).data.$raw.meta).toEqual({ count: 2 })
})

it('serves polymorphic relationships under a path of their own', async () => {
  const { client } = mockShop()
  const { data } = await client.related('orders', '1', 'items', { include: ['order'] })
  expect(data.map(({ type, order }) => `${type} ${order.total}`)).toEqual(['gift-cards 20', 'books 20'])
})

it('includes a relationship whose linkage is in an attribute', async () => {
  const schema = defineSchema({
    notes: {
      attributes: { by: attr.string() },
      relationships: { author: toOne('people', { from: (raw) => raw.attributes.by }) },
    },
    people: { attributes: { name: attr.string() } },
  })
  const people = ['Ada', 'Grace'].map((name) => ({ id: name, name }))
  const { client } = connect({ schema, data: { people, notes: [{ id: '1', by: 'Ada' }] } })
  expect((await client.get('notes', '1', { include: ['author'] })).data.author.name).toBe('Ada')
  expect(
    (await client.update('notes', { id: '1', by: 'Grace' }, { include: ['author'] })).data.author.name,
  ).toBe('Grace')
})
