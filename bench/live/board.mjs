// A board: one filtered, sorted list of cards for each column, and a server in memory that has them.

import assert from 'node:assert/strict'
import { attr, defineSchema, toOne } from '../../packages/core/dist/index.js'
import { nextTask, quiet } from '../writes/quiet.mjs'
import { mount, times } from '../writes/screen.mjs'

const PEOPLE = 20

const schema = defineSchema({
  cards: {
    attributes: { title: attr.string(), status: attr.string(), position: attr.number() },
    relationships: { assignee: toOne('people') },
  },
  people: { attributes: { name: attr.string() } },
})

/** Each gives a column's `live` option. It is called in every render, so the inline functions are new each time. */
export const LIVE = {
  'Without `live`': () => undefined,
  '`live: true`': () => true,
  'Inline `where` and `compare`': (status) => ({
    where: (card) => card.status === status,
    compare: (a, b) => a.position - b.position,
  }),
}

const resourceOf = ({ id, assignee, ...attributes }) => ({
  type: 'cards',
  id,
  attributes,
  relationships: { assignee: { data: { type: 'people', id: assignee } } },
})
const personOf = (id) => ({ type: 'people', id, attributes: { name: `Person ${id}` } })

/** It keeps its columns sorted, and the text of its pages until the next write, so that little of the time is its own. */
export class BoardServer {
  sent = { reads: 0, writes: 0 }
  /** Each status has its cards, in order. */
  columns = new Map()
  #cards = new Map()
  #pages = new Map()
  /** While it is set, a write waits for it. */
  #held

  constructor(statuses, cardsInEach) {
    for (const status of statuses) {
      const cards = times(cardsInEach, (position) => {
        const id = String(this.#cards.size + 1)
        const card = { id, title: `Card ${id}`, status, position, assignee: String(position % PEOPLE) }
        this.#cards.set(id, card)
        return card
      })
      this.columns.set(status, cards)
    }
  }

  /** Holds writes until the function that it returns is called. */
  holdWrites() {
    let release
    this.#held = new Promise((resolve) => (release = resolve))
    return release
  }

  fetch = async (href, { method, body }) => {
    this.sent[method === 'GET' ? 'reads' : 'writes']++
    await nextTask()
    if (method === 'GET') {
      if (!this.#pages.has(href)) this.#pages.set(href, JSON.stringify(this.#page(new URL(href))))
      return new Response(this.#pages.get(href))
    }
    await this.#held
    return new Response(JSON.stringify({ data: resourceOf(this.#update(JSON.parse(body).data)) }))
  }

  #update({ id, attributes }) {
    const card = this.#cards.get(id)
    this.#pages.clear()
    if (attributes.position === undefined) return Object.assign(card, attributes)
    const from = this.columns.get(card.status)
    from.splice(from.indexOf(card), 1)
    Object.assign(card, attributes)
    const to = this.columns.get(card.status)
    to.splice(to.findLastIndex(({ position }) => position < card.position) + 1, 0, card)
    return card
  }

  #page(url) {
    const all = this.columns.get(url.searchParams.get('filter[status]'))
    const offset = Number(url.searchParams.get('page[offset]'))
    const end = offset + Number(url.searchParams.get('page[limit]'))
    const cards = all.slice(offset, end)
    url.searchParams.set('page[offset]', end)
    return {
      data: cards.map(resourceOf),
      included: [...new Set(cards.map(({ assignee }) => assignee))].map(personOf),
      links: { next: end < all.length ? url.href : null },
      meta: { total: all.length },
    }
  }
}

/** Mounts every column of the server, and loads `pages` pages of each. */
export async function mountBoard(server, liveOf, { pageSize, pages = 1 }) {
  const statuses = [...server.columns.keys()]
  function useBoard({ useCollection, useMutation }) {
    const columns = statuses.map((status) => {
      const { data, total, appendNext } = useCollection('cards', {
        filter: { status },
        sort: ['position'],
        include: ['assignee'],
        page: { limit: pageSize },
        live: liveOf(status),
      })
      return [status, { data, total, appendNext }]
    })
    return { columns: new Map(columns), update: useMutation('cards', 'update').mutateAsync }
  }
  const screen = await mount(server, useBoard, { schema })
  for (const status of statuses)
    for (let page = 1; page < pages; page++) await screen.shown.columns.get(status).appendNext()
  await quiet()
  return screen
}

/** Checks that each column shows the server's total and its first cards, of which there must be `atLeast`. */
export function assertEqualsServer(screen, server, atLeast) {
  const textOf = ({ id, title, position }) => `${id} ${title} ${position}`
  for (const [status, cards] of server.columns) {
    const { data, total } = screen.shown.columns.get(status)
    const expected = cards.slice(0, Math.max(data.length, atLeast))
    assert.deepEqual([total, data.map(textOf)], [cards.length, expected.map(textOf)])
  }
}
