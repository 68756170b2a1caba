import { changes } from '@sideload/core'
import { hydrate } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { article, comment, person, ref, wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { quietApp, storedState } from './reload'
import { titles } from './screen'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog } from './writing'

// Where the client cannot know what the server has now, it asks again.

const server = heldServer()
const open = (useHooks, props = undefined) => mountAll(useHooks, { app: quietApp(), props })
const NOT_FOUND = { errors: [{ status: '404' }] }

test('a list that is pointed at an uncached target during its first load refetches once', async () => {
  const { ui, app } = open(({ useCollection }) => ({
    feed: useCollection('articles', { include: ['author'] }),
  }))
  const first = await server.take('GET /articles')
  await click(() => app.cache.push({ data: wire('articles:1', {}, { author: 'people:2' }) }))
  await first.respond(feedOf(1))
  await server.answer('GET /articles', {
    data: [article(1, {}, { author: 'people:2' })],
    included: [person(2, 'Bob')],
  })
  expect(ui.feed.data[0].author.name).toBe('Bob')
  expect(await server.untaken()).toEqual([])
})

describe('a write that got a 202', () => {
  test('stays over a read that leaves its field out, and ends with one that has it', async () => {
    const { ui, rerender } = open(
      ({ useResource, useMutation }, enabled) => ({
        detail: useResource('articles', '1'),
        sparse: useResource('articles', '1', { fields: { articles: ['body'] }, params: { v: 2 }, enabled }),
        update: useMutation('articles', 'update'),
      }),
      false,
    )
    await server.answer('GET /articles/1', { data: article(1) })
    await mutate(ui.update, { id: '1', title: 'Queued' })
    await server.answer('PATCH /articles/1', undefined, 202)
    rerender(true)
    await server.answer(/v=2/, { data: wire('articles:1', { body: 'Text' }) })
    expect(ui.detail.data).toMatchObject({ title: 'Queued', $pending: true })

    await click(() => ui.detail.refetch())
    await server.answer('GET /articles/1', { data: article(1, { title: 'Edited by the job' }) })
    expect([ui.detail.data.title, ui.detail.data.$pending]).toEqual(['Edited by the job', false])
  })

  test('ends for each operation by itself', async () => {
    const { ui } = open(({ useResource, useAtomicMutation }) => ({
      one: useResource('articles', '1'),
      two: useResource('articles', '2'),
      atomic: useAtomicMutation(),
    }))
    for (const id of [1, 2]) await server.answer(`GET /articles/${id}`, { data: article(id) })
    await mutate(ui.atomic, (tx) =>
      ['1', '2'].forEach((id) => tx.update('articles', { id, title: 'Queued' })),
    )
    await server.answer('POST /operations', undefined, 202)
    await click(() => ui.one.refetch())
    await server.answer('GET /articles/1', { data: article(1, { title: 'Queued' }) })
    expect([ui.one.data.$pending, ui.two.data.$pending]).toEqual([false, true])
    expect(titles([ui.one.data, ui.two.data])).toEqual(['Queued', 'Queued'])
  })

  test('for a part of a to-many leaves the rest of it linked, once it is confirmed', async () => {
    const part = { include: ['comments'], partial: ['comments'], params: { part: 1 } }
    const { ui } = open(({ useResource, useMutation }) => ({
      whole: useResource('articles', '1'),
      part: useResource('articles', '1', part),
      update: useMutation('articles', 'update'),
    }))
    const withComments = (...numbers) => ({
      data: article(1, {}, { comments: numbers.map((number) => `comments:${number}`) }),
      included: numbers.map((number) => comment(number)),
    })
    await server.answer('GET /articles/1', withComments(4, 5, 6))
    await server.answer(/part=1/, withComments(4, 5))
    await mutate(ui.update, changes(ui.part.data, { ...ui.part.data, comments: ['4'] }))
    await server.answer('PATCH /articles/1', undefined, 202)
    await click(() => ui.part.refetch())
    await server.answer(/part=1/, withComments(4))
    expect([ids(ui.part.data.comments), ids(ui.whole.data.comments)]).toEqual([['4'], ['4', '6']])
  })

  test('gives way to a later read of the other side, though that reads as it did before', async () => {
    const { ui } = open(({ useResource, useMutation }) => ({
      ada: useResource('people', '9'),
      update: useMutation('articles', 'update'),
    }))
    const ada = { data: person(9, 'Ada', { articles: [] }) }
    await server.answer('GET /people/9', ada)
    await mutate(ui.update, { id: '1', author: '9' })
    await server.answer('PATCH /articles/1', undefined, 202)
    expect(ids(ui.ada.data.articles)).toEqual(['1'])
    await click(() => ui.ada.refetch())
    await server.answer('GET /people/9', ada)
    expect(ui.ada.data.articles).toEqual([])
  })

  test('is sent on by a later edit as it shows, where two of them touch one link', async () => {
    const { ui } = open(({ useResource, useMutation }) => ({
      one: useResource('articles', '1'),
      update: useMutation('articles', 'update'),
    }))
    const save = (comments) => mutate(ui.update, changes(ui.one.data, { comments }))
    await server.answer('GET /articles/1', { data: article(1, {}, { comments: ['comments:5'] }) })
    await save(['5', '6'])
    await mutate(ui.update, { id: '2', comments: ['5'] })
    for (const id of [2, 1]) await server.answer(`PATCH /articles/${id}`, undefined, 202)
    expect(ids(ui.one.data.comments)).toEqual(['5', '6'])
    await save(['5', '7'])
    // The two writes disagree, so the cached linkage is stale.
    await server.answer('GET /articles/1/relationships/comments', {
      data: [ref('comments:5'), ref('comments:6')],
    })
    const { body } = await server.take('PATCH /articles/1')
    expect(ids(body.data.relationships.comments.data)).toEqual(['5', '7'])
  })

  test('has the other queries that show it refetch, once a read has shown its result', async () => {
    const { ui, app } = open(({ useResource, useMutation }) => ({
      ada: useResource('people', '9'),
      two: useResource('articles', '2'),
      update: useMutation('people', 'update'),
    }))
    await server.answer('GET /people/9', {
      data: person(9, 'Ada', { articles: ['articles:1', 'articles:2'] }),
    })
    await server.answer('GET /articles/2', { data: byAda(2) })
    await mutate(ui.update, changes(ui.ada.data, { articles: ['2'] }))
    await click(() => app.cache.push({ data: wire('articles:2', {}, { author: 'people:8' }) }))
    await server.answer('PATCH /people/9', undefined, 202)
    await click(() => ui.ada.refetch())
    await server.answer('GET /people/9', { data: person(9, 'Ada', { articles: [] }) })
    await server.answer('GET /articles/2', { data: byAda(2, {}, { author: 'people:8' }) })
    expect(ui.two.data.author.id).toBe('8')
  })

  test('is not ended by a read of another relationship of its resource', async () => {
    const { ui } = open(({ useRelated, useMutation }) => ({
      tags: useRelated('articles', '1', 'tags'),
      comments: useRelated('articles', '1', 'comments'),
      drop: useMutation('articles', 'removeRelated'),
    }))
    await server.answer('GET /articles/1/tags', { data: [] })
    await server.answer('GET /articles/1/comments', { data: [comment(5)] })
    await mutate(ui.drop, { id: '1', comments: ['5'] })
    await server.answer('DELETE /articles/1/relationships/comments', undefined, 202)
    await click(() => ui.tags.refetch())
    await server.answer('GET /articles/1/tags', { data: [] })
    expect(ui.comments.data).toEqual([])
  })
})

describe('a to-one in useRelated and in its owner', () => {
  const useBoth = ({ useRelated, useResource }, on) => ({
    author: useRelated('articles', '1', 'author', { enabled: on.author }),
    detail: useResource('articles', '1', { include: ['author'], enabled: on.detail }),
  })
  const answers = {
    author: (id, name) => server.answer('GET /articles/1/author', { data: person(id, name) }),
    detail: (id, name) =>
      server.answer('GET /articles/1', {
        data: article(1, {}, { author: `people:${id}` }),
        included: [person(id, name)],
      }),
  }

  test.each([
    ['author', 'detail'],
    ['detail', 'author'],
  ])('shows the newest answer in both, with the %s read first', async (first, second) => {
    const { ui, rerender } = open(useBoth, { author: false, detail: false, [first]: true })
    await answers[first](9, 'Ada')
    rerender({ author: true, detail: true })
    await answers[second](8, 'Bob')
    expect([ui.author.data.name, ui.detail.data.author.name]).toEqual(['Bob', 'Bob'])
  })
})

test('a row that lacks what its list includes is asked for each time that it is added', async () => {
  const { ui, app } = open(({ useRelated, useMutation }) => ({
    tagged: useRelated('tags', '1', 'articles', { include: ['author'] }),
    add: useMutation('tags', 'addRelated'),
  }))
  await server.answer('GET /tags/1/articles', feedOf(1))
  await click(() => app.cache.push({ data: article(2) }))
  for (let turn = 0; turn < 2; turn++) {
    await mutate(ui.add, { id: '1', articles: ['2'] })
    await server.answer('POST /tags/1/relationships/articles')
    await server.answer('GET /tags/1/articles', feedOf(1))
  }
  expect(ids(ui.tagged.data)).toEqual(['1'])
})

test('a resource that a list held only in part is asked for when it becomes a row', async () => {
  const { ui } = open(({ useRelated, useMutation }) => ({
    tagged: useRelated('tags', '1', 'articles', { include: ['author.articles'] }),
    add: useMutation('tags', 'addRelated'),
  }))
  await server.answer('GET /tags/1/articles', {
    data: [byAda(1)],
    included: [person(9, 'Ada', { articles: ['articles:1', 'articles:2'] })],
  })
  await mutate(ui.add, { id: '1', articles: ['1'] })
  await server.answer('POST /tags/1/relationships/articles')
  await mutate(ui.add, { id: '1', articles: ['2'] })
  await server.answer('POST /tags/1/relationships/articles')
  expect(await server.untaken()).toEqual(['GET /tags/1/articles?include=author.articles'])
})

test('a to-one that a push has moved stays moved when older answers of both kinds arrive', async () => {
  const { ui, app } = open(({ useRelated, useCollection }) => ({
    comments: useRelated('articles', '1', 'comments'),
    feed: useCollection('articles'),
    author: useRelated('articles', '1', 'author'),
  }))
  await server.answer('GET /articles/1/comments', { data: [] })
  await click(() => app.cache.push({ data: person(8, 'Bob', { articles: ['articles:1'] }) }))
  await server.answer('GET /articles/1/author', { data: person(9, 'Ada') })
  await server.answer('GET /articles', feedOf(1))
  expect([ui.author.data.id, ui.feed.data[0].author.id]).toEqual(['8', '8'])
})

describe('the related link of an owner', () => {
  const owner = (name, related) => ({
    data: { ...article(1), relationships: { [name]: { links: { related } } } },
  })
  const openWithOwner = (name) =>
    open(({ useRelated, useResource }) => ({
      detail: useResource('articles', '1'),
      related: useRelated('articles', '1', name),
    }))

  test('is followed once it is there, and again when it changes', async () => {
    const { ui } = openWithOwner('comments')
    await server.answer('GET /articles/1/comments', NOT_FOUND, 404)
    await server.answer('GET /articles/1', owner('comments', '/api/comments?filter[thread]=1'))
    await server.answer('GET /comments?filter[thread]=1', { data: [comment(5)] })
    expect([ids(ui.related.data), ui.related.error]).toEqual([['5'], null])

    await click(() => ui.detail.refetch())
    await server.answer('GET /articles/1', owner('comments', '/api/comments?filter[thread]=2'))
    await server.answer('GET /comments?filter[thread]=2', { data: [comment(6)] })
    expect(ids(ui.related.data)).toEqual(['6'])
    expect(await server.untaken()).toEqual([])
  })

  test('is followed when it comes before the guessed route has failed', async () => {
    const { ui } = openWithOwner('comments')
    await server.answer('GET /articles/1', owner('comments', '/api/comments?filter[thread]=1'))
    await server.answer('GET /articles/1/comments', NOT_FOUND, 404)
    await server.answer('GET /comments?filter[thread]=1', { data: [comment(5)] })
    expect(ids(ui.related.data)).toEqual(['5'])
  })

  test.each([
    [[person(9)], '9'],
    [[], undefined],
  ])('of a to-one may answer with the list %j', async (data, id) => {
    const { ui } = openWithOwner('author')
    await server.answer('GET /articles/1/author', NOT_FOUND, 404)
    await server.answer('GET /articles/1', owner('author', '/api/people?filter[article]=1'))
    await server.answer('GET /people', { data })
    expect([ui.related.status, ui.related.data?.id]).toEqual(['success', id])
  })

  test('of a to-one means no target when it is null', async () => {
    const { ui } = openWithOwner('author')
    await server.answer('GET /articles/1/author', NOT_FOUND, 404)
    await server.answer('GET /articles/1', owner('author', null))
    expect(await server.untaken()).toEqual([])
    expect([ui.related.data, ui.related.error]).toEqual([null, null])
  })
})

test('a target that was removed shows again when a later page has it', async () => {
  const { ui } = open(({ useRelated, useMutation }) => ({
    thread: useRelated('articles', '1', 'comments'),
    drop: useMutation('articles', 'removeRelated', { invalidate: false }),
  }))
  const links = { next: '/api/articles/1/comments?page[after]=2' }
  await server.answer('GET /articles/1/comments', { data: [comment(1), comment(2)], links })
  await mutate(ui.drop, { id: '1', comments: ['4'] })
  await server.answer('DELETE /articles/1/relationships/comments')
  await click(() => ui.thread.appendNext())
  await server.answer(/after/, { data: [comment(3), comment(4)] })
  expect(ids(ui.thread.data)).toEqual(['1', '2', '3', '4'])
})

test.each([
  { params: { 'filter[title][]': ['Article 1'] } },
  { params: { filter: { title: 'Article 1' } } },
  { params: { q: 'Article 1' } },
  { path: 'articles/drafts' },
])('a list that is narrowed by %j refetches after an update to a row', async (options) => {
  const { ui } = open(({ useCollection, useMutation }) => ({
    list: useCollection('articles', options),
    update: useMutation('articles', 'update'),
  }))
  await server.answer(/^GET/, { data: [article(1)] })
  await mutate(ui.update, { id: '1', title: 'Live' })
  await server.answer('PATCH /articles/1')
  await server.answer(/^GET/, { data: [] })
  expect(ui.list.data).toEqual([])
})

describe('the answer to a write', () => {
  test('gives the target of a to-one that the server chose', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.replace, { id: '1', author: '2' })
    await server.answer('PATCH /articles/1/relationships/author', { data: ref('people:3') })
    expect(ui.detail.data.author).toEqual(ref('people:3'))
  })

  test('to a delete gives the parent that it changed', async () => {
    const { ui } = await openBlog(server, { invalidate: false })
    await mutate(ui.remove, { id: '2' })
    await server.answer('DELETE /articles/2', { data: person(9, 'Ada, of one article') })
    expect(ui.feed.data.map(({ id, author }) => [id, author.name])).toEqual([['1', 'Ada, of one article']])
  })

  test('to a delete does not bring back the resource that it repeats', async () => {
    const { ui } = await openBlog(server, { invalidate: false })
    await mutate(ui.remove, { id: '1' })
    await server.answer('DELETE /articles/1', { data: byAda(1) })
    expect([ids(ui.feed.data), ui.detail.data]).toEqual([['2'], null])
  })

  test('that cannot be read is an error, and what it wrote is read again', async () => {
    const { ui } = open(({ useResource, useAtomicMutation }) => ({
      detail: useResource('articles', '1'),
      atomic: useAtomicMutation(),
    }))
    await server.answer('GET /articles/1', { data: article(1) })
    await mutate(ui.atomic, (tx) => {
      tx.update('articles', { id: '1', title: 'Made' })
      tx.create('tags', { name: 'Has no id' })
    })
    await server.answer('POST /operations', undefined, 204)
    await server.answer('GET /articles/1', { data: article(1, { title: 'Made' }) })
    expect([ui.atomic.error.name, ui.detail.data.title]).toEqual(['DocumentError', 'Made'])
  })

  test('that cannot be read is asked about again by a query that loses the resource, and links to it anew', async () => {
    const { ui } = open(({ useResource, useMutation, useAtomicMutation }) => ({
      detail: useResource('articles', '1', { include: ['author'] }),
      update: useMutation('articles', 'update'),
      atomic: useAtomicMutation(),
    }))
    await server.answer('GET /articles/1', { data: byAda(1), included: [person(9, 'Ada')] })
    await mutate(ui.atomic, (tx) => {
      tx.update('people', { id: '9', name: 'Countess' })
      tx.create('tags', { name: 'Has no id' })
    })
    await server.answer('POST /operations', undefined, 204)
    await server.answer('GET /articles/1', { data: byAda(1, {}, { author: null }) })
    await mutate(ui.update, { id: '1', author: '9' })
    await server.answer('PATCH /articles/1')
    await server.answer('GET /articles/1', { data: byAda(1), included: [person(9, 'Countess')] })
    expect([ui.detail.data.author.name, await server.untaken()]).toEqual(['Countess', []])
  })

  test('that cannot be read is not forgotten in a reload, though a refetch was under way', async () => {
    const useHooks = (app) => ({ detail: app.useResource('articles', '1'), atomic: app.useAtomicMutation() })
    const { ui, app, unmount } = open(useHooks)
    await server.answer('GET /articles/1', { data: article(1) })
    await click(() => ui.detail.refetch())
    await server.take('GET /articles/1')
    await mutate(ui.atomic, (tx) => {
      tx.update('articles', { id: '1', title: 'Made' })
      tx.create('tags', { name: 'Has no id' })
    })
    await server.answer('POST /operations', undefined, 204)
    const reloaded = quietApp()
    hydrate(reloaded.queryClient, storedState(app))
    unmount()
    mountAll(useHooks, { app: reloaded })
    expect(await server.untaken()).toEqual(['GET /articles/1'])
  })
})

describe('a 404', () => {
  test.each([
    ['a delete', (ui) => ui.remove.mutate({ id: '1' }), 'DELETE /articles/1', 'remove'],
    ['an update', (ui) => ui.update.mutate({ id: '1', title: 'Late' }), 'PATCH /articles/1', 'update'],
    ['a refetch', (ui) => ui.detail.refetch(), 'GET /articles/1', 'detail'],
  ])('to %s stands, and the lists that hold the resource refetch', async (_, act, route, hook) => {
    const { ui } = await openBlog(server)
    await click(() => act(ui))
    await server.answer(route, NOT_FOUND, 404)
    await server.answer('GET /articles', feedOf(2))
    expect([ui[hook].error.status, ids(ui.feed.data)]).toEqual([404, ['2']])
  })
})

test('a delete refetches the lists whose rows point at it, and no others', async () => {
  const { ui } = open(({ useCollection, useMutation }) => ({
    comments: useCollection('comments'),
    people: useCollection('people'),
    remove: useMutation('articles', 'delete'),
  }))
  const [doomed, other] = [comment(5, { article: 'articles:1' }), comment(6, { article: 'articles:2' })]
  await server.answer('GET /comments', { data: [doomed, other] })
  await server.answer('GET /people', { data: [person(9, 'Ada', { articles: ['articles:2'] })] })
  await mutate(ui.remove, { id: '1' })
  await server.answer('DELETE /articles/1')
  await server.answer('GET /comments', { data: [other] })
  expect(ids(ui.comments.data)).toEqual(['6'])
  expect(await server.untaken()).toEqual([])
})

test('so does a list whose first answer was on its way during that delete', async () => {
  const { ui } = open(({ useCollection, useMutation }) => ({
    comments: useCollection('comments'),
    remove: useMutation('articles', 'delete'),
  }))
  await mutate(ui.remove, { id: '1' })
  await server.answer('DELETE /articles/1')
  await server.answer('GET /comments', { data: [comment(5, { article: 'articles:1' })] })
  await server.answer('GET /comments', { data: [] })
  expect(ui.comments.data).toEqual([])
})

describe('with no declared subtypes', () => {
  const openFleet = () =>
    mountAll(
      ({ useCollection, useMutation }) => ({
        fleet: useCollection('vehicles'),
        createVan: useMutation('vans', 'create'),
        createVehicle: useMutation('vehicles', 'create'),
      }),
      { app: quietApp({ schema: undefined }) },
    )
  const van = (id) => wire(`vans:${id}`, { name: `Van ${id}` })

  test.each([
    ['createVan', 'POST /vans'],
    ['createVehicle', 'POST /vehicles'],
  ])('%s, answered with a van, reaches a list of vehicles that shows vans', async (hook, route) => {
    const { ui } = openFleet()
    await server.answer('GET /vehicles', { data: [van(1)] })
    await mutate(ui[hook], { name: 'Van 2' })
    await server.answer(route, { data: van(2) }, 201)
    expect(ui[hook].data).toMatchObject({ type: 'vans', id: '2' })
    await server.answer('GET /vehicles', { data: [van(1), van(2)] })
    expect(ids(ui.fleet.data)).toEqual(['1', '2'])
  })
})

test.each([null, { data: [null] }])(
  'a write with the relationship %j in $raw is sent, and taken back',
  async (odd) => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'Odd', $raw: { relationships: { odd } } })
    const { body } = await server.answer('PATCH /articles/1', NOT_FOUND, 404)
    expect([body.data.relationships, ui.update.error.status]).toEqual([{ odd }, 404])
    expect(ui.detail.data).toMatchObject({ title: 'Article 1', $pending: false })
  },
)
