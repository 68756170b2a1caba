import {
  keepPreviousData,
  MutationCache,
  onlineManager,
  QueryCache,
  QueryClient,
} from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import { article } from '../../core/test/wire'
import { createApp } from './app'
import { heldServer } from './held-server'
import { captureErrors } from './screen'
import { click, ids, mountAll, mutate, page } from './writing'

const server = heldServer()

const useScreen = ({ useCollection, useMutation }, sort) => ({
  feed: useCollection('articles', { sort }),
  update: useMutation('articles', 'update'),
})

const WAYS = {
  'the constructor': (defaultOptions) => new QueryClient({ defaultOptions }),
  setDefaultOptions(defaultOptions) {
    const queryClient = new QueryClient()
    queryClient.setDefaultOptions(defaultOptions)
    return queryClient
  },
  'setQueryDefaults and setMutationDefaults'({ queries = {}, mutations = {} }) {
    const queryClient = new QueryClient()
    queryClient.setQueryDefaults(['sideload'], queries)
    queryClient.setMutationDefaults(['sideload'], mutations)
    return queryClient
  },
}

const mountWith = (queryClient) => mountAll(useScreen, { app: createApp({ queryClient }) })
const mount = (defaultOptions) => mountWith(new QueryClient({ defaultOptions }))
async function open(defaultOptions, queryClient = new QueryClient({ defaultOptions })) {
  const mounted = mountWith(queryClient)
  await server.answer('GET /articles', page([1], 2))
  return mounted
}
const EDIT = { id: '1', title: 'Edited' }

test.each(Object.keys(WAYS))('defaults for reads and writes come through %s', async (way) => {
  const onSuccess = vi.fn()
  const { ui } = await open({}, WAYS[way]({ queries: { staleTime: Infinity }, mutations: { onSuccess } }))
  await mutate(ui.update, EDIT)
  await server.answer('PATCH /articles/1')
  expect([ui.feed.isStale, onSuccess.mock.calls[0][0].title]).toEqual([false, 'Edited'])
})

describe('a default for queries', () => {
  test.each([
    ['keepPreviousData', keepPreviousData, ['1']],
    ['a function like it', (previous) => previous, ['1']],
    ['any other value', { items: [] }, undefined],
  ])('placeholderData: %s', async (_, placeholderData, shown) => {
    const { ui, rerender } = await open({ queries: { placeholderData } })
    await click(() => rerender(['title']))
    expect([ui.feed.data && ids(ui.feed.data), ui.feed.isPlaceholderData]).toEqual([
      shown,
      shown !== undefined,
    ])
  })

  test('is left out where it names the function or the data', async () => {
    const other = vi.fn(() => ({ items: [] }))
    const { ui } = await open({
      queries: {
        queryFn: other,
        initialData: other,
        select: other,
        structuralSharing: other,
        getNextPageParam: other,
      },
    })
    expect([ids(ui.feed.data), ui.feed.hasNext, other.mock.calls]).toEqual([['1'], true, []])
  })

  test.each([{ enabled: false }, { subscribed: false }])('%o sends nothing', async (queries) => {
    mount({ queries })
    expect(await server.untaken()).toEqual([])
  })

  test('retry and retryDelay, also for a next page', async () => {
    const { ui } = await open({ queries: { retry: 1, retryDelay: 0 } })
    await click(ui.feed.appendNext)
    for (let tries = 0; tries < 2; tries++) await (await server.take('GET /articles')).refuse(400)
    expect([ui.feed.appendError.status, await server.untaken()]).toEqual([400, []])
  })

  test.each([
    [false, []],
    [true, ['GET /articles']],
  ])('retryOnMount: %s', async (retryOnMount, requests) => {
    const { app, unmount } = mount({ queries: { retryOnMount } })
    await (await server.take('GET /articles')).refuse(400)
    unmount()
    mountAll(useScreen, { app })
    expect(await server.untaken()).toEqual(requests)
  })

  test.each([
    [{ refetchOnMount: false }, []],
    [{ refetchOnMount: 'always', staleTime: Infinity }, ['GET /articles']],
    [{ gcTime: 0, staleTime: Infinity }, ['GET /articles']],
  ])('%o, on a second visit', async (queries, requests) => {
    const { app, unmount } = await open({ queries })
    await click(unmount)
    mountAll(useScreen, { app })
    expect(await server.untaken()).toEqual(requests)
  })

  describe.each([
    ['refetchOnWindowFocus', (cache) => cache.onFocus()],
    ['refetchOnReconnect', (cache) => cache.onOnline()],
  ])('%s', (option, happen) => {
    test.each([false, true])('%s', async (value) => {
      const { app } = await open({ queries: { [option]: value } })
      await click(() => happen(app.queryClient.getQueryCache()))
      expect(await server.untaken()).toEqual(value ? ['GET /articles'] : [])
    })
  })

  test('refetchInterval, with refetchIntervalInBackground in a hidden tab', async () => {
    const hidden = vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
    const refetchInterval = ({ state }) => state.dataUpdateCount < 2 && 1
    const { ui } = await open({ queries: { refetchInterval, refetchIntervalInBackground: true } })
    await server.answer('GET /articles', page([2]))
    hidden.mockRestore()
    expect(ids(ui.feed.data)).toEqual(['2'])
  })

  test('networkMode', async () => {
    onlineManager.setOnline(false)
    const { ui } = await open({ queries: { networkMode: 'always' } })
    expect(ids(ui.feed.data)).toEqual(['1'])
  })

  test('maxPages', async () => {
    const { ui } = await open({ queries: { maxPages: 1 } })
    await click(ui.feed.appendNext)
    await server.answer('GET /articles', page([2]))
    expect(ids(ui.feed.data)).toEqual(['2'])
  })

  test('queryKeyHashFn', async () => {
    const { ui, app } = await open({ queries: { queryKeyHashFn: (key) => `own ${JSON.stringify(key)}` } })
    await click(ui.feed.appendNext)
    await server.answer('GET /articles', page([2]))
    await mutate(ui.update, EDIT)
    await server.answer('PATCH /articles/1')
    expect(ui.feed.data.map(({ title }) => title)).toEqual(['Edited', 'Article 2'])
    expect(
      app.queryClient
        .getQueryCache()
        .getAll()
        .map(({ queryHash }) => queryHash.slice(0, 3)),
    ).toEqual(['own', 'own'])
  })

  test('notifyOnChangeProps', async () => {
    const { ui, app } = await open({ queries: { notifyOnChangeProps: ['status'] } })
    await click(() => app.cache.push({ data: article(1, { title: 'Pushed' }) }))
    expect(ui.feed.data[0].title).toBe('Article 1')
  })

  test('throwOnError', async () => {
    captureErrors()
    mount({ queries: { throwOnError: true } })
    await expect((await server.take('GET /articles')).refuse(400)).rejects.toMatchObject({ status: 400 })
  })

  test("meta reaches the QueryCache's onError, also for a next page", async () => {
    const onError = vi.fn()
    const defaultOptions = { queries: { meta: { toast: true } } }
    const { ui } = await open(
      {},
      new QueryClient({ queryCache: new QueryCache({ onError }), defaultOptions }),
    )
    await click(ui.feed.appendNext)
    await (await server.take('GET /articles')).refuse(400)
    expect(onError.mock.calls.map(([{ status }, { meta }]) => [status, meta])).toEqual([
      [400, { toast: true }],
    ])
  })
})

describe('a default for mutations', () => {
  test('callbacks and meta, but no mutationFn', async () => {
    const calls = []
    const note =
      (name) =>
      (...given) =>
        void calls.push([name, given.at(-1).meta])
    const callbacks = Object.fromEntries(
      ['mutationFn', 'onMutate', 'onError', 'onSettled'].map((name) => [name, note(name)]),
    )
    const { ui } = await open({ mutations: { ...callbacks, meta: { page: 1 } } })
    await mutate(ui.update, EDIT)
    await (await server.take('PATCH /articles/1')).refuse()
    expect(calls).toEqual(['onMutate', 'onError', 'onSettled'].map((name) => [name, { page: 1 }]))
  })

  test('retry, retryDelay and networkMode', async () => {
    const { ui } = await open({ mutations: { retry: 1, retryDelay: 0, networkMode: 'always' } })
    onlineManager.setOnline(false)
    await mutate(ui.update, EDIT)
    await (await server.take('PATCH /articles/1')).refuse(503)
    await server.answer('PATCH /articles/1')
    expect(ui.update.isSuccess).toBe(true)
  })

  test('scope and gcTime', async () => {
    const { ui, app } = await open({ mutations: { scope: { id: 'all' }, gcTime: 0 } })
    await mutate(ui.update, EDIT)
    await mutate(ui.update, { ...EDIT, id: '2' })
    expect(await server.untaken()).toEqual(['PATCH /articles/1'])
    await server.answer('PATCH /articles/1')
    await server.answer('PATCH /articles/2')
    expect(
      app.queryClient
        .getMutationCache()
        .getAll()
        .map(({ state }) => state.variables.id),
    ).toEqual(['2'])
  })

  test('throwOnError', async () => {
    captureErrors()
    const { ui } = await open({ mutations: { throwOnError: true } })
    await mutate(ui.update, EDIT)
    await expect((await server.take('PATCH /articles/1')).refuse()).rejects.toMatchObject({ status: 422 })
  })
})

describe("with a MutationCache's own onMutate", () => {
  const openWith = (onMutate) => open({}, new QueryClient({ mutationCache: new MutationCache({ onMutate }) }))

  test('a write shows within the call of mutate, so that a bound input keeps its caret', async () => {
    const { ui } = await openWith(async () => {})
    act(() => ui.update.mutate(EDIT))
    expect(ui.feed.data[0].title).toBe('Edited')
    await server.answer('PATCH /articles/1')
    expect(await server.untaken()).toEqual([])
  })

  test('that throws, the write is taken back unsent, and does not hold up the next', async () => {
    const { ui } = await openWith(({ title }) => title === 'Edited' && Promise.reject(new Error('No')))
    await mutate(ui.update, EDIT)
    expect([ui.feed.data[0].title, ui.update.error.message]).toEqual(['Article 1', 'No'])
    await mutate(ui.update, { id: '1', title: 'Next' })
    expect((await server.answer('PATCH /articles/1')).body.data.attributes.title).toBe('Next')
  })
})

test('a write that waits offline is no paused mutation, and goes out by itself', async () => {
  const { ui, app } = await open()
  onlineManager.setOnline(false)
  await mutate(ui.update, EDIT)
  expect([ui.update.isPaused, app.queryClient.getMutationCache().getAll()[0].state.isPaused]).toEqual([
    true,
    false,
  ])
  await click(() => onlineManager.setOnline(true))
  await app.queryClient.resumePausedMutations()
  await server.answer('PATCH /articles/1')
  expect(ui.update.isSuccess).toBe(true)
})
