import { createMockApi } from '@sideload/core/testing'
import { hydrate } from '@tanstack/react-query'
import { act, render } from '@testing-library/react'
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
