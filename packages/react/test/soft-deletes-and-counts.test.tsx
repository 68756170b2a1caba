import { attr, defineSchema, toMany, toOne } from '@sideload/core'
import { laravel } from '@sideload/core/presets'
import { describe, expect, test } from 'vitest'
import { wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { ids, mountAll, mutate } from './writing'

const server = heldServer()

const schema = defineSchema({
  posts: {
    attributes: { title: attr.string(), deletedAt: attr.date({ nullable: true }) },
    relationships: { author: toOne('people', { inverse: 'posts' }) },
  },
  people: { attributes: { name: attr.string() }, relationships: { posts: toMany('posts') } },
})

const NOW = '2025-01-02T03:04:05.000Z'
const post = (id, attributes) => wire(`posts:${id}`, { title: 'Post', deletedAt: null, ...attributes })
const ada = (posts) => ({ ...wire('people:9', { name: 'Ada' }), relationships: { posts } })

const open = (useRead, options = laravel()) =>
  mountAll(
    (hooks) => ({
      read: useRead(hooks),
      create: hooks.useMutation('posts', 'create'),
      update: hooks.useMutation('posts', 'update'),
      delete: hooks.useMutation('posts', 'delete'),
      rename: hooks.useMutation('people', 'update'),
      add: hooks.useMutation('people', 'addRelated'),
    }),
    { ...options, schema },
  ).ui

async function update(ui, input, echoed) {
  await mutate(ui.update, { id: '1', ...input })
  await server.answer('PATCH /posts/1', { data: post(1, echoed) })
}

describe('a soft delete', () => {
  test.each([
    ['a list', ({ useCollection }) => useCollection('posts'), 'GET /posts'],
    ['a live list', ({ useCollection }) => useCollection('posts', { live: true }), 'GET /posts'],
    ['a relationship', ({ useRelated }) => useRelated('people', '9', 'posts'), 'GET /people/9/posts'],
  ])('takes the row out of %s, and a restore puts it back', async (_, useRead, route) => {
    const ui = open(useRead)
    await server.answer(route, { data: [post(1), post(2)] })
    await update(ui, { deletedAt: new Date(NOW) }, { deletedAt: NOW })
    await server.answer(route, { data: [post(2)] })
    expect(ids(ui.read.data)).toEqual(['2'])

    await update(ui, { deletedAt: null })
    await server.answer(route, { data: [post(1), post(2)] })
    expect(ids(ui.read.data)).toEqual(['1', '2'])
  })

  test('takes it out of an include', async () => {
    const ui = open(({ useResource }) => useResource('people', '9', { include: ['posts'] }))
    await server.answer('GET /people/9', {
      data: ada({ data: [{ type: 'posts', id: '1' }] }),
      included: [post(1)],
    })
    await update(ui, { deletedAt: new Date(NOW) }, { deletedAt: NOW })
    await server.answer('GET /people/9', { data: ada({ data: [] }) })
    expect(ui.read.data.posts).toEqual([])
  })

  test('is noticed where only the response has it', async () => {
    const ui = open(({ useCollection }) => useCollection('posts'))
    await server.answer('GET /posts', { data: [post(1)] })
    await update(ui, { title: 'Spam' }, { title: 'Spam', deletedAt: NOW })
    expect(await server.untaken()).toEqual(['GET /posts'])
  })

  test.each([
    ['the value stays as it was', [post(1)], { deletedAt: null }, {}, laravel()],
    ['the response repeats it for a row that was not cached', [], { title: 'New' }, {}, laravel()],
    ['the client has no softDeleteFields', [post(1)], { deletedAt: new Date(NOW) }, { deletedAt: NOW }, {}],
  ])('is not assumed when %s', async (_, data, input, echoed, options) => {
    const ui = open(({ useCollection }) => useCollection('posts'), options)
    await server.answer('GET /posts', { data })
    await update(ui, input, echoed)
    expect(await server.untaken()).toEqual([])
  })
})

describe('a count from withCount', () => {
  const countIn = ({ data }) => data.$raw.relationships.posts.meta.count

  async function openCounted() {
    const ui = open(({ useResource }) => useResource('people', '9', { params: { withCount: 'posts' } }))
    await server.answer('GET /people/9', { data: ada({ meta: { count: 2 } }) })
    return ui
  }

  const created = { ...post(3), relationships: { author: { data: { type: 'people', id: '9' } } } }
  test.each([
    ['addRelated', 'add', { id: '9', posts: ['3'] }, 'POST /people/9/relationships/posts', undefined, 3],
    [
      'a create that links back',
      'create',
      { title: 'Post', author: '9' },
      'POST /posts',
      { data: created },
      3,
    ],
    ['a delete', 'delete', { id: '1' }, 'DELETE /posts/1', undefined, 1],
    ['a soft delete', 'update', { id: '1', deletedAt: new Date(NOW) }, 'PATCH /posts/1', undefined, 1],
  ])('follows %s', async (_, mutation, input, route, response, count) => {
    const ui = await openCounted()
    await mutate(ui[mutation], input)
    await server.answer(route, response)
    await server.answer('GET /people/9', { data: ada({ meta: { count } }) })
    expect(countIn(ui.read)).toBe(count)
  })

  test('is not refetched for a write to another field', async () => {
    const ui = await openCounted()
    await mutate(ui.rename, { id: '9', name: 'Augusta' })
    await server.answer('PATCH /people/9')
    await update(ui, { title: 'New' }, { title: 'New' })
    expect([await server.untaken(), countIn(ui.read)]).toEqual([[], 2])
  })
})
