import { changes } from '@sideload/core'
import { hydrate, QueryClient } from '@tanstack/react-query'
import { describe, expect, test } from 'vitest'
import { fakeApi, reply } from '../../core/test/fake-api'
import { article, comment, person, ref } from '../../core/test/wire'
import { createQueries } from '../src/queries'
import { heldServer } from './held-server'
import { mountReloadable, quietApp, storedState } from './reload'
import { titles } from './screen'
import { click, ids, mountAll, mutate } from './writing'

const server = heldServer()
const inLocale = (locale, options = {}) => ({ variant: locale, params: { locale }, ...options })
const hello = (title, linkage = undefined) => article(1, { title }, linkage)
const listIn = (locale) => `GET /articles?locale=${locale}`

/** The same list in English and in French, and the writes in French. */
async function openBoth(writeOptions = {}) {
  const french = inLocale('fr', writeOptions)
  const mounted = mountReloadable(({ useCollection, useMutation, useAtomicMutation }) => ({
    en: useCollection('articles', inLocale('en', { insert: 'start' })),
    fr: useCollection('articles', inLocale('fr', { insert: 'start' })),
    create: useMutation('articles', 'create', french),
    update: useMutation('articles', 'update', french),
    updateEnglish: useMutation('articles', 'update', inLocale('en')),
    add: useMutation('articles', 'addRelated', french),
    remove: useMutation('articles', 'delete', french),
    atomic: useAtomicMutation(french),
  }))
  await server.answer(listIn('en'), { data: [hello('Hello', { tags: [] })] })
  await server.answer(listIn('fr'), { data: [hello('Bonjour', { tags: [] })] })
  return mounted
}
const shows = (en, fr) => (ui) => expect([titles(ui.en.data), titles(ui.fr.data)]).toEqual([en, fr])

describe('reads', () => {
  test('a list that goes from English to French and back shows English, with no request', async () => {
    const { rerender, expectAlways } = mountReloadable(
      ({ useCollection }, variant) => ({
        list: useCollection('articles', { filter: { langcode: variant }, variant }),
      }),
      { props: 'en' },
    )
    await server.answer('GET /articles?filter[langcode]=en', { data: [hello('Hello')] })
    rerender('fr')
    await server.answer('GET /articles?filter[langcode]=fr', { data: [hello('Bonjour')] })
    rerender('en')
    await expectAlways(({ list }) => expect(titles(list.data)).toEqual(['Hello']))
    expect(await server.untaken()).toEqual([])
  })

  test.each([
    ['useResource', (app, options) => app.useResource('articles', '1', options), (row) => row],
    ['useCollection', (app, options) => app.useCollection('articles', options), (row) => [row]],
    ['usePage', (app, options) => app.usePage('articles', options), (row) => [row]],
    ['useRelated', (app, options) => app.useRelated('people', '9', 'articles', options), (row) => [row]],
  ])('%s keeps a variant apart, with its includes, and does not send it', async (_, useRead, toData) => {
    const include = ['author']
    const { expectAlways } = mountReloadable((app) => ({
      live: useRead(app, { include }),
      draft: useRead(app, { include, variant: 'draft' }),
    }))
    const answer = (text) =>
      server.answer(/^GET/, {
        data: toData(hello(text, { author: 'people:9' })),
        included: [person(9, text)],
      })
    const [first, second] = [await answer('Live'), await answer('Draft')]
    expect([second.line, [...second.headers]]).toEqual([first.line, [...first.headers]])
    await expectAlways(({ live, draft }, { cache }) => {
      expect([live.data, draft.data].flat().map(({ title, author }) => title + author.name)).toEqual([
        'LiveLive',
        'DraftDraft',
      ])
      const peeked = [undefined, 'draft', 'other'].map(
        (variant) => cache.peek('articles', '1', { variant })?.title,
      )
      expect(peeked).toEqual(['Live', 'Draft', undefined])
    })
  })

  test('the client does not send it', async () => {
    const { client, requests, lines } = fakeApi(({ method }) =>
      method === 'GET' ? { data: [] } : reply(204),
    )
    await client.list('articles', { variant: 'draft' })
    await client.update('articles', { id: '1', title: 'x' }, { variant: 'draft' })
    expect(lines()).toEqual(['GET /articles', 'PATCH /articles/1'])
    expect(JSON.stringify(requests)).not.toContain('draft')
  })

  test('later pages stay in their variant', async () => {
    const { ui, expectAlways } = mountReloadable(({ useCollection, usePage, useResource }) => ({
      live: useResource('articles', '1'),
      list: useCollection('articles', { variant: 'a' }),
      page: usePage('articles', { variant: 'b' }),
    }))
    await server.answer('GET /articles/1', { data: hello('Live') })
    for (let turn = 0; turn < 2; turn++)
      await server.answer('GET /articles', { data: [], links: { next: '/api/articles?page=2' } })
    await click(ui.list.appendNext)
    await server.answer(/page=2/, { data: [hello('A')] })
    await click(ui.page.next)
    await server.answer(/page=2/, { data: [hello('B')] })
    await expectAlways((_, { cache }) =>
      expect([undefined, 'a', 'b'].map((variant) => cache.peek('articles', '1', { variant }).title)).toEqual([
        'Live',
        'A',
        'B',
      ]),
    )
  })

  test('a detail page opens from a list of its own variant only', async () => {
    const { app } = mountReloadable(({ useCollection }) => ({
      list: useCollection('articles', { variant: 'fr' }),
    }))
    await server.answer('GET /articles', { data: [hello('Bonjour')] })
    const { ui } = mountAll(
      ({ useResource }) => ({
        fr: useResource('articles', '1', { variant: 'fr' }),
        en: useResource('articles', '1', { variant: 'en' }),
        plain: useResource('articles', '1'),
      }),
      { app },
    )
    expect([ui.fr.data?.title, ui.en.data, ui.plain.data]).toEqual(['Bonjour', undefined, undefined])
    expect(await server.untaken()).toHaveLength(2)
  })

  test('a prefetch serves the hooks of its variant, and no other', async () => {
    const [app, queryClient] = [quietApp(), new QueryClient()]
    const queries = createQueries(app.client)
    const prefetches = [
      queryClient.prefetchQuery(queries.resource('articles', '1', { variant: 'fr' })),
      queryClient.prefetchInfiniteQuery(queries.collection('articles', { variant: 'en' })),
    ]
    await server.answer('GET /articles/1', { data: hello('Bonjour') })
    await server.answer('GET /articles', { data: [hello('Hello')] })
    await Promise.all(prefetches)
    hydrate(app.queryClient, storedState({ queryClient }))
    const { ui } = mountAll(
      ({ useResource, useCollection, useSuspenseResource, useSuspenseCollection }) => ({
        fr: useResource('articles', '1', { variant: 'fr' }),
        suspenseFr: useSuspenseResource('articles', '1', { variant: 'fr' }),
        en: useSuspenseCollection('articles', { variant: 'en' }),
        plain: useCollection('articles'),
      }),
      { app },
    )
    expect(titles([ui.fr.data, ui.suspenseFr.data, ...ui.en.data])).toEqual(['Bonjour', 'Bonjour', 'Hello'])
    expect(await server.untaken()).toEqual(['GET /articles'])
  })

  test('keepPrevious shows the last variant until the next one is there', async () => {
    const { ui, rerender } = mountReloadable(
      ({ useResource }, variant) => ({ page: useResource('articles', '1', { variant, keepPrevious: true }) }),
      { props: 'en' },
    )
    await server.answer('GET /articles/1', { data: hello('Hello') })
    rerender('fr')
    expect(ui.page).toMatchObject({ data: { title: 'Hello' }, isPlaceholderData: true })
    await server.answer('GET /articles/1', { data: hello('Bonjour') })
    expect(ui.page.data.title).toBe('Bonjour')
  })

  test("useRelated follows its own variant's link, and writes", async () => {
    const { ui, rerender } = mountReloadable(
      ({ useResource, useRelated, useMutation }, enabled) => ({
        fr: useResource('articles', '1', { variant: 'fr' }),
        frComments: useRelated('articles', '1', 'comments', { variant: 'fr', enabled }),
        comments: useRelated('articles', '1', 'comments', { enabled }),
        create: useMutation('comments', 'create', { variant: 'fr' }),
      }),
      { props: false },
    )
    const relationships = { comments: { links: { related: '/api/fr/comments' } } }
    await server.answer('GET /articles/1', { data: { ...hello('Bonjour'), relationships } })
    rerender(true)
    await server.answer('GET /fr/comments', { data: [comment(1)] })
    await server.answer('GET /articles/1/comments', { data: [comment(1)] })
    await mutate(ui.create, { body: 'Salut', article: '1' })
    expect([ui.frComments.data.length, ui.comments.data.length]).toEqual([2, 1])
    await server.answer('POST /comments', { data: comment(2, { article: 'articles:1' }) }, 201)
    expect(await server.untaken()).toContain('GET /articles/1/comments')
  })
})

describe('writes', () => {
  const input = { id: '1', title: 'Salut' }

  test.each([
    ['an update', 'update', input],
    ['an atomic update', 'atomic', (tx) => void tx.update('articles', input)],
  ])('%s shows in its own variant, and once confirmed the other refetches', async (_, hook, input) => {
    const { ui, expectAlways } = await openBoth()
    await mutate(ui[hook], input)
    shows(['Hello'], ['Salut'])(ui)
    expect([ui.en.data[0].$pending, ui.fr.data[0].$pending]).toEqual([false, true])
    const request = await server.take(/^P/)
    expect(await server.untaken()).toEqual([])
    await request.respond()
    expect(await server.untaken()).toEqual([listIn('en')])
    await expectAlways((ui) => {
      shows(['Hello'], ['Salut'])(ui)
      expect([ui.en.isStale, ui.fr.isStale]).toEqual([true, false])
    })
  })

  test('a relationship write makes the other variant stale too', async () => {
    const { ui } = await openBoth()
    await mutate(ui.add, { id: '1', tags: ['5'] })
    await server.answer(/^POST/)
    expect([ui.en.data[0].tags, ui.fr.data[0].tags].map(ids)).toEqual([[], ['5']])
    expect(await server.untaken()).toContain(listIn('en'))
  })

  test('a refused write leaves the other variant alone', async () => {
    const { ui } = await openBoth()
    await mutate(ui.update, input)
    await (await server.take(/^PATCH/)).refuse()
    shows(['Hello'], ['Bonjour'])(ui)
    expect(await server.untaken()).toEqual([])
  })

  test('a query of another variant goes stale only if it shows the resource, and refetches when it mounts', async () => {
    const { ui, app } = await openBoth()
    const useOthers = ({ useResource }) => ({
      including: useResource('comments', '1', { include: ['article'] }),
      unrelated: useResource('articles', '2'),
    })
    const { unmount } = mountAll(useOthers, { app })
    await server.answer('GET /comments/1', {
      data: comment(1, { article: 'articles:1' }),
      included: [hello('Hi')],
    })
    await server.answer('GET /articles/2', { data: article(2) })
    unmount()
    await mutate(ui.update, input)
    await server.answer(/^PATCH/)
    await server.take(listIn('en'))
    expect(await server.untaken()).toEqual([])
    mountAll(useOthers, { app })
    expect(await server.untaken()).toEqual(['GET /comments/1?include=article'])
  })

  test('a detail page that opens from a stale list of another variant refetches', async () => {
    const { app, ui } = mountReloadable(({ useMutation }) => ({
      update: useMutation('articles', 'update', { variant: 'fr' }),
    }))
    const list = mountAll(({ useCollection }) => ({ list: useCollection('articles') }), { app })
    await server.answer('GET /articles', { data: [hello('Hello')] })
    list.unmount()
    await mutate(ui.update, input)
    await server.answer(/^PATCH/)
    mountAll(({ useResource }) => ({ page: useResource('articles', '1') }), { app })
    expect(await server.untaken()).toEqual(['GET /articles/1'])
  })

  test('a first load of another variant that was already on its way is read again', async () => {
    const { ui } = mountReloadable(({ useCollection, useMutation }) => ({
      en: useCollection('articles', inLocale('en')),
      update: useMutation('articles', 'update', { variant: 'fr' }),
    }))
    const early = await server.take(listIn('en'))
    await mutate(ui.update, { id: '1', publishedAt: new Date(0) })
    await server.answer(/^PATCH/)
    await early.respond({ data: [hello('Hello')] })
    expect(await server.untaken()).toEqual([listIn('en')])
  })

  test('writes to one resource go out in order, whatever their variants', async () => {
    const { ui } = await openBoth()
    await mutate(ui.update, input)
    await mutate(ui.updateEnglish, { id: '1', title: 'Hi' })
    shows(['Hi'], ['Salut'])(ui)
    expect(await server.untaken()).toEqual(['PATCH /articles/1?locale=fr'])
  })

  test('a pending create shows in its own variant, and once confirmed every list refetches', async () => {
    const { ui, expectAlways } = await openBoth()
    await mutate(ui.create, { title: 'Neuf' })
    shows(['Hello'], ['Neuf', 'Bonjour'])(ui)
    await server.answer(/^POST/, { data: article(2, { title: 'Neuf' }) }, 201)
    await expectAlways(shows(['Hello'], ['Neuf', 'Bonjour']))
    expect((await server.untaken()).sort()).toEqual([listIn('en'), listIn('fr')])
  })

  test('a temporary id works in another variant', async () => {
    const { ui, app } = await openBoth()
    await mutate(ui.create, { title: 'Neuf' })
    const { id } = ui.fr.data[0]
    const pages = mountAll(
      ({ useResource }) => ({
        en: useResource('articles', id, inLocale('en')),
        fr: useResource('articles', id, inLocale('fr')),
      }),
      { app },
    ).ui
    expect([pages.en.data?.title, pages.fr.data.title]).toEqual([undefined, 'Neuf'])
    await mutate(ui.updateEnglish, { id, title: 'New' })
    await server.answer(/^POST/, { data: article(2, { title: 'Neuf' }) }, 201)
    await server.answer('PATCH /articles/2?locale=en', { data: article(2, { title: 'New' }) })
    expect([pages.en.data.title, pages.fr.data.title]).toEqual(['New', 'Neuf'])
  })

  test("`changes` takes the whole linkage from the write's variant", async () => {
    const { ui } = mountReloadable(({ useResource, useMutation }) => ({
      live: useResource('articles', '1'),
      draft: useResource('articles', '1', inLocale('fr', { include: ['tags'], partial: ['tags'] })),
      update: useMutation('articles', 'update', inLocale('fr')),
    }))
    await server.answer('GET /articles/1', { data: hello('Hello', { tags: ['tags:1'] }) })
    await server.answer(/locale=fr/, { data: hello('Bonjour', { tags: [] }) })
    await mutate(ui.update, changes(ui.draft.data, { tags: ['3'] }))
    await server.answer('GET /articles/1/relationships/tags?locale=fr', { data: [ref('tags:2')] })
    expect(ids((await server.take(/^PATCH/)).body.data.relationships.tags.data)).toEqual(['2', '3'])
  })

  test('a delete removes it from all, and a refusal brings it back to all', async () => {
    const { ui, expectAlways } = await openBoth({ invalidate: false })
    await mutate(ui.remove, { id: '1' })
    shows([], [])(ui)
    await (await server.take(/^DELETE/)).refuse()
    shows(['Hello'], ['Bonjour'])(ui)
    await mutate(ui.remove, { id: '1' })
    await server.answer(/^DELETE/)
    await expectAlways(shows([], []))
  })

  test('an older read of a variant that was not loaded yet does not bring a deleted resource back', async () => {
    const { ui, app } = await openBoth({ invalidate: false })
    await mutate(ui.remove, { id: '1' })
    const other = mountAll(({ useCollection }) => ({ de: useCollection('articles', inLocale('de')) }), {
      app,
    }).ui
    const early = await server.take(listIn('de'))
    await server.answer(/^DELETE/)
    await early.respond({ data: [hello('Hallo')] })
    expect(other.de.data).toEqual([])
  })
})

describe('the cache', () => {
  test('a push shows in its own variant', async () => {
    const { app, expectAlways } = await openBoth()
    await click(() => app.cache.push({ data: hello('Salut') }, { variant: 'fr' }))
    await click(() => app.cache.push({ data: hello('Plain') }))
    await expectAlways(shows(['Hello'], ['Salut']))
  })

  test('evict removes it from all, and a later push brings it back to one', async () => {
    const { app, expectAlways } = await openBoth()
    await click(() => app.cache.evict('articles', '1'))
    await expectAlways(shows([], []))
    await click(() => app.cache.push({ data: hello('Salut') }, { variant: 'fr' }))
    await expectAlways(shows([], ['Salut']))
  })

  test.each([[[]], [['1']]])('invalidate(type, ...%j) reaches every variant', async (id) => {
    const { app } = await openBoth()
    await click(() => app.cache.invalidate('articles', ...id))
    expect((await server.untaken()).sort()).toEqual([listIn('en'), listIn('fr')])
  })
})
