import { describe, expect, test } from 'vitest'
import { article, person } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog, page } from '../../test/writing'

const server = heldServer()
const FEED = 'GET /articles?include=author'

describe('a change that points an included relationship at what is not cached', () => {
  async function moveToGrace(options = {}) {
    const mounted = await openBlog(server, options)
    await mutate(mounted.ui.update, { id: '1', author: '8' })
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
    await server.answer('PATCH /articles/1')
    return mounted
  }
  const moved = byAda(1, {}, { author: 'people:8' })

  test('refetches the query that includes it, once the server has the change', async () => {
    const { ui } = await moveToGrace()
    expect([ui.feed.data[0].author, await server.untaken()]).toEqual([null, [FEED]])
    await server.answer(FEED, { data: [moved], included: [person(8, 'Grace')] })
    expect([ui.feed.data[0].author.name, await server.untaken()]).toEqual(['Grace', []])
  })

  test('does so with invalidate: false too', async () => {
    await moveToGrace({ invalidate: false })
    expect(await server.untaken()).toEqual([FEED])
  })

  test('asks once for a target that the server does not send, and again for another', async () => {
    const { ui } = await moveToGrace()
    await server.answer(FEED, feedOf(moved, 2))
    await mutate(ui.update, { id: '2', author: '8' })
    await server.answer('PATCH /articles/2')
    expect(await server.untaken()).toEqual([])
    await mutate(ui.update, { id: '2', author: '7' })
    await server.answer('PATCH /articles/2')
    expect(await server.untaken()).toEqual([FEED])
  })

  test('asks again for a target that was no longer linked when it asked, once a write links it anew', async () => {
    const { ui } = await moveToGrace()
    await server.answer(FEED, feedOf(1, 2))
    await mutate(ui.update, { id: '2', author: '8' })
    await server.answer('PATCH /articles/2')
    await server.answer(FEED, {
      data: [byAda(1), byAda(2, {}, { author: 'people:8' })],
      included: [person(8, 'Grace'), person(9, 'Ada')],
    })
    expect([ui.feed.data[1].author.name, await server.untaken()]).toEqual(['Grace', []])
  })

  test('does so too where the link goes and comes back while it is asking', async () => {
    const { ui } = await moveToGrace()
    const request = await server.take(FEED)
    for (const author of ['9', '8']) {
      await mutate(ui.update, { id: '1', author })
      await server.answer('PATCH /articles/1')
    }
    await request.respond(feedOf(1, 2))
    expect(await server.untaken()).toEqual([FEED])
  })

  test('does so too for a write that got a 202', async () => {
    const { ui } = await moveToGrace()
    await server.answer(FEED, feedOf(1, 2))
    await mutate(ui.update, { id: '1', author: '8' })
    await server.answer('PATCH /articles/1', undefined, 202)
    expect(await server.untaken()).toEqual([FEED])
  })

  test('asks once for each push of a link that this user is not sent', async () => {
    const { app } = await openBlog(server)
    for (let count = 0; count < 2; count++) {
      await click(() => app.cache.push({ data: moved }))
      await server.answer(FEED, feedOf(1, 2))
    }
    expect(await server.untaken()).toEqual([])
  })

  test('does not go on asking while two queries are told of different targets that neither is sent', async () => {
    mountAll(({ useResource }) => ({
      one: useResource('articles', '1', { include: ['author'], params: { from: 'one' } }),
      other: useResource('articles', '1', { include: ['author'], params: { from: 'other' } }),
    }))
    const answer = (name, author) => server.answer(new RegExp(`=${name}`), { data: byAda(1, {}, { author }) })
    await answer('one', 'people:7')
    await answer('other', 'people:8')
    for (let turn = 0; turn < 4; turn++) {
      for (const request of await server.untaken())
        await (request.includes('=one') ? answer('one', 'people:7') : answer('other', 'people:8'))
    }
    expect(await server.untaken()).toEqual([])
  })

  test('needs no refetch when the answer includes the target', async () => {
    const { ui } = await openBlog(server, { include: ['author'] })
    await mutate(ui.update, { id: '1', author: '8' })
    await server.answer('PATCH /articles/1', { data: moved, included: [person(8, 'Grace')] })
    expect([ui.feed.data[0].author.name, await server.untaken()]).toEqual(['Grace', []])
  })

  test('may come from another read', async () => {
    const { ui } = await openBlog(server)
    await click(() => ui.detail.refetch())
    await server.answer('GET /articles/1', { data: moved })
    expect(await server.untaken()).toEqual([FEED])
  })

  test('is caught up with when a query that was unmounted comes back', async () => {
    const { app, unmount } = await openBlog(server)
    unmount()
    app.cache.push({ data: moved })
    expect(await server.untaken()).toEqual([])
    mountAll(
      ({ useCollection }) => ({
        feed: useCollection('articles', { include: ['author'], staleTime: Infinity }),
      }),
      { app },
    )
    expect(await server.untaken()).toEqual([FEED])
  })
})

describe.each([
  ['create', { title: 'New' }, 'POST /articles', { data: article(9) }],
  ['delete', { id: '1' }, 'DELETE /articles/1', undefined],
])('a confirmed %s', (action, input, route, answer) => {
  const mountLists = (options = {}) =>
    mountAll(({ useCollection, useMutation }) => ({
      feed: useCollection('articles', { staleTime: Infinity }),
      people: useCollection('people'),
      write: useMutation('articles', action, options),
    }))
  async function openLists(options = {}) {
    const mounted = mountLists(options)
    await server.answer('GET /articles', page([1]))
    await server.answer('GET /people', { data: [] })
    return mounted
  }

  test('refetches the mounted lists of its type, and leaves the others stale', async () => {
    const { ui, app } = await openLists()
    const useDrafts = ({ useCollection }) => ({
      drafts: useCollection('articles', { path: 'drafts', staleTime: Infinity }),
    })
    const drafts = mountAll(useDrafts, { app })
    await server.answer('GET /drafts', page([]))
    drafts.unmount()

    await mutate(ui.write, input)
    await server.answer(route, answer)
    expect([ui.write.isSuccess, await server.untaken()]).toEqual([true, ['GET /articles']])
    mountAll(useDrafts, { app })
    expect(await server.untaken()).toEqual(['GET /articles', 'GET /drafts'])
  })

  test('refetches nothing with invalidate: false', async () => {
    const { ui } = await openLists({ invalidate: false })
    await mutate(ui.write, input)
    await server.answer(route, answer)
    expect(await server.untaken()).toEqual([])
  })

  test('refetches a list that was on its first load, once that has landed', async () => {
    const { ui } = mountLists()
    const first = await server.take('GET /articles')
    await mutate(ui.write, input)
    await server.answer(route, answer)
    await first.respond(page([1]))
    expect(ids(ui.feed.data)).toEqual(action === 'create' ? ['9', '1'] : [])
    await server.answer('GET /articles', page([5]))
    expect([ids(ui.feed.data), await server.untaken()]).toEqual([['5'], ['GET /people']])
  })
})
