import { describeCard, listAt, LISTS } from './board'
import { cardOf } from './server'

// Only this client writes, so it can know every card that it shows: the first values, with each write on top that has
// not failed. The oracle shares no code with the library. What no client can know is marked "Excused".

/** A broken promise. `kind` has no names in it, so that two failures can be told to be alike. */
export class Fault extends Error {
  constructor(kind, detail) {
    super(`${kind}: ${detail}`)
    this.kind = kind
  }
}

const namesOf = (cards) => cards.map(({ name }) => name)
const valuesOf = (card) => `${describeCard(card)} "${card.title}"`
const plain = (row) => ({ ...row, owner: row.owner?.id ?? null })

function apply(card, { action, fields }) {
  if (action === 'create') return fields
  return action === 'update' && card ? { ...card, ...fields } : undefined
}

export class Oracle {
  /** Each is `{ action, name, fields, status }`, and gains `sent` and `answered` with its request. */
  writes = []
  /** The reads that a list's total may come from. */
  #reads = []
  /** The last read of each URL, which is what a reload restores. */
  #stored = new Map()
  #events = 0
  #first

  constructor(plan, server) {
    Object.assign(this, { plan, server })
    this.#first = server.cards
  }

  /** The cards as the client should see them, by name. `onWrite` is called with each change. */
  cards(onWrite) {
    const cards = new Map(this.#first)
    for (const write of this.writes.filter(({ status }) => status !== 'failed')) {
      const card = apply(cards.get(write.name), write)
      onWrite?.(write, cards.get(write.name), card)
      if (card) cards.set(write.name, card)
      else cards.delete(write.name)
    }
    return cards
  }

  #now() {
    return { event: ++this.#events, time: Date.now() }
  }

  noteSent(request) {
    const isNext = ({ name, status, sent }) => name === cardOf(request) && status === 'pending' && !sent
    const span = request.method === 'GET' ? { url: request.url } : this.writes.find(isNext)
    if (!span) throw new Fault('A write that nobody made', request.url)
    request.span = Object.assign(span, { sent: this.#now() })
  }

  noteAnswered({ method, span }) {
    span.answered = this.#now()
    if (method !== 'GET') return
    this.#reads.push(span)
    this.#stored.set(span.url.href, span)
  }

  noteReload() {
    for (const write of this.writes) write.isRestored = true
  }

  /** Excused: a page may bring a card before its create is answered. Only that response tells that the two are one. */
  rowsOf({ data = [] }) {
    const isTwin = ({ id }) =>
      this.writes.some(
        ({ action, name, status, hasOwnId }) =>
          action === 'create' && name === id && status === 'pending' && !hasOwnId,
      )
    return data.filter((row) => !isTwin(row))
  }

  checkStep(list, shown) {
    const { holds, compare } = LISTS[list]
    const fail = (kind, detail) => {
      throw new Fault(kind, `${detail}, in ${list}`)
    }
    if (shown.error) fail('An error', shown.error.message)
    const cards = this.cards()
    const rows = this.rowsOf(shown).map(plain)
    const names = namesOf(rows)
    for (const [index, row] of rows.entries()) {
      const card = cards.get(row.name)
      if (!card) fail('Gone, and still shown', row.name)
      if (valuesOf(row) !== valuesOf(card)) fail('Wrong values', `${valuesOf(row)}, not ${valuesOf(card)}`)
      if (!holds(card)) fail('In the wrong list', describeCard(card))
      if (names.indexOf(row.name) !== index) fail('Shown twice', row.name)
      // Excused: the order of ties.
      if (index > 0 && compare(rows[index - 1], row) > 0) fail('Out of order', describeCard(row))
    }

    const isLoaded = shown.data !== undefined && !shown.isPlaceholderData
    if (!isLoaded && shown.fetchStatus !== 'paused') return
    // With no page, a list has only what is cached, and the card of a finished write may have been freed.
    const written = this.writes.filter(({ status }) => isLoaded || status === 'pending')
    for (const card of written.map(({ name }) => cards.get(name))) {
      if (!card || !holds(card) || names.includes(card.name)) continue
      // Excused: a card that sorts beyond the rows, or ties with the outermost, where there are more pages.
      const isAfter = shown.hasNext && rows.every((row) => compare(row, card) <= 0)
      const isBefore = shown.hasPrevious && rows.every((row) => compare(row, card) >= 0)
      if (!isAfter && !isBefore) fail('Written, and not shown', describeCard(card))
    }

    if (!isLoaded) return
    const total = [...cards.values()].filter(holds).length
    const slack = this.#unknownIn(list)
    if (!(Math.abs(shown.total - total) <= slack))
      fail('Wrong total', `${shown.total}, not ${total} give or take ${slack}`)
  }

  /**
   * Excused: a total that was read while a write was in flight, or within `readLag` of it, may count it or not. And a
   * stored write does not say what the card was before, so after a reload an older total may be off until it is read again.
   */
  #unknownIn(list) {
    const { holds } = LISTS[list]
    const { readLag } = this.plan
    const reads = this.#reads.filter(({ url }) => listAt(url) === list)
    const stored = [...this.#stored.values()].filter(({ url }) => listAt(url) === list)
    const overlaps = ({ sent, answered }, read) =>
      sent?.event < read.answered.event &&
      (!answered || read.sent.event < answered.event || read.sent.time < answered.time + readLag)
    const unknown = new Set()
    this.cards((write, before, after) => {
      const changesCount = Boolean(before && holds(before)) !== Boolean(after && holds(after))
      const isForgotten = write.isRestored && stored.some((read) => read.sent.event < write.answered.event)
      if (changesCount && (isForgotten || reads.some((read) => overlaps(write, read))))
        unknown.add(write.name)
    })
    return unknown.size
  }

  /** No request is open, and none is held back. Nothing is excused. */
  checkRest(list, { data, total, hasNext, hasPrevious, fetchStatus, isPlaceholderData }) {
    const all = namesOf(this.server.select(list))
    const fail = (kind) => {
      throw new Fault(`At rest, ${kind}`, `${list} should show part of [${all.join(' ')}]`)
    }
    if (!data || isPlaceholderData || fetchStatus !== 'idle') fail('still loading')
    const names = namesOf(data)
    const start = hasPrevious ? all.indexOf(names[0]) : 0
    if (names.some((name, index) => name !== all[start + index])) fail('wrong rows')
    const isCutShort = !hasNext && (names.length > 0 || !hasPrevious) && names.at(-1) !== all.at(-1)
    if (isCutShort) fail('no next page')
    if (total !== all.length) fail('wrong total')

    const isPage = LISTS[list].hook === 'usePage'
    const { size, paging } = this.plan
    const mustBeFull = hasNext && paging !== 'cursor'
    if (isPage && (names.length > size || (mustBeFull && names.length < size))) fail('wrong page length')

    // The total is now known. But `usePage` has its other pages cached, each from its last read.
    const isLastOfPage = (read) => this.#reads.findLast(({ url }) => url.href === read.url.href) === read
    this.#reads = this.#reads.filter((read) => listAt(read.url) !== list || (isPage && isLastOfPage(read)))
  }

  /** `seen` has every name that showed on the way from the first page to the last. */
  checkEnd(list, seen) {
    const all = namesOf(this.server.select(list)).join(' ')
    if (seen.join(' ') !== all)
      throw new Fault('Paging to the end', `${list} gave [${seen.join(' ')}], not [${all}]`)
  }
}
