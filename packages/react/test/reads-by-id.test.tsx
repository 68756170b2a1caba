import { changes } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { article, comment, person } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable, storedState } from './reload'
import { byAda, click, feedOf, ids, mutate } from './writing'

const server = heldServer()
const articles = (...numbers) => ({ data: numbers.map((number) => article(number)) })

describe('useResources', () => {
  const open = (props, options = {}) =>
    mountReloadable(
      (app, { wanted, ...rest }) => ({
        feed: app.useCollection('articles'),
        many: app.useResources('articles', wanted, rest),
        remove: app.useMutation('articles', 'delete', { invalidate: false }),
        create: app.useMutation('articles', 'create', { invalidate: false }),
      }),
      { props, ...options },
    )

  async function openAfterFeed(props, options) {
    const mounted = open({ wanted: undefined }, options)
    await server.answer('GET /articles', articles(1, 2))
    expect(mounted.ui.many).toMatchObject({ data: undefined, fetchStatus: 'idle' })
    mounted.rerender(props)
    return mounted
  }

  test('asks only for what is not fresh, and gives those that exist in the order asked for', async () => {
    const { expectAlways } = await openAfterFeed({ wanted: ['4', '2', '404', '3', '2'] })
    await server.answer('GET /articles?filter[id]=4,404,3', articles(3, 4, 5))
    await expectAlways(({ many }) => expect(ids(many.data)).toEqual(['4', '2', '3']))
    expect(await server.untaken()).toEqual([])
  })

  test.each([[['2', '1']], [[]]])(
    'has %j at once, with no request, until it is refetched',
    async (wanted) => {
      const { ui } = await openAfterFeed({ wanted })
      expect([ids(ui.many.data), await server.untaken()]).toEqual([wanted, []])
      await click(() => ui.many.refetch())
      expect(await server.untaken()).toEqual(wanted.length > 0 ? ['GET /articles?filter[id]=2,1'] : [])
    },
  )

  test('shows what is stale while it asks for it', async () => {
    const { ui } = await openAfterFeed({ wanted: ['2', '1'], staleTime: 0 })
    expect(ids(ui.many.data)).toEqual(['2', '1'])
    await server.answer('GET /articles?filter[id]=2,1', articles(1))
    expect(ids(ui.many.data)).toEqual(['1'])
  })

  test('asks for those that lack what it includes', async () => {
    const { ui } = await openAfterFeed({ wanted: ['1'], include: ['author'] })
    await server.answer('GET /articles?include=author&filter[id]=1', feedOf(1))
    expect(ui.many.data[0].author.name).toBe('Ada')
  })

  test('follows writes, and an invalidation of an id that was missing', async () => {
    const { ui, app } = await openAfterFeed({ wanted: ['1', '2', '3'] })
    await server.answer('GET /articles?filter[id]=3', articles())
    await mutate(ui.remove, { id: '1' })
    expect(ids(ui.many.data)).toEqual(['2'])
    await server.answer('DELETE /articles/1')
    await click(() => app.cache.invalidate('articles', '3'))
    await server.answer('GET /articles?filter[id]=1,2,3', articles(2, 3))
    expect(ids(ui.many.data)).toEqual(['2', '3'])
  })

  test.each([
    [
      [{ data: article(7) }, 201],
      ['1', '7'],
    ],
    [[{ errors: [{ detail: 'Refused' }] }, 422], ['1']],
  ])('shows a resource that is being created, and follows the answer %j', async (answer, left) => {
    const { ui, rerender } = await openAfterFeed({ wanted: undefined })
    await mutate(ui.create, { title: 'New' })
    rerender({ wanted: ['1', ui.feed.data[0].id] })
    expect(ui.many.data.map(({ title }) => title)).toEqual(['Article 1', 'New'])
    await server.answer('POST /articles', ...answer)
    expect([ids(ui.many.data), await server.untaken()]).toEqual([left, []])
    await click(() => ui.many.refetch())
    await server.answer(`GET /articles?filter[id]=${left}`, articles(...left))
    expect(ids(ui.many.data)).toEqual(left)
  })

  test.each([
    [(ids) => ({ params: { 'ids[]': ids } }), 'ids[]=3&ids[]=4'],
    [(ids, type) => ({ filter: `${type}:any(${ids})` }), 'filter=articles:any(3,4)'],
  ])("asks in the dialect of the client's byIds", async (byIds, query) => {
    await openAfterFeed({ wanted: ['3', '4'] }, { byIds })
    expect(await server.untaken()).toEqual([`GET /articles?${query}`])
  })
})

describe('with batch', () => {
  const open = (wanted, optionsOf = () => ({})) =>
    mountReloadable(
      (app) => ({
        ...wanted.map((id) => app.useResource('articles', String(id), optionsOf(id))),
        update: app.useMutation('people', 'update'),
      }),
      { batch: true },
    )

  test('reads that start together share a request, and each stores only its own', async () => {
    const { app, expectAlways } = open([1, 2], () => ({ include: ['author'], headers: { a: 'b' } }))
    await server.answer('GET /articles?include=author&filter[id]=1,2', {
      data: [byAda(2), article(1, {}, { author: 'people:8' })],
      included: [person(9, 'Ada'), person(8, 'Bob')],
      meta: { total: 2 },
    })
    await expectAlways((ui) =>
      expect([ui[0].data.author.name, ui[1].data.author.name, ui[0].meta]).toEqual(['Bob', 'Ada', undefined]),
    )
    expect(storedState(app).queries.map(({ state }) => ids(state.data.document.included))).toEqual([
      ['8'],
      ['9'],
    ])
  })

  test('an id that the answer lacks gets its own request, so a 404 stays a 404', async () => {
    const { ui } = open([1, 2])
    await server.answer('GET /articles?filter[id]=1,2', articles(1))
    await server.answer('GET /articles/2', { errors: [{ status: '404' }] }, 404)
    expect([ui[0].data.id, ui[1].error.status]).toEqual(['1', 404])
  })

  test.each([
    ['refuses the filter', [{ errors: [{ detail: 'No such filter' }] }, 400]],
    ['ignores the filter', [{ ...articles(7), links: { next: '/api/articles?page=2' } }]],
  ])('each asks for itself when the server %s', async (_, answer) => {
    open([1, 2])
    await server.answer('GET /articles', ...answer)
    expect(await server.untaken()).toEqual(['GET /articles/1', 'GET /articles/2'])
  })

  test('any other failure is that of all', async () => {
    const { ui } = open([1, 2])
    await server.answer('GET /articles', { errors: [{ status: '503' }] }, 503)
    expect([ui[0].error.status, ui[1].error.status, await server.untaken()]).toEqual([503, 503, []])
  })

  test.each([
    [(id) => ({ headers: { user: String(id) } })],
    [(id) => ({ variant: String(id) })],
    [() => ({ path: 'articles/{id}' })],
  ])('reads whose options differ, or that have a path, share nothing', async (optionsOf) => {
    open([1, 2], optionsOf)
    expect(await server.untaken()).toEqual(['GET /articles/1', 'GET /articles/2'])
  })

  test('the request is cancelled when the last of its hooks has gone', async () => {
    const { app, unmount } = open([1, 2])
    const { signal } = await server.take('GET /articles')
    await click(() => app.queryClient.cancelQueries({ predicate: ({ queryKey }) => queryKey[5].id === '1' }))
    expect(signal.aborted).toBe(false)
    await click(unmount)
    expect(signal.aborted).toBe(true)
  })

  test('a way back to the rows of the shared answer is not taken for the whole', async () => {
    const { ui } = open([1, 2], () => ({ include: ['author'] }))
    await server.answer('GET /articles', {
      data: [byAda(1), byAda(2)],
      included: [person(9, 'Ada', { articles: ['articles:1', 'articles:2'] })],
    })
    const { author } = ui[0].data
    await mutate(ui.update, changes(author, { ...author, articles: [...author.articles, '5'] }))
    expect(await server.untaken()).toEqual(['GET /people/9/relationships/articles'])
  })

  test('nor is linkage that only the other rows show to be narrowed', async () => {
    const { app } = open([1, 2], () => ({ include: ['author'], filter: { 'articles.title': 'x' } }))
    await click(() => app.cache.push({ data: person(9, 'Ada', { articles: ['articles:2', 'articles:5'] }) }))
    await server.answer('GET /articles', {
      data: [byAda(1), byAda(2)],
      included: [person(9, 'Ada', { articles: ['articles:2'] })],
    })
    await click(() => app.queryClient.invalidateQueries())
    await server.answer('GET /articles', {
      data: [byAda(1), byAda(2)],
      included: [person(9, 'Ada', { articles: ['articles:2'] })],
    })
    expect(app.cache.peek('people', '9').articles.map(({ id }) => id)).toEqual(['2', '5'])
  })

  test('a request of its own dates from when that was sent', async () => {
    const { ui, app } = open([1, 2])
    const shared = await server.take('GET /articles')
    await click(() => app.cache.push({ data: byAda(2, { title: 'Older' }) }))
    await shared.respond(articles(1))
    await server.answer('GET /articles/2', { data: byAda(2, { title: 'Newer' }) })
    expect(ui[1].data.title).toBe('Newer')
  })

  test('what was sideloaded unasked goes with the row that links to it', async () => {
    const { app } = open([1, 2])
    await server.answer('GET /articles', {
      data: [article(1, {}, { comments: ['comments:5'] }), article(2)],
      included: [comment(5)],
    })
    expect(storedState(app).queries.map(({ state }) => ids(state.data.document.included))).toEqual([
      ['5'],
      [],
    ])
  })
})

describe('a route with no id', () => {
  const open = () =>
    mountReloadable((app) => ({
      me: app.useResource('people', { path: 'me' }),
      waiting: app.useResource('people', undefined, { path: 'me' }),
      update: app.useMutation('people', 'update'),
      create: app.useMutation('people', 'create'),
    }))

  test('gives the resource that it answers with, which follows writes', async () => {
    const { ui, expectAlways } = open()
    await server.answer('GET /me', { data: person(9, 'Ada') })
    await mutate(ui.update, { id: '9', name: 'Ada L.' })
    await mutate(ui.create, { name: 'Bob' })
    await server.answer('PATCH /people/9')
    await server.answer('POST /people', { data: person(8) }, 201)
    await expectAlways(({ me, waiting }) =>
      expect([me.data.name, waiting.data]).toEqual(['Ada L.', undefined]),
    )
    expect(await server.untaken()).toEqual([])
  })

  test('may answer with someone else, or with no one', async () => {
    const { ui } = open()
    await server.answer('GET /me', { data: null })
    expect(ui.me.data).toBeNull()
    await click(() => ui.me.refetch())
    await server.answer('GET /me', { data: person(8, 'Bob') })
    expect(ui.me.data.name).toBe('Bob')
  })
})
