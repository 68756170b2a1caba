import { listAt, LISTS } from './board'

// Each gives a page's bounds among `rows`, and the parameters that ask for the pages beside it.

function atOffset(query, rows, size) {
  const start = Number(query.get('page[offset]'))
  return {
    start,
    end: start + size,
    prev: { offset: Math.max(0, start - size) },
    next: { offset: start + size },
  }
}

function atNumber(query, rows, size) {
  const number = Number(query.get('page[number]') ?? 1)
  return {
    start: (number - 1) * size,
    end: number * size,
    prev: { number: number - 1 },
    next: { number: number + 1 },
  }
}

/** A cursor is the place just before or after a card, as it was then: `3_c1_before`. */
function atCursor(query, rows, size, order) {
  const indexOf = (cursor) => {
    const [position, name, side] = cursor.split('_')
    const mark = { position: JSON.parse(position), name }
    return rows.filter((row) => (side === 'before' ? order(row, mark) < 0 : order(row, mark) <= 0)).length
  }
  const cursorAt = (card, side) => card && `${card.position}_${card.name}_${side}`
  const [after, before] = [query.get('page[after]'), query.get('page[before]')]
  const first = after ? indexOf(after) : 0
  const end = before ? indexOf(before) : first + size
  const start = Math.max(0, end - size)
  const page = rows.slice(start, end)
  return {
    start,
    end,
    prev: { before: cursorAt(page[0], 'before') ?? after },
    next: { after: cursorAt(page.at(-1), 'after') ?? before },
  }
}

export const PAGINGS = {
  offset: { locate: atOffset, sizeName: 'limit' },
  number: { locate: atNumber, sizeName: 'size' },
  cursor: { locate: atCursor, sizeName: 'size' },
}

function resourceOf({ owner, ...attributes }) {
  const relationships = { owner: { data: owner && { type: 'people', id: owner } } }
  return { type: 'cards', id: attributes.name, attributes, relationships }
}

function fieldsOf({ attributes, relationships }) {
  return { ...attributes, ...(relationships?.owner && { owner: relationships.owner.data?.id ?? null }) }
}

/** The server breaks ties by id, which the client is not told. */
const orderOf = (list) => (a, b) => LISTS[list].compare(a, b) || a.name.localeCompare(b.name)

/** The name of the card that a write request is for. */
export const cardOf = ({ url, body }) => url.pathname.split('/')[2] ?? body.data.attributes.name

/** Writes go to the primary. Each read goes to a replica that is behind by the next of `lags`. */
export class Server {
  /** The names of the cards whose next write is refused. */
  refused = new Set()
  /** The cards by name after each write, oldest first. */
  #versions
  #reads = 0

  constructor(cards, { paging, readLag, lags }) {
    this.paging = PAGINGS[paging]
    this.lags = lags.map((share) => share * readLag)
    this.#versions = [{ at: -Infinity, cards: new Map(cards.map((card) => [card.name, card])) }]
  }

  get cards() {
    return this.#versions.at(-1).cards
  }

  select(list, cards = this.cards) {
    return [...cards.values()].filter(LISTS[list].holds).sort(orderOf(list))
  }

  /** Applies a request, and gives the response's status and document. */
  serve(method, url, body) {
    if (method === 'GET') return [200, this.#page(url)]
    const name = cardOf({ url, body })
    if (this.refused.delete(name)) return [422, { errors: [{ detail: 'Refused' }] }]
    if (this.cards.has(name) === (method === 'POST')) return [method === 'POST' ? 409 : 404, { errors: [] }]

    const cards = new Map(this.cards)
    this.#versions.push({ at: Date.now(), cards })
    if (method === 'DELETE') {
      cards.delete(name)
      return [204]
    }
    cards.set(name, { ...cards.get(name), ...fieldsOf(body.data) })
    return [method === 'POST' ? 201 : 200, { data: resourceOf(cards.get(name)) }]
  }

  #page(url) {
    const list = listAt(url)
    if (!list) throw new Error(`The server has no response to GET ${url}`)
    const lag = this.lags[this.#reads++ % this.lags.length]
    const all = this.select(list, this.#versions.findLast(({ at }) => at + lag <= Date.now()).cards)
    const query = url.searchParams
    const size = Number(query.get(`page[${this.paging.sizeName}]`))
    const { start, end, prev, next } = this.paging.locate(query, all, size, orderOf(list))

    const linkTo = (page) => {
      const link = new URL(url)
      for (const name of ['after', 'before']) link.searchParams.delete(`page[${name}]`)
      for (const [name, value] of Object.entries(page)) link.searchParams.set(`page[${name}]`, value)
      return link.href
    }
    return {
      data: all.slice(start, end).map(resourceOf),
      links: { prev: start > 0 ? linkTo(prev) : null, next: end < all.length ? linkTo(next) : null },
      meta: { total: all.length },
    }
  }
}
