import { expect, test } from 'vitest'
import { client, seed, type Blog } from './blog'
import { mount } from './screen'
import { preset } from './server'

const include = ['comments'] as const
const bodiesOf = (comments: readonly { body: string }[]) => comments.map(({ body }) => body).sort()

/** A form for an article and its comments. With no `id`, it creates one. */
async function openForm({ id, atomic }: { id?: Blog['id']; atomic: boolean }) {
  return mount(({ useResource, useSave }) => {
    const article = useResource('articles', id, { include })
    return { article, save: useSave('articles', id ? article.data : null, { owned: include, atomic }) }
  })
}

const modes = preset.atomic === false ? [false] : [false, true]

test.each(modes)('a nested save updates, creates and deletes rows, with atomic: %s', async (atomic) => {
  const { id, commentIds } = await seed()
  const { ui, run } = await openForm({ id, atomic })
  const comments = [
    { id: commentIds[0]!, body: 'Edited' },
    { lid: 'a', body: 'New' },
  ]

  const refused = run(() => ui.save.mutateAsync({ title: 'x'.repeat(101), comments }))
  await expect(refused).rejects.toMatchObject({ name: 'JsonApiError' })
  await run(() => ui.save.mutateAsync({ title: 'Saved', comments }))

  const saved = (await client.get('articles', id, { include })).data!
  for (const article of [saved, ui.article.data!])
    expect([article.title, bodiesOf(article.comments)]).toEqual(['Saved', ['Edited', 'New']])
  await expect(client.get('comments', commentIds[1]!)).rejects.toMatchObject({ status: 404 })
})

test.each(modes)('a new parent is saved with its rows, and then updated, with atomic: %s', async (atomic) => {
  const { ui, run } = await openForm({ atomic })
  const article = { title: 'Nested', section: 'forms' }
  const { id } = await run(() => ui.save.mutateAsync({ ...article, comments: [{ lid: 'a', body: 'First' }] }))
  await run(() => ui.save.mutateAsync({ ...article, comments: [{ lid: 'a', body: 'Edited' }] }))
  expect(bodiesOf((await client.get('articles', id, { include })).data!.comments)).toEqual(['Edited'])
})
