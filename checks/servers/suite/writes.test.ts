import { expect, test } from 'vitest'
import { client, numbered, seed } from './blog'
import { mount, openEditor, savedArticle } from './screen'
import { isServer, pageOf } from './server'

test('a create is saved with its links, and joins the list', async () => {
  const blog = await seed()
  const { ui, run, expectSaved } = await openEditor(blog)
  const input = { title: 'Zoë', section: blog.section, author: blog.grace, tags: [blog.blue] }
  const { id } = await run(() => ui.create.mutateAsync({ ...input, copyEditor: null, comments: [] }))
  expect(await savedArticle(id)).toMatchObject({ title: 'Zoë', author: blog.grace, tags: [blog.blue] })
  expect(ui.feed.data).toHaveLength(2)
  await expectSaved({})
})

test('an update is saved', async () => {
  const blog = await seed()
  const { ui, run, expectSaved } = await openEditor(blog)
  const changed = { title: 'A "new", title', publishedAt: new Date('2025-01-02T03:04:05Z') }
  await run(() => ui.update.mutateAsync({ id: blog.id, ...changed }))
  await expectSaved(changed)
})

test('an update with fields saves what they do not list', async () => {
  const { id } = await seed()
  const { ui, run } = await mount(({ useMutation }) => ({
    update: useMutation('articles', 'update', { fields: { articles: ['section'] } }),
  }))
  await run(() => ui.update.mutateAsync({ id, title: 'Unlisted' }))
  expect((await savedArticle(id)).title).toBe('Unlisted')
})

test('an attribute is cleared, or that is refused unsent', async () => {
  const blog = await seed()
  const { ui, run, sent, expectSaved } = await openEditor(blog)
  const clearing = run(() => ui.update.mutateAsync({ id: blog.id, publishedAt: null }))
  if (isServer('nest')) {
    await expect(clearing).rejects.toThrow(/not sent.*publishedAt/)
    expect(sent.filter((line) => !line.startsWith('GET'))).toEqual([])
    await expectSaved({})
  } else {
    await clearing
    await expectSaved({ publishedAt: null })
  }
})

test('an update that is not valid has fieldErrors, and all of it is taken back', async () => {
  const blog = await seed()
  const { ui, run, expectSaved } = await openEditor(blog)
  const input = { id: blog.id, title: 'x'.repeat(101), tags: [blog.blue] }
  await expect(run(() => ui.update.mutateAsync(input))).rejects.toMatchObject({ name: 'JsonApiError' })
  expect(ui.update.error?.fieldErrors).toEqual({ title: [expect.stringMatching(/long|100|range/)] })
  await expectSaved({})
})

test('an update of a resource that someone has deleted is a 404', async () => {
  const blog = await seed({ articles: 2 })
  const { ui, run, expectSaved } = await openEditor(blog)
  const id = blog.articleIds[1]!
  await client.delete('articles', { id })
  await expect(run(() => ui.update.mutateAsync({ id, title: 'Late' }))).rejects.toMatchObject({ status: 404 })
  expect(ui.feed.data).toHaveLength(1)
  await expectSaved({})
})

test('a delete is saved', async () => {
  const blog = await seed({ articles: 2 })
  const { ui, run, expectFreshFeed } = await openEditor(blog)
  await run(() => ui.delete.mutateAsync({ id: blog.id }))
  await expect(client.get('articles', blog.id)).rejects.toMatchObject({ status: 404 })
  expect(ui.article.data).toBe(null)
  await expectFreshFeed()
})

test('a delete while paging skips no row', async () => {
  const { filter, articleIds } = await seed({ articles: 7 })
  const { ui, run } = await mount(({ useCollection, useMutation }) => ({
    feed: useCollection('articles', { filter, sort: ['title'], page: pageOf(3) }),
    delete: useMutation('articles', 'delete'),
  }))
  await run(ui.feed.appendNext)
  await run(() => ui.delete.mutateAsync({ id: articleIds[1]! }))
  await run(ui.feed.appendNext)
  expect(ui.feed).toMatchObject({ hasNext: false, appendError: null })
  expect(ui.feed.data!.map(({ title }) => title)).toEqual(numbered('Article', 7).toSpliced(1, 1))
})
