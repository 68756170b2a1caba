// The rows behind the fake server. A write costs what it names.

import { attr, defineSchema, toMany, toOne } from '../../packages/core/dist/index.js'

/** Each relationship, by a name that means the same on every type that has it. */
const LINKS = {
  author: { to: 'people' },
  comments: { to: 'comments', inverse: 'article', many: true },
  article: { to: 'articles', inverse: 'comments' },
  tags: { to: 'tags', inverse: 'articles', many: true },
  articles: { to: 'articles', inverse: 'tags', many: true },
}

const attributes = { text: attr.string() }

export const schema = defineSchema({
  articles: {
    attributes,
    relationships: {
      author: toOne('people', { inverse: 'articles' }),
      comments: toMany('comments', { inverse: 'article' }),
      tags: toMany('tags', { inverse: 'articles' }),
    },
  },
  people: { attributes, relationships: { articles: toMany('articles') } },
  comments: { attributes, relationships: { article: toOne('articles') } },
  tags: { attributes, relationships: { articles: toMany('articles') } },
})

export class Database {
  #tables = { articles: new Map(), people: new Map(), comments: new Map(), tags: new Map() }
  #lastIds = { articles: 0, people: 0, comments: 0, tags: 0 }

  /** Ids count from 1 in each type. `links` has the targets' ids for each relationship that the row is to show. */
  add(type, text, links = {}) {
    const row = { type, id: String(++this.#lastIds[type]), text, links: {} }
    this.#tables[type].set(row.id, row)
    for (const [name, ids] of Object.entries(links)) this.link(row, name, ids)
    return row
  }

  find = (type, id) => this.#tables[type].get(id)
  remove = ({ type, id }) => this.#tables[type].delete(id)
  newestFirst = (type) => [...this.#tables[type].values()].reverse()
  targets = (row, name) => [...row.links[name]].map((id) => this.find(LINKS[name].to, id))

  link(row, name, ids) {
    row.links[name] ??= new Set()
    for (const id of ids) {
      row.links[name].add(id)
      this.#inverse(name, id)?.add(row.id)
    }
  }

  unlink(row, name, ids) {
    for (const id of ids) {
      row.links[name].delete(id)
      this.#inverse(name, id)?.delete(row.id)
    }
  }

  #inverse(name, id) {
    const { to, inverse } = LINKS[name]
    return this.find(to, id).links[inverse]
  }
}

export function resourceOf({ type, id, text, links }) {
  const resource = { type, id, attributes: { text } }
  for (const [name, ids] of Object.entries(links)) {
    const identifiers = [...ids].map((id) => ({ type: LINKS[name].to, id }))
    resource.relationships ??= {}
    resource.relationships[name] = { data: LINKS[name].many ? identifiers : (identifiers[0] ?? null) }
  }
  return resource
}
