import { expect, test } from 'vitest'
import { article, wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { ids, mountAll, mutate } from './writing'

// A write dates from its response. One that comes late must not have the last word over an unconfirmed write.

const server = heldServer()
const articleWith = (...comments) => ({
  data: article(1, {}, { comments: comments.map(({ id }) => `comments:${id}`) }),
  included: comments,
})
const commentOn = (owner) => wire('comments:5', { body: 'Hello' }, { article: owner })

async function openArticle() {
  const { ui } = mountAll(({ useResource, useMutation, useAction }) => ({
    detail: useResource('articles', '1', { include: ['comments'] }),
    create: useMutation('comments', 'create'),
    move: useMutation('comments', 'update'),
    update: useMutation('articles', 'update'),
    claim: useAction('articles', { path: 'articles/{id}/claim' }),
  }))
  await server.answer('GET /articles/1', articleWith())
  return ui
}

test('an update that crossed a write with an unreadable response is followed by a refetch', async () => {
  const ui = await openArticle()
  await mutate(ui.move, { id: '5', article: '1' })
  const late = await server.take('PATCH /comments/5')
  await mutate(ui.update, { id: '1', comments: [] })
  await server.answer('PATCH /articles/1', { data: 'Saved' })
  await server.answer('GET /articles/1', articleWith())
  await late.respond({ data: commentOn('articles:1') })
  await server.answer('GET /articles/1', articleWith())
  expect([ui.detail.data.comments, await server.untaken()]).toEqual([[], []])
})

test('so is a create whose resource an action has linked meanwhile', async () => {
  const ui = await openArticle()
  const claimed = articleWith(commentOn('articles:1'))
  await mutate(ui.create, { body: 'Hello', article: null })
  const late = await server.take('POST /comments')
  await mutate(ui.claim, { id: '1' })
  await server.answer('POST /articles/1/claim', claimed)
  await server.answer('GET /articles/1', claimed)
  await late.respond({ data: commentOn(null) }, 201)
  await server.answer('GET /articles/1', claimed)
  expect([ids(ui.detail.data.comments), await server.untaken()]).toEqual([['5'], []])
})
