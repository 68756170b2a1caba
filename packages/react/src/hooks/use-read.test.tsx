import { act } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { article, person, wire } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { queryClientWith, titles } from '../../test/screen'

const server = heldServer()

describe('keepPrevious', () => {
  async function search(options) {
    const app = createApp()
    const hook = app.mount(
      (q) => app.useCollection('articles', { filter: { q }, keepPrevious: true, ...options }),
      'a',
    )
    await server.answer('GET /articles?filter[q]=a', {
      data: [article(1)],
      meta: { total: 9 },
      links: { next: '?page=2' },
    })
    hook.rerender('b')
    return { ...app, ...hook }
  }

  test('shows the last list until the new one is there', async () => {
    const { result, rerender } = await search()
    const kept = {
      data: [{ id: '1' }],
      meta: { total: 9 },
      isPlaceholderData: true,
      isFetching: true,
      hasNext: false,
    }
    expect(result.current).toMatchObject({ status: 'success', ...kept })
    rerender('c')
    expect(result.current).toMatchObject(kept)

    await server.answer('GET /articles?filter[q]=c', { data: [article(3)] })
    expect(result.current).toMatchObject({ data: [{ id: '3' }], meta: undefined, isPlaceholderData: false })
  })

  test('keeps the very same array, so that nothing below renders', async () => {
    const app = createApp()
    const { result, rerender } = app.mount(
      (q) => app.useCollection('articles', { filter: { q }, keepPrevious: true }).data,
      'a',
    )
    await server.answer('GET /articles', { data: [article(1)] })
    const before = result.current
    rerender('b')
    expect(before).toHaveLength(1)
    expect(result.current).toBe(before)
  })

  test('the kept list stays whole and live after its query is collected', async () => {
    const { result, cache, queryClient } = await search({ gcTime: 0 })
    await server.untaken()
    expect(queryClient.getQueryCache().getAll()).toHaveLength(1)
    expect(cache.size).toBe(1)
    expect(titles(result.current.data)).toEqual(['Article 1'])

    act(() => cache.push({ data: article(1, { title: 'Pushed' }) }))
    expect(titles(result.current.data)).toEqual(['Pushed'])
  })

  test('an error takes the place of the kept list', async () => {
    const { result } = await search()
    await (await server.take('GET /articles?filter[q]=b')).refuse(400)
    expect(result.current).toMatchObject({ status: 'error', data: undefined, isPlaceholderData: false })
  })

  test('is pending when the kept list has been reset', async () => {
    const { result, queryClient } = await search()
    expect(result.current.data).toHaveLength(1)
    act(() => void queryClient.resetQueries())
    await server.untaken()
    expect(result.current).toMatchObject({ status: 'pending', data: undefined })
  })

  test('keeps the resource that was shown last, also when that came from a list', async () => {
    const { mount, useCollection, useResource } = createApp({
      queryClient: queryClientWith({ staleTime: Infinity }),
    })
    mount(() => useCollection('articles'))
    await server.answer('GET /articles', { data: [article(1), article(2)] })

    const { result, rerender } = mount((id) => useResource('articles', id, { keepPrevious: true }).data, '1')
    rerender('2')
    rerender('3')
    expect(result.current?.title).toBe('Article 2')
  })

  test('without it, new options show nothing', async () => {
    const { result } = await search({ keepPrevious: false })
    expect(result.current).toMatchObject({ status: 'pending', data: undefined, meta: undefined })
  })
})

describe("TanStack's options", () => {
  test('enabled: false sends nothing until it is true', async () => {
    const { mount, useCollection } = createApp()
    const { rerender } = mount((enabled) => useCollection('articles', { enabled }), false)
    expect(await server.untaken()).toEqual([])
    rerender(true)
    expect(await server.untaken()).toEqual(['GET /articles'])
  })

  test('subscribed: false shows what is cached and sends nothing', async () => {
    const { mount, useCollection } = createApp()
    mount(() => useCollection('articles'))
    await server.answer('GET /articles', { data: [article(1)] })
    const { result } = mount(() => useCollection('articles', { subscribed: false }))
    expect(titles(result.current.data)).toEqual(['Article 1'])
    expect(await server.untaken()).toEqual([])
  })

  test("the app's defaults for its own data do not reach ours", async () => {
    const queryClient = queryClientWith({
      select: (data) => data.items.length,
      placeholderData: { items: [] },
    })
    const { mount, useResource } = createApp({ queryClient })
    const { result, rerender } = mount((id) => useResource('articles', id), '1')
    await server.answer('GET /articles/1', { data: article(1) })
    expect(result.current).toMatchObject({ status: 'success', data: { id: '1' } })
    rerender('2')
    expect(result.current).toMatchObject({ status: 'pending', data: undefined })
  })

  test("the app's own way to hash keys works", async () => {
    const queryClient = queryClientWith({ queryKeyHashFn: (key) => `#${JSON.stringify(key)}` })
    const { mount, useResource, cache } = createApp({ queryClient })
    const { result } = mount(() => useResource('articles', '1').data)
    await server.answer('GET /articles/1', { data: article(1) })
    act(() => cache.push({ data: article(1, { title: 'Pushed' }) }))
    expect(result.current.title).toBe('Pushed')
  })
})

test('a refetch sends the headers and context of the latest render', async () => {
  const { mount, useResource } = createApp({ headers: ({ context }) => ({ 'x-context': context }) })
  const { result, rerender } = mount(
    (token) => useResource('articles', '1', { headers: { authorization: token }, context: token }),
    'old',
  )
  await server.answer('GET /articles/1', { data: article(1) })
  rerender('new')
  expect(await server.untaken()).toEqual([])

  act(() => void result.current.refetch())
  const { headers } = await server.take('GET /articles/1')
  expect([headers.get('authorization'), headers.get('x-context')]).toEqual(['new', 'new'])
})

test('with no schema, fields are read under their wire names and stay in step', async () => {
  const { mount, useCollection, useResource, cache } = createApp({ schema: undefined })
  const list = mount(() => useCollection('blog-posts', { include: ['written-by'] }).data)
  await server.answer('GET /blog-posts?include=written-by', {
    data: [wire('blog-posts:1', { 'sub-title': 'Hi' }, { 'written-by': 'people:9' })],
    included: [person(9, 'Ada')],
  })
  const detail = mount(() => useResource('people', '9', { staleTime: 60_000 }).data)
  expect(detail.result.current).toEqual({ type: 'people', id: '9', name: 'Ada' })

  act(() => cache.push({ data: person(9, 'Grace') }))
  expect(list.result.current).toEqual([
    {
      type: 'blog-posts',
      id: '1',
      'sub-title': 'Hi',
      'written-by': { type: 'people', id: '9', name: 'Grace' },
    },
  ])
  expect(await server.untaken()).toEqual([])
})
