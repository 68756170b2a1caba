import { describe, expect, it } from 'vitest'
import { createClient } from '../src'
import { parseQuery } from '../src/server'
import { blog as schema } from './blog'
import { idsOf } from './fake-api'
import { mockBlog } from './mock-blog'

describe.each([
  ['brackets', 'filter[id][]'],
  ['repeat', 'filter[id]'],
])('with arrays: %s', (arrays, name) => {
  function connect(options) {
    const { api } = mockBlog(options)
    return { api, client: createClient({ schema, keys: 'kebab', baseUrl: '/api', arrays, fetch: api.fetch }) }
  }

  it('page links keep every value, and parseQuery joins them', async () => {
    const { api, client } = connect({ pageSize: 1 })
    const rows = []
    for await (const row of await client.list('articles', { filter: { id: ['1', '10'] } })) rows.push(row)
    const { url } = api.requests[1]
    expect([idsOf(rows), url.searchParams.getAll(name)]).toEqual([
      ['1', '10'],
      ['1', '10'],
    ])
    expect(parseQuery(url, { schema, type: 'articles' }).filter).toEqual({ id: '1,10' })
  })

  it('getMany finds its ids', async () => {
    const { api, client } = connect()
    expect(idsOf((await client.getMany('articles', ['10', '1'])).data)).toEqual(['10', '1'])
    expect(api.requests[0].url.searchParams.getAll(name)).toEqual(['10', '1'])
  })

  it.each([
    [{ title: ['Ash, Elm', 'birch'] }, ['2', '10']],
    [{ title: { ne: ['Ash, Elm', 'birch'] } }, ['1']],
    [{ joined: ['a', 'b'] }, ['1', '2', '10']],
  ])('the mock filters by %j', async (filter, found) => {
    const { client } = connect({ filters: { articles: { joined: (_, value) => value === 'a,b' } } })
    expect(idsOf((await client.list('articles', { filter })).data)).toEqual(found)
  })

  it('the mock narrows an included to-many, and its page links keep the filter', async () => {
    const { api, client } = connect({ filterIncluded: true })
    api.db.create('comments', { body: 'Third', article: '1' })
    const { data } = await client.get('articles', '1', {
      include: ['comments'],
      filter: { 'comments.body': ['Second', 'Third'] },
      page: { comments: { size: 1 } },
    })
    const next = await (await api.fetch(data.$raw.relationships.comments.links.next)).json()
    expect([idsOf(data.comments), idsOf(next.data)]).toEqual([['2'], ['3']])
  })
})
