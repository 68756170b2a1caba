import { describe, expect, test } from 'vitest'
import { changes, serialize, serializeLinkage, SideloadError } from '../src'
import { board, boardDocument, boards, card, cardRefs, mockBoards, numbers, only } from './boards'
import { failureOf, fakeApi, reply } from './fake-api'

const viaJson = (value) => JSON.parse(JSON.stringify(value))
const COPIES = [
  ['spread', (value) => ({ ...value })],
  ['cloned', (value) => structuredClone(value)],
  ['sent through JSON', viaJson],
]
const WRITES = [
  ['update', (client, input) => client.update('boards', input)],
  ['replaceRelated', (client, input) => client.replaceRelated('boards', input)],
  ['an atomic update', (client, input) => client.atomic((tx) => void tx.update('boards', input))],
  [
    'an atomic replaceRelated',
    (client, input) => client.atomic((tx) => void tx.replaceRelated('boards', input)),
  ],
]

async function open(read = only(2), ...mockArguments) {
  const site = mockBoards(...mockArguments)
  return { ...site, before: (await site.client.get('boards', '1', read)).data }
}

describe.each(WRITES)('through %s', (_, write) => {
  test.each([
    ['adding', ['2', '4'], [1, 2, 3, 4]],
    ['removing', [], [1, 3]],
    ['swapping', ['4'], [1, 3, 4]],
    ['adding one that was there unseen', ['2', '3'], [1, 2, 3]],
  ])('%s keeps the cards that were not shown', async (_, cards, expected) => {
    const { client, before, stored } = await open()
    await write(client, changes(before, { cards }))
    expect(stored()).toEqual(expected)
  })

  test.each(COPIES)('a `before` that was %s unlinks nothing', async (_, copy) => {
    const { client, before, stored } = await open()
    await write(client, changes(copy(before), { cards: ['4'] }))
    expect(stored()).toEqual([1, 3, 4])
  })

  test.each(COPIES)('a result of `changes` that was %s unlinks nothing', async (_, copy) => {
    const { client, before, stored } = await open()
    await write(client, copy(changes(before, { cards: ['4'] })))
    expect(stored()).toEqual([1, 3, 4])
  })
})

describe('when both `before` and the result are copies', () => {
  test.each(COPIES)('nothing is unlinked if they were %s', async (_, copy) => {
    const { client, before, stored } = await open()
    await client.update('boards', copy(changes(copy(before), { cards: ['4'] })))
    expect(stored()).toEqual([1, 3, 4])
  })

  test('serialize refuses the part if they were spread', async () => {
    const { before } = await open()
    const edit = { ...changes({ ...before }, { cards: ['4'] }) }
    expect(() => serialize('boards', edit, { schema: boards })).toThrow(/addRelated and removeRelated/)
  })
})

test('a field that is picked from the result unlinks nothing', async () => {
  const { client, before, stored } = await open()
  const { id, cards } = changes(before, { cards: ['4'] })
  await client.update('boards', { id, cards })
  expect(stored()).toEqual([1, 3, 4])
})

test('a field that is dropped from the result is not written', async () => {
  const { client, before, stored } = await open()
  await client.update('boards', { ...changes(before, { name: 'x', cards: [] }), cards: undefined })
  expect(stored()).toEqual([1, 2, 3])
})

test('serializeLinkage does not write an edited part in place of the whole', async () => {
  const { before } = await open()
  const { cards } = changes(before, { cards: cardRefs([2, 4]) })
  expect(() => serializeLinkage(cards)).toThrow(/addRelated and removeRelated/)
})

test('clearing a part with null removes only what it showed', async () => {
  const { client, before, stored } = await open()
  await client.update('boards', changes(before, { cards: null }))
  expect(stored()).toEqual([1, 3])
})

test('a `before` with no linkage unlinks nothing', async () => {
  const { client, before, stored } = await open({ fields: { boards: ['name'] } })
  await client.update('boards', changes(before, { cards: ['4'] }))
  expect(stored()).toEqual([1, 2, 3, 4])
})

test('an included to-many that came with no linkage, and so reads as empty, unlinks nothing', async () => {
  const { client, requests } = fakeApi(
    [
      { data: { ...board([]), relationships: { cards: { links: { related: 'x' } } } } },
      { data: cardRefs([1, 2]) },
      reply(204),
    ],
    { schema: boards },
  )
  const { data } = await client.get('boards', '1', { include: ['cards'] })
  await client.update('boards', changes(data, { cards: ['4'] }))
  expect(numbers(requests.at(-1).body.data.relationships.cards.data)).toEqual([1, 2, 4])
})

test('a list that is given with no `changes` replaces the whole', async () => {
  const { client, before, stored } = await open()
  await client.update('boards', { id: '1', cards: before.cards })
  expect(stored()).toEqual([2])
})

test('a form that is saved twice keeps what it never showed', async () => {
  const { client, before, stored } = await open()
  const draft = { ...before, cards: [...before.cards, '4'] }
  await client.update('boards', changes(before, draft))
  await client.update('boards', changes(draft, { ...draft, cards: ['4', '5'] }))
  expect(stored()).toEqual([1, 3, 4, 5])
})

test('the resource that a 204 resolves to can be edited again', async () => {
  const { api, before, stored } = await open()
  const { client } = fakeApi(
    async ({ url, init, method }) => {
      const response = await api.fetch(url, init)
      return method === 'PATCH' ? reply(204) : response
    },
    { schema: boards, baseUrl: 'http://localhost/api' },
  )
  const { data } = await client.update('boards', changes(before, { cards: ['2', '4'] }))
  await client.update('boards', changes(data, { cards: [...data.cards, '5'] }))
  expect(stored()).toEqual([1, 2, 3, 4, 5])
})

test('an atomic request keeps what its earlier operations did', async () => {
  const { client, before, stored } = await open()
  await client.atomic((tx) => {
    tx.update('cards', { id: '5', board: '1' })
    tx.delete('cards', { id: '1' })
    const created = tx.create('cards', { name: 'new' })
    tx.update('boards', changes(before, { cards: [created] }))
  })
  expect(stored()).toEqual([3, 5, 10])
})

test('a reorder under a false sign is saved, for the cost of one request', async () => {
  const read = { include: ['cards'], filter: { cards: '1' } }
  const { client, before, stored, api } = await open(read, ['1', '2', '3'], { filterIncluded: false })
  await client.update('boards', changes(before, { cards: before.cards.toReversed() }))
  expect(stored()).toEqual([3, 2, 1])
  expect(api.requests).toHaveLength(3)
})

describe('reading the whole', () => {
  const LINKAGE = 'GET /boards/1/relationships/cards'
  const OWNER = 'GET /boards/1?include=cards'
  const RELATED = 'GET /boards/1/cards'
  const next = (path) => ({ next: `/v1/boards/1/${path}?page=2` })

  /** Adds card 4 to a part, on a server that has only these routes. */
  async function save(routes, { read = only(2), write = {} } = {}) {
    const answers = [boardDocument([2])]
    const { client, requests } = fakeApi(
      ({ method, line }) => answers.shift() ?? (method === 'GET' ? (routes[line] ?? reply(404)) : reply(204)),
      { schema: boards },
    )
    const { data } = await client.get('boards', '1', read)
    const error = await client.update('boards', changes(data, { name: 'x', cards: ['2', '4'] }), write).then(
      () => undefined,
      (error) => error,
    )
    const sent = requests.find(({ method }) => method === 'PATCH')?.body.data.relationships.cards.data
    return { error, sent, requests }
  }

  test.each([
    [
      'pages of linkage',
      {
        [LINKAGE]: { data: cardRefs([1, 2]), links: next('relationships/cards') },
        [`${LINKAGE}?page=2`]: { data: cardRefs([3]) },
      },
    ],
    [
      'an empty page in the middle',
      {
        [LINKAGE]: { data: [], links: next('relationships/cards') },
        [`${LINKAGE}?page=2`]: { data: cardRefs([1, 2, 3]) },
      },
    ],
    ['its owner', { [OWNER]: boardDocument([1, 2, 3]) }],
    [
      'its owner, when the relationship route has only links',
      { [LINKAGE]: { links: { related: 'x' } }, [OWNER]: boardDocument([1, 2, 3]) },
    ],
    [
      'its owner and the pages after it',
      {
        [OWNER]: boardDocument([1, 2], { says: { links: next('cards') } }),
        [`${RELATED}?page=2`]: { data: [card(3)] },
      },
    ],
    [
      'pages of the related route',
      {
        [RELATED]: { data: [card(1), card(2)], links: next('cards') },
        [`${RELATED}?page=2`]: { data: [card(3)] },
      },
    ],
    [
      'the related route, when the owner counts more',
      {
        [OWNER]: boardDocument([1], { says: { meta: { count: 3 } } }),
        [RELATED]: { data: [1, 2, 3].map((id) => card(id)) },
      },
    ],
  ])('goes through %s', async (_, routes) => {
    expect((await save(routes)).sent).toEqual(cardRefs([1, 2, 3, 4]))
  })

  test.each([
    ['no route has it', {}],
    ['a later page fails', { [LINKAGE]: { data: cardRefs([1, 2]), links: next('relationships/cards') } }],
    ['it counts more than it lists', { [LINKAGE]: { data: cardRefs([1, 2]), meta: { total: 3 } } }],
    ['the owner has no linkage', { [OWNER]: { data: { type: 'boards', id: '1' } } }],
    ['the owner is gone', { [OWNER]: { data: null } }],
    ['the answer is empty', { [LINKAGE]: reply(204) }],
    ['the server fails', { [LINKAGE]: reply(500), [OWNER]: reply(500), [RELATED]: reply(500) }],
    [
      'the server cuts the include short in silence',
      { [OWNER]: boardDocument([2]) },
      { include: ['cards'], partial: ['cards'] },
    ],
  ])('the write is refused unsent when %s', async (_, routes, read = undefined) => {
    const { error, sent } = await save(routes, { read })
    expect(sent).toBeUndefined()
    expect(error).toBeInstanceOf(SideloadError)
    expect(error.message).toMatch(/boards\.cards.*addRelated and removeRelated/)
  })

  test('carries the headers and the locale of the write, and nothing that narrows', async () => {
    const write = { headers: { 'x-tenant': '7' }, params: { locale: 'fr', 'page[cards][size]': 1 } }
    const { sent, requests } = await save(
      { [`${LINKAGE}?locale=fr`]: { data: cardRefs([1, 2, 3]) } },
      { write },
    )
    expect(numbers(sent)).toEqual([1, 2, 3, 4])
    expect(requests[1].headers['x-tenant']).toBe('7')
  })

  test('goes below the path of the write', async () => {
    const routes = { 'GET /teams/7/boards/1/relationships/cards': { data: cardRefs([1, 2, 3]) } }
    expect(numbers((await save(routes, { write: { path: 'teams/7/boards/{id}' } })).sent)).toEqual([
      1, 2, 3, 4,
    ])
  })

  test('an abort meanwhile sends nothing', async () => {
    const { api, client, before, writes } = await open()
    const controller = new AbortController()
    api.setDelay(() => controller.abort())
    const error = await failureOf(
      client.update('boards', changes(before, { cards: [] }), { signal: controller.signal }),
    )
    expect(error.name).toBe('AbortError')
    expect(writes()).toEqual([])
  })
})

describe('the meta of an identifier', () => {
  const link = (id, alt = `alt ${id}`) => ({ type: 'cards', id: `${id}`, meta: { alt } })
  const LINKS = [link(1), link(2), link(3)]
  const linksOf = ({ body }) => {
    const { data } = body['atomic:operations']?.[0] ?? body
    return data.relationships?.cards.data ?? data
  }

  test.each([
    ...WRITES,
    ['addRelated', (client, input) => client.addRelated('boards', input)],
    ['removeRelated', (client, input) => client.removeRelated('boards', input)],
    ['create', (client, { cards }) => client.create('boards', { name: 'x', cards })],
  ])('is sent when it is given to %s', async (_, write) => {
    const { client, writes } = mockBoards()
    await write(client, { id: '1', cards: [link(1)] })
    expect(linksOf(writes()[0])).toEqual([link(1)])
  })

  test('is sent for a to-one, with no schema, and by the serializers', () => {
    const input = { id: '1', cover: link(1), cards: [link(2)] }
    expect(serialize('boards', input).data.relationships).toEqual({
      cover: { data: link(1) },
      cards: { data: [link(2)] },
    })
    expect(serializeLinkage([link(1)])).toEqual({ data: [link(1)] })
  })

  describe.each([
    ['resources', { include: ['cards'] }],
    ['identifiers', {}],
    ['a part', only(1, 3)],
  ])('in a to-many of %s', (_, read) => {
    test.each([['left as it is', (value) => value], ...COPIES])(
      'is kept through a reorder of a `before` that was %s',
      async (_, copy) => {
        const { client, before, writes } = await open(read, LINKS)
        const saved = copy(before)
        await client.update('boards', changes(saved, { cards: saved.cards.toReversed() }))
        expect(linksOf(writes()[0])).toEqual(LINKS.toReversed())
      },
    )

    test('is kept when the form holds only ids', async () => {
      const { client, before, writes } = await open(read, LINKS)
      await client.update('boards', changes(before, { cards: before.cards.map(({ id }) => id).reverse() }))
      expect(linksOf(writes()[0])).toEqual(LINKS.toReversed())
    })

    test('can be the only change', async () => {
      const { client, before, writes } = await open(read, LINKS)
      await client.update('boards', changes(before, { cards: before.cards.with(0, link(1, 'new')) }))
      expect(linksOf(writes()[0])).toEqual(LINKS.with(0, link(1, 'new')))
    })
  })

  test('has the write refused unsent where only the related route, which lacks it, gives the whole', async () => {
    const { api, client, before, writes } = await open(only(2), LINKS)
    api.failNext(({ action }) => action === 'linkage' || action === 'get', { status: 404, times: 2 })
    const saving = client.update('boards', changes(before, { cards: ['2', '4'] }))
    await expect(saving).rejects.toThrow(/addRelated and removeRelated/)
    expect(writes()).toEqual([])
  })

  test('stays with each entry of a target that is linked twice', async () => {
    const twice = [link(1, 'front'), link(1, 'back'), link(2)]
    const document = boardDocument([1, 2], { says: { data: twice } })
    const { client, requests } = fakeApi([document, reply(204)], { schema: boards })
    const { data } = await client.get('boards', '1', { include: ['cards'] })
    await client.update('boards', changes(data, { cards: [data.cards[2], data.cards[0], data.cards[1]] }))
    expect(linksOf(requests[1])).toEqual([twice[2], twice[0], twice[1]])
  })

  test("is not taken from the target's own meta", async () => {
    const { client, before, writes } = await open({ include: ['cards'] }, undefined, {
      meta: { cards: () => ({ score: 1 }) },
    })
    await client.update('boards', changes(before, { cards: before.cards.toReversed() }))
    expect(linksOf(writes()[0])).toEqual(cardRefs([3, 2, 1]))
  })
})
