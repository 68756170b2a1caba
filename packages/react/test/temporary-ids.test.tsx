import { render } from '@testing-library/react'
import { useEffect } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { comment, ref } from '../../core/test/wire'
import { heldServer } from './held-server'
import { titles } from './screen'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog } from './writing'

const server = heldServer()
const confirmCreate = () => server.answer('POST /articles', { data: byAda(7, { title: 'New' }) }, 201)
const refuseCreate = async () => (await server.take('POST /articles')).refuse()

afterEach(() => {
  expect(JSON.stringify(server.requests.map(({ line, body }) => [line, body]))).not.toContain('temp')
})

async function startCreate(appOptions = {}, input = {}) {
  const mounted = await openBlog(server, { invalidate: false }, appOptions)
  await mutate(mounted.ui.create, { title: 'New', author: '9', ...input })
  const also = (useHooks) => mountAll(useHooks, { app: mounted.app }).ui
  return { ...mounted, also, id: mounted.ui.feed.data[0].id }
}

describe('while a create is pending', () => {
  test('an edit shows, and is sent to the real id', async () => {
    const { ui, id } = await startCreate()
    await mutate(ui.update, { id, title: 'Edited' })
    expect([ui.feed.data[0].title, await server.untaken()]).toEqual(['Edited', ['POST /articles']])
    await confirmCreate()
    expect(ui.feed.data[0]).toMatchObject({ id: '7', title: 'Edited' })
    expect((await server.take('PATCH /articles/7')).body.data.id).toBe('7')
  })

  test('a delete hides the row, which does not come back when the create is answered', async () => {
    const { ui, id } = await startCreate()
    await mutate(ui.remove, { id })
    await confirmCreate()
    expect(ids(ui.feed.data)).toEqual(['1', '2'])
    await server.answer('DELETE /articles/7')
    expect(ids(ui.feed.data)).toEqual(['1', '2'])
  })

  test('another create can refer to it', async () => {
    const { ui, also, id } = await startCreate()
    const form = also(({ useMutation }) => ({ comment: useMutation('comments', 'create') }))
    await mutate(form.comment, { body: 'First', article: id })
    expect([ui.feed.data[0].comments.length, await server.untaken()]).toEqual([1, ['POST /articles']])
    await confirmCreate()
    const { body } = await server.answer('POST /comments', { data: comment(5) }, 201)
    expect(body.data.relationships.article.data).toEqual(ref('articles:7'))
    expect(ui.feed.data[0].comments).toEqual([ref('comments:5')])
  })

  test('a write with the id in its path or in an attribute waits too', async () => {
    const { also, id } = await startCreate()
    const form = also(({ useMutation }) => ({
      nested: useMutation('comments', 'create', { path: `articles/${id}/comments` }),
      update: useMutation('comments', 'update'),
    }))
    await mutate(form.nested, { body: 'First' })
    await mutate(form.update, { id: '5', body: id })
    await confirmCreate()
    await server.take('POST /articles/7/comments')
    expect((await server.take('PATCH /comments/5')).body.data.attributes.body).toBe('7')
  })

  test('useResource opens it with no request, and never goes blank', async () => {
    const { also, id } = await startCreate()
    const seen = new Set()
    const other = also(({ useResource }) => {
      const detail = useResource('articles', id, { include: ['author', 'comments'] })
      seen.add(detail.data?.$key)
      return { detail }
    })
    expect(other.detail).toMatchObject({ status: 'success', data: { author: { name: 'Ada' }, comments: [] } })
    expect(await server.untaken()).toEqual(['POST /articles'])
    await confirmCreate()
    expect([other.detail.data.id, [...seen]]).toEqual(['7', [`articles:${id}`]])
  })

  test('useRelated opens its relationships with no request, and never goes blank', async () => {
    const { also, id } = await startCreate()
    const seen = []
    const other = also(({ useRelated, useMutation }) => {
      const comments = useRelated('articles', id, 'comments')
      seen.push(comments.data)
      return {
        comments,
        author: useRelated('articles', id, 'author'),
        add: useMutation('comments', 'create'),
      }
    })
    expect([other.comments.data, other.author.data.name]).toEqual([[], 'Ada'])
    await mutate(other.add, { body: 'First', article: id })
    expect(await server.untaken()).toEqual(['POST /articles'])

    await confirmCreate()
    expect([other.comments.data[0].body, other.author.data.name]).toEqual(['First', 'Ada'])
    await server.answer('GET /articles/7/comments', { data: [] })
    expect(other.comments.data[0].body).toBe('First')
    expect(seen).not.toContain(undefined)
  })

  test('a read with the id in its filter or path waits for the real one', async () => {
    const { also, id } = await startCreate()
    const other = also(({ useCollection }) => ({
      filtered: useCollection('comments', { filter: { article: id } }),
      nested: useCollection('comments', { path: `articles/${id}/comments` }),
    }))
    expect(await server.untaken()).toEqual(['POST /articles'])
    await confirmCreate()
    await server.answer('GET /comments?filter[article]=7', { data: [comment(5)] })
    await server.answer('GET /articles/7/comments', { data: [comment(6)] })
    expect([ids(other.filtered.data), ids(other.nested.data)]).toEqual([['5'], ['6']])
  })
})

describe('once the id is known', () => {
  test('the row was mounted once, from the create to the refetch', async () => {
    const { ui, app } = await openBlog(server)
    const onMount = vi.fn()
    function Row({ title }) {
      useEffect(() => void onMount(), [])
      return <li>{title}</li>
    }
    function Feed() {
      const { data } = app.useCollection('articles', { include: ['author'], refetchOnMount: false })
      return data.map((row) => <Row key={row.$key} title={row.title} />)
    }
    const { container } = render(<Feed />, { wrapper: app.wrapper })
    await mutate(ui.create, { title: 'New' })
    await confirmCreate()
    await server.answer('GET /articles', feedOf(1, 7, 2))
    expect([container.textContent, onMount.mock.calls.length]).toEqual(['Article 1Article 7Article 2', 3])
  })

  test('a row that a refetch brought before the answer shows once', async () => {
    const { ui, id } = await startCreate()
    await click(() => ui.feed.refetch())
    await server.answer('GET /articles', feedOf(1, 2, 7))
    await confirmCreate()
    expect([ids(ui.feed.data), ui.feed.data[0].$key]).toEqual([['7', '1', '2'], `articles:${id}`])
  })

  test('the temporary id still works after the last query has gone', async () => {
    const { app, id, also, unmount } = await startCreate()
    await confirmCreate()
    unmount()
    await click(() => app.queryClient.removeQueries())
    const other = also(({ useResource }) => ({ detail: useResource('articles', id) }))
    await server.answer('GET /articles/7', { data: byAda(7) })
    expect(other.detail.data.id).toBe('7')
  })

  test('the temporary id still works, and shares a queue with the real one', async () => {
    const { ui, app, also, id } = await startCreate()
    await confirmCreate()
    const other = also(({ useResource }) => ({
      detail: useResource('articles', id, { staleTime: Infinity }),
    }))
    await mutate(ui.update, { id, title: 'By alias' })
    await mutate(ui.remove, { id: '7' })
    expect(await server.untaken()).toEqual(['PATCH /articles/7'])
    await server.answer('PATCH /articles/7')
    await (await server.take('DELETE /articles/7')).refuse()
    expect([other.detail.data.title, app.cache.peek('articles', id).id]).toEqual(['By alias', '7'])
  })
})

describe('when the create fails', () => {
  test('the writes that needed it fail clearly and are taken back, and so on down the chain', async () => {
    const { ui, also, id } = await startCreate()
    const form = also(({ useMutation, useCollection }) => ({
      comments: useCollection('comments'),
      create: useMutation('comments', 'create'),
      update: useMutation('comments', 'update'),
    }))
    await server.answer('GET /comments', { data: [] })
    await mutate(ui.update, { id, title: 'Edited' })
    await mutate(form.create, { body: 'First', article: id })
    await mutate(form.update, { id: form.comments.data[0].id, body: 'Edited' })
    await refuseCreate()
    for (const { error } of [ui.update, form.create, form.update])
      expect(error.message).toMatch(/was not sent: .* is a temporary id, and its create failed/)
    expect([ids(ui.feed.data), form.comments.data, await server.untaken()]).toEqual([['1', '2'], [], []])
  })

  test('the reads that needed it fail clearly', async () => {
    const { also, id } = await startCreate()
    const other = also(({ useResource, useRelated, useCollection }) => ({
      detail: useResource('articles', id),
      related: useRelated('articles', id, 'comments'),
      filtered: useCollection('comments', { filter: { article: id } }),
    }))
    await refuseCreate()
    expect(await server.untaken()).toEqual([])
    for (const { data, error } of [other.detail, other.related, other.filtered])
      expect([data, error.message]).toEqual([undefined, expect.stringMatching(/its create failed/)])
  })
})

describe.each([
  ['generateId', { generateId: () => 'mine' }, {}],
  ['the input', {}, { id: 'mine' }],
])('an id from %s', (_, appOptions, input) => {
  test('is sent, and needs no data in the answer', async () => {
    const { ui } = await startCreate(appOptions, input)
    expect((await server.answer('POST /articles')).body.data.id).toBe('mine')
    expect([ui.create.data.id, ui.feed.data[0].id, ui.feed.data[0].$pending]).toEqual(['mine', 'mine', false])
  })

  test('shows once when a refetch brings it before the answer', async () => {
    const { ui } = await startCreate(appOptions, input)
    await click(() => ui.feed.refetch())
    await server.answer('GET /articles', feedOf(1, 'mine'))
    expect(titles(ui.feed.data)).toEqual(['New', 'Article 1'])
  })

  test('is not read or linked to before the server has it', async () => {
    const { also } = await startCreate(appOptions, input)
    const other = also(({ useResource, useMutation }) => ({
      detail: useResource('articles', 'mine'),
      update: useMutation('comments', 'update'),
    }))
    await mutate(other.update, { id: '5', article: 'mine' })
    expect([other.detail.data.title, await server.untaken()]).toEqual(['New', ['POST /articles']])
    await server.answer('POST /articles')
    expect(await server.untaken()).toContain('PATCH /comments/5')
  })
})

test("the writes that wait for a create go to the server's id, where that replaces the client's", async () => {
  const { ui, also } = await startCreate({}, { id: '9' })
  const form = also(({ useMutation }) => ({
    update: useMutation('articles', 'update'),
    comment: useMutation('comments', 'create'),
  }))
  await mutate(form.update, { id: '9', title: 'Edited' })
  await mutate(form.comment, { body: 'First', article: '9' })
  await confirmCreate()
  expect(ui.feed.data[0]).toMatchObject({ id: '7', title: 'Edited', $pending: true })
  expect((await server.take('POST /comments')).body.data.relationships.article.data.id).toBe('7')
  const edit = await server.take('PATCH /articles/7')
  await mutate(form.update, { id: '7', title: 'Later' })
  expect([edit.body.data.id, await server.untaken()]).toEqual(['7', []])
})

test('an id that the server replaces does not redirect writes to another resource with that id', async () => {
  const { ui, also } = await startCreate({}, { id: '9' })
  await confirmCreate()
  const form = also(({ useMutation }) => ({ update: useMutation('people', 'update') }))
  await mutate(form.update, { id: '9', name: 'Grace' })
  expect(ui.feed.data[0]).toMatchObject({ id: '7', author: { name: 'Grace' } })
  expect(await server.untaken()).toEqual(['PATCH /people/9'])
})
