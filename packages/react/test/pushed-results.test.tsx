import { defineSchema, toMany } from '@sideload/core'
import { describe, expect, test } from 'vitest'
import { article, person, wire } from '../../core/test/wire'
import { createApp } from './app'
import { openBoards } from './mocked-boards'
import { click, ids } from './writing'

const open = () =>
  openBoards(({ useResource }) => ({
    board: useResource('boards', '1', { include: ['cards'] }),
    german: useResource('boards', '1', { variant: 'de' }),
  }))
const cardsIn = (ui) => ui.board.data.cards.map(({ name }) => name).join()

describe('push takes the result of', () => {
  test.each([
    ['get', (client) => client.get('cards', '2')],
    ['getMany', (client) => client.getMany('cards', ['2'])],
    ['request', (client) => client.request('GET', 'cards/2')],
    [
      'a read with a part',
      (client) => client.get('boards', '1', { include: ['cards'], filter: { 'cards.name': 'New' } }),
    ],
    [
      'a list that has grown',
      async (client) => {
        const page = await client.list('cards', { page: { size: 1 } })
        for (let count = 0; count < 2; count++) await page.appendNext()
        return page
      },
    ],
  ])('%s', async (_, read) => {
    const { client, app, expectAlways } = await open()
    await client.update('cards', { id: '2', name: 'New' })
    const result = await read(client)
    await click(() => app.cache.push(result))
    await expectAlways((ui) => expect(cardsIn(ui)).toBe('c1,New,c3'))
  })

  test.each([
    ['update', 'cards', { id: '2', name: 'New' }, 'c1,New,c3'],
    ['create', 'cards', { name: 'New', board: '1' }, 'c1,c2,c3,New'],
    ['delete', 'cards', { id: '2' }, 'c1,c3'],
    ['removeRelated', 'boards', { id: '1', cards: ['1'] }, 'c2,c3'],
  ])('%s', async (action, type, input, expected) => {
    const { client, app, expectAlways } = await open()
    const result = await client[action](type, input)
    await click(() => app.cache.push(result))
    await expectAlways((ui) => expect(cardsIn(ui)).toBe(expected))
  })

  test.each([
    ['boards/1?include=cards&filter[cards.name]=c2', {}],
    ['boards/1?include=cards&filter[cards.name]=none', {}],
    ['boards/1?filter[cards.name]=none', { include: ['cards'] }],
    ['boards/1', { params: { include: 'cards', 'filter[cards.name]': 'none' } }],
  ])('a request for %s with %j, whose part does not replace the whole', async (path, options) => {
    const { client, app, expectAlways } = await open()
    const result = await client.request('GET', path, options)
    await click(() => app.cache.push(result))
    await expectAlways((ui) => expect(cardsIn(ui)).toBe('c1,c2,c3'))
  })

  test('a request whose filter names a relationship that it does not include', async () => {
    const { api, client, app, ui } = await open()
    api.db.update('boards', { id: '1', cards: ['1'] })
    const result = await client.request('GET', 'boards/1?include=owner&filter[cards.name]=c1')
    await click(() => app.cache.push(result))
    expect(cardsIn(ui)).toBe('c1')
  })

  test('a read in a variant, into that variant', async () => {
    const { client, app } = await open()
    await client.update('boards', { id: '1', name: 'Tafel' })
    const result = await client.get('boards', '1', { variant: 'de' })
    const names = () => ['de', undefined].map((variant) => app.cache.peek('boards', '1', { variant }).name)
    const { done } = await click(() => (app.cache.push(result), names()))
    expect(done).toEqual(['Tafel', 'b1'])
  })
})

test.each([
  ['its data', ({ data }) => data, 'the very result'],
  ['an array of its data', ({ data }) => [data], 'the very result'],
  ['a copy', (result) => ({ ...result }), 'the very result'],
  ['its JSON', (result) => JSON.parse(JSON.stringify(result)), 'the very result'],
  ['its JSON text', (result) => JSON.stringify(result), 'the very result'],
  ['a promise of it', (result) => Promise.resolve(result), 'expected a JSON:API document'],
  ['nothing', () => undefined, 'expected a JSON:API document'],
])('in place of a result, push refuses %s', async (_, spoil, message) => {
  const { client, app, ui } = await open()
  const result = await client.get('boards', '1')
  expect(() => app.cache.push(spoil(result))).toThrow(message)
  expect(ids(ui.board.data.cards)).toEqual(['1', '2', '3'])
})

test('the result of a write that got a 202 changes nothing, whatever its body has', async () => {
  const body = {
    data: article(1, { title: 'Queued' }, { author: 'people:9' }),
    included: [person(9, 'Queued')],
  }
  const { client, cache } = createApp({ fetch: async () => Response.json(body, { status: 202 }) })
  cache.push({ data: [article(1), person(9, 'Ada')] })
  cache.push(await client.update('articles', { id: '1', title: 'New' }, { include: ['author'] }))
  expect([cache.peek('articles', '1').title, cache.peek('people', '9').name]).toEqual(['Article 1', 'Ada'])
})

test('includeLimit holds for an include in the path, whatever other types call that key', async () => {
  const schema = defineSchema({
    people: { relationships: { written: toMany('comments', { key: 'comments' }) } },
    articles: { relationships: { comments: toMany('comments') } },
    comments: {},
  })
  const withComments = (...keys) => ({ data: wire('articles:1', {}, { comments: keys }) })
  const fetch = async () => Response.json(withComments('comments:1'))
  const { client, cache } = createApp({ schema, fetch, includeLimit: 1 })
  cache.push(withComments('comments:1', 'comments:2'))
  cache.push(await client.request('GET', 'articles/1?include=comments'))
  expect(ids(cache.peek('articles', '1').comments)).toEqual(['1', '2'])
})
