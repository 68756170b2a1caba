import { attr, byCursor, byOffset, defineSchema, toMany, toOne } from '@sideload/core'

// A table of posts in the order of their `rank`. Each has an author of its own, and most are on board 1.

export const schema = defineSchema({
  posts: {
    attributes: { name: attr.string(), rank: attr.number(), open: attr.boolean() },
    relationships: { author: toOne('people'), board: toOne('boards', { inverse: 'posts' }) },
  },
  people: { attributes: { name: attr.string() } },
  boards: { relationships: { posts: toMany('posts', { inverse: 'board' }) } },
})

// Each gives a page's bounds among `rows`, and the parameter that asks for the page after it.

function atOffset(query) {
  const start = Number(query.get('page[offset]'))
  const end = start + Number(query.get('page[limit]'))
  return { start, end, next: ['page[offset]', end] }
}

function atNumber(query) {
  const [number, size] = [Number(query.get('page[number]') ?? 1), Number(query.get('page[size]'))]
  return { start: (number - 1) * size, end: number * size, next: ['page[number]', number + 1] }
}

function atCursor(query, rows) {
  const after = Number(query.get('page[cursor]') ?? -Infinity)
  const start = rows.filter(({ rank }) => rank <= after).length
  const end = start + Number(query.get('page[size]'))
  return { start, end, next: ['page[cursor]', rows[end - 1]?.rank] }
}

/** The ways to page. A server sends a `next` link unless the client has a `pagination`, which goes by `meta`. */
export const PAGINGS = {
  'offset links': { locate: atOffset, sizeName: 'limit' },
  byOffset: { locate: atOffset, sizeName: 'limit', pagination: byOffset(), meta: (total) => ({ total }) },
  'byOffset with no total': { locate: atOffset, sizeName: 'limit', pagination: byOffset() },
  'number links': { locate: atNumber, sizeName: 'size' },
  'number links, 404 past the end': { locate: atNumber, sizeName: 'size', refusesPastEnd: true },
  'cursor links': { locate: atCursor, sizeName: 'size' },
  byCursor: {
    locate: atCursor,
    sizeName: 'size',
    pagination: byCursor(({ document }) => document.meta.cursor),
    meta: (_, cursor) => ({ cursor }),
  },
}

const GAP = 1024

export const authorOf = (id) => ({ type: 'people', id: `of-${id}`, attributes: { name: `Author of ${id}` } })

function resourceOf({ id, rank, open, isOnBoard }) {
  const author = { data: { type: 'people', id: authorOf(id).id } }
  const board = { data: isOnBoard ? { type: 'boards', id: '1' } : null }
  return { type: 'posts', id, attributes: { name: id, rank, open }, relationships: { author, board } }
}

export class Server {
  /** By id, which is also a post's name. */
  posts = new Map()
  #ranks = new Set()

  constructor({ paging, rows, isFiltered, isRelated }) {
    this.paging = PAGINGS[paging]
    for (let number = 1; number <= rows; number++)
      this.#add({ id: `p${number}`, rank: number * GAP, open: true, isOnBoard: true })
    // A write to one of these moves no row of the list.
    if (isFiltered) this.#add({ id: 'closed', rank: 1.5 * GAP, open: false, isOnBoard: true })
    if (isRelated) this.#add({ id: 'elsewhere', rank: 2.5 * GAP, open: true, isOnBoard: false })
  }

  #add(post) {
    this.posts.set(post.id, post)
    this.#ranks.add(post.rank)
    return post
  }

  select({ isFiltered, isRelated } = {}) {
    return [...this.posts.values()]
      .filter(({ open, isOnBoard }) => (open || !isFiltered) && (isOnBoard || !isRelated))
      .sort((a, b) => a.rank - b.rank)
  }

  /** A rank that no post has had, in any gap between those that were given out, or at either end. */
  newRank(place) {
    const ranks = [...this.#ranks].sort((a, b) => a - b)
    const index = place % (ranks.length + 1)
    const rank = ((ranks[index - 1] ?? 0) + (ranks[index] ?? ranks.at(-1) + 2 * GAP)) / 2
    this.#ranks.add(rank)
    return rank
  }

  /** Applies a request, and gives the answer's status and document. */
  serve(method, url, body) {
    const [, type, id] = url.pathname.split('/')
    if (method === 'GET' && url.pathname === (type === 'boards' ? '/boards/1/posts' : '/posts'))
      return this.#page(url, type === 'boards')
    if (method === 'POST' && url.pathname === '/posts') {
      const { name, rank, open } = body.data.attributes
      return [201, { data: resourceOf(this.#add({ id: name, rank, open, isOnBoard: true })) }]
    }
    if (method === 'PATCH' && this.posts.has(id))
      return [200, { data: resourceOf(Object.assign(this.posts.get(id), body.data.attributes)) }]
    if (method === 'DELETE' && type === 'posts' && this.posts.delete(id)) return [204]
    if (method === 'DELETE' && url.pathname === '/boards/1/relationships/posts') {
      for (const target of body.data) this.posts.get(target.id).isOnBoard = false
      return [204]
    }
    throw new Error(`The server has no answer to ${method} ${url}`)
  }

  #page(url, isRelated) {
    const { locate, pagination, meta, refusesPastEnd } = this.paging
    const query = url.searchParams
    const all = this.select({ isRelated, isFiltered: query.has('filter[open]') })
    const { start, end, next } = locate(query, all)
    if (refusesPastEnd && start > 0 && start >= all.length)
      return [404, { errors: [{ detail: 'No such page' }] }]

    const rows = all.slice(start, end)
    const hasNext = end < all.length
    const nextUrl = new URL(url)
    nextUrl.searchParams.set(...next)
    const document = {
      data: rows.map(resourceOf),
      included: query.has('include') ? rows.map(({ id }) => authorOf(id)) : undefined,
      links: pagination ? undefined : { next: hasNext ? nextUrl.href : null },
      meta: meta?.(all.length, hasNext ? next[1] : null),
    }
    return [200, document]
  }
}
