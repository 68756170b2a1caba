import { describe, expect, test } from 'vitest'
import { changes, createClient, SideloadError } from '../src'
import { drupal } from '../src/presets'
import { mergeUpdates } from '../src/resource/merge-updates'
import { boards, mockBoards, only } from './boards'
import { failureOf, fakeApi, reply } from './fake-api'

const bare = (id) => ({ type: 'cards', id: `${id}` })
const link = (id, alt = `alt ${id}`) => ({ ...bare(id), meta: { alt } })
const LINKS = [link(1), link(2), link(3)]

const WRITES = [
  ['update', (client, type, input) => client.update(type, input)],
  ['replaceRelated', (client, type, input) => client.replaceRelated(type, input)],
  ['an atomic update', (client, type, input) => client.atomic((tx) => void tx.update(type, input))],
  [
    'an atomic replaceRelated',
    (client, type, input) => client.atomic((tx) => void tx.replaceRelated(type, input)),
  ],
]

async function open(read = { include: ['cards'] }, links = LINKS) {
  const site = mockBoards(links)
  const linksOf = async (path = 'boards/1/relationships/cards') =>
    (await (await site.api.fetch(`http://localhost/api/${path}`)).json()).data
  return { ...site, linksOf, board: (await site.client.get('boards', '1', read)).data }
}

describe.each(WRITES)('through %s', (_, write) => {
  test.each([
    ['resources', ({ cards }) => cards.toReversed(), LINKS.toReversed()],
    ['ids, with one gone and one new', () => ['3', '4', '1'], [link(3), bare(4), link(1)]],
    ['links with a meta of their own', () => [link(2, 'new'), '1'], [link(2, 'new'), link(1)]],
  ])('the links that stay keep their meta, given as %s', async (_, cardsOf, expected) => {
    const { client, board, linksOf } = await open()
    await write(client, 'boards', { id: '1', cards: cardsOf(board) })
    expect(await linksOf()).toEqual(expected)
  })

  test('a link that the read did not show keeps its meta too', async () => {
    const { client, linksOf } = await open(only(1))
    await write(client, 'boards', { id: '1', cards: ['2', '1'] })
    expect(await linksOf()).toEqual([link(2), link(1)])
  })

  test('a to-one keeps its meta while it has the same target', async () => {
    const { api, client, linksOf } = await open()
    const board = { type: 'boards', id: '2', meta: { column: 3 } }
    api.db.update('cards', { id: '9', board })
    await client.get('cards', '9')
    await write(client, 'cards', { id: '9', board: '2' })
    expect(await linksOf('cards/9/relationships/board')).toEqual(board)
    await write(client, 'cards', { id: '9', board: '1' })
    expect(await linksOf('cards/9/relationships/board')).toEqual({ type: 'boards', id: '1' })
  })

  test('nothing is read for links that have never had meta', async () => {
    const { api, client } = await open(undefined, ['1', '2'])
    await write(client, 'boards', { id: '1', cards: ['2', '1'] })
    expect(api.requests).toHaveLength(2)
  })

  test('nothing is sent when the meta cannot be read', async () => {
    const { api, client, writes } = await open()
    api.failNext(({ method }) => method === 'GET', { status: 500, times: 2 })
    const error = await failureOf(write(client, 'boards', { id: '1', cards: ['2', '1'] }))
    expect(error).toBeInstanceOf(SideloadError)
    expect(error.message).toMatch(/^boards.cards was not sent: the meta of its links would be lost/)
    expect([error.cause.status, writes()]).toEqual([500, []])
  })
})

test('an empty meta erases that of a link, with no read', async () => {
  const { api, client, writes } = await open()
  const cards = [{ ...bare(1), meta: {} }]
  await client.replaceRelated('boards', { id: '1', cards })
  expect([writes()[0].body.data, api.requests.length]).toEqual([cards, 2])
})

test('the meta that an earlier operation of an atomic request gives is kept by later ones', async () => {
  const { client, board, linksOf } = await open()
  await client.atomic((tx) => {
    tx.addRelated('boards', { id: '1', cards: [link(4)] })
    tx.replaceRelated('boards', { id: '1', cards: ['4', '1', '2', '3'] })
    tx.update('boards', changes(board, { cards: ['1', '2'] }))
  })
  expect(await linksOf()).toEqual([link(4), link(1), link(2)])
})

test('a write to a resource that is gone fails with its own 404', async () => {
  const { client } = await open()
  const error = await failureOf(client.update('boards', { id: '7', cards: ['1'] }))
  expect(error).toMatchObject({ status: 404, message: expect.stringMatching(/^PATCH/) })
})

test.each([
  [true, 'has read nothing', [link(2), link(1)]],
  [false, 'has read the links', [bare(2), bare(1)]],
])('keepLinkMeta: %s decides for a client that %s', async (keepLinkMeta, _, expected) => {
  const { api, linksOf } = await open()
  const client = createClient({
    baseUrl: 'http://localhost/api',
    schema: boards,
    fetch: api.fetch,
    keepLinkMeta,
  })
  if (!keepLinkMeta) await client.get('boards', '1')
  await client.update('boards', { id: '1', cards: ['2', '1'] })
  expect(await linksOf()).toEqual(expected)
})

test('an update that gives meta is not merged into a later one that would drop it', () => {
  const update = (data) => ({
    action: 'update',
    resource: { type: 'boards', id: '1', relationships: { cards: { data } } },
  })
  expect(mergeUpdates(update([link(1, 'new')]), update([bare(2), bare(1)]))).toBeUndefined()
  expect(mergeUpdates(update([link(1)]), update([link(1, 'new')]))).toEqual(update([link(1, 'new')]))
})

describe("with Drupal's preset", () => {
  test('a client that has read nothing keeps the meta, from the translation that it writes', async () => {
    const { client, requests, lines } = fakeApi([{ data: LINKS }, reply(204)], {
      ...drupal(),
      schema: boards,
    })
    await client.update('boards', { id: '1', cards: ['2', '1'] }, { path: 'fr/boards/{id}' })
    expect(lines()).toEqual(['GET /fr/boards/1/relationships/cards', 'PATCH /fr/boards/1'])
    expect(requests[1].body.data.relationships.cards.data).toEqual([link(2), link(1)])
  })

  test.each(WRITES.slice(0, 2))(
    '%s leaves out the arity of a target that is linked twice',
    async (_, write) => {
      const twice = ['front', 'back'].map((alt, arity) => ({ ...bare(1), meta: { alt, arity } }))
      const { client, requests } = fakeApi([{ data: twice }, reply(204)], { ...drupal(), schema: boards })
      await write(client, 'boards', { id: '1', cards: ['1', '2', '1'] })
      const { data } = requests[1].body
      expect(data.relationships?.cards.data ?? data).toEqual([link(1, 'front'), bare(2), link(1, 'back')])
    },
  )
})
