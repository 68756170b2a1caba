// Writes that reach many resources through a relationship.

import assert from 'node:assert/strict'
import { resourceOf } from './database.mjs'
import { newText, oldText } from './lists.mjs'
import { nextTask } from './quiet.mjs'
import { assertShows, mount, times } from './screen.mjs'
import { Server } from './server.mjs'

const newComment = (id) => ({ text: newText(id), article: '1' })

/** `work` gives n comments to an article that shows, and whose comments show through `useRelated`. */
async function underParent(n, options, work) {
  const server = new Server(options)
  server.db.add('articles', 'Parent', { comments: [] })
  const screen = await mount(server, ({ useAtomicMutation, useMutation, useRelated, useResource }) => ({
    parent: useResource('articles', '1').data,
    comments: useRelated('articles', '1', 'comments').data,
    create: useMutation('comments', 'create').mutateAsync,
    atomic: useAtomicMutation().mutateAsync,
  }))
  const cost = await screen.measure(() => work(screen, server.db))
  assertShows(screen.shown.comments, times(n, newText))
  assert.deepEqual(
    screen.shown.parent.comments.map(({ id }) => id),
    times(n, String),
  )
  screen.unmount()
  return cost
}

export function relatedPushes(n, { isApart } = {}) {
  return underParent(n, {}, async (screen, db) => {
    for (let id = 1; id <= n; id++) {
      screen.cache.push({ data: resourceOf(db.add('comments', newText(id), { article: ['1'] })) })
      if (!isApart) continue
      await nextTask()
      assert.equal(screen.shown.comments.length, id, 'React did not render between two pushes')
    }
  })
}

export function childCreates(n, options) {
  return underParent(n, options, ({ shown }) => Promise.all(times(n, (id) => shown.create(newComment(id)))))
}

export function atomicCreates(n) {
  return underParent(n, {}, ({ shown }) =>
    shown.atomic((tx) => void times(n, (id) => tx.create('comments', newComment(id)))),
  )
}

/** An article's n tags are replaced by n others. Both sides of the relationship show. */
export async function replaceRelated(n) {
  const server = new Server()
  for (const text of [oldText, newText]) times(n, (id) => server.db.add('tags', text(id), { articles: [] }))
  server.db.add('articles', 'Tagged', { tags: times(n, String) })
  const screen = await mount(server, ({ useCollection, useMutation, useResource }) => ({
    article: useResource('articles', '1', { include: ['tags'] }).data,
    tags: useCollection('tags').data,
    replace: useMutation('articles', 'replaceRelated').mutateAsync,
  }))
  const tags = times(n, (id) => String(n + id))
  const cost = await screen.measure(() => screen.shown.replace({ id: '1', tags }))
  assertShows(screen.shown.article.tags, times(n, newText))
  assertShows(
    screen.shown.tags.filter(({ articles }) => articles.length > 0),
    times(n, newText).reverse(),
  )
  screen.unmount()
  return cost
}

/** The one author of a list's n rows is renamed twice. */
export async function renames(n) {
  const server = new Server()
  server.db.add('people', oldText(1))
  times(n, (id) => server.db.add('articles', oldText(id), { author: ['1'] }))
  const screen = await mount(server, ({ useCollection, useMutation }) => ({
    data: useCollection('articles', { include: ['author'] }).data,
    update: useMutation('people', 'update').mutateAsync,
  }))
  const cost = await screen.measure(async () => {
    for (const text of times(2, newText)) await screen.shown.update({ id: '1', text })
  })
  assertShows(
    screen.shown.data.map(({ author }) => author),
    Array(n).fill(newText(2)),
  )
  screen.unmount()
  return cost
}
