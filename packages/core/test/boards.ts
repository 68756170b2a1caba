import { attr, createClient, defineSchema, toMany, toOne } from '../src'
import { createMockApi } from '../src/testing'
import { ref, wire } from './wire'

const named = { name: attr.string() }

/** Boards whose to-many of cards has this name, and this wire name. */
const boardsWith = (name, key = undefined) =>
  defineSchema({
    people: { attributes: named, relationships: { boards: toMany('boards', { inverse: 'owner' }) } },
    boards: {
      attributes: named,
      relationships: { owner: toOne('people'), [name]: toMany('cards', { inverse: 'board', key }) },
    },
    cards: { attributes: named, relationships: { board: toOne('boards') } },
  })

export const boards = boardsWith('cards')

/** Ways to declare that to-many: its `name` in the app, its `key` on the wire, and the client's options. */
export const NAMINGS = [
  { naming: 'a schema', name: 'cards', key: 'cards', options: { schema: boards } },
  { naming: 'no schema', name: 'tasks', key: 'tasks', options: { schema: undefined } },
  {
    naming: 'kebab keys',
    name: 'openTasks',
    key: 'open-tasks',
    options: { schema: boardsWith('openTasks'), keys: 'kebab' },
  },
  { naming: 'its own key', name: 'tasks', key: 'todo', options: { schema: boardsWith('tasks', 'todo') } },
]

/** Each sign of a part, as options of the read that includes it and as members of its relationship object. */
export const signsFor = ({ name, key }) => [
  { sign: 'a dotted filter', read: { filter: { [`${name}.name`]: 'c2' } } },
  { sign: 'a nested filter', read: { filter: { [name]: { name: 'c2' } } } },
  { sign: 'a filter on the relationship', read: { filter: { [name]: 'name==c2' } } },
  { sign: 'a filter on the target type', read: { filter: { cards: 'name==c2' } } },
  { sign: 'a nested page', read: { page: { [key]: { size: 1 } } } },
  { sign: 'a page size by path', read: { page: { size: `10,${key}:1` } } },
  { sign: 'a filter in params', read: { params: { [`filter[${key}][name]`]: 'c2' } } },
  { sign: 'a limit in params', read: { params: { limit: { [key]: 1 } } } },
  { sign: 'a next link', says: { links: { next: { href: `boards/1/${key}?page=2` } } } },
  { sign: 'meta.count', says: { meta: { count: 3 } } },
  { sign: 'meta.total', says: { meta: { total: 3 } } },
  { sign: 'meta.paging.total', says: { meta: { paging: { total: 3 } } } },
  { sign: 'the partial option', read: { partial: [name] } },
]

export const cardRefs = (ids) => ids.map((id) => ref(`cards:${id}`))
export const card = (id, linkage = undefined) => wire(`cards:${id}`, { name: `c${id}` }, linkage)

export const board = (cards, { id = 1, key = 'cards', says = {} } = {}) => ({
  ...wire(`boards:${id}`, { name: `b${id}` }),
  relationships: { [key]: { data: cardRefs(cards), ...says } },
})

/** A board with these cards included. */
export const boardDocument = (cards, options = undefined) => ({
  data: board(cards, options),
  included: cards.map((id) => card(id)),
})

export const asList = (document) => ({ ...document, data: [document.data] })

/** The ids of resources or identifiers, as numbers. */
export const numbers = (targets) => targets?.map(({ id }) => Number(id))

/** The options of a read that shows only these cards of a board, on the mock below. */
export const only = (...ids) => ({
  include: ['cards'],
  filter: { 'cards.name': ids.map((id) => `c${id}`).join() || 'none' },
})

/** A mock API with cards 1 to 9. `cards` are those on board 1, and board 2 is empty. */
export function mockBoards(cards = ['1', '2', '3'], options = {}) {
  const baseUrl = 'http://localhost/api'
  const api = createMockApi({
    schema: boards,
    baseUrl,
    filterIncluded: true,
    data: {
      cards: Array.from({ length: 9 }, (_, index) => ({ id: `${index + 1}`, name: `c${index + 1}` })),
      boards: [
        { id: '1', name: 'b1', cards },
        { id: '2', name: 'b2' },
      ],
    },
    ...options,
  })
  return {
    api,
    client: createClient({ baseUrl, schema: boards, fetch: api.fetch }),
    /** The cards that the server has on a board. */
    stored: (id = '1') => numbers(api.db.get('boards', id).cards),
    writes: () => api.requests.filter(({ method }) => method !== 'GET'),
  }
}
