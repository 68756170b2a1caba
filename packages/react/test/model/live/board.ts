import { attr, defineSchema, toMany, toOne } from '@sideload/core'

// A board of cards and its lists. The server and the oracle hold a card as a plain object, with its owner's id.
// A card's `name` never changes, and is its id on the server. A created card has it before it has an id.

export const schema = defineSchema({
  cards: {
    attributes: {
      name: attr.string(),
      title: attr.string(),
      status: attr.string(),
      position: attr.number({ nullable: true }),
    },
    relationships: { owner: toOne('people', { inverse: 'cards' }) },
  },
  people: { relationships: { cards: toMany('cards', { inverse: 'owner' }) } },
})

const LAST = 1000
const ascending = (a, b) => (a.position ?? LAST) - (b.position ?? LAST)
const descending = (a, b) => b.position - a.position
const isEarly = ({ position }) => position !== null && position < 5

const byPosition = { sort: ['position'], live: true }
const column = (status) => ({
  hook: 'useCollection',
  options: { ...byPosition, filter: { status } },
  route: `/cards?filter[status]=${status}`,
  holds: (card) => card.status === status,
  compare: ascending,
})

/** `options` are the app's. `holds` and `compare` say what the server makes of the `route`. */
export const LISTS = {
  todo: column('todo'),
  doing: column('doing'),
  done: column('done'),
  early: {
    hook: 'useCollection',
    options: {
      filter: { position: { lt: 5 } },
      sort: ['-position'],
      live: { where: isEarly, compare: descending },
    },
    route: '/cards?filter[position][lt]=5',
    holds: isEarly,
    compare: descending,
  },
  table: {
    hook: 'usePage',
    options: { ...byPosition, filter: { status: ['todo', 'doing'] } },
    route: '/cards?filter[status]=todo,doing',
    holds: ({ status }) => status !== 'done',
    compare: ascending,
  },
  ann: {
    hook: 'useRelated',
    options: byPosition,
    route: '/people/ann/cards?',
    holds: ({ owner }) => owner === 'ann',
    compare: ascending,
  },
  bob: {
    hook: 'useCollection',
    options: { ...byPosition, filter: { owner: 'bob' } },
    route: '/cards?filter[owner]=bob',
    holds: ({ owner }) => owner === 'bob',
    compare: ascending,
  },
}

/** The name of the list that a URL reads. */
export function listAt({ pathname, searchParams }) {
  const filters = [...searchParams].filter(([name]) => name.startsWith('filter'))
  const route = `${pathname}?${filters.map((pair) => pair.join('=')).join('&')}`
  return Object.keys(LISTS).find((name) => LISTS[name].route === route)
}

export const describeCard = ({ name, status, position, owner }) => `${name}(${status} ${position} ${owner})`
