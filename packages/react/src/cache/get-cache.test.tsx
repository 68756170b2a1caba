import { DocumentError, JsonApiError } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { article, person, ref, wire } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog } from '../../test/writing'

const server = heldServer()
const FEED = 'GET /articles?include=author'

test('peek gives what the hooks show, pending writes included, and never fetches', async () => {
  const { ui, app } = await openBlog(server)
  await mutate(ui.update, { id: '1', title: 'New' })
  await mutate(ui.remove, { id: '2' })
  expect(app.cache.peek('articles', '1', { include: ['author'] })).toBe(ui.feed.data[0])
  expect(app.cache.peek('articles', '1')).toMatchObject({ title: 'New', author: ref('people:9') })
  expect([app.cache.peek('articles', '2'), app.cache.peek('articles', '3')]).toEqual([undefined, undefined])
  expect(await server.untaken()).toEqual(['PATCH /articles/1', 'DELETE /articles/2'])
})

test('size counts the resources that show', async () => {
  const { ui, app } = await openBlog(server)
  expect(app.cache.size).toBe(3)
  await mutate(ui.remove, { id: '2' })
  expect(app.cache.size).toBe(2)
})

describe('push', () => {
  test('changes resources everywhere, from text or JSON, and puts no row in a list', async () => {
    const { ui, app } = await openBlog(server)
    await click(() => app.cache.push(JSON.stringify({ data: person(9, 'Countess') })))
    await click(() => app.cache.push({ data: [wire('articles:1', { title: 'Pushed' }), article(3)] }))
    expect(ui.feed.data).toMatchObject([{ title: 'Pushed', author: { name: 'Countess' } }, { id: '2' }])
    expect([app.cache.peek('articles', '3').title, await server.untaken()]).toEqual(['Article 3', []])
  })

  test('moves inverses', async () => {
    const { ui, app } = await openBlog(server)
    await click(() => app.cache.push({ data: person(8, 'Grace', { articles: ['articles:2'] }) }))
    expect(ui.feed.data.map(({ author }) => author.name)).toEqual(['Ada', 'Grace'])
  })

  test('beats a read that was sent before it, and lies under a pending write', async () => {
    const { ui, app } = await openBlog(server)
    await click(() => ui.feed.refetch())
    await mutate(ui.update, { id: '1', title: 'Mine' })
    await click(() => app.cache.push({ data: wire('articles:1', { title: 'Pushed' }) }))
    await server.answer(FEED, feedOf(1))
    expect(ui.detail.data.title).toBe('Mine')
    await (await server.take('PATCH /articles/1')).refuse()
    expect(ui.detail.data.title).toBe('Pushed')
  })

  test('of a create that is still pending is not undone by the response to that create', async () => {
    const { ui, app } = await openBlog(server, { invalidate: false })
    await mutate(ui.create, { title: 'New' })
    await click(() => app.cache.push({ data: wire('articles:7', { title: 'Edited since' }) }))
    await click(() => app.cache.push({ data: wire('tags:3', {}, { articles: ['articles:7'] }) }))
    await server.answer('POST /articles', { data: byAda(7, { title: 'New' }) }, 201)
    expect(ui.feed.data[0]).toMatchObject({ id: '7', title: 'Edited since', tags: [ref('tags:3')] })
  })

  test('settles a write that got a 202', async () => {
    const { ui, app } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'New' })
    await server.answer('PATCH /articles/1', undefined, 202)
    await click(() => app.cache.push({ data: wire('articles:1', { title: 'Done' }) }))
    expect([ui.detail.data.title, ui.detail.data.$pending]).toEqual(['Done', false])
  })

  test('a stream of updates does not pile up in the query cache', () => {
    const { cache, queryClient } = createApp()
    for (let count = 0; count < 100; count++) cache.push({ data: person(9, `Name ${count}`) })
    expect([cache.peek('people', '9').name, queryClient.getQueryCache().getAll().length]).toEqual([
      'Name 99',
      1,
    ])
  })

  test('a body that cannot be read throws, and changes nothing', () => {
    const { cache } = createApp()
    expect(() => cache.push({ data: [person(9), { type: 'people' }] })).toThrow(DocumentError)
    expect(() => cache.push({ errors: [{ detail: 'No' }] })).toThrow(JsonApiError)
    expect(cache.size).toBe(0)
  })
})

test('evict is a deletion that sends nothing, and that an older read does not undo', async () => {
  const { ui, app } = await openBlog(server)
  await click(() => ui.feed.refetch())
  await click(() => [app.cache.evict('articles', '1'), app.cache.evict('people', '9')])
  await server.answer(FEED, feedOf(1, 2))
  expect([ids(ui.feed.data), ui.feed.data[0].author, ui.detail.data]).toEqual([['2'], null, null])
  expect(await server.untaken()).toEqual([])
})

describe('invalidate', () => {
  test.each([
    [['articles'], [FEED, 'GET /articles/1']],
    [
      ['articles', '1'],
      [FEED, 'GET /articles/1'],
    ],
    [['articles', '2'], [FEED]],
    [['articles', '3'], []],
    [['people'], [FEED]],
    [['people', '9'], [FEED]],
    [['tags'], []],
  ])('%j refetches %j', async (what, expected) => {
    const { app } = await openBlog(server)
    await click(() => app.cache.invalidate(...what))
    expect((await server.untaken()).sort()).toEqual([...expected].sort())
  })

  test('resolves when the refetch has landed', async () => {
    const { app } = await openBlog(server)
    const { done } = await click(() =>
      app.cache.invalidate('people').then(() => app.cache.peek('people', '9').name),
    )
    await server.answer(FEED, { ...feedOf(1), included: [person(9, 'Countess')] })
    expect(await done).toBe('Countess')
  })

  test('makes a resource stale for a hook that opens it later from the cache', async () => {
    const app = createApp()
    app.cache.push({ data: person(9) })
    await app.cache.invalidate('people', '9')
    const { ui } = mountAll(
      ({ useResource }) => ({ ada: useResource('people', '9', { staleTime: Infinity }) }),
      { app },
    )
    expect([ui.ada.data.id, await server.untaken()]).toEqual(['9', ['GET /people/9']])
  })
})

test('invalidating a type reaches a query that includes it and has none yet', async () => {
  const app = createApp()
  app.mount(() => app.useResource('articles', '1', { include: ['comments'] }).data)
  await server.answer('GET /articles/1', { data: article(1, {}, { comments: [] }) })
  await click(() => void app.cache.invalidate('comments'))
  expect(await server.untaken()).toEqual(['GET /articles/1?include=comments'])
})
