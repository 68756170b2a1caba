import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { article, comment, person, wire } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { holdTime, passTime, queryClientWith } from '../../test/screen'

const server = heldServer()

const LIST = {
  data: [article(1, {}, { author: 'people:9', comments: ['comments:5'] })],
  included: [person(9, 'Ada')],
}

async function afterList({ staleTime = 60_000, document = LIST, options = { include: ['author'] } } = {}) {
  const app = createApp({ queryClient: queryClientWith({ staleTime }) })
  const list = app.mount(() => app.useCollection('articles', options).data)
  await server.answer('GET /articles', document)
  const open = (options, type = 'articles', id = '1') => {
    const renders = []
    const hook = app.mount(() => {
      const { status, data } = app.useResource(type, id, options)
      renders.push(status)
      return data
    })
    return { ...hook, renders }
  }
  return { ...app, list, open }
}

test("a detail page opens from a fresh list's data in its first render, with no request", async () => {
  const { list, open } = await afterList()
  const { result, renders } = open({ include: ['author'] })
  expect(result.current).toBe(list.result.current[0])
  expect(await server.untaken()).toEqual([])
  expect(renders).toEqual(['success'])
})

test('so does the page of a resource that the list included', async () => {
  const { open } = await afterList()
  expect(open({}, 'people', '9').result.current.name).toBe('Ada')
  expect(await server.untaken()).toEqual([])
})

test('stale data shows at once, and is asked for again', async () => {
  holdTime()
  const { open } = await afterList()
  passTime(61_000)
  const { result } = open()
  expect(result.current.title).toBe('Article 1')
  await server.answer('GET /articles/1', { data: article(1, { title: 'New' }) })
  expect(result.current.title).toBe('New')
})

test('a page is as old as the oldest field that it asks for', async () => {
  holdTime()
  const { open, cache } = await afterList()
  passTime(61_000)
  act(() => cache.push({ data: wire('articles:1', { title: 'Pushed' }) }))
  expect(open({ fields: { articles: ['title'] } }).result.current.title).toBe('Pushed')
  open()
  expect(await server.untaken()).toEqual(['GET /articles/1'])
})

test.each([
  ['an included resource is missing', { include: ['comments'] }],
  ['the linkage of an included relationship is unknown', { include: ['tags'] }],
  ['it has params', { params: { locale: 'de' } }],
  ['it has a filter', { filter: { draft: true } }],
])('a page loads as usual when %s', async (_, options) => {
  const { open } = await afterList()
  expect(open(options).result.current).toBeUndefined()
  expect(await server.untaken()).toHaveLength(1)
})

test('params and a filter with nothing in them do not count', async () => {
  const { open } = await afterList()
  expect(open({ params: { locale: undefined }, filter: {} }).result.current?.id).toBe('1')
})

test('a sparse list serves a page with the same fields, and no page that wants more', async () => {
  const options = { fields: { articles: ['title'] } }
  const { open } = await afterList({ options, document: { data: [wire('articles:1', { title: 'Hi' })] } })
  expect(open(options).result.current.title).toBe('Hi')
  expect(open().result.current).toBeUndefined()
  expect(await server.untaken()).toEqual(['GET /articles/1'])
})

test('a page is put together from several reads', async () => {
  const { open, mount, useCollection } = await afterList()
  mount(() => useCollection('comments'))
  await server.answer('GET /comments', { data: [comment(5)] })
  expect(open({ include: ['author', 'comments'] }).result.current.comments[0].body).toBe('Comment 5')
  expect(await server.untaken()).toEqual([])
})

test.each([
  ['invalidateQueries', ({ queryClient }) => queryClient.invalidateQueries()],
  ['invalidate', ({ cache }) => cache.invalidate('articles')],
])('after %s it is asked for again, even with an endless staleTime', async (_, invalidate) => {
  const app = await afterList({ staleTime: Infinity })
  app.list.unmount()
  await act(() => invalidate(app))
  expect(app.open().result.current.id).toBe('1')
  expect(await server.untaken()).toEqual(['GET /articles/1'])
})

test('the page outlives the list that it came from', async () => {
  const { open, list, queryClient, cache } = await afterList()
  open({ include: ['author'] }).unmount()
  list.unmount()
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey.includes('collection') })
  expect(cache.size).toBe(2)
  expect(open({ include: ['author'] }).result.current.author.name).toBe('Ada')
  expect(await server.untaken()).toEqual([])
})

test('a page that opens during a write loses the change when the write fails', async () => {
  const { open, mount, useMutation } = await afterList()
  const update = mount(() => useMutation('articles', 'update'))
  act(() => update.result.current.mutate({ id: '1', title: 'Draft' }))
  const request = await server.take('PATCH /articles/1')
  const { result } = open()
  expect(result.current.title).toBe('Draft')
  await request.refuse()
  expect(result.current.title).toBe('Article 1')
})

test('the page of a deleted resource opens as null, until a later read brings it back', async () => {
  const { open, cache, mount, useCollection } = await afterList()
  act(() => cache.evict('articles', '1'))
  const { result } = open()
  expect(result.current).toBeNull()
  expect(await server.untaken()).toEqual([])

  mount(() => useCollection('articles'))
  await server.answer('GET /articles', LIST)
  expect(result.current?.title).toBe('Article 1')
})

test('with a route of its own, it shows at once and asks that route too', async () => {
  const { open } = await afterList({ staleTime: Infinity })
  expect(open({ path: 'drafts/{id}' }).result.current.title).toBe('Article 1')
  expect(await server.untaken()).toEqual(['GET /drafts/1'])
})

test('a second visit needs no request when a list has brought fresh values since', async () => {
  holdTime()
  const { open, queryClient } = await afterList()
  open().unmount()
  passTime(61_000)
  act(() => void queryClient.refetchQueries({ type: 'active' }))
  await server.answer('GET /articles', {
    data: [article(1, { title: 'Newer' }, { author: null, comments: [] })],
  })
  expect(open().result.current.title).toBe('Newer')
  expect(await server.untaken()).toEqual([])
})

test('a 404 stays an error when an older list lands after it', async () => {
  const { mount, useCollection, useResource } = createApp()
  mount(() => useCollection('articles').data)
  const list = await server.take('GET /articles')
  const { result, rerender } = mount(() => useResource('articles', '1').status)
  await server.answer('GET /articles/1', { errors: [{ detail: 'Gone' }] }, 404)
  await list.respond(LIST)
  rerender()
  expect(result.current).toBe('error')
})

test('invalidating a list makes what it included stale too', async () => {
  const { list, open, queryClient } = await afterList({ staleTime: Infinity })
  list.unmount()
  await queryClient.invalidateQueries()
  expect(open({}, 'people', '9').result.current.name).toBe('Ada')
  expect(await server.untaken()).toEqual(['GET /people/9'])
})

test('a hook that is disabled, or still waits, shows a resource that arrives from elsewhere', async () => {
  const app = createApp()
  const disabled = app.mount(() => app.useResource('articles', '1', { enabled: false }).data)
  const waiting = app.mount(() => app.useResource('people', '9').data)
  await server.take('GET /people/9')
  app.mount(() => app.useCollection('articles').data)
  await server.answer('GET /articles', LIST)
  expect([disabled.result.current?.title, waiting.result.current?.name]).toEqual(['Article 1', 'Ada'])
  expect(await server.untaken()).toEqual([])
})
