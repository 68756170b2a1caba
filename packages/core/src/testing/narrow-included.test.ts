import { describe, expect, test } from 'vitest'
import { blog } from '../../test/blog'
import { idsOf } from '../../test/fake-api'
import { mockBlog } from '../../test/mock-blog'
import { places } from '../../test/thrown'
import { checkDocument } from './index'

const data = {
  people: [{ id: '1', name: 'Ada' }],
  articles: [
    { id: '1', title: 'Ash', author: '1' },
    { id: '2', title: 'Elm', author: '1' },
  ],
  comments: [...'12345'].map((id) => ({
    id,
    body: `c${id}`,
    article: id === '5' ? '2' : '1',
    author: id === '3' ? '1' : null,
  })),
}

function connect(options) {
  const { api, send } = mockBlog({ data, ...options })
  return { api, get: (path) => send('GET', path.replace(/^\/api/, '')) }
}

const commentsOf = (article) => idsOf(article.relationships.comments.data).join()

describe('a filter through an included to-many', () => {
  test('narrows the rows by default, and is ignored on one resource', async () => {
    const { get } = connect()
    const query = '?include=comments&filter[comments.body]=c2'
    expect((await get(`/articles${query}`)).data.map(commentsOf)).toEqual(['1,2,3,4'])
    expect(commentsOf((await get(`/articles/1${query}`)).data)).toBe('1,2,3,4')
  })

  test.each([
    ['filter[comments.body]=c2', '2'],
    ['filter[comments][body]=c2,c4', '2,4'],
    ['filter[comments][body][lt]=c3&filter[comments.id][ne]=1', '2'],
    ['filter[comments.author.name]=Ada', '3'],
    ['filter[comments][search]=4', '4'],
  ])('with filterIncluded, %s narrows the linkage and included', async (filter, kept) => {
    const filters = { comments: { search: ({ body }, text) => body.includes(text) } }
    const { api, get } = connect({ filterIncluded: true, filters })
    const list = await get(`/articles?include=comments&${filter}`)
    expect(list.data.map(commentsOf)).toEqual([kept, ''])
    expect(idsOf(list.included).join()).toBe(kept)
    expect(list.data[0].relationships.comments).not.toHaveProperty('meta')
    expect(commentsOf((await get(`/articles/1?include=comments&${filter}`)).data)).toBe(kept)
    expect(api.db.get('articles', '1').comments).toHaveLength(4)
  })

  test.each([
    'filter[comments.body]=c5',
    'include=comments&filter[comments]=5',
    'include=comments&filter[comments][eq]=5',
    'include=comments,author&filter[author.name]=Ada&filter[title]=Elm',
  ])('with filterIncluded, %s still narrows the rows', async (query) => {
    const list = await connect({ filterIncluded: true }).get(`/articles?${query}`)
    expect(list.data.map(commentsOf)).toEqual(['5'])
  })

  test('narrows the last to-many of a deeper path', async () => {
    const { get } = connect({ filterIncluded: true })
    const { included } = await get('/people/1?include=articles.comments&filter[articles.comments.body]=c5')
    expect(included.map(({ type, id }) => `${type}:${id}`)).toEqual([
      'articles:1',
      'articles:2',
      'comments:5',
    ])
    expect(included.slice(0, 2).map(commentsOf)).toEqual(['', '5'])
  })
})

describe('a page of an included to-many', () => {
  test.each([
    ['page[comments][size]=2', ['1,2', '5']],
    ['page[comments][size]=3&page[comments][number]=2', ['4', '']],
    ['page[comments][offset]=1&page[comments][limit]=1', ['2', '']],
    ['page[size]=10,comments:2', ['1,2', '5']],
    ['page[size]=comments:2&page[number]=1,comments:2', ['3,4', '']],
  ])('%s pages the linkage of each row', async (page, kept) => {
    const { data, included } = await connect().get(`/articles?include=comments&${page}`)
    expect(data.map(commentsOf)).toEqual(kept)
    expect(idsOf(included).join()).toBe(kept.filter(Boolean).join())
    expect(checkDocument({ data, included }, { schema: blog, keys: 'kebab' })).toEqual([])
  })

  test('has its total, and a next link that keeps its filter', async () => {
    const { get } = connect({ filterIncluded: true })
    const { data } = await get(
      '/articles/1?include=comments&page[comments][size]=2&filter[comments.id][ne]=2',
    )
    const { links, meta } = data.relationships.comments
    expect([commentsOf(data), meta]).toEqual(['1,3', { total: 3 }])
    const next = await get(links.next)
    expect([idsOf(next.data), next.links.next]).toEqual([['4'], null])
    expect(idsOf((await get(links.self)).data)).toEqual(['1', '2', '3', '4'])
  })

  test('looks like the whole without markPagedLinkage', async () => {
    const { data } = await connect({ markPagedLinkage: false }).get(
      '/articles/1?include=comments&page[comments][size]=1',
    )
    expect(data.relationships.comments).toEqual({
      data: [{ type: 'comments', id: '1' }],
      links: { self: '/api/articles/1/relationships/comments', related: '/api/articles/1/comments' },
    })
  })

  test('is kept by the links between pages of rows', async () => {
    const { get } = connect()
    const { links } = await get('/articles?include=comments&sort=-id&page[size]=1,comments:2')
    expect((await get(links.next)).data.map(commentsOf)).toEqual(['1,2'])
  })
})

test("the relationship's own route gives the whole linkage, whatever is asked", async () => {
  const { get } = connect({ filterIncluded: true, pageSize: 1 })
  const query = 'include=comments&page[size]=1,comments:1&filter[comments.body]=c2'
  expect(idsOf((await get(`/articles/1/relationships/comments?${query}`)).data)).toEqual(['1', '2', '3', '4'])
})

test.each([
  ['page[tags][size]=1', 'page[tags][size]'],
  ['page[author][size]=1', 'page[author][size]'],
  ['page[size]=1,nothing:1', 'page[size]'],
  ['page[size]=1,comments:x', 'page[size]'],
  ['page[comments][size]=0', 'page[comments][size]'],
  ['page[comments][size]=6', 'page[comments][size]'],
  ['page[comments][after]=1', 'page[comments][after]'],
  ['filter[comments][typo]=1', 'filter[comments][typo]'],
])('%s is refused, even with no rows', async (query, parameter) => {
  const { get } = connect({ filterIncluded: true, maxPageSize: 5, data: {} })
  expect(places(await get(`/articles?include=comments,author&${query}`))).toEqual([`400 ${parameter}`])
})
