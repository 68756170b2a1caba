import { authorOf } from './server'

const namesOf = (posts) => posts.map(({ id }) => id)
const repeatedIn = (values) => values.filter((value, index) => values.indexOf(value) !== index)

function expectNone(names, fault) {
  if (names.length > 0) throw new Error(`${fault}: ${names.join(' ')}`)
}

/** Knows what the steps did, and says what the list has to show. It shares no code with the library. */
export class Oracle {
  #original
  /** The rows that were created, and those that were updated, with `invalidate: false`. */
  #unrefetched = { create: new Set(), update: new Set() }
  /** The loaded rows that have to stay on screen, until a step that may drop them. */
  #staying = new Set()
  /** How many rows were created that the list may not have read yet. */
  #unread = 0

  constructor(list, server, { keepsRows }) {
    Object.assign(this, { list, server, keepsRows })
    this.#original = new Set(this.#listed)
  }

  get #listed() {
    return namesOf(this.server.select(this.list))
  }

  noteWrite(action, name, invalidate) {
    if (!invalidate) this.#unrefetched[action]?.add(name)
    if (action === 'delete') this.#staying.delete(name)
    else if (action !== 'create') this.noteRefetch()
    // Enough new rows push every loaded one past the pages that are read again.
    else if (++this.#unread >= 2 * this.list.size) this.noteRefetch()
    // A relationship that gains a row whose author is not cached is refetched whole.
    else if (!invalidate && this.list.isRelated) this.noteRefetch()
    // So is a list that deletes have left with one page, and new rows may then take that page.
    if (this.#unread > 0 && this.#staying.size <= this.list.size) this.noteRefetch()
  }

  /** A refetch loads as many pages as there were, which may hold other rows. */
  noteRefetch() {
    this.#staying.clear()
  }

  /** `unanswered` has the names of the rows whose writes are open. */
  checkStep({ shown, names }, unanswered) {
    const rows = shown.data ?? []
    expectNone(repeatedIn(rows.map(({ id }) => id)), 'Shown twice')
    expectNone(repeatedIn(rows.map(({ $key }) => $key)), 'One $key for two rows')
    // A page may bring a row before its create is answered. Only that answer tells that the two are one.
    expectNone(
      repeatedIn(names).filter((name) => !unanswered.has(name)),
      'Shown twice',
    )
    expectNone(
      [...this.#staying].filter((name) => !names.includes(name)),
      'Loaded, and no longer shown',
    )
  }

  /** No request is open, and none is held back. */
  checkQuiet({ shown, names }, delivered) {
    if (!shown.data || shown.isFetching || shown.isAppending) throw new Error('Loading, with no request open')
    const { create: created, update: updated } = this.#unrefetched
    const listed = this.#listed
    const present = namesOf(this.server.select({ isRelated: this.list.isRelated }))
    const allowed = (name) => (updated.has(name) ? present : listed).includes(name)
    expectNone(
      names.filter((name) => !allowed(name)),
      'Gone from the list, and still shown',
    )

    const steady = listed.filter((name) => this.#original.has(name) && !updated.has(name))
    const onScreen = names.filter((name) => steady.includes(name))
    const due = steady.slice(0, steady.findLastIndex((name) => onScreen.includes(name)) + 1)
    expectNone(
      due.filter((name) => !onScreen.includes(name)),
      'Skipped',
    )
    expectNone(
      onScreen.filter((name, index) => name !== due[index]),
      'Out of order',
    )
    const lacksAuthor = ({ id, author }) =>
      steady.includes(id) && author?.name !== authorOf(id).attributes.name
    expectNone(namesOf(shown.data.filter(lacksAuthor)), 'Shown without the included author')

    // More rows than a page holds prove that two pages are loaded. An update with no refetch may get one later.
    const loaded = names.filter((name) => delivered.has(name) && !created.has(name))
    const mustStay = this.keepsRows && updated.size === 0 && loaded.length > this.list.size
    this.#staying = new Set(mustStay ? loaded : [])
    this.#unread = created.size
  }

  /** The list has no next page. */
  checkEnd({ names }) {
    const { create: created, update: updated } = this.#unrefetched
    // With no `insert`, a filtered list learns of a created row only from the server.
    const showsCreated = !this.list.isFiltered || this.list.inserts
    const isExcused = (name) => updated.has(name) || (created.has(name) && !showsCreated)
    expectNone(
      this.#listed.filter((name) => !names.includes(name) && !isExcused(name)),
      'Missing at the end',
    )
  }
}
