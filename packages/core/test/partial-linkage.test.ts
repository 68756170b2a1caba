import { describe, expect, test } from 'vitest'
import { changes, createStore, deserialize, serialize } from '../src'
import { asList, board, boardDocument, boards, card, cardRefs, NAMINGS, numbers, signsFor } from './boards'
import { fakeApi, reply } from './fake-api'
import { wire } from './wire'

const withCard4 = (before, name = 'cards') => changes(before, { [name]: [...before[name], ...cardRefs([4])] })

/** A server whose board has cards 1, 2 and 3, and that answers the first requests with `documents`. */
function serverWith(documents, { key = 'cards', options = { schema: boards } } = {}) {
  const { client, requests, lines } = fakeApi(
    ({ method }) => documents.shift() ?? (method === 'GET' ? { data: cardRefs([1, 2, 3]) } : reply(204)),
    options,
  )
  return { client, lines, sent: () => numbers(requests.at(-1).body.data.relationships[key].data) }
}

describe.each(NAMINGS)('in the client, with $naming', (naming) => {
  const { name, key } = naming

  test.each(signsFor(naming))('adding to a part marked by $sign unlinks nothing', async ({ read, says }) => {
    const { client, sent } = serverWith([asList(boardDocument([2], { key, says }))], naming)
    const [before] = (await client.list('boards', { include: [name], ...read })).data
    expect(numbers(before[name])).toEqual([2])
    await client.update('boards', withCard4(before, name))
    expect(sent()).toEqual([1, 2, 3, 4])
  })

  test('adding to a way back unlinks nothing', async () => {
    const document = { data: card(2, { board: 'boards:1' }), included: [board([2], { key })] }
    const { client, sent } = serverWith([document], naming)
    const { data } = await client.get('cards', '2', { include: ['board'] })
    await client.update('boards', withCard4(data.board, name))
    expect(sent()).toEqual([1, 2, 3, 4])
  })

  test.each(signsFor({ name: `boards.${name}`, key }))(
    'adding to a nested part marked by $sign unlinks nothing',
    async ({ read, says }) => {
      const person = wire('people:1', { name: 'Ada' }, { boards: ['boards:1'] })
      const { client, sent } = serverWith(
        [{ data: person, included: [board([2], { key, says }), card(2)] }],
        naming,
      )
      const { data } = await client.get('people', '1', { include: [`boards.${name}`], ...read })
      await client.update('boards', withCard4(data.boards[0], name))
      expect(sent()).toEqual([1, 2, 3, 4])
    },
  )
})

describe('a part is known as one', () => {
  const narrowed = { include: ['cards'], filter: { 'cards.name': 'c2' } }
  const other = { ...asList(boardDocument([], { id: 2 })), links: { next: '/v1/boards?page=2' } }
  const part = boardDocument([2])
  const wayBack = { data: [card(2, { board: 'boards:1' })], included: [board([2])] }

  test.each([
    [
      'on the next page',
      [other, asList(part)],
      async (c) => (await (await c.list('boards', narrowed)).next()).data[0],
    ],
    [
      'on an appended page',
      [other, asList(part)],
      async (c) => (await (await c.list('boards', narrowed)).appendNext()).all[1],
    ],
    [
      'after a reload',
      [part, part],
      async (c) => (await (await c.get('boards', '1', narrowed)).reload()).data,
    ],
    ['in getMany', [asList(part)], async (c) => (await c.getMany('boards', ['1'], narrowed)).data[0]],
    [
      'on a related route',
      [asList(part)],
      async (c) => (await c.related('people', '1', 'boards', narrowed)).data[0],
    ],
    ['on any other route', [part], async (c) => (await c.request('GET', 'boards/current', narrowed)).data],
    [
      'under expand',
      [part],
      async (c) => (await c.get('boards', '1', { expand: ['cards'], filter: narrowed.filter })).data,
    ],
    ['in `included`', [wayBack], async (c) => (await c.list('cards', { include: ['board'] })).included[0]],
    ['where it was sideloaded unasked', [wayBack], async (c) => (await c.list('cards')).included[0]],
    [
      'where `params` has the include',
      [part],
      async (c) =>
        (await c.get('boards', '1', { params: { include: 'cards', 'filter[cards.name]': 'c2' } })).data,
    ],
    [
      'in the answer to an update',
      [{ ...wayBack, data: wayBack.data[0] }],
      async (c) => (await c.update('cards', { id: '2', name: 'x' }, { include: ['board'] })).data.board,
    ],
    [
      'in the answer to a create',
      [part],
      async (c) =>
        (await c.create('boards', { name: 'x' }, { include: ['cards'], params: { 'page[cards][size]': 1 } }))
          .data,
    ],
    [
      'in the answer to an atomic request',
      [{ 'atomic:results': [{ data: board([2], { says: { meta: { count: 3 } } }) }] }],
      async (c) => (await c.atomic((tx) => void tx.update('boards', { id: '1', name: 'x' }))).data[0],
    ],
  ])('%s', async (_, documents, read) => {
    const { client, sent } = serverWith([...documents])
    await client.update('boards', withCard4(await read(client)))
    expect(sent()).toEqual([1, 2, 3, 4])
  })

  test('where the query of its `path` narrows it', async () => {
    const { client, sent } = serverWith([part])
    const { data } = await client.get('boards', '1', {
      include: ['cards'],
      path: 'boards/1?filter[cards.name]=c2',
    })
    await client.update('boards', withCard4(data))
    expect(sent()).toEqual([1, 2, 3, 4])
  })

  test('when the filter matched none of it', async () => {
    const { client, sent } = serverWith([boardDocument([])])
    await client.update('boards', withCard4((await client.get('boards', '1', narrowed)).data))
    expect(sent()).toEqual([1, 2, 3, 4])
  })
})

test.each([
  ['a filter on something else', { filter: { name: 'cards' } }, {}],
  ['a page of rows', { page: { size: 10 } }, {}],
  ['a fieldset of its type', { fields: { cards: ['name'] } }, {}],
  ['a filter that is undefined', { filter: { 'cards.name': undefined } }, {}],
  ['a count that it meets, and no next link', {}, { meta: { count: 3 }, links: { next: null } }],
])('linkage with %s is whole, and is saved with no other request', async (_, read, says) => {
  const { client, sent, lines } = serverWith([boardDocument([1, 2, 3], { says })])
  const { data } = await client.get('boards', '1', { include: ['cards'], ...read })
  await client.update('boards', withCard4(data))
  expect(sent()).toEqual([1, 2, 3, 4])
  expect(lines().slice(1)).toEqual(['PATCH /boards/1'])
})

describe.each(NAMINGS)('with no client, and $naming', ({ name, key, options }) => {
  const wayBack = { data: [card(2, { board: 'boards:1' })], included: [board([2], { key })] }
  const PARTS = [
    ...signsFor({ name, key }).flatMap(({ sign, says }) =>
      says ? [[sign, boardDocument([2], { key, says })]] : [],
    ),
    ['a way back', wayBack],
  ]
  const whole = boardDocument([1, 2, 3], { key })
  const storeWith = (...documents) => {
    const store = createStore(options)
    for (const document of documents) store.ingest(document)
    return store.select('boards:1', { include: [name] }).get()
  }
  const request = (before) => serialize('boards', withCard4(before, name), options)

  test.each(PARTS)('a store keeps the whole, before or after %s', (_, part) => {
    for (const shown of [storeWith(whole, part), storeWith(part, whole), storeWith(part, whole, part)]) {
      expect(numbers(shown[name])).toEqual([1, 2, 3])
      expect(numbers(request(shown).data.relationships[key].data)).toEqual([1, 2, 3, 4])
    }
  })

  test.each(PARTS)('serialize refuses an edit of a part marked by %s, and names the way out', (_, part) => {
    const { data, included } = deserialize(part, options)
    const withInclude = deserialize(part, { ...options, include: [part === wayBack ? 'board' : name] }).data
    const reads = part === wayBack ? [included[0], data[0].board, withInclude[0].board] : [data, withInclude]
    for (const before of [...reads, storeWith(part)]) {
      expect(numbers(before[name])).toEqual([2])
      expect(() => request(before)).toThrow(/addRelated and removeRelated/)
    }
  })
})

test('serialize writes the attributes of a resource whose part was left alone', () => {
  const { data } = deserialize(boardDocument([2], { says: { meta: { count: 3 } } }), { schema: boards })
  expect(serialize('boards', changes(data, { ...data, name: 'x' }), { schema: boards })).toEqual({
    data: wire('boards:1', { name: 'x' }),
  })
})

test('a way back over two steps is a part', () => {
  const store = createStore({ schema: boards })
  store.ingest({ data: wire('people:1', { name: 'Ada' }, { boards: ['boards:1', 'boards:2'] }) })
  store.ingest({
    data: card(2, { board: 'boards:1' }),
    included: [
      wire('boards:1', { name: 'b1' }, { owner: 'people:1' }),
      wire('people:1', { name: 'Ada' }, { boards: ['boards:1'] }),
    ],
  })
  expect(numbers(store.select('people:1').get().boards)).toEqual([1, 2])
})
