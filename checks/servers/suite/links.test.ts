import { changes } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { client, seed } from './blog'
import { mount, openEditor, savedArticle } from './screen'

describe('a many-to-many', () => {
  test('gains and loses targets, also those that it has already or never had', async () => {
    const blog = await seed()
    const { id, red, green, blue } = blog
    const { ui, run, expectSaved } = await openEditor(blog)
    await run(() => ui.add.mutateAsync({ id, tags: [green, blue] }))
    await expectSaved({ tags: [red, green, blue].sort() })
    await run(() => ui.remove.mutateAsync({ id, tags: [red] }))
    await expectSaved({ tags: [green, blue].sort() })
    await run(() => ui.remove.mutateAsync({ id, tags: [red, green] }))
    await expectSaved({ tags: [blue] })
  })
})

test("removing a target that is another resource's leaves it there", async () => {
  const blog = await seed({ articles: 2 })
  const { ui, run, expectSaved } = await openEditor(blog)
  await run(() => ui.remove.mutateAsync({ id: blog.articleIds[1]!, comments: [blog.commentIds[0]!] }))
  await expectSaved({})
})

test('a one-to-many loses a target, which still exists, and gains it again', async () => {
  const blog = await seed()
  const [first, second] = blog.commentIds as [string, string]
  const { ui, run, expectSaved } = await openEditor(blog)
  await run(() => ui.remove.mutateAsync({ id: blog.id, comments: [first] }))
  await expectSaved({ comments: [second] })
  await run(() => ui.add.mutateAsync({ id: blog.id, comments: [first] }))
  await expectSaved({ comments: [first, second].sort() })
})

describe.each(['replace', 'update'] as const)('%s', (action) => {
  test('replaces, clears and fills a many-to-many', async () => {
    const blog = await seed()
    const { ui, run, expectSaved } = await openEditor(blog)
    for (const tags of [[blog.green, blog.blue].sort(), [], [blog.red]]) {
      await run(() => ui[action].mutateAsync({ id: blog.id, tags }))
      await expectSaved({ tags })
    }
  })

  test('replaces, clears and fills a one-to-many', async () => {
    const blog = await seed()
    const { ui, run, expectSaved } = await openEditor(blog)
    for (const comments of [blog.commentIds.slice(1), [], blog.commentIds.toSorted()]) {
      await run(() => ui[action].mutateAsync({ id: blog.id, comments }))
      await expectSaved({ comments })
    }
  })

  test('replaces, clears and fills a to-one', async () => {
    const blog = await seed()
    const { ui, run, expectSaved } = await openEditor(blog)
    for (const copyEditor of [blog.ada, null, blog.grace]) {
      await run(() => ui[action].mutateAsync({ id: blog.id, copyEditor }))
      await expectSaved({ copyEditor })
    }
  })
})

describe('changes', () => {
  test("saves a form's attributes and links together", async () => {
    const blog = await seed()
    const { ui, run, expectSaved } = await openEditor(blog)
    const before = ui.article.data!
    const tags = [blog.green, blog.blue].sort()
    await run(() => ui.update.mutateAsync(changes(before, { title: 'Edited', author: null, tags })))
    await expectSaved({ title: 'Edited', author: null, tags })
  })

  test('unlinks no target that the form did not show', async () => {
    const { id, red, green, blue } = await seed()
    const { ui, run } = await mount(({ useMutation }) => ({ update: useMutation('articles', 'update') }))
    const shown = { id, tags: [{ type: 'tags', id: red }] }
    await run(() => ui.update.mutateAsync(changes(shown, { tags: [blue] })))
    expect((await savedArticle(id)).tags).toEqual([green, blue].sort())
  })
})

test('a write with include resolves to the targets that it linked', async () => {
  const { id, red, green, blue, grace } = await seed()
  const { data } = await client.update(
    'articles',
    { id, author: grace, tags: [green, blue] },
    { include: ['author', 'tags'] },
  )
  expect(data.author?.firstName).toBe('Grace')
  expect(data.tags?.map(({ name }) => name).sort()).toEqual(['blue', 'green'])
  expect((await savedArticle(id)).tags).not.toContain(red)
})
