import { defineSchema } from '@sideload/core'
import { focusManager, QueryClientProvider } from '@tanstack/react-query'
import { fireEvent, render, renderHook, screen, waitFor, within } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { article, person, wire } from '../../core/test/wire'
import { Inspector } from '../src/devtools'
import { heldServer } from './held-server'
import { goOffline, types } from './offline-app'
import { quietApp } from './reload'
import { byAda, click, feedOf, mountAll, mutate } from './writing'

const server = heldServer()

const useBlog = ({ useCollection, useMutation }) => ({
  feed: useCollection('articles', { include: ['author'], sort: ['title'] }),
  create: useMutation('articles', 'create'),
  update: useMutation('articles', 'update'),
  remove: useMutation('articles', 'delete'),
  comment: useMutation('comments', 'create'),
})
const FEED = 'useCollection("articles", {"include":["author"],"sort":["title"]})'

const panelOf = ({ queryClient, client }, props = {}) => (
  <QueryClientProvider client={queryClient}>
    <Inspector client={client} {...props} />
  </QueryClientProvider>
)

async function open(first = feedOf(1, 2)) {
  const app = quietApp()
  render(panelOf(app))
  const mounted = mountAll(useBlog, { app })
  await server.answer('GET /articles', first)
  return mounted
}

const showTab = (name) => fireEvent.click(screen.getByRole('tab', { name }))
const textsOf = (elements) => [...elements].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim())
const listed = () => textsOf(screen.getByRole('list', { name: 'Resources' }).children)
const rows = () => [...document.querySelectorAll('tbody tr')].map((row) => textsOf(row.children))
const expectSoon = (get, expected) => waitFor(() => expect(get()).toEqual(expected), { timeout: 5000 })

describe('resources', () => {
  test('are listed by type, and found by id or value', async () => {
    await open()
    await expectSoon(listed, ['articles 1 Article 1', 'articles 2 Article 2', 'people 9 Ada'])
    fireEvent.change(screen.getByRole('combobox'), { target: { value: 'articles' } })
    await expectSoon(listed, ['articles 1 Article 1', 'articles 2 Article 2'])
    for (const value of ['articles:2', 'ARTICLE 2']) {
      fireEvent.change(screen.getByRole('searchbox'), { target: { value } })
      await expectSoon(listed, ['articles 2 Article 2'])
    }
  })

  test('show what is pending beside what is confirmed, their links, and the queries that hold them', async () => {
    const { ui } = await open()
    await mutate(ui.update, { id: '1', title: 'Edited' })
    await mutate(ui.remove, { id: '2' })
    await expectSoon(listed, [
      'articles 1 pending Edited',
      'articles 2 being deleted Article 2',
      'people 9 Ada',
    ])
    fireEvent.change(screen.getByRole('combobox'), {
      target: { value: screen.getByText('Pending (2)').value },
    })
    expect(listed()).toHaveLength(2)
    fireEvent.click(screen.getByRole('button', { name: /articles 1/ }))
    expect(rows()).toContainEqual(['title', '"Edited"', '"Article 1"'])
    expect(rows()).toContainEqual(['author', 'people 9', 'the same'])

    const detail = within(screen.getByRole('region', { name: 'Resource' }))
    fireEvent.click(detail.getByRole('button', { name: 'people 9' }))
    expect([rows(), textsOf(detail.getAllByRole('listitem'))]).toEqual([
      [['name', '"Ada"']],
      [`${FEED} mounted`],
    ])
  })

  test('show the partial linkage of each query that has some, and what is pending in it', async () => {
    const app = quietApp()
    render(panelOf(app))
    const { ui } = mountAll(
      ({ useResource, useMutation }) => ({
        article: useResource('articles', '1', { include: ['tags'], filter: { 'tags.name': 'b' } }),
        add: useMutation('articles', 'addRelated'),
      }),
      { app },
    )
    await server.answer('GET /articles/1', {
      data: article(1, {}, { tags: ['tags:2'] }),
      included: [wire('tags:2')],
    })
    fireEvent.click(await screen.findByRole('button', { name: /articles 1/ }, { timeout: 5000 }))
    const partial = () => within(screen.getByRole('list', { name: 'Partial linkage' }))
    const lines = () => textsOf(partial().getByRole('listitem').children)
    const heading = 'tags in useResource("articles", "1", {"include":["tags"],"filter":{"tags.name":"b"}})'
    expect(lines()).toEqual([heading, 'Confirmed tags 2'])

    await mutate(ui.add, { id: '1', tags: ['3'] })
    await expectSoon(lines, [heading, 'Shown tags 2tags 3', 'Confirmed tags 2'])
    await server.answer('POST /articles/1/relationships/tags')
    await expectSoon(lines, [heading, 'Confirmed tags 2tags 3'])

    fireEvent.click(partial().getByRole('button', { name: 'tags 2' }))
    expect(screen.queryByRole('list', { name: 'Partial linkage' })).toBe(null)
  })

  test('stay chosen through a look at another tab, and when they get their real id', async () => {
    const { ui } = await open()
    await mutate(ui.create, { title: 'New' })
    fireEvent.change(screen.getByRole('searchbox'), { target: { value: 'new' } })
    fireEvent.click(await screen.findByRole('button', { name: /being created/ }, { timeout: 5000 }))
    showTab('Writes')
    await server.answer('POST /articles', { data: wire('articles:7', { title: 'New' }) }, 201)
    showTab('Resources')
    await expectSoon(listed, ['articles 7 New'])
    expect(screen.getByRole('heading', { level: 3 }).textContent.trim()).toBe('articles 7')
  })

  test('of each variant are apart', async () => {
    const { app } = await open(feedOf())
    await click(() => app.cache.push({ data: person(9, 'Adèle') }, { variant: 'fr' }))
    await expectSoon(listed, ['people 9 Ada', 'people 9 fr Adèle'])
  })

  test('are drawn a hundred at a time, however many there are', async () => {
    await open({ data: Array.from({ length: 1000 }, (_, id) => article(id)) })
    await expectSoon(() => listed().length, 100)
    fireEvent.click(screen.getByText('Show more of 1000'))
    expect(listed()).toHaveLength(200)
  })
})

test('each write says what it waits for', async () => {
  const { ui } = await open()
  showTab('Writes')
  await mutate(ui.update, { id: '2', title: 'Done' })
  await server.answer('PATCH /articles/2')
  await mutate(ui.update, { id: '1', title: 'A' })
  await mutate(ui.update, { id: '1', title: 'B' })
  await goOffline()
  await mutate(ui.create, { title: 'New' })
  const { id } = ui.feed.data[0]
  await mutate(ui.comment, { body: 'Hi', article: id })
  const create = `create articles (new ${id.slice(-4)})`
  await expectSoon(rows, [
    [expect.stringMatching('create comments'), 'waiting', create, 'body: "Hi", article'],
    [create, 'waiting', 'the network', 'title: "New"'],
    ['update articles 1', 'waiting', 'update articles 1', 'title: "B"'],
    ['update articles 1', 'sent', 'the answer', 'title: "A"'],
    ['update articles 2', 'confirmed', '', 'title: "Done"'],
  ])
})

describe('a request has its cause', () => {
  const written = (hook, input, ...answer) =>
    async function write({ ui }) {
      await mutate(ui[hook], input)
      await server.answer(/^(POST|PATCH|DELETE)/, ...answer)
    }

  test.each([
    [
      'refetched, as articles 1 changed title and the list sorts by it',
      written('update', { id: '1', title: 'Z' }),
    ],
    ['refetched, as articles 7 was created, and', written('create', { title: 'Z' }, { data: byAda(7) }, 201)],
    ['refetched, as articles 1 was deleted, and', written('remove', { id: '1' })],
    ['links to what is not cached', written('update', { id: '1', author: '5' })],
    ['refetched, as the app invalidated it', ({ app }) => click(() => app.queryClient.invalidateQueries())],
    ['refetched, as the app asked for that', ({ ui }) => click(ui.feed.refetch)],
    ['the next page', ({ ui }) => click(ui.feed.appendNext)],
    [
      'refetched, as it was stale when the window got the focus',
      async ({ app }) => {
        onTestFinished(() => focusManager.setFocused(undefined))
        await app.queryClient.invalidateQueries({ refetchType: 'none' })
        await click(() => focusManager.setFocused(true))
      },
    ],
  ])('%s', async (cause, happen) => {
    const mounted = await open({ ...feedOf(1, 2), links: { next: '/api/articles?page[number]=2' } })
    showTab('Requests')
    await happen(mounted)
    await server.take('GET /articles')
    await expectSoon(() => rows()[0]?.slice(2), ['waiting', expect.stringContaining(cause)])
    expect(rows().at(-1).slice(1)).toEqual([
      'GET http://localhost/api/articles?include=author&sort=title',
      expect.stringMatching(/^200 \d+ ms$/),
      `first load ${FEED}`,
    ])
  })
})

test('a refetch keeps its cause when StrictMode cancels it and starts it again', async () => {
  const { app, unmount } = await open()
  unmount()
  const { ui } = mountAll(({ useMutation }) => ({ update: useMutation('articles', 'update') }), { app })
  await mutate(ui.update, { id: '1', title: 'Z' })
  await server.answer('PATCH /articles/1')
  showTab('Requests')
  renderHook(() => useBlog(app), { wrapper: app.wrapper, reactStrictMode: true })
  await expectSoon(
    () => rows()[0].at(-1),
    expect.stringContaining('articles 1 changed title and the list sorts by it'),
  )
})

test('no header or writeOnly value shows, and nothing is left after logging out', async () => {
  const app = quietApp({ schema: defineSchema(types), headers: { authorization: 'SECRET' } })
  render(panelOf(app))
  const { ui } = mountAll(
    ({ useMutation }) => ({ create: useMutation('articles', 'create', { headers: { key: 'SECRET' } }) }),
    { app },
  )
  await mutate(ui.create, { title: 'Plain', password: 'SECRET' })
  fireEvent.click(await screen.findByRole('button', { name: /Plain/ }))
  const pages = [document.body.innerHTML]
  await server.answer(
    'POST /articles',
    { data: wire('articles:1', { title: 'Plain', password: 'SECRET' }) },
    201,
  )
  for (const tab of ['Writes', 'Requests']) {
    showTab(tab)
    await expectSoon(() => rows().length, 1)
    pages.push(document.body.innerHTML)
  }
  expect(pages.join()).not.toMatch(/SECRET|password/)
  await click(() => app.queryClient.clear())
  await expectSoon(rows, [])
})

test('while it is hidden it renders nothing, and misses no request', async () => {
  const app = quietApp()
  const { container, rerender } = render(panelOf(app, { hidden: true }))
  mountAll(useBlog, { app })
  await server.answer('GET /articles', feedOf(1))
  expect(container.innerHTML).toBe('')

  rerender(panelOf(app))
  showTab('Requests')
  expect(rows().map((row) => row.at(-1))).toEqual([`first load ${FEED}`])
})

test('it lists the requests of each client that it has been given', async () => {
  const ada = quietApp()
  const bob = quietApp({ queryClient: ada.queryClient })
  const { rerender } = render(panelOf(ada))
  rerender(panelOf(bob))
  bob.mount(() => bob.useResource('articles', '2'))
  await server.answer('GET /articles/2', { data: article(2) })
  ada.mount(() => ada.useResource('articles', '1'))
  await server.answer('GET /articles/1', { data: article(1) })

  showTab('Requests')
  expect(rows().map((row) => row.at(-1))).toEqual([
    'first load useResource("articles", "1")',
    'first load useResource("articles", "2")',
  ])
})

test.each(['before', 'after'])(
  'it lists the requests of another client whose hook mounts %s it',
  async (when) => {
    const ada = quietApp()
    const bob = quietApp({ queryClient: ada.queryClient })
    ada.mount(() => ada.useResource('articles', undefined))
    if (when === 'after') render(panelOf(ada))
    const { result } = bob.mount(() => bob.useResource('articles', '2', { enabled: false }).refetch)
    if (when === 'before') render(panelOf(ada))
    await click(() => void result.current())
    await server.answer('GET /articles/2', { data: article(2) })

    showTab('Requests')
    expect(rows().map((row) => row.at(-1))).toEqual([expect.stringContaining('useResource("articles", "2")')])
  },
)

test('it leaves a server render as it is', () => {
  expect(renderToString(panelOf(quietApp()))).toBe('')
})

test('in production it renders nothing', async () => {
  vi.stubEnv('NODE_ENV', 'production').resetModules()
  onTestFinished(vi.unstubAllEnvs)
  const { Inspector: InProduction } = await import('../src/devtools')
  expect(InProduction({ client: quietApp().client })).toBe(null)
})
