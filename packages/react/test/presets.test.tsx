import { changes } from '@sideload/core'
import { dotnet, graphiti, tobyz } from '@sideload/core/presets'
import { expect, test } from 'vitest'
import { heldServer } from './held-server'
import { click, ids, mountAll, mutate } from './writing'

const server = heldServer()
const tags = (count) => Array.from({ length: count }, (_, index) => ({ type: 'tags', id: String(index + 1) }))
const tagged = (data) => ({
  data: { type: 'articles', id: '1', relationships: { tags: { data } } },
  included: data,
})

const open = (preset) =>
  mountAll(
    ({ useResource, useMutation }) => ({
      article: useResource('articles', '1', { include: ['tags'] }),
      update: useMutation('articles', 'update'),
    }),
    preset,
  )

test('a form on an include that JsonApiDotNetCore has cut short unlinks none of the rest', async () => {
  const { ui } = open(dotnet())
  await server.answer('GET /articles/1', tagged(tags(10)))
  await mutate(ui.update, changes(ui.article.data, { tags: ui.article.data.tags.slice(1) }))
  await server.answer('GET /articles/1/relationships/tags', { data: tags(12) })
  const { body } = await server.take('PATCH /articles/1')
  expect(body.data.relationships.tags.data).toEqual(tags(12).slice(1))
})

test("the screen keeps the links that Graphiti's answer does not repeat", async () => {
  const { ui } = open(graphiti())
  await server.answer('GET /articles/1', tagged(tags(2)))
  await mutate(ui.update, { id: '1', tags: ['2', '3'] })
  await server.answer('GET /articles/1', tagged(tags(2)))
  await server.answer('PATCH /articles/1', tagged(tags(3).slice(2)))
  expect(ui.update.isSuccess).toBe(true)
  expect(ids(ui.article.data.tags)).toEqual(['2', '3'])
})

test('an href for tobyz has the real id of a resource that was still being created', async () => {
  const { ui } = mountAll(
    ({ useCollection, useMutation, useAtomicMutation }) => ({
      tags: useCollection('tags'),
      create: useMutation('tags', 'create'),
      atomic: useAtomicMutation(),
    }),
    tobyz(),
  )
  await server.answer('GET /tags', { data: [] })
  await mutate(ui.create, { name: 'new' })
  await click(() => ui.atomic.mutate((tx) => tx.delete('tags', { id: ui.tags.data[0].id })))
  await server.answer('POST /tags', { data: { type: 'tags', id: '7' } })
  const { body } = await server.take('POST /operations')
  expect(body['atomic:operations']).toEqual([{ op: 'remove', href: '/tags/7' }])
})
