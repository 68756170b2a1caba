import { createMockApi } from '@sideload/core/testing'
import { hydrate } from '@tanstack/react-query'
import { act, render } from '@testing-library/react'
import { useEffect, useState } from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { blog } from '../../core/test/blog'
import { article } from '../../core/test/wire'
import { createApp } from './app'
import { BASE_URL } from './held-server'
import { quietApp, storedState } from './reload'
import { queryClientWith } from './screen'
import { mountAll } from './writing'

// The library's own refetches follow the change that caused them, and come to an end.

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const ids = (count) => Array.from({ length: count }, (_, index) => String(index + 1))

/** Lets time pass in steps, so that React renders in between. */
async function pass(milliseconds, everyStep = () => {}) {
  for (let passed = 0; passed < milliseconds; passed += 50) {
    everyStep()
    await act(() => vi.advanceTimersByTimeAsync(50))
  }
}

function blogOf(articleCount, data = {}) {
  const articles = ids(articleCount).map((id) => ({ id, title: `Article ${id}`, publishedAt: null }))
  const api = createMockApi({ schema: blog, baseUrl: BASE_URL, data: { articles, ...data }, delay: 100 })
  const reads = () => api.requests.filter(({ method }) => method === 'GET').map(({ path }) => path)
  return { api, reads }
}

describe('on a server that other people keep changing', () => {
  const addLinks = ({ db }) => {
    db.create('comments', { body: 'New', article: '1' })
    db.create('tags', { name: 'New', articles: ['1'] })
  }

  test('two lists that open gaps in each other come to rest', async () => {
    const { api, reads } = blogOf(1)
    const useLists = ({ useCollection }, { enabled }) => ({
      withComments: useCollection('articles', { include: ['comments'] }),
      withTags: useCollection('articles', { include: ['tags'], enabled }),
    })
    const { rerender } = mountAll(useLists, { fetch: api.fetch, props: { enabled: false } })
    await pass(200, () => addLinks(api))
    rerender({ enabled: true })
    await pass(5000, () => addLinks(api))
    // The two first loads, a refetch for the second, and one more for that.
    expect(reads()).toHaveLength(4)
  })

  test('so does a list whose spinner mounts the other query again', async () => {
    const { api, reads } = blogOf(1)
    const app = createApp({ fetch: api.fetch, queryClient: queryClientWith({ gcTime: 0 }) })
    const Tags = () => void app.useResource('articles', '1', { include: ['tags'], params: { own: 1 } })
    const List = () => (app.useCollection('articles', { include: ['comments'] }).isFetching ? null : <Tags />)
    render(<List />, { wrapper: app.wrapper })
    await pass(5000, () => addLinks(api))
    expect(reads()).toHaveLength(6)
  })

  test('a next page that waits for a refetch starts no new round of them', async () => {
    const { api, reads } = blogOf(2)
    const useLists = ({ useCollection }, { enabled }) => ({
      withComments: useCollection('articles', { include: ['comments'], page: { limit: 1 } }),
      withTags: useCollection('articles', { include: ['tags'], enabled }),
    })
    const { ui, rerender } = mountAll(useLists, { fetch: api.fetch, props: { enabled: false } })
    const linkBoth = () => {
      addLinks(api)
      api.db.create('tags', { name: 'New', articles: ['2'] })
    }
    await pass(200, linkBoth)
    rerender({ enabled: true })
    while (!ui.withComments.isFetching) await pass(50, linkBoth)
    act(() => void ui.withComments.appendNext())
    await pass(5000, linkBoth)
    expect(ui.withComments.data).toHaveLength(2)
    // The two first loads, the refetch, the page, and one more refetch of each list, which is two pages for the first.
    expect(reads()).toHaveLength(7)
  })

  test('a list still follows every poll of another', async () => {
    const { api } = blogOf(1)
    const { ui } = mountAll(
      ({ useCollection }) => ({
        polled: useCollection('articles', { refetchInterval: 500 }),
        withComments: useCollection('articles', { include: ['comments'] }),
      }),
      { fetch: api.fetch },
    )
    for (let count = 1; count <= 5; count++) {
      addLinks(api)
      await pass(1000)
      expect(ui.withComments.data[0].comments).toHaveLength(count)
    }
  })
})

test('a listed row whose own route is a 404 has the list refetch once, though a spinner mounts it again', async () => {
  const { api } = blogOf(1)
  const paths = []
  const fetch = async (url, init) => {
    const { pathname } = new URL(url)
    paths.push(pathname)
    const response = await api.fetch(url, init)
    return pathname.endsWith('/1')
      ? Response.json({ errors: [{ status: '404' }] }, { status: 404 })
      : response
  }
  const app = createApp({ fetch, queryClient: queryClientWith({ gcTime: 0 }) })
  const Row = ({ id }) => void app.useResource('articles', id)
  function List() {
    const { data, isFetching } = app.useCollection('articles')
    return isFetching ? null : data.map(({ id }) => <Row key={id} id={id} />)
  }
  render(<List />, { wrapper: app.wrapper })
  await pass(5000)
  expect(paths).toEqual(['/api/articles', '/api/articles/1', '/api/articles', '/api/articles/1'])
})

describe('a 404 for a listed row', () => {
  function open(articleCount) {
    const { api } = blogOf(articleCount)
    const useScreen = ({ useCollection, useResource }, { id }) => ({
      list: useCollection('articles'),
      detail: useResource('articles', id),
    })
    const mounted = mountAll(useScreen, { fetch: api.fetch, props: { id: undefined } })
    return { ...mounted, db: api.db, listed: () => mounted.ui.list.data.map(({ id }) => id) }
  }

  /** Every row's own route is a 404. The list shows a spinner while it loads, and each row waits `delay` to load. */
  function openBroken(api, delay) {
    const lists = []
    const fetch = async (url, init) => {
      const response = await api.fetch(url, init)
      if (!url.endsWith('/articles')) return Response.json({ errors: [{ status: '404' }] }, { status: 404 })
      lists.push(url)
      return response
    }
    const app = createApp({ fetch, queryClient: queryClientWith({ gcTime: 0 }) })
    function Row({ id }) {
      const [enabled, setEnabled] = useState(false)
      useEffect(() => {
        const timer = setTimeout(() => setEnabled(true), delay)
        return () => clearTimeout(timer)
      }, [])
      app.useResource('articles', enabled ? id : undefined)
      return null
    }
    function List() {
      const { data, isFetching } = app.useCollection('articles')
      return isFetching ? null : data.map(({ id }) => <Row key={id} id={id} />)
    }
    render(<List />, { wrapper: app.wrapper })
    return lists
  }

  test('takes it off the list again after it was published again', async () => {
    const { db, ui, rerender, listed } = open(2)
    rerender({ id: '1' })
    await pass(200)
    for (let round = 0; round < 3; round++) {
      db.delete('articles', { id: '1' })
      act(() => void ui.detail.refetch())
      await pass(500)
      expect(listed()).toEqual(['2'])

      db.create('articles', { id: '1', title: 'Again', publishedAt: null })
      act(() => void ui.list.refetch())
      await pass(500)
      expect(listed()).toContain('1')
    }
  })

  test('takes it off the list when the user opens one deleted row right after another', async () => {
    const { db, rerender, listed } = open(4)
    await pass(200)
    for (const id of ['1', '2', '3']) {
      db.delete('articles', { id })
      rerender({ id })
      await pass(400)
    }
    expect(listed()).toEqual(['4'])
  })

  test('refetches a list that goes on showing it once, however late the row loads', async () => {
    const lists = openBroken(blogOf(2).api, 1500)
    await pass(8000)
    expect(lists).toHaveLength(2)
  })

  test('comes to rest when two hooks show it, and a write to it was refused', async () => {
    const { api, reads } = blogOf(1)
    const { ui } = mountAll(
      ({ useResource, useMutation }) => ({
        plain: useResource('articles', '1'),
        withTags: useResource('articles', '1', { include: ['tags'] }),
        update: useMutation('articles', 'update'),
      }),
      { fetch: api.fetch },
    )
    await pass(200)
    api.db.delete('articles', { id: '1' })
    act(() => ui.update.mutate({ id: '1', title: 'New' }))
    await pass(3000)
    // Each loads, refetches for the write, and at most once more for the other's 404.
    expect(reads().length).toBeLessThanOrEqual(6)
  })

  test('comes to rest though each refetch brings another such row', async () => {
    const { api } = blogOf(1)
    const lists = openBroken(api, 0)
    let count = 1
    const replaceRow = () => {
      api.db.delete('articles', { id: String(count) })
      count++
      api.db.create('articles', { id: String(count), title: 'New', publishedAt: null })
    }
    await pass(8000, replaceRow)
    expect(lists).toHaveLength(9)
  })
})

test('a related query that got a 404 follows its first link, however many refetches it took to learn it', async () => {
  const linked = (type, id, name) => ({
    type,
    id,
    relationships: { [name]: { links: { related: `${BASE_URL}/linked/${name}` } } },
  })
  const bodies = {
    author: linked('people', '9', 'articles'),
    articles: [linked('articles', '2', 'comments')],
    comments: [],
  }
  const fetch = async (url) => {
    const data = bodies[url.split('/linked/')[1]]
    return data ? Response.json({ data }) : Response.json({ errors: [{ status: '404' }] }, { status: 404 })
  }
  const useChain = ({ useRelated }) => ({
    author: useRelated('articles', '1', 'author'),
    articles: useRelated('people', '9', 'articles'),
    comments: useRelated('articles', '2', 'comments'),
  })
  const { ui, app } = mountAll(useChain, { fetch })
  await pass(200)
  act(() => app.cache.push({ data: linked('articles', '1', 'author') }))
  await pass(500)
  expect(ui.comments.data).toEqual([])
})

describe.each([{}, { sort: ['body'] }])('of 20 lists of comments with %j', (options) => {
  test.each([
    ['create', { body: 'New', article: '7' }, [7]],
    ['delete', { id: '7' }, [7]],
    ['update', { id: '7', body: 'Edited' }, options.sort ? [7] : []],
    ['update', { id: '7', article: '9' }, options.sort ? [7, 9] : []],
  ])('a %s of %j refetches only those that it concerns', async (action, input, expected) => {
    const { api, reads } = blogOf(20, { comments: ids(20).map((id) => ({ id, body: 'Old', article: id })) })
    const { ui } = mountAll(
      (app) => ({
        ...Object.fromEntries(ids(20).map((id) => [id, app.useRelated('articles', id, 'comments', options)])),
        write: app.useMutation('comments', action),
      }),
      { fetch: api.fetch },
    )
    await pass(200)
    act(() => ui.write.mutate(input))
    await pass(500)
    expect(reads().slice(20)).toEqual(expected.map((id) => `/articles/${id}/comments`))
  })
})

test.each([
  ['a list holds', () => {}, '1'],
  ['only a push has brought', ({ cache }) => cache.push({ data: article(2) }), '2'],
])('after invalidateQueries and a reload, a resource that %s is asked for', async (_, bring, id) => {
  const { api, reads } = blogOf(1)
  const before = mountAll(({ useCollection }) => ({ list: useCollection('articles') }), {
    app: quietApp({ fetch: api.fetch }),
  })
  await pass(200)
  act(() => bring(before.app))
  before.unmount()
  await before.app.queryClient.invalidateQueries()

  const app = quietApp({ fetch: api.fetch })
  hydrate(app.queryClient, storedState(before.app))
  const { ui } = mountAll(({ useResource }) => ({ detail: useResource('articles', id) }), { app })
  expect(ui.detail.data.id).toBe(id)
  await pass(50)
  expect(reads()).toEqual(['/articles', `/articles/${id}`])
})
