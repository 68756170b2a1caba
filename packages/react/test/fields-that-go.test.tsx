import { hydrate } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { blog } from '../../core/test/blog'
import { article, comment } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable, quietApp, storedState } from './reload'
import { click, mountAll, mutate } from './writing'

const server = heldServer()
const secret = (body = 'Secret') => article(1, { body })
const bare = article(1)

async function refetch(query, route, data, rest = {}) {
  await click(query.refetch)
  await server.answer(route, { data, ...rest })
}

/** A list and a detail page that have both had the body. */
async function open(options = {}) {
  const mounted = mountReloadable(
    ({ useCollection, useResource, useMutation }) => ({
      list: useCollection('articles'),
      page: useResource('articles', '1'),
      update: useMutation('articles', 'update'),
    }),
    options,
  )
  await server.answer('GET /articles', { data: [secret()] })
  await server.answer('GET /articles/1', { data: secret() })
  return { ...mounted, refetchPage: (data) => refetch(mounted.ui.page, 'GET /articles/1', data) }
}

const hasBody =
  (body) =>
  ({ list, page }, app = undefined) => {
    for (const shown of [list.data[0], page.data, app?.cache.peek('articles', '1') ?? page.data]) {
      expect([shown.title, shown.body, shown.$raw.attributes.body]).toEqual(['Article 1', body, body])
    }
  }

describe.each([
  ['a schema', blog],
  ['no schema', undefined],
])('with %s', (_, schema) => {
  test("an attribute that a refetch lacks is gone, though another query's older answer has it", async () => {
    const { refetchPage, expectAlways } = await open({ schema })
    await refetchPage(bare)
    await expectAlways(hasBody(undefined))
    await refetchPage(bare)
    await expectAlways(hasBody(undefined))
  })
})

test.each([
  ['the same request', ({ refetchPage }) => refetchPage(secret('Back'))],
  ['another request', ({ ui }) => refetch(ui.list, 'GET /articles', [secret('Back')])],
  ['a push', ({ app }) => click(() => app.cache.push({ data: secret('Back') }))],
  [
    'a write',
    ({ ui }) => mutate(ui.update, { id: '1', body: 'Back' }).then(() => server.answer('PATCH /articles/1')),
  ],
])('it comes back with %s, and can go again', async (_, bringBack) => {
  const site = await open()
  await site.refetchPage(bare)
  await bringBack(site)
  await site.expectAlways(hasBody('Back'))
  await site.refetchPage(bare)
  await site.expectAlways(hasBody(undefined))
})

test('an answer that was already on its way does not bring it back', async () => {
  const { ui, refetchPage, expectAlways } = await open()
  await click(ui.list.refetch)
  const early = await server.take('GET /articles')
  await refetchPage(bare)
  await early.respond({ data: [secret('Older')] })
  await expectAlways(hasBody(undefined))
})

test('a write that is pending, or was confirmed after the read was sent, keeps its value', async () => {
  const { ui, refetchPage, expectAlways } = await open()
  await mutate(ui.update, { id: '1', body: 'Mine' })
  await refetchPage(bare)
  hasBody('Mine')(ui)
  await click(ui.page.refetch)
  const early = await server.take('GET /articles/1')
  await server.answer('PATCH /articles/1')
  await early.respond({ data: bare })
  await expectAlways(hasBody('Mine'))
})

test('it stays gone after the query that lost it is removed', async () => {
  const { app, unmount, refetchPage } = await open()
  await refetchPage(bare)
  unmount()
  await click(() =>
    app.queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[4] === 'resource' }),
  )
  expect(app.cache.size).toBe(1)
  const next = quietApp()
  hydrate(next.queryClient, storedState(app))
  expect([app, next].map(({ cache }) => cache.peek('articles', '1').body)).toEqual([undefined, undefined])
})

test('it goes when a newer answer to the same request is hydrated', async () => {
  const { app, expectAlways } = await open()
  const other = mountReloadable(({ useResource }) => ({ page: useResource('articles', '1') }))
  await server.answer('GET /articles/1', { data: bare })
  await click(() => hydrate(app.queryClient, storedState(other.app)))
  await expectAlways(hasBody(undefined))
})

test('it goes when the earlier answer was restored from storage', async () => {
  const first = await open()
  const app = quietApp()
  hydrate(app.queryClient, storedState(first.app))
  const { ui } = mountAll(({ useResource }) => ({ page: useResource('articles', '1') }), { app })
  await refetch(ui.page, 'GET /articles/1', bare)
  expect(ui.page.data.body).toBeUndefined()
})

test('it goes when a prefetch gets the later answer while no hook is mounted', async () => {
  const { app, unmount } = await open()
  unmount()
  await click(() =>
    app.queryClient.refetchQueries({ predicate: ({ queryKey }) => queryKey[4] === 'resource' }),
  )
  await server.answer('GET /articles/1', { data: bare })
  expect(app.cache.peek('articles', '1').body).toBeUndefined()
})

test('an answer with no attributes at all takes them all', async () => {
  const { refetchPage, expectAlways } = await open()
  await refetchPage({ type: 'articles', id: '1' })
  await expectAlways(({ page }) => expect([page.data.title, page.data.body]).toEqual([undefined, undefined]))
})

test('it goes from an included resource, and from a row that moved to another page', async () => {
  const { ui, expectAlways } = mountReloadable(({ useResource, useCollection }) => ({
    comment: useResource('comments', '1', { include: ['article'] }),
    list: useCollection('articles'),
  }))
  const owner = comment(1, { article: 'articles:1' })
  const links = { next: '/api/articles?page=2' }
  await server.answer('GET /comments/1', { data: owner, included: [secret()] })
  await server.answer('GET /articles', { data: [article(2, { body: 'Secret' })], links })
  await click(ui.list.appendNext)
  await server.answer(/page=2/, { data: [article(3)] })
  await refetch(ui.comment, 'GET /comments/1', owner, { included: [bare] })
  await refetch(ui.list, 'GET /articles', [article(3)], { links })
  await server.answer(/page=2/, { data: [article(2)] })
  await expectAlways(({ comment, list }) =>
    expect([comment.data.article, ...list.data].map(({ body }) => body)).toEqual([
      undefined,
      undefined,
      undefined,
    ]),
  )
})

describe('nothing goes', () => {
  test.each([
    ['a list that never had it', (app) => app.useCollection('articles'), [bare]],
    ['a sparse read', (app) => app.useCollection('articles', { fields: { articles: ['title'] } }), [bare]],
    ['a read with params', (app) => app.useResource('articles', '1', { params: { view: 'short' } }), bare],
  ])('through the answers of %s', async (_, useOther, data) => {
    const { ui, expectAlways } = mountReloadable((app) => ({
      page: app.useResource('articles', '1'),
      other: useOther(app),
    }))
    await server.answer('GET /articles/1', { data: secret() })
    await server.answer(/^GET/, { data })
    await refetch(ui.other, /^GET/, data)
    await expectAlways(({ page }) => expect(page.data.body).toBe('Secret'))
  })

  test('through the first answer of a page that opened from a list', async () => {
    const { app, expectAlways } = mountReloadable(({ useCollection }) => ({
      list: useCollection('articles'),
    }))
    await server.answer('GET /articles', { data: [secret()] })
    const { ui } = mountAll(({ useResource }) => ({ page: useResource('articles', '1') }), { app })
    await refetch(ui.page, 'GET /articles/1', bare)
    await expectAlways(({ list }) => expect(list.data[0].body).toBe('Secret'))
  })

  test('through a push, the answer to a write, or a row that leaves a list', async () => {
    const { ui, app, expectAlways } = await open()
    await click(() => app.cache.push({ data: bare }))
    await mutate(ui.update, { id: '1', title: 'Article 1' })
    await server.answer('PATCH /articles/1', { data: bare })
    await refetch(ui.list, 'GET /articles', [])
    await expectAlways(({ page }) => expect(page.data.body).toBe('Secret'))
  })

  test('through a later page of a list, which is another request', async () => {
    const { ui, expectAlways } = mountReloadable(({ useCollection }) => ({
      list: useCollection('comments', { include: ['article'] }),
    }))
    const pageOf = (id, included, next = undefined) => ({
      data: [comment(id, { article: 'articles:1' })],
      included,
      links: { next },
    })
    await server.answer('GET /comments', pageOf(1, [secret()], '/api/comments?page=2'))
    await click(ui.list.appendNext)
    await server.answer(/page=2/, pageOf(2, [bare]))
    await expectAlways(({ list }) => expect(list.data[0].article.body).toBe('Secret'))
  })

  test('from another variant', async () => {
    const { ui, expectAlways } = mountReloadable(({ useResource }) => ({
      live: useResource('articles', '1'),
      draft: useResource('articles', '1', { variant: 'draft' }),
    }))
    for (let turn = 0; turn < 2; turn++) await server.answer('GET /articles/1', { data: secret() })
    await refetch(ui.draft, 'GET /articles/1', bare)
    await expectAlways(({ live, draft }) =>
      expect([live.data.body, draft.data.body]).toEqual(['Secret', undefined]),
    )
  })

  test('from the relationships', async () => {
    const { ui, refetchPage } = await open()
    await refetchPage(article(1, {}, { author: 'people:9' }))
    await refetchPage(bare)
    expect(ui.page.data.author.id).toBe('9')
  })
})
