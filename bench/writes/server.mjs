// A JSON:API server in memory. It answers in a later task than the request's, and a read overtakes the waiting
// writes, so that a refetch cannot hide at the back of the queue.

import { Database, resourceOf } from './database.mjs'

export const BASE_URL = 'http://localhost'

const idsOf = (linkage) => [linkage].flat().map(({ id }) => id)
const answer = (document, status = 200) => new Response(JSON.stringify(document), { status })
const noContent = () => new Response(null, { status: 204 })

export class Server {
  db = new Database()
  /** How many requests were sent, aborted ones too. */
  sent = { reads: 0, writes: 0 }
  #waiting = { reads: [], writes: [] }
  #isScheduled = false
  #answersPerTask

  /** With `isApart`, each answer has a task of its own. Otherwise all that wait share one. */
  constructor({ isApart = false } = {}) {
    this.#answersPerTask = isApart ? 1 : Infinity
  }

  fetch = (href, { method, body, signal }) =>
    new Promise((resolve, reject) => {
      const kind = method === 'GET' ? 'reads' : 'writes'
      this.sent[kind]++
      this.#waiting[kind].push(() =>
        signal?.aborted
          ? reject(signal.reason)
          : resolve(this.#serve(method, new URL(href), body && JSON.parse(body))),
      )
      this.#schedule()
    })

  #schedule() {
    const { reads, writes } = this.#waiting
    if (this.#isScheduled || reads.length + writes.length === 0) return
    this.#isScheduled = true
    setImmediate(() => {
      this.#isScheduled = false
      const due = reads.splice(0, this.#answersPerTask)
      for (const respond of due.concat(writes.splice(0, this.#answersPerTask - due.length))) respond()
      this.#schedule()
    })
  }

  #serve(method, url, body) {
    const { db } = this
    const [type, id, related, relationship] = url.pathname.slice(1).split('/')
    if (type === 'operations')
      return answer({ 'atomic:results': body['atomic:operations'].map(({ data }) => this.#create(data)) })
    if (!id)
      return method === 'GET' ? this.#list(url, db.newestFirst(type)) : answer(this.#create(body.data), 201)

    const row = db.find(type, id)
    if (relationship) {
      if (method === 'PATCH') db.unlink(row, relationship, [...row.links[relationship]])
      db[method === 'DELETE' ? 'unlink' : 'link'](row, relationship, idsOf(body.data))
      return noContent()
    }
    if (related) return this.#list(url, db.targets(row, related))
    if (method === 'DELETE') {
      db.remove(row)
      return noContent()
    }
    if (method === 'PATCH') row.text = body.data.attributes.text
    return answer({ data: resourceOf(row), included: this.#included(url, [row]) })
  }

  #create({ type, attributes, relationships = {} }) {
    const links = Object.entries(relationships).map(([name, { data }]) => [name, idsOf(data)])
    return { data: resourceOf(this.db.add(type, attributes.text, Object.fromEntries(links))) }
  }

  /** One page by offset, or every row when no limit is asked for. */
  #list(url, all) {
    const offset = Number(url.searchParams.get('page[offset]'))
    const end = offset + Number(url.searchParams.get('page[limit]') ?? all.length)
    const rows = all.slice(offset, end)
    const next = new URL(url)
    next.searchParams.set('page[offset]', end)
    return answer({
      data: rows.map(resourceOf),
      included: this.#included(url, rows),
      links: { next: end < all.length ? next.href : null },
      meta: { total: all.length },
    })
  }

  #included(url, rows) {
    const name = url.searchParams.get('include')
    if (name) return [...new Set(rows.flatMap((row) => this.db.targets(row, name)))].map(resourceOf)
  }
}
