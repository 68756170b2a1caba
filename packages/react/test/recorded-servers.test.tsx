import { attr, changes, defineSchema, toMany, toOne } from '@sideload/core'
import { expect, test } from 'vitest'
import { numbers } from '../../core/test/boards'
import { corpusBytes, describeCorpus } from '../../core/test/corpus'
import { reply } from '../../core/test/fake-api'
import { flush } from './held-server'
import { mountReloadable, quietApp } from './reload'
import { mutate } from './writing'

const schemaWith = (art, research) =>
  defineSchema({
    articles: {
      attributes: { title: attr.string() },
      relationships: {
        author: toOne('people', { inverse: 'articles' }),
        comments: toMany('comments', { inverse: 'article' }),
      },
    },
    people: { attributes: { firstName: attr.string() }, relationships: { articles: toMany('articles') } },
    comments: { attributes: { body: attr.string() }, relationships: { article: toOne('articles') } },
    projects: { subtypes: [art, research], attributes: { topic: attr.string() } },
    // Graphiti has one route for a base and its subtypes.
    [art]: art.includes('_') ? { path: 'projects' } : {},
    [research]: {},
  })

const SERVERS = {
  'jsonapi-resources': {
    baseUrl: 'http://api.example',
    keys: 'kebab',
    schema: schemaWith('art-projects', 'research-projects'),
  },
  graphiti: {
    baseUrl: 'http://api.example/api',
    keys: 'snake',
    schema: schemaWith('art_projects', 'research_projects'),
  },
}

function routeOf(method, url) {
  const { pathname, searchParams } = new URL(url)
  searchParams.sort()
  return `${method} ${pathname}?${searchParams}`
}

/** Client options whose `fetch` answers as a server was recorded to. Other reads get a 404, and other writes a 204. */
function replay(name) {
  const exchanges = corpusBytes(`exchanges/${name}.jsonl`)
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  const requests = []
  async function fetch(url, { method, body }) {
    requests.push({ method, body: body && JSON.parse(body) })
    const found = exchanges.find((one) => routeOf(one.method, one.url) === routeOf(method, url))
    return found ? reply(found.status, found.response) : reply(method === 'GET' ? 404 : 204)
  }
  const sent = (key) =>
    numbers(requests.find(({ method }) => method === 'PATCH').body.data.relationships[key].data)
  return { options: { ...SERVERS[name], fetch }, requests, sent }
}

const ARTICLES = {
  type: 'people',
  id: '2',
  name: 'articles',
  whole: [1, 4, 7, 10, 13, 16, 19, 22, 25],
  added: 2,
}
const COMMENTS = {
  type: 'articles',
  id: '1',
  name: 'comments',
  whole: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  added: 13,
}
const firstTwo = (include) => ({ include: [include], sort: ['id'], page: { size: 2 } })

const PARTS = [
  {
    server: 'jsonapi-resources',
    what: 'the authors of a page of articles',
    ...ARTICLES,
    read: ['articles', undefined, firstTwo('author')],
    ownerIn: (data) => data[0].author,
    part: [1],
  },
  {
    server: 'jsonapi-resources',
    what: "one article's author",
    ...ARTICLES,
    read: ['articles', '1', { include: ['author'] }],
    ownerIn: (data) => data.author,
    part: [1],
  },
  {
    server: 'jsonapi-resources',
    what: 'the article of a page of comments',
    ...COMMENTS,
    read: ['comments', undefined, firstTwo('article')],
    ownerIn: (data) => data[0].article,
    part: [1, 2],
  },
  {
    server: 'graphiti',
    what: 'a filtered include',
    ...COMMENTS,
    read: ['articles', '1', { include: ['comments'], filter: { 'comments.body': 'c2' } }],
    ownerIn: (data) => data,
    part: [2],
  },
  {
    server: 'graphiti',
    what: 'a paged include',
    ...COMMENTS,
    read: ['articles', '1', { include: ['comments'], page: { comments: { size: 2 } } }],
    ownerIn: (data) => data,
    part: [1, 2],
  },
  {
    server: 'graphiti',
    what: 'an author with no linkage',
    ...ARTICLES,
    read: ['articles', undefined, firstTwo('author')],
    ownerIn: (data) => data[0].author,
    part: undefined,
  },
]

describeCorpus('recorded answers', () => {
  for (const { server, what, type, id, name, whole, added, read, ownerIn, part } of PARTS) {
    const [readType, readId, readOptions] = read
    const edit = (owner) => changes(owner, { [name]: [...(owner[name] ?? []), `${added}`] })
    const readIn = (app, enabled) =>
      readId
        ? app.useResource(readType, readId, { ...readOptions, enabled })
        : app.usePage(readType, { ...readOptions, enabled })

    test.each([
      ['before the whole', ['other'], ['other', 'page']],
      ['after the whole', ['page'], ['other', 'page']],
      ['alone', ['other'], ['other']],
    ])(
      `${server}: ${what}, loaded %s, takes nothing from the screen or the server`,
      async (_, first, then) => {
        const { options, sent } = replay(server)
        const { ui, rerender, expectAlways } = mountReloadable(
          (app, open) => ({
            page: app.useResource(type, open.includes('page') ? id : undefined, { include: [name] }),
            other: readIn(app, open.includes('other')),
            update: app.useMutation(type, 'update'),
          }),
          { ...options, props: first },
        )
        await flush()
        rerender(then)
        await expectAlways(({ page, other }) => {
          if (then.includes('page')) expect(numbers(page.data[name])).toEqual(whole)
          if (part) expect(numbers(ownerIn(other.data)[name])).toEqual(part)
        })
        await mutate(ui.update, edit(ownerIn(ui.other.data)))
        await flush()
        expect(sent(name)).toEqual([...whole, added])
      },
    )

    test(`${server}: the client unlinks nothing from ${what}`, async () => {
      const { options, sent } = replay(server)
      const { client } = quietApp(options)
      const { data } = await (readId ? client.get(...read) : client.list(readType, readOptions))
      await client.update(type, edit(ownerIn(data)))
      expect(sent(name)).toEqual([...whole, added])
    })
  }

  test.each([
    ['jsonapi-resources', 'art-projects', 'art-projects'],
    ['graphiti', 'art_projects', 'art_projects'],
    ['graphiti', 'projects', 'art_projects'],
  ])('%s: a create of %s reaches the list of projects', async (server, type, answered) => {
    const { options, requests } = replay(server)
    const { ui } = mountReloadable(
      ({ useCollection, useMutation }) => ({
        list: useCollection('projects'),
        create: useMutation(type, 'create'),
      }),
      options,
    )
    await flush()
    expect(ui.list.data.map(({ type }) => type)).toEqual([answered, answered.replace('art', 'research')])
    await mutate(ui.create, { topic: 'n' })
    await flush()
    expect(ui.create.data).toMatchObject({ type: answered, id: '3', topic: 'n' })
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET'])
  })

  test('jsonapi-resources: a project that is read by its base has its own type', async () => {
    const { expectAlways } = mountReloadable(
      ({ useResource }) => ({ one: useResource('projects', '1') }),
      replay('jsonapi-resources').options,
    )
    await expectAlways(({ one }) => expect(one.data.type).toBe('art-projects'))
  })
})
