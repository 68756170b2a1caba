import { describe, expect, test } from 'vitest'
import { client, deletedId, idsOf, numbered, seed, sortedIds } from './blog'
import { mount } from './screen'
import { connect, isServer, pageOf } from './server'

const blog = await seed({ articles: 7, comments: 5 })
const { id, filter } = blog
// A filter that is ignored must show, also on a server that was empty.
await client.create('articles', { title: 'Elsewhere', section: 'other' })
const TITLES = numbered('Article', 7)
// Drupal counts only if a module has it do so. Without a count, it has no link to the last page either.
const knowsLastPage = !isServer('drupal') || (await client.list('tags')).meta?.count !== undefined
const titlesOf = (rows?: readonly { title: string }[]) => rows?.map(({ title }) => title)

describe('a list', () => {
  test('pages to the end with include, fields, sort and filter', async () => {
    const { ui, run } = await mount(({ useCollection }) => ({
      feed: useCollection('articles', {
        filter,
        sort: ['-title'],
        include: ['copyEditor', 'tags'],
        fields: { articles: ['title', 'publishedAt'], people: ['firstName'] },
        page: pageOf(3),
      }),
    }))
    expect(ui.feed.error).toBe(null)
    expect(ui.feed.data).toHaveLength(3)
    await run(ui.feed.appendNext)
    await run(ui.feed.appendNext)

    expect(ui.feed.hasNext).toBe(false)
    expect(titlesOf(ui.feed.data)).toEqual(TITLES.toReversed())
    for (const { publishedAt, copyEditor, tags, $raw } of ui.feed.data!) {
      expect(publishedAt).toEqual(new Date('2024-03-05T10:00:00Z'))
      expect(copyEditor?.firstName).toBe('Grace')
      expect(tags.map(({ name }) => name).sort()).toEqual(['green', 'red'])
      expect($raw.attributes).not.toHaveProperty('section')
    }
  })

  test('that fits the default page has no next one, and may include nothing', async () => {
    const { ui } = await mount(({ useCollection }) => ({
      feed: useCollection('articles', { filter, include: [] }),
    }))
    expect(ui.feed).toMatchObject({ error: null, hasNext: false })
    expect(ui.feed.data).toHaveLength(7)
  })

  test("has the server's total and its number of pages, which follow a delete", async () => {
    const { filter, id } = await seed({ articles: 4, comments: 0 })
    const options = { filter, page: pageOf(3) }
    const { ui, run } = await mount(({ useCollection, usePage, useMutation }) => ({
      feed: useCollection('articles', options),
      page: usePage('articles', options),
      remove: useMutation('articles', 'delete'),
    }))
    // ActiveModelSerializers sends page links and no count.
    const counted = (total: number) => (isServer('rails') || !knowsLastPage ? undefined : total)
    const paged = (count: number) => (knowsLastPage ? count : undefined)
    expect((await client.list('articles', options)).total).toBe(counted(4))
    expect([ui.feed.total, ui.page.total, ui.page.pageCount]).toEqual([counted(4), counted(4), paged(2)])
    await run(() => ui.remove.mutateAsync({ id }))
    expect([ui.feed.total, ui.page.total, ui.page.pageCount]).toEqual([counted(3), counted(3), paged(1)])
  })

  test('moves one page at a time', async () => {
    const { ui, run } = await mount(({ usePage }) => ({
      page: usePage('articles', { filter, sort: ['title'], page: pageOf(3) }),
    }))
    const after = async (move: 'next' | 'previous' | 'first' | 'last') => {
      await run(ui.page[move])
      return titlesOf(ui.page.data)
    }
    expect(ui.page.hasPrevious).toBe(false)
    expect(await after('next')).toEqual(TITLES.slice(3, 6))
    expect(await after(knowsLastPage ? 'last' : 'next')).toEqual(TITLES.slice(6))
    expect(ui.page.hasNext).toBe(false)
    expect(await after('previous')).toEqual(TITLES.slice(3, 6))
    expect(await after('first')).toEqual(TITLES.slice(0, 3))
  })
})

describe('one resource', () => {
  test('includes two steps, or is refused unsent', async () => {
    const { ui, sent } = await mount(({ useResource }) => ({
      article: useResource('articles', id, { include: ['comments.author'] }),
    }))
    if (isServer('nest')) {
      expect(ui.article.error?.message).toMatch(/not sent.*useRelated/)
      expect(sent).toEqual([])
    } else {
      expect(ui.article.data?.comments.map(({ author }) => author?.firstName)).toEqual(Array(5).fill('Grace'))
    }
  })

  test('that does not exist is a 404', async () => {
    const missing = await deletedId()
    const { ui } = await mount(({ useResource }) => ({ article: useResource('articles', missing) }))
    expect(ui.article.error).toMatchObject({ name: 'JsonApiError', status: 404 })
  })
})

describe.each([
  ['whose owner is not cached', false],
  ['whose owner is cached', true],
])('a relationship %s', (_, isCached) => {
  test('pages to the end with include', async () => {
    const { ui, run } = await mount(({ useResource, useRelated }) => {
      const owner = useResource('articles', id, { enabled: isCached })
      const enabled = !isCached || owner.isSuccess
      return {
        comments: useRelated('articles', id, 'comments', { include: ['author'], page: pageOf(2), enabled }),
      }
    })
    expect(ui.comments.error).toBe(null)
    await run(ui.comments.appendNext)
    await run(ui.comments.appendNext)
    expect(ui.comments.hasNext).toBe(false)
    // Not every server counts a relationship.
    expect(isServer('nest') ? [5] : [5, undefined]).toContain(ui.comments.total)
    expect(sortedIds(ui.comments.data!)).toEqual(blog.commentIds.toSorted())
    expect(ui.comments.data!.map(({ author }) => author?.firstName)).toEqual(Array(5).fill('Grace'))
  })

  test('gives a to-one, and nothing where nothing is linked', async () => {
    const bare = (await client.create('articles', { title: 'Bare', section: 'bare' })).data.id
    const { ui } = await mount(({ useResources, useRelated }) => {
      const owners = useResources('articles', [id, bare], { enabled: isCached })
      const enabled = !isCached || owners.isSuccess
      return {
        editor: useRelated('articles', id, 'copyEditor', { enabled }),
        nobody: useRelated('articles', bare, 'copyEditor', { enabled }),
        none: useRelated('articles', bare, 'comments', { enabled }),
      }
    })
    expect(ui.editor).toMatchObject({ error: null, data: { firstName: 'Grace' } })
    expect(ui.nobody).toMatchObject({ error: null, data: null })
    expect(ui.none).toMatchObject({ error: null, data: [], hasNext: false })
  })
})

test('a relationship is sorted, or that is refused unsent', async () => {
  const { ui, sent } = await mount(({ useRelated }) => ({
    comments: useRelated('articles', id, 'comments', { sort: ['-body'] }),
  }))
  if (isServer('django', 'drupal')) {
    expect(ui.comments.error?.message).toMatch(/not sent.*list/)
    expect(sent).toEqual([])
  } else {
    expect(ui.comments.data?.map(({ body }) => body)).toEqual(numbered('Comment', 5).toReversed())
  }
})

describe('several by id', () => {
  const [first, , third] = blog.articleIds as [string, string, string]

  test('come in the order asked for, without those that do not exist', async () => {
    const missing = await deletedId()
    const { ui, sent } = await mount(({ useResources }) => ({
      some: useResources('articles', [third, missing, first], { include: ['author'] }),
      one: useResources('tags', [blog.blue]),
      none: useResources('articles', [missing]),
    }))
    expect(idsOf(ui.some.data!)).toEqual([third, first])
    expect(ui.some.data![0]!.author?.firstName).toBe('Ada')
    expect(ui.one.data).toMatchObject([{ name: 'blue' }])
    expect(ui.none.data).toEqual([])
    expect(sent).toHaveLength(3)
  })

  test('share one request with batch', async () => {
    const { ui, sent } = await mount(
      ({ useResource }) => ({ first: useResource('articles', first), third: useResource('articles', third) }),
      connect({ batch: true }),
    )
    expect([ui.first.data?.title, ui.third.data?.title]).toEqual(['Article 1', 'Article 3'])
    expect(sent).toHaveLength(1)
  })
})
