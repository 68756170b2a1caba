import { changes } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { seed } from './blog'
import { openEditor, savedArticle } from './screen'
import { connect, isServer, preset } from './server'

test.runIf(preset.atomic === false)('an atomic request is refused unsent', async () => {
  const blog = await seed()
  const { ui, run, sent, expectSaved } = await openEditor(blog)
  const before = sent.length
  const writing = run(() =>
    ui.atomic.mutateAsync((tx) => tx.update('articles', { id: blog.id, title: 'No' })),
  )
  await expect(writing).rejects.toThrow(/not sent.*each write/)
  expect(sent).toHaveLength(before)
  await expectSaved({})
})

// json-api-nestjs takes them, but its preset sends them only when told to.
describe.runIf(preset.atomic !== false || isServer('nest'))('an atomic request', () => {
  async function open() {
    const blog = await seed({ articles: 2 })
    return { ...blog, ...(await openEditor(blog, connect({ atomic: true }))) }
  }

  test('creates, updates and deletes', async () => {
    const { ui, run, expectSaved, id, articleIds, section, ada } = await open()
    await run(() =>
      ui.atomic.mutateAsync((tx) => {
        tx.delete('articles', { id: articleIds[1]! })
        tx.create('articles', { title: 'New', section, author: ada })
        tx.update('articles', changes(ui.article.data!, { title: 'Edited', tags: [] }))
      }),
    )
    expect(ui.feed.data).toMatchObject([{ id, title: 'Edited' }, { title: 'New' }])
    await expectSaved({ title: 'Edited', tags: [] })
  })

  test('adds, removes, replaces and clears links', async () => {
    const { ui, run, expectSaved, id, commentIds, red, green, blue, grace } = await open()
    await run(() =>
      ui.atomic.mutateAsync((tx) => {
        tx.removeRelated('articles', { id, tags: [red] })
        tx.addRelated('articles', { id, tags: [blue] })
        tx.replaceRelated('articles', { id, comments: commentIds.slice(1) })
        tx.replaceRelated('articles', { id, author: grace })
        tx.replaceRelated('articles', { id, copyEditor: null })
      }),
    )
    const links = {
      tags: [green, blue].sort(),
      comments: commentIds.slice(1),
      author: grace,
      copyEditor: null,
    }
    await expectSaved(links)
  })

  test('links to what it creates, or is refused unsent', async () => {
    const { ui, run, expectSaved, id, red, green } = await open()
    const writing = run(() =>
      ui.atomic.mutateAsync((tx) => {
        tx.addRelated('articles', { id, tags: [tx.create('tags', { name: 'new' })] })
      }),
    )
    if (isServer('nest')) {
      await expect(writing).rejects.toThrow(/not sent.*Create that one first/)
      await expectSaved({})
    } else {
      const [tag] = await writing
      await expectSaved({ tags: [red, green, tag!.id].sort() })
    }
  })

  test('that fails names its operation, and is rolled back unless the preset says otherwise', async () => {
    const { ui, run, id, articleIds } = await open()
    const writing = run(() =>
      ui.atomic.mutateAsync((tx) => {
        tx.update('articles', { id, title: 'First' })
        tx.update('articles', { id: articleIds[1]!, title: 'x'.repeat(101) })
      }),
    )
    await expect(writing).rejects.toMatchObject({
      operations: [{ index: 1, fieldErrors: { title: [expect.any(String)] } }],
    })
    expect((await savedArticle(id)).title).toBe(preset.atomic === false ? 'First' : 'Article 1')
  })
})
