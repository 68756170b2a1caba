import { createMockApi } from '@sideload/core/testing'
import { afterEach, beforeEach, describe, expect, it } from 'vitest'
import { createClient } from '../src'
import { blog } from './blog'
import { idsOf } from './fake-api'
import { REFUSED_TITLE, startFortune } from './fortune'

const people = [
  { id: 'p1', name: 'Ada' },
  { id: 'p2', name: 'Grace' },
]
const tags = ['red', 'green', 'blue'].map((name) => ({ id: name, name }))
const articles = ['Cedar', 'Alder', 'Elm', 'Birch', 'Damson'].map((title, index) => ({
  id: `a${index + 1}`,
  title,
  publishedAt: new Date(Date.UTC(2024, 0, index + 1)),
  author: index < 3 ? 'p1' : 'p2',
  tags: index === 0 ? ['red', 'green'] : [],
}))
const comments = [
  { id: 'c1', body: 'First', article: 'a1', author: 'p2' },
  { id: 'c2', body: 'Second', article: 'a1', author: 'p1' },
]

const servers = {
  Fortune: () => startFortune({ person: people, tag: tags, article: articles, comment: comments }),
  'the mock': () => ({
    baseUrl: '/api',
    fetch: createMockApi({
      schema: blog,
      keys: 'kebab',
      baseUrl: '/api',
      data: { people, tags, articles, comments },
      validate: {
        articles: ({ title }) => ({ title: title === REFUSED_TITLE && 'That title is not allowed' }),
      },
    }).fetch,
  }),
}

const titles = (resources) => resources.map(({ title }) => title)

describe.each(Object.keys(servers))('the client against %s', (name) => {
  let server, client
  const linked = async (type, id, field) => idsOf((await client.get(type, id)).data[field]).sort()

  beforeEach(async () => {
    server = await servers[name]()
    client = createClient({
      schema: blog,
      keys: 'kebab',
      strict: true,
      baseUrl: server.baseUrl,
      fetch: server.fetch,
    })
  })
  afterEach(() => server.stop?.())

  it('reads one resource', async () => {
    const { data } = await client.get('articles', 'a2')
    expect({ ...data }).toEqual({
      type: 'articles',
      id: 'a2',
      title: 'Alder',
      body: null,
      publishedAt: new Date('2024-01-02'),
      author: { type: 'people', id: 'p1' },
      comments: [],
      tags: [],
    })
  })

  it('includes along a path', async () => {
    const { data } = await client.get('articles', 'a1', { include: ['author', 'comments.author'] })
    expect(data.author.name).toBe('Ada')
    expect(data.comments.map(({ author }) => author.name)).toEqual(['Grace', 'Ada'])
  })

  it('sends only the fields asked for', async () => {
    const { data } = await client.get('articles', 'a1', { fields: { articles: ['title'] } })
    expect({ ...data }).toEqual({ type: 'articles', id: 'a1', title: 'Cedar' })
  })

  it('sorts both ways', async () => {
    expect(idsOf((await client.list('articles', { sort: ['title'] })).data)).toEqual([
      'a2',
      'a4',
      'a1',
      'a5',
      'a3',
    ])
    expect(idsOf((await client.list('articles', { sort: ['-publishedAt'] })).data)).toEqual([
      'a5',
      'a4',
      'a3',
      'a2',
      'a1',
    ])
  })

  it('filters by an attribute and by a relationship', async () => {
    const list = async (filter) => titles((await client.list('articles', { filter, sort: ['title'] })).data)
    expect(await list({ title: ['Elm', 'Birch'] })).toEqual(['Birch', 'Elm'])
    expect(await list({ author: 'p2' })).toEqual(['Birch', 'Damson'])
    expect(await list({ title: 'Oak' })).toEqual([])
  })

  it('moves between pages by their links', async () => {
    const first = await client.list('articles', { sort: ['title'], page: { limit: 2 } })
    const last = await first.last()
    expect([first.hasPrevious, first.hasNext, last.hasPrevious, last.hasNext]).toEqual([
      false,
      true,
      true,
      false,
    ])
    expect(titles(last.data)).toEqual(['Elm'])
    expect(titles((await last.previous()).data)).toEqual(['Cedar', 'Damson'])
    const all = []
    for await (const { title } of first) all.push(title)
    expect(all).toEqual(['Alder', 'Birch', 'Cedar', 'Damson', 'Elm'])
  })

  it('reads related resources', async () => {
    expect((await client.related('articles', 'a1', 'author')).data.name).toBe('Ada')
    expect(idsOf((await client.related('articles', 'a1', 'comments')).data)).toEqual(['c1', 'c2'])
    expect((await client.related('articles', 'a2', 'comments')).data).toEqual([])
  })

  it('creates a resource, which the other side then links to', async () => {
    const { data, status } = await client.create('comments', { body: 'New', article: 'a2' })
    expect(status).toBe(201)
    expect(await linked('articles', 'a2', 'comments')).toEqual([data.id])
  })

  it('takes an id from the client, but only once', async () => {
    expect((await client.create('tags', { id: 'pink', name: 'pink' })).data.id).toBe('pink')
    await expect(client.create('tags', { id: 'pink', name: 'again' })).rejects.toMatchObject({ status: 409 })
  })

  it('updates only the fields given, and clears with null', async () => {
    await client.update('articles', { id: 'a1', body: 'Text', publishedAt: null })
    expect((await client.get('articles', 'a1')).data).toMatchObject({
      title: 'Cedar',
      body: 'Text',
      publishedAt: null,
    })
  })

  it('moves a resource from one owner to another', async () => {
    await client.update('articles', { id: 'a1', author: 'p2' })
    expect(await linked('people', 'p1', 'articles')).toEqual(['a2', 'a3'])
    expect(await linked('people', 'p2', 'articles')).toEqual(['a1', 'a4', 'a5'])
  })

  it('adds to, removes from and replaces a to-many', async () => {
    await client.addRelated('articles', { id: 'a1', tags: ['blue'] })
    await client.removeRelated('articles', { id: 'a1', tags: ['red'] })
    expect(await linked('articles', 'a1', 'tags')).toEqual(['blue', 'green'])
    await client.replaceRelated('articles', { id: 'a1', tags: ['red'] })
    expect(await linked('tags', 'red', 'articles')).toEqual(['a1'])
    expect(await linked('tags', 'blue', 'articles')).toEqual([])
  })

  it('deletes a resource, and every link to it', async () => {
    expect((await client.delete('articles', { id: 'a1' })).status).toBe(204)
    await expect(client.get('articles', 'a1')).rejects.toMatchObject({ status: 404 })
    expect((await client.get('comments', 'c1')).data.article).toBeNull()
    expect(await linked('tags', 'red', 'articles')).toEqual([])
  })

  it('changes nothing when it refuses a write', async () => {
    await expect(client.update('articles', { id: 'a1', title: REFUSED_TITLE, author: 'p2' })).rejects.toThrow(
      'That title is not allowed',
    )
    expect((await client.get('articles', 'a1')).data).toMatchObject({ title: 'Cedar', author: { id: 'p1' } })
  })

  it('answers 404 to an update of what does not exist', async () => {
    await expect(client.update('articles', { id: 'none', title: 'x' })).rejects.toMatchObject({ status: 404 })
  })
})
