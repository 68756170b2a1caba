import { dehydrate, HydrationBoundary, QueryClientProvider } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { lazy, StrictMode, Suspense, useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { article, person } from '../../core/test/wire'
import { BASE_URL, flush, heldServer } from './held-server'
import { captureErrors, holdTime, passTime, queryClientWith } from './screen'

const server = heldServer()

const MINUTE = 60_000
const OPTIONS = { include: ['author'] }
const FEED = { data: [article(1, {}, { author: 'people:9' })], included: [person(9, 'Ada')] }

let errors
beforeEach(() => void (errors = captureErrors()))
afterEach(() => expect(errors.mock.calls).toEqual([]))

/** A process of its own, with its own copy of Sideload and so its own clock. `skew` is how far ahead that is. */
async function startMachine({ skew = 0, ...options } = {}) {
  vi.resetModules()
  const { createClient } = await import('@sideload/core')
  const { blog } = await import('../../core/test/blog')
  const { createHooks } = await import('../src')
  const { createQueries } = await import('../src/queries')
  const client = createClient({ baseUrl: BASE_URL, schema: blog, ...options })
  const hooks = createHooks(client)
  const queries = createQueries(client)

  function Feed({ isSuspense }) {
    const useList = isSuspense ? hooks.useSuspenseCollection : hooks.useCollection
    const { data, appendNext, hasNext } = useList('articles', OPTIONS)
    const text = data?.map(({ title, author }) => `${title} by ${author?.name}`).join(', ') ?? 'Pending'
    return <button onClick={appendNext}>{text + (hasNext ? ', more' : '')}</button>
  }
  const Detail = () => <h1>{hooks.useResource('articles', '1').data?.title}</h1>

  /** One request to a server, or one tab of a browser. */
  const session = () => {
    const queryClient = queryClientWith({ staleTime: 5 * MINUTE })
    const page = (state, children = <Feed />) => (
      <StrictMode>
        <QueryClientProvider client={queryClient}>
          <HydrationBoundary state={state}>{children}</HydrationBoundary>
        </QueryClientProvider>
      </StrictMode>
    )
    return { queryClient, page, cache: () => hooks.getCache(queryClient) }
  }

  /** Prefetches and renders. The state is as it crosses the network. */
  async function serve(query, route, answer, children) {
    if (skew) passTime(skew)
    const { queryClient } = session()
    const done = queryClient[query.getNextPageParam ? 'fetchInfiniteQuery' : 'fetchQuery'](query)
    await server.answer(route, answer)
    await done
    const state = JSON.parse(JSON.stringify(dehydrate(queryClient)))
    const html = renderToString(session().page(state, children))
    if (skew) passTime(-skew)
    return { state, html }
  }
  return { Feed, Detail, hooks, queries, session, serve, feed: queries.collection('articles', OPTIONS) }
}

async function hydratePage(html, page) {
  const container = document.createElement('div')
  container.innerHTML = html
  const node = container.firstElementChild
  const root = await act(async () => hydrateRoot(container, page, { onRecoverableError: console.error }))
  onTestFinished(() => act(() => root.unmount()))
  await flush()
  return {
    keptMarkup: container.firstElementChild === node,
    text: () => container.textContent,
    click: () => act(() => container.querySelector('button').click()),
    navigate: async (next) => {
      await act(async () => root.render(next))
      await flush()
    },
  }
}

/** Renders the feed on one machine, and hydrates it on another. */
async function visit({ route = 'GET /articles', answer = FEED, isSuspense, ...options } = {}) {
  const node = await startMachine(options)
  const { state, html } = await node.serve(node.feed, route, answer, <node.Feed isSuspense={isSuspense} />)
  const browser = await startMachine()
  const tab = browser.session()
  const view = await hydratePage(html, tab.page(state, <browser.Feed isSuspense={isSuspense} />))
  return { node, browser, tab, html, ...view }
}

test.each([
  ['useCollection', false],
  ['useSuspenseCollection', true],
])(
  '%s renders on a server, hydrates with no mismatch and no second request, and is live',
  async (_, isSuspense) => {
    const { html, text, keptMarkup, tab } = await visit({ isSuspense })
    expect(html).toBe('<button>Article 1 by Ada</button>')
    expect(keptMarkup).toBe(true)
    expect(await server.untaken()).toEqual([])

    act(() => tab.cache().push({ data: person(9, 'Grace') }))
    expect(text()).toBe('Article 1 by Grace')
  },
)

test('a detail page renders on both sides from a prefetched list', async () => {
  const node = await startMachine()
  const { state, html } = await node.serve(node.feed, 'GET /articles', FEED, <node.Detail />)
  expect(html).toBe('<h1>Article 1</h1>')
  const browser = await startMachine()
  const { keptMarkup } = await hydratePage(html, browser.session().page(state, <browser.Detail />))
  expect(keptMarkup).toBe(true)
  expect(await server.untaken()).toEqual([])
})

test('what was not prefetched is pending on the server, and loads in the browser', async () => {
  const { session, Feed } = await startMachine()
  const html = renderToString(session().page(undefined, <Feed />))
  expect(html).toBe('<button>Pending</button>')
  expect(await server.untaken()).toEqual([])
  const { text } = await hydratePage(html, session().page())
  await server.answer('GET /articles', FEED)
  expect(text()).toBe('Article 1 by Ada')
})

test('a state that arrives on navigating updates what is already mounted', async () => {
  const { node, browser, tab, navigate, text } = await visit()
  const { state } = await node.serve(node.queries.resource('articles', '1'), 'GET /articles/1', {
    data: article(1, { title: 'New' }),
  })
  await navigate(tab.page(state, <browser.Feed />))
  expect(text()).toBe('New by Ada')
})

test.each([
  ['relative', '?page=2'],
  ["under the server's own baseUrl", 'http://localhost/api/internal/articles?page=2'],
  ['under the public address', 'https://example.com/api/articles?page=2'],
])(
  "with another baseUrl on the server, a link that is %s pages and refetches through the browser's",
  async (_, next) => {
    const answer = { ...FEED, links: { next } }
    const { text, click, tab } = await visit({
      baseUrl: `${BASE_URL}/internal`,
      route: 'GET /internal/articles',
      answer,
    })
    expect(text()).toBe('Article 1 by Ada, more')
    click()
    await server.answer('GET /articles?page=2&include=author', {
      data: [article(2, {}, { author: 'people:9' })],
    })
    expect(text()).toBe('Article 1 by Ada, Article 2 by Ada')

    act(() => void tab.queryClient.refetchQueries())
    expect(await server.untaken()).toEqual(['GET /articles?include=author'])
  },
)

test('two requests at once share no data', async () => {
  const { session, queries, Detail } = await startMachine({
    headers: ({ context }) => ({ 'x-user': context }),
  })
  const [ada, grace] = [session(), session()]
  const done = Promise.all([
    ada.queryClient.prefetchQuery(queries.resource('articles', '1', { context: 'ada' })),
    grace.queryClient.prefetchQuery(queries.resource('articles', '1', { context: 'grace' })),
  ])
  const requests = [await server.take('GET /articles/1'), await server.take('GET /articles/1')]
  const answer = (user, attributes) =>
    requests.find(({ headers }) => headers.get('x-user') === user).respond({ data: article(1, attributes) })
  await answer('grace', { title: 'For Grace', body: 'Secret' })
  expect(renderToString(ada.page(undefined, <Detail />))).toBe('<h1></h1>')
  await answer('ada', { title: 'For Ada' })
  await done

  expect([ada, grace].map(({ page }) => renderToString(page(undefined, <Detail />)))).toEqual([
    '<h1>For Ada</h1>',
    '<h1>For Grace</h1>',
  ])
  expect(ada.cache().peek('articles', '1').body).toBeUndefined()
  expect(JSON.stringify(dehydrate(ada.queryClient))).not.toMatch(/Grace|Secret/)
})

describe('a query that is streamed while it is pending', () => {
  async function stream(isSuspense) {
    const node = await startMachine()
    const { queryClient } = node.session()
    void queryClient.prefetchInfiniteQuery(node.feed)
    const request = await server.take('GET /articles')
    const state = dehydrate(queryClient, { shouldDehydrateQuery: () => true })
    for (const query of state.queries)
      query.promise = query.promise.then((data) => JSON.parse(JSON.stringify(data)))

    const browser = await startMachine()
    const tab = browser.session()
    const { navigate, ...view } = await hydratePage('', tab.page(undefined, null))
    await navigate(
      tab.page(
        state,
        <Suspense fallback="Loading">
          <browser.Feed isSuspense={isSuspense} />
        </Suspense>,
      ),
    )
    return { request, tab, ...view }
  }

  test.each([
    ['Pending', false],
    ['Loading', true],
  ])(
    "shows %s, then the server's answer with no request of its own, and pages on",
    async (waiting, isSuspense) => {
      const { request, text, click } = await stream(isSuspense)
      expect(text()).toBe(waiting)
      await request.respond({ ...FEED, links: { next: '?page=2' } })
      await flush()
      expect(text()).toBe('Article 1 by Ada, more')
      expect(await server.untaken()).toEqual([])

      click()
      await server.answer('GET /articles?page=2&include=author', { data: [] })
      expect(text()).toBe('Article 1 by Ada')
    },
  )

  test('does not undo what the browser learnt in the meantime', async () => {
    const { request, text, tab } = await stream(false)
    act(() => tab.cache().push({ data: person(9, 'Grace') }))
    await request.respond(FEED)
    await flush()
    expect(text()).toBe('Article 1 by Grace')
  })
})

describe.each([
  ['ahead', MINUTE],
  ['behind', -MINUTE],
])("when the server's clock is a minute %s", (_, skew) => {
  beforeEach(holdTime)

  test('a push and a refetch in the browser each win over what was hydrated', async () => {
    const { tab, text, keptMarkup } = await visit({ skew })
    expect(keptMarkup).toBe(true)
    expect(await server.untaken()).toEqual([])
    act(() => tab.cache().push({ data: person(9, 'Grace') }))
    expect(text()).toBe('Article 1 by Grace')

    act(() => void tab.queryClient.refetchQueries())
    await server.answer('GET /articles', { ...FEED, included: [person(9, 'Edsger')] })
    expect(text()).toBe('Article 1 by Edsger')
  })

  test('a page that was rendered before a change does not undo it on navigating', async () => {
    const { node, browser, tab, navigate, text } = await visit({ skew })
    passTime(10_000)
    const { state } = await node.serve(node.queries.resource('articles', '1'), 'GET /articles/1', {
      data: article(1),
    })
    passTime(10_000)
    act(() => tab.cache().push({ data: article(1, { title: 'Changed' }) }))
    await navigate(tab.page(state, <browser.Detail />))
    expect(text()).toBe('Changed')
  })

  test('a detail page that opens from the hydrated list is stale after staleTime', async () => {
    const { browser, tab, navigate, text } = await visit({ skew })
    passTime(5 * MINUTE + 1000)
    await navigate(tab.page(undefined, <browser.Detail />))
    expect(text()).toBe('Article 1')
    expect(await server.untaken()).toEqual(['GET /articles/1'])
  })
})

describe('a boundary that hydrates after the rest of the page has come alive', () => {
  /** `name` is the component in the boundary. Its code arrives with `hydrateLate`. */
  async function open(name, { listed = FEED, props } = {}) {
    const controls = {}
    // An update of the boundary's own parent would make React give up its HTML.
    const pageOf = ({ hooks }, Late) => {
      function Layout() {
        hooks.useCollection('articles', OPTIONS)
        const { mutate } = hooks.useMutation('articles', 'update')
        useEffect(() => void (controls.mutate = mutate))
      }
      return (
        <>
          <Layout />
          <Suspense>
            <Late {...props} />
          </Suspense>
        </>
      )
    }
    const [node, browser] = [await startMachine(), await startMachine()]
    const { state, html } = await node.serve(node.feed, 'GET /articles', listed, pageOf(node, node[name]))
    let arrive
    const code = new Promise((resolve) => (arrive = () => resolve({ default: browser[name] })))
    const tab = browser.session()
    const view = await hydratePage(
      html,
      tab.page(
        state,
        pageOf(
          browser,
          lazy(() => code),
        ),
      ),
    )
    return {
      ...view,
      tab: { ...tab, ...controls },
      async hydrateLate() {
        await act(async () => arrive())
        await flush()
      },
    }
  }

  const CHANGES = {
    'a push': ({ cache }) => act(() => cache().push({ data: article(1, { title: 'New' }) })),
    'a pending write': ({ mutate }) => act(async () => mutate({ id: '1', title: 'New' })),
    async 'a refetch'({ queryClient }) {
      void queryClient.refetchQueries()
      await server.answer('GET /articles', {
        ...FEED,
        data: [{ ...FEED.data[0], ...article(1, { title: 'New' }) }],
      })
    },
  }

  describe.each(Object.keys(CHANGES))('matches its HTML, and then shows %s', (change) => {
    test.each([
      ['a list', 'Feed', {}, 'New by Ada'],
      ['a list under Suspense', 'Feed', { isSuspense: true }, 'New by Ada'],
      ['a resource that opens from a list', 'Detail', {}, 'New'],
    ])('in %s', async (_, name, props, after) => {
      const { text, tab, hydrateLate } = await open(name, { props })
      await CHANGES[change](tab)
      expect(text()).toMatch('Article 1')
      await hydrateLate()
      expect(text()).toBe(after)
    })
  })

  test('is empty at first where the server had nothing, though the browser has fetched it since', async () => {
    const { text, tab, hydrateLate } = await open('Detail', { listed: { data: [] } })
    await CHANGES['a refetch'](tab)
    await hydrateLate()
    expect(text()).toBe('New')
  })
})

test('a new server render of the first page keeps the pages that were loaded, and reads them again', async () => {
  const page = (next, ...data) => ({ data, links: { next: next && `/api/articles?page[number]=${next}` } })
  const by = (id, title) => article(id, { title }, { author: null })
  const shown = () => text().replaceAll(' by undefined', '')
  const { node, browser, tab, text, click, navigate } = await visit({
    answer: page(2, by(1, 'A'), by(2, 'B')),
  })
  click()
  await server.answer('GET /articles', page(3, by(3, 'C'), by(4, 'D')))

  const { state } = await node.serve(node.feed, 'GET /articles', page(2, by(0, 'New'), by(1, 'A')))
  await navigate(tab.page(state, <browser.Feed />))
  expect(shown()).toBe('New, A, B, C, D, more')

  await server.answer('GET /articles', page(2, by(0, 'New'), by(1, 'A')))
  await server.answer('GET /articles', page(3, by(2, 'B2'), by(3, 'C')))
  expect(shown()).toBe('New, A, B2, C, more')
  expect(await server.untaken()).toEqual([])
})
