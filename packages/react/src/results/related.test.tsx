import { describe, expect, test } from 'vitest'
import { article, comment, person } from '../../../core/test/wire'
import { heldServer } from '../../test/held-server'
import { click, ids, mountAll, mutate } from '../../test/writing'

const server = heldServer()

describe('a related list', () => {
  async function openThreads(options = {}) {
    const mounted = mountAll(({ useRelated, useMutation }) => ({
      first: useRelated('articles', '1', 'comments', options),
      second: useRelated('articles', '2', 'comments'),
      create: useMutation('comments', 'create'),
      update: useMutation('comments', 'update'),
      remove: useMutation('comments', 'delete'),
      add: useMutation('articles', 'addRelated'),
      drop: useMutation('articles', 'removeRelated'),
      replace: useMutation('articles', 'replaceRelated'),
    }))
    await server.answer('GET /articles/1/comments', { data: [comment(5), comment(6)] })
    await server.answer('GET /articles/2/comments', { data: [comment(7)] })
    const { ui } = mounted
    return { ...mounted, shown: () => `${ids(ui.first.data)} | ${ids(ui.second.data)}` }
  }

  test.each([
    ['add', { id: '1', comments: ['7'] }, '5,6,7 | '],
    ['drop', { id: '1', comments: ['5'] }, '6 | 7'],
    ['replace', { id: '1', comments: ['7', '6'] }, '7,6 | '],
    ['update', { id: '5', article: '2' }, '6 | 7,5'],
    ['update', { id: '5', article: null }, '6 | 7'],
    ['remove', { id: '5' }, '6 | 7'],
    ['create', { id: 'new', body: '', article: '2' }, '5,6 | 7,new'],
  ])('follows %s with %j, when it is made, refused and confirmed', async (name, input, expected) => {
    const { ui, shown } = await openThreads()
    await mutate(ui[name], input)
    expect(shown()).toBe(expected)
    await (await server.take(/^(?!GET)/)).refuse()
    expect(shown()).toBe('5,6 | 7')
    await mutate(ui[name], input)
    await server.answer(/^(?!GET)/)
    expect(shown()).toBe(expected)
  })

  test('keeps a confirmed move over an older read, and gives way to a later one', async () => {
    const { ui, shown } = await openThreads()
    await click(() => ui.first.refetch())
    await mutate(ui.update, { id: '5', article: '2' })
    await server.answer('PATCH /comments/5')
    await server.answer('GET /articles/1/comments', { data: [comment(5), comment(6), comment(8)] })
    expect(shown()).toBe('6,8 | 7,5')
    await click(() => ui.second.refetch())
    await server.answer('GET /articles/2/comments', { data: [] })
    expect(shown()).toBe('6,8 | ')
  })

  test('puts a confirmed removal after an addition that got a 202', async () => {
    const { ui, shown } = await openThreads()
    await mutate(ui.add, { id: '1', comments: ['7'] })
    await mutate(ui.drop, { id: '1', comments: ['7'] })
    await server.answer('POST /articles/1/relationships/comments', undefined, 202)
    await server.answer('DELETE /articles/1/relationships/comments')
    expect(shown()).toBe('5,6 | ')
  })

  test.each([
    [{ insert: 'start' }, '7,5,6 | '],
    [{ filter: { body: 'x' } }, '5,6 | '],
  ])('with %j shows a new target as %s', async (options, expected) => {
    const { ui, shown } = await openThreads(options)
    await mutate(ui.add, { id: '1', comments: ['7'] })
    expect(shown()).toBe(expected)
  })

  test('keeps the order of its sort when linkage in another order is pushed', async () => {
    const { app, shown } = await openThreads({ sort: ['body'] })
    await click(() =>
      app.cache.push({ data: article(1, {}, { comments: ['comments:7', 'comments:6', 'comments:5'] }) }),
    )
    expect(shown()).toBe('5,6,7 | ')
  })

  test('refetches for a new target that is not cached', async () => {
    const { ui } = await openThreads()
    await mutate(ui.add, { id: '1', comments: ['8'] })
    await server.answer('POST /articles/1/relationships/comments')
    expect(await server.untaken()).toEqual(['GET /articles/1/comments'])
  })
})

describe('a related resource', () => {
  async function openAuthor() {
    const mounted = mountAll(({ useRelated, useResource, useMutation }) => ({
      author: useRelated('articles', '1', 'author'),
      owner: useResource('articles', '1'),
      grace: useResource('people', '8'),
      replace: useMutation('articles', 'replaceRelated'),
      adopt: useMutation('people', 'addRelated'),
      remove: useMutation('people', 'delete'),
    }))
    await server.answer('GET /articles/1/author', { data: person(9) })
    await server.answer('GET /people/8', { data: person(8) })
    return mounted
  }

  test.each([
    ['replace', { id: '1', author: '8' }, '8'],
    ['replace', { id: '1', author: null }, undefined],
    ['adopt', { id: '8', articles: ['1'] }, '8'],
    ['remove', { id: '9' }, undefined],
  ])('follows %s with %j, and its rollback', async (name, input, expected) => {
    const { ui } = await openAuthor()
    await mutate(ui[name], input)
    expect(ui.author.data?.id).toBe(expected)
    await (await server.take(/^(?!GET)/)).refuse()
    expect(ui.author.data.id).toBe('9')
  })

  test('follows a newer read of its owner, and refetches for a target that is not cached', async () => {
    const { ui } = await openAuthor()
    await server.answer('GET /articles/1', { data: article(1, {}, { author: 'people:9' }) })
    await click(() => ui.owner.refetch())
    await server.answer('GET /articles/1', { data: article(1, {}, { author: 'people:8' }) })
    expect([ui.author.data.id, await server.untaken()]).toEqual(['8', []])
    await click(() => ui.owner.refetch())
    await server.answer('GET /articles/1', { data: article(1, {}, { author: 'people:7' }) })
    expect(await server.untaken()).toEqual(['GET /articles/1/author'])
  })
})
