import { attr, defineSchema, DocumentError, JsonApiError, NetworkError, toOne } from '@sideload/core'
import { dehydrate, focusManager, onlineManager, QueryClient } from '@tanstack/react-query'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { ref, wire } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { titles } from '../../test/screen'
import { byAda, click, feedOf, ids, mountAll, mutate, openBlog } from '../../test/writing'

const server = heldServer()
afterEach(() => focusManager.setFocused(undefined))

describe('what is sent', () => {
  test.each([
    ['update', { id: '1', title: 'New' }, 'PATCH /articles/1', wire('articles:1', { title: 'New' })],
    ['create', { title: 'New' }, 'POST /articles', { type: 'articles', attributes: { title: 'New' } }],
    ['remove', { id: '1' }, 'DELETE /articles/1', undefined],
    ['add', { id: '1', tags: ['3'] }, 'POST /articles/1/relationships/tags', [ref('tags:3')]],
    ['drop', { id: '1', tags: ['3'] }, 'DELETE /articles/1/relationships/tags', [ref('tags:3')]],
    ['replace', { id: '1', tags: [] }, 'PATCH /articles/1/relationships/tags', []],
    ['replace', { id: '1', author: null }, 'PATCH /articles/1/relationships/author', null],
  ])('%s with %j goes to %s', async (name, input, route, data) => {
    const { ui } = await openBlog(server)
    await mutate(ui[name], input)
    expect((await server.take(route)).body?.data).toEqual(data)
  })

  test('the options shape the request, and the result follows include', async () => {
    const options = { include: ['author'], params: { v: 2 }, path: 'drafts/{id}', headers: { 'x-a': 'b' } }
    const { ui } = await openBlog(server, options)
    await mutate(ui.update, { id: '1', title: 'New' })
    const request = await server.answer('PATCH /drafts/1?include=author&v=2')
    expect(request.headers.get('x-a')).toBe('b')
    expect(ui.update.data).toMatchObject({ id: '1', title: 'New', author: { name: 'Ada' } })
  })

  test('a delete and a relationship write resolve to nothing', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.add, { id: '1', tags: ['3'] })
    await mutate(ui.remove, { id: '2' })
    await server.answer('POST /articles/1/relationships/tags')
    await server.answer('DELETE /articles/2')
    expect([ui.add, ui.remove]).toMatchObject(Array(2).fill({ status: 'success', data: undefined }))
  })

  test('bad input is the error of the mutation, and nothing shows or is sent', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { ...ui.detail.data, title: 'New' })
    expect(ui.update.error.message).toMatch(/changes\(before, after\)/)
    expect([ui.detail.data.title, await server.untaken()]).toEqual(['Article 1', []])
  })
})

describe('failures', () => {
  test('fieldErrors has the names that the app uses', async () => {
    const { ui } = mountAll(({ useMutation }) => ({ update: useMutation('articles', 'update') }), {
      keys: 'kebab',
    })
    await mutate(ui.update, { id: '1', publishedAt: null, author: '9' })
    await (
      await server.take('PATCH /articles/1')
    ).refuse(422, [
      { detail: 'Is needed', source: { pointer: '/data/attributes/published-at' } },
      { detail: 'Is away', source: { pointer: '/data/relationships/author' } },
      { detail: 'Try later' },
    ])
    expect(ui.update.error).toBeInstanceOf(JsonApiError)
    expect(ui.update.error.fieldErrors).toEqual({ publishedAt: ['Is needed'], author: ['Is away'] })
  })

  test('onMutate sees the write, and onError sees it taken back', async () => {
    const seen = []
    const look = () => void seen.push(app.cache.peek('articles', '1').title)
    const { ui, app } = await openBlog(server, { onMutate: look, onError: look })
    await mutate(ui.update, { id: '1', title: 'New' })
    await (await server.take('PATCH /articles/1')).refuse()
    expect(seen).toEqual(['New', 'Article 1'])
  })

  test('an onMutate that throws stops its write, and not the next one', async () => {
    const onMutate = ({ title }) => (title === 'Bad' ? Promise.reject(new Error('No')) : undefined)
    const { ui } = await openBlog(server, { onMutate })
    await mutate(ui.update, { id: '1', title: 'Bad' })
    expect([ui.update.error.message, ui.detail.data.title]).toEqual(['No', 'Article 1'])
    await mutate(ui.update, { id: '1', title: 'Good' })
    expect((await server.take('PATCH /articles/1')).body.data.attributes.title).toBe('Good')
  })

  test('an onSuccess that throws does not take back what the server confirmed', async () => {
    const { ui } = await openBlog(server, { onSuccess: () => Promise.reject(new Error('No')) })
    await mutate(ui.update, { id: '1', title: 'New' })
    await server.answer('PATCH /articles/1')
    expect([ui.update.error.message, ui.detail.data.title]).toEqual(['No', 'New'])
  })
})

describe('retry', () => {
  test('a write is not tried again unasked', async () => {
    const { ui } = await openBlog(server)
    await mutate(ui.update, { id: '1', title: 'New' })
    await (await server.take('PATCH /articles/1')).drop()
    expect(ui.update.error).toBeInstanceOf(NetworkError)
    expect([ui.detail.data.title, await server.untaken()]).toEqual(['Article 1', []])
  })

  test('when asked, it goes on showing and keeps its place before later writes', async () => {
    const { ui } = await openBlog(server, { retry: 1, retryDelay: 0 })
    await mutate(ui.update, { id: '1', title: 'New' })
    await mutate(ui.remove, { id: '1' })
    await (await server.take('PATCH /articles/1')).refuse(503)
    const again = await server.take('PATCH /articles/1')
    expect(ui.update).toMatchObject({ isPending: true, failureCount: 1, failureReason: { status: 503 } })
    expect(await server.untaken()).toEqual([])

    await again.respond()
    expect(ui.update).toMatchObject({ isSuccess: true, failureCount: 0, failureReason: null })
    await (await server.take('DELETE /articles/1')).refuse()
    await (await server.take('DELETE /articles/1')).refuse()
    expect([ui.remove.isError, ui.remove.failureCount, ui.detail.data.title]).toEqual([true, 2, 'New'])
  })

  test('the default of the QueryClient counts as asking, and a function decides each time', async () => {
    const retry = vi.fn((_, error) => error.status === 503)
    const queryClient = new QueryClient({ defaultOptions: { mutations: { retry, retryDelay: 0 } } })
    const { ui } = await openBlog(server, {}, { queryClient })
    await mutate(ui.update, { id: '1', title: 'New' })
    await (await server.take('PATCH /articles/1')).refuse(503)
    await (await server.take('PATCH /articles/1')).refuse(422)
    expect([retry.mock.calls.map(([count]) => count), ui.update.error.status]).toEqual([[0, 1], 422])
  })

  test('a create that the server took is never sent twice, though its answer cannot be read', async () => {
    const { ui } = await openBlog(server, { retry: true, retryDelay: 0 })
    await mutate(ui.create, { title: 'New' })
    await server.answer('POST /articles', '{"data": {', 201)
    expect(ui.create.error).toBeInstanceOf(DocumentError)
    expect(await server.untaken()).toEqual(['GET /articles?include=author'])
  })

  test('a write whose create failed is not tried for ever', async () => {
    const { ui } = await openBlog(server, { retry: (_, { status }) => status !== 422, retryDelay: 0 })
    await mutate(ui.create, { title: 'New' })
    await mutate(ui.update, { id: ui.feed.data[0].id, title: 'Newer' })
    await (await server.take('POST /articles')).refuse()
    expect(ui.update.error.message).toMatch(/temporary id/)
  })
})

describe('after its component has unmounted', () => {
  async function unmountDuringWrite(options) {
    const { ui, app } = await openBlog(server)
    const form = mountAll(({ useMutation }) => ({ update: useMutation('articles', 'update', options) }), {
      app,
    })
    await mutate(form.ui.update, { id: '1', title: 'New' })
    await mutate(form.ui.update, { id: '1', body: 'Text' })
    form.unmount()
    return ui
  }

  test('a write updates the cache, and one that waited is still sent', async () => {
    const onSuccess = vi.fn()
    const ui = await unmountDuringWrite({ onSuccess })
    await server.answer('PATCH /articles/1', { data: byAda(1, { title: 'NEW' }) })
    await server.answer('PATCH /articles/1')
    expect([ui.detail.data.title, ui.detail.data.body, ui.detail.data.$pending]).toEqual([
      'NEW',
      'Text',
      false,
    ])
    expect(onSuccess).toHaveBeenCalledTimes(2)
  })

  test('a refused write is taken back', async () => {
    const ui = await unmountDuringWrite()
    await (await server.take('PATCH /articles/1')).refuse()
    expect([ui.detail.data.title, ui.detail.data.body]).toEqual(['Article 1', 'Text'])
  })
})

describe('optimistic: false', () => {
  test('a write shows only once it is confirmed', async () => {
    const { ui } = await openBlog(server, { optimistic: false })
    const before = ui.feed.data
    await mutate(ui.update, { id: '1', title: 'Edited' })
    await mutate(ui.create, { title: 'New' })
    await mutate(ui.remove, { id: '2' })
    expect(ui.feed.data).toBe(before)

    await server.answer('PATCH /articles/1')
    await server.answer('POST /articles', { data: byAda(3) }, 201)
    await server.answer('DELETE /articles/2')
    expect(titles(ui.feed.data)).toEqual(['Article 3', 'Edited'])
  })

  test('after a 202, it waits for a read', async () => {
    const { ui } = await openBlog(server, { optimistic: false })
    await mutate(ui.remove, { id: '2' })
    await server.answer('DELETE /articles/2', undefined, 202)
    expect(ids(ui.feed.data)).toEqual(['1', '2'])
    await server.answer('GET /articles', feedOf(1))
    expect(ids(ui.feed.data)).toEqual(['1'])
  })
})

describe('fields that only one side knows', () => {
  const schema = defineSchema({
    users: {
      attributes: {
        name: attr.string(),
        bio: attr.string({ nullable: true }),
        password: attr.string({ writeOnly: true }),
        joinedAt: attr.date({ readOnly: true, placeholder: () => new Date(0) }),
        karma: attr.number({ readOnly: true }),
      },
      relationships: { mentor: toOne('users') },
    },
  })

  async function openUsers(options = {}) {
    const mounted = mountAll(
      ({ useCollection, useMutation, useAtomicMutation }) => ({
        users: useCollection('users'),
        create: useMutation('users', 'create', options),
        update: useMutation('users', 'update', options),
        atomic: useAtomicMutation(options),
      }),
      { schema },
    )
    await server.answer('GET /users', { data: [] })
    const { queryClient } = mounted.app
    const kept = () =>
      JSON.stringify([
        dehydrate(queryClient),
        queryClient
          .getQueryCache()
          .getAll()
          .map(({ queryKey, state }) => [queryKey, state]),
        mounted.ui.users.data.map((user) => [user, user.$raw]),
        [mounted.ui.create.data, mounted.ui.update.data, mounted.ui.atomic.data],
      ])
    return { ...mounted, kept }
  }

  test('a placeholder stands in until the server gives a value, and is never sent', async () => {
    const { ui } = await openUsers()
    await mutate(ui.create, { name: 'Ada', password: 'x' })
    expect(ui.users.data[0]).toEqual({
      type: 'users',
      id: expect.any(String),
      name: 'Ada',
      bio: null,
      joinedAt: new Date(0),
    })
    const request = await server.answer('POST /users', { data: ref('users:1') }, 201)
    expect(request.body.data.attributes).toEqual({ name: 'Ada', password: 'x' })
    expect(ui.users.data[0].joinedAt).toEqual(new Date(0))

    await server.answer('GET /users', {
      data: [wire('users:1', { joinedAt: '2024-01-01T00:00:00Z', karma: 1 })],
    })
    expect(ui.users.data[0]).toMatchObject({ name: 'Ada', joinedAt: new Date('2024-01-01Z'), karma: 1 })
  })

  test('a writeOnly value is sent and never kept, even when the server repeats it', async () => {
    const { ui, kept } = await openUsers()
    const echo = (id) => ({ data: wire(`users:${id}`, { name: 'Ada', password: 'hunter2' }) })
    await mutate(ui.create, { name: 'Ada', password: 'hunter2' })
    await mutate(ui.update, { id: ui.users.data[0].id, password: 'hunter2' })
    await mutate(ui.atomic, (tx) => tx.create('users', { name: 'Grace', password: 'hunter2' }))
    expect(kept()).not.toContain('hunter2')

    const requests = [
      await server.answer('POST /users', echo(1), 201),
      await server.answer('PATCH /users/1', echo(1)),
      await server.answer('POST /operations', { 'atomic:results': [echo(2)] }),
    ]
    for (const { body } of requests) expect(JSON.stringify(body)).toContain('hunter2')
    expect(ids(ui.users.data)).toEqual(['2', '1'])
    expect(kept()).not.toContain('hunter2')
  })

  test('it is not persisted while the write waits offline', async () => {
    const { ui, kept } = await openUsers()
    await click(() => onlineManager.setOnline(false))
    await mutate(ui.create, { name: 'Ada', password: 'hunter2' })
    expect(ui.create.isPaused).toBe(true)
    expect(kept()).not.toContain('hunter2')
  })

  test('nor behind another write of its scope', async () => {
    const { ui, kept } = await openUsers({ scope: { id: 'users' } })
    await mutate(ui.update, { id: '1', name: 'Ada' })
    await mutate(ui.update, { id: '2', password: 'hunter2' })
    expect(await server.untaken()).toEqual(['PATCH /users/1'])
    expect(kept()).not.toContain('hunter2')
  })

  test('nor before a retry in a hidden tab', async () => {
    const { ui, kept } = await openUsers({ retry: 1, retryDelay: 0 })
    await mutate(ui.update, { id: '1', password: 'hunter2' })
    focusManager.setFocused(false)
    await (await server.take('PATCH /users/1')).refuse(503)
    expect(kept()).not.toContain('hunter2')
    await server.answer('PATCH /users/1')
    expect(ui.update.isSuccess).toBe(true)
  })
})
