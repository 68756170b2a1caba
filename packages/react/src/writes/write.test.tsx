import { DocumentError } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { article, ref, wire } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { titles } from '../../test/screen'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog, page } from '../../test/writing'

const server = heldServer()

async function startRefetch(hook, route) {
  await click(() => hook.refetch())
  return server.take(route)
}

describe('the newest knowledge wins', () => {
  test('a read dates from when it was sent, field by field', async () => {
    const { ui } = await openBlog(server)
    const older = await startRefetch(ui.feed, 'GET /articles')
    const newer = await startRefetch(ui.detail, 'GET /articles/1')
    await newer.respond({ data: byAda(1, { title: 'Newer' }) })
    await older.respond(feedOf(byAda(1, { title: 'Older', body: 'Only here' })))
    expect(ui.feed.data[0]).toMatchObject({ title: 'Newer', body: 'Only here' })
  })

  test.each(['before', 'after'])(
    'a write beats a read that was sent during it and lands %s it',
    async (when) => {
      const { ui } = await openBlog(server)
      await mutate(ui.update, { id: '1', title: 'New' })
      const read = await startRefetch(ui.detail, 'GET /articles/1')
      if (when === 'after') await server.answer('PATCH /articles/1')
      await read.respond({ data: byAda(1, { body: 'Fresh' }) })
      if (when === 'before') await server.answer('PATCH /articles/1')
      expect(ui.detail.data).toMatchObject({ title: 'New', body: 'Fresh' })
    },
  )

  test('a read that was sent after the response beats the write', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'Mine', tags: ['3'] })
    await server.answer('PATCH /articles/1')
    await (await startRefetch(ui.detail, 'GET /articles/1')).respond({ data: byAda(1, { title: 'Theirs' }) })
    expect(ui.feed.data[0]).toMatchObject({ title: 'Theirs', tags: [] })
  })

  test('confirmed additions and removals are replayed over older linkage', async () => {
    const { ui } = await openBlog(server)
    const read = await startRefetch(ui.detail, 'GET /articles/1')
    await mutate(ui.add, { id: '1', tags: ['new'] })
    await mutate(ui.drop, { id: '1', tags: ['old'] })
    await server.answer('POST /articles/1/relationships/tags')
    await server.answer('DELETE /articles/1/relationships/tags')
    await read.respond({ data: byAda(1, {}, { tags: ['tags:old', 'tags:theirs'] }) })
    expect(ids(ui.detail.data.tags)).toEqual(['theirs', 'new'])
  })

  test('so are their inverses, on a resource that was not loaded yet', async () => {
    const { ui, app } = await openBlog(server)
    const other = mountAll(({ useResource }) => ({ tag: useResource('tags', '3') }), { app }).ui
    const read = await server.take('GET /tags/3')
    await mutate(ui.add, { id: '1', tags: ['3'] })
    await server.answer('POST /articles/1/relationships/tags')
    await read.respond({ data: wire('tags:3', { name: 'React' }, { articles: ['articles:2'] }) })
    expect(ids(other.tag.data.articles)).toEqual(['2', '1'])
  })

  test('what a response only repeats does not undo a write that was confirmed meanwhile', async () => {
    const { ui, app } = await openBlog(server)
    const other = mountAll(({ useMutation }) => ({ add: useMutation('tags', 'addRelated') }), { app }).ui
    await mutate(ui.update, { id: '1', title: 'New' })
    await mutate(other.add, { id: '3', articles: ['1'] })
    await server.answer('POST /tags/3/relationships/articles')
    await server.answer('PATCH /articles/1', { data: byAda(1, { title: 'New' }, { tags: [] }) })
    expect(ui.detail.data).toMatchObject({ title: 'New', tags: [ref('tags:3')] })
  })
})

describe('a pending write', () => {
  test('shows at once in every hook, marked $pending', async () => {
    const { ui } = await openBlog(server)
    const untouched = ui.feed.data[1]
    await mutate(ui.update, { id: '1', title: 'New' })
    for (const shown of [ui.feed.data[0], ui.detail.data])
      expect([shown.title, shown.$pending]).toEqual(['New', true])
    expect(ui.feed.data[1]).toBe(untouched)
    await server.answer('PATCH /articles/1')
    expect([ui.detail.data.title, ui.detail.data.$pending]).toEqual(['New', false])
  })

  test('survives a refetch', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'Edited' })
    await mutate(ui.remove, { id: '2' })
    await mutate(ui.create, { title: 'New' })
    await (await startRefetch(ui.feed, 'GET /articles')).respond(feedOf(1, 2, 3))
    expect(titles(ui.feed.data)).toEqual(['New', 'Edited', 'Article 3'])
  })

  test('survives an arriving page, and shows on the rows that it brings', async () => {
    const { ui } = mountAll(({ useCollection, useMutation }) => ({
      feed: useCollection('articles'),
      update: useMutation('articles', 'update'),
      remove: useMutation('articles', 'delete'),
    }))
    await server.answer('GET /articles', page([1], 2))
    await click(ui.feed.appendNext)
    await mutate(ui.update, { id: '1', title: 'First' })
    await mutate(ui.update, { id: '2', title: 'Second' })
    await mutate(ui.remove, { id: '3' })
    await server.answer('GET /articles', page([2, 3]))
    expect(titles(ui.feed.data)).toEqual(['First', 'Second'])
  })
})

describe('a failed write', () => {
  test('rolls back only its own change', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'Refused', body: 'Refused' })
    await mutate(ui.update, { id: '1', body: 'Pending' })
    await mutate(ui.update, { id: '2', title: 'Confirmed' })
    await server.answer('PATCH /articles/2')
    await (await server.take('PATCH /articles/1')).refuse()
    expect(ui.feed.data).toMatchObject([{ title: 'Article 1', body: 'Pending' }, { title: 'Confirmed' }])
  })

  test('uncovers what was read meanwhile, not what was there before', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'Refused' })
    await (await startRefetch(ui.detail, 'GET /articles/1')).respond({ data: byAda(1, { title: 'Theirs' }) })
    await (await server.take('PATCH /articles/1')).refuse()
    expect([ui.detail.data.title, ui.detail.data.$pending]).toEqual(['Theirs', false])
  })

  test('puts a deleted row back in its place, and takes a created one away', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.remove, { id: '1' })
    await mutate(ui.create, { title: 'New' })
    expect([titles(ui.feed.data), ui.detail.data]).toEqual([['New', 'Article 2'], null])
    await (await server.take('DELETE /articles/1')).refuse(403)
    await (await server.take('POST /articles')).refuse()
    expect([ids(ui.feed.data), ui.detail.data.id, await server.untaken()]).toEqual([['1', '2'], '1', []])
  })
})

describe('what a response confirms', () => {
  test.each([
    [204, undefined],
    [200, undefined],
    [200, { meta: { ok: true } }],
    [200, { data: null }],
  ])('%i with %j confirms what was sent', async (status, body) => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'New' })
    await server.answer('PATCH /articles/1', body, status)
    expect([ui.detail.data.title, ui.detail.data.$pending, ui.update.data.title]).toEqual([
      'New',
      false,
      'New',
    ])
  })

  test('the values in a response replace those that were sent', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: ' new ' })
    await server.answer('PATCH /articles/1', { data: byAda(1, { title: 'New', body: 'Added' }) })
    expect(ui.feed.data[0]).toMatchObject({ title: 'New', body: 'Added' })
  })

  test('a relationship route may respond with the whole linkage', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.add, { id: '1', tags: ['3'] })
    await server.answer('POST /articles/1/relationships/tags', { data: [ref('tags:3'), ref('tags:4')] })
    expect(ids(ui.detail.data.tags)).toEqual(['3', '4'])
  })

  test.each([
    ['no data', undefined, 204],
    ['data of the type jobs', { data: ref('jobs:5') }, 201],
  ])('a create that gets %s is a clear error, and the list is refetched', async (got, ...answer) => {
    const { ui } = await openBlog(server)
    await mutate(ui.create, { title: 'New' })
    await server.answer('POST /articles', ...answer)
    expect(ui.create.error).toBeInstanceOf(DocumentError)
    expect(ui.create.error.message).toContain(`expected the id of the new articles resource, got ${got}`)
    expect([ids(ui.feed.data), await server.untaken()]).toEqual([
      ['1', '2'],
      ['GET /articles?include=author'],
    ])
  })
})

describe('a write that gets 202', () => {
  test('stays $pending until a read that is sent after it', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'New' })
    const earlier = await startRefetch(ui.feed, 'GET /articles')
    await server.answer('PATCH /articles/1', undefined, 202)
    await earlier.respond(feedOf(1))
    expect([ui.update.isSuccess, ui.detail.data.title, ui.detail.data.$pending]).toEqual([true, 'New', true])

    await (await startRefetch(ui.detail, 'GET /articles/1')).respond({ data: byAda(1, { title: 'Done' }) })
    expect([ui.feed.data[0].title, ui.feed.data[0].$pending]).toEqual(['Done', false])
  })

  test('needs no id, and takes none from a job', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.create, { title: 'New' })
    await server.answer('POST /articles', { data: ref('jobs:5') }, 202)
    const [row] = ui.feed.data
    expect([ui.create.isSuccess, row.title, row.$pending]).toEqual([true, 'New', true])
    expect(row.id).not.toBe('5')

    await mutate(ui.update, { id: row.id, title: 'Newer' })
    expect(ui.update.error.message).toMatch(/temporary id, and its create failed or gave no id yet/)
    await server.answer('GET /articles', feedOf(1, 2, 3))
    expect(ids(ui.feed.data)).toEqual(['1', '2', '3'])
  })

  test('gives way to a later write of the same field', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'Accepted', body: 'Accepted' })
    await mutate(ui.update, { id: '1', title: 'Confirmed' })
    await server.answer('PATCH /articles/1', undefined, 202)
    await server.answer('PATCH /articles/1')
    expect(ui.detail.data).toMatchObject({ title: 'Confirmed', body: 'Accepted' })
  })

  test('gives way to a later removal of what it added', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.add, { id: '1', tags: ['3', '4'] })
    await mutate(ui.drop, { id: '1', tags: ['3'] })
    await server.answer('POST /articles/1/relationships/tags', undefined, 202)
    await server.answer('DELETE /articles/1/relationships/tags')
    expect(ids(ui.detail.data.tags)).toEqual(['4'])
  })

  test('does not bring back what was deleted after it', async () => {
    const { ui } = await openBlog(server, { invalidate: false })
    await mutate(ui.create, { title: 'New' })
    await mutate(ui.remove, { id: ui.feed.data[0].id })
    await server.answer('POST /articles', { data: article(3) }, 202)
    await server.answer('DELETE /articles/3')
    expect(ids(ui.feed.data)).toEqual(['1', '2'])
  })
})

describe('a deleted resource', () => {
  test('leaves every list and relationship, with or without an inverse', async () => {
    const { ui } = mountAll(({ useCollection, useMutation }) => ({
      people: useCollection('people'),
      comments: useCollection('comments'),
      feed: useCollection('articles', { include: ['author'] }),
      remove: useMutation('people', 'delete', { invalidate: false }),
    }))
    await server.answer('GET /people', { data: [wire('people:9', { name: 'Ada' })] })
    await server.answer('GET /comments', { data: [wire('comments:5', { body: '' }, { author: 'people:9' })] })
    await server.answer('GET /articles', feedOf(1))
    const shown = () => [ui.people.data, ui.comments.data[0].author, ui.feed.data[0].author]
    await mutate(ui.remove, { id: '9' })
    expect(shown()).toEqual([[], null, null])
    await server.answer('DELETE /people/9')
    expect([shown(), await server.untaken()]).toEqual([[[], null, null], []])
  })

  test('is not brought back by an older read, but is by a later one', async () => {
    const { ui } = await openBlog(server, { invalidate: false })
    const older = await startRefetch(ui.feed, 'GET /articles')
    await mutate(ui.remove, { id: '1' })
    await server.answer('DELETE /articles/1')
    await older.respond(feedOf(1, 2))
    expect([ids(ui.feed.data), ui.detail.data]).toEqual([['2'], null])
    await (await startRefetch(ui.feed, 'GET /articles')).respond(feedOf(1, 2))
    expect(ids(ui.feed.data)).toEqual(['1', '2'])
  })

  test('is not linked again by a write whose response comes late', async () => {
    const { ui, app } = await openBlog(server)
    await mutate(ui.add, { id: '1', tags: ['3', '4'] })
    await click(() => app.cache.evict('tags', '3'))
    await server.answer('POST /articles/1/relationships/tags')
    expect(ids(ui.detail.data.tags)).toEqual(['4'])
  })
})
