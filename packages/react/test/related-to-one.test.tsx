import { expect, test } from 'vitest'
import { person, wire } from '../../core/test/wire'
import { heldServer } from './held-server'
import { mountReloadable } from './reload'
import { byAda, click } from './writing'

// Several reads of one to-one's `related` route.

const server = heldServer()
const AUTHOR = 'GET /articles/1/author'

test('they agree while the owner is not cached, and an older answer for the owner gives way', async () => {
  const { ui, expectAlways } = mountReloadable(({ useRelated, useResource }) => ({
    plain: useRelated('articles', '1', 'author'),
    sparse: useRelated('articles', '1', 'author', { fields: { people: ['name'] } }),
    owner: useResource('articles', '1'),
  }))
  const owner = await server.take('GET /articles/1')
  for (let read = 0; read < 2; read++) await server.answer(AUTHOR, { data: person(9, 'Ada') })
  await click(() => ui.plain.refetch())
  await server.answer(AUTHOR, { data: person(2, 'Bob') })
  expect([ui.plain.data.name, ui.sparse.data.name]).toEqual(['Bob', 'Bob'])

  await owner.respond({ data: byAda(1) })
  await expectAlways(({ plain, sparse, owner }) =>
    expect([plain.data.id, sparse.data.id, owner.data.author.id]).toEqual(['2', '2', '2']),
  )
})

test('two stop asking where each request gets another target', async () => {
  mountReloadable(({ useRelated }) => ({
    named: useRelated('articles', '1', 'author', { fields: { people: ['name'] } }),
    linked: useRelated('articles', '1', 'author', { fields: { people: ['articles'] } }),
  }))
  let id = 0
  for (let line; id < 10 && ([line] = await server.untaken()).length > 0;) {
    const data = line.endsWith('=name') ? person(++id) : wire(`people:${++id}`, undefined, { articles: [] })
    await server.answer(line, { data })
  }
  expect(id).toBe(4)
})

test("one whose response is older than the owner's link refetches for that target", async () => {
  const { ui } = mountReloadable(({ useRelated, useResource }) => ({
    author: useRelated('articles', '1', 'author'),
    owner: useResource('articles', '1'),
  }))
  await server.answer('GET /articles/1', { data: byAda(1) })
  await server.answer(AUTHOR, { data: person(2, 'Bob') })
  await server.answer(AUTHOR, { data: person(9, 'Ada') })
  expect(ui.author.data.name).toBe('Ada')
})
