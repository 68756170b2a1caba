import { onlineManager } from '@tanstack/react-query'
import { vi } from 'vitest'
import { Network } from '../paging/network'
import { choose } from '../planner'
import { settle } from '../settle'
import { describeCard, listAt } from './board'
import { Fault, Oracle } from './oracle'
import { Server } from './server'
import { Tab } from './tab'

/** Longer than a refetch may be held back, apart from `readLag`. */
const PATIENCE = 1100
const MOST_TURNS = 400

/** This keeps the time, which `clearAllTimers` puts back. A page takes a moment to load. */
function dropTimers() {
  const now = Date.now()
  vi.clearAllTimers()
  vi.setSystemTime(now + 10)
}

function describeList({ data, total, hasNext, hasPrevious, isPlaceholderData }) {
  const rows = data?.map(({ name, position }) => `${name}@${position}`).join(' ')
  if (rows === undefined) return 'nothing'
  return `${hasPrevious ? '… ' : ''}[${rows}]${hasNext ? ' …' : ''} of ${total}${isPlaceholderData ? ', a placeholder' : ''}`
}

/** One run: a board on the real hooks, and a network on which the steps decide what happens when. */
export class History {
  log = []
  #mounted
  #screens = new Map()
  #strayFault

  constructor(plan) {
    this.plan = plan
    this.#mounted = plan.lists
    const cards = plan.cards.map((card, index) => ({ ...card, name: `c${index + 1}`, title: 'first' }))
    this.server = new Server(cards, plan)
    this.network = new Network(this.server, this.log)
    this.oracle = new Oracle(plan, this.server)
  }

  /** Returns the error that ended the history, if any did. */
  async run() {
    const { paging, size, maxPages, readLag, lags, lists, pages, steps } = this.plan
    this.log.push(JSON.stringify({ paging, size, maxPages, readLag, lags: readLag ? lags : undefined }))
    this.log.push(`the server has ${[...this.server.cards.values()].map(describeCard).join(' ')}`)
    try {
      await this.#step(() => this.#open())
      if (pages > 0) await this.#answerAll()
      for (let page = 1; page < pages; page++) {
        await this.#step(() => lists.forEach((_, list) => this.forward({ list })))
        await this.#answerAll()
      }
      for (const step of steps) await this.#play(step)

      await this.#goOnline()
      await this.#answerAll()
      await this.#step(() => this.#show(lists))
      await this.#answerAll()
      await this.#pageToTheEnd()
    } catch (error) {
      return error
    } finally {
      await settle(() => this.tab?.close())
      onlineManager.setOnline(true)
      dropTimers()
    }
  }

  #fetch = (href, init) => {
    const response = this.network.fetch(href, init)
    const request = this.network.open.find(({ span }) => !span)
    if (request?.method === 'GET') this.log.push(`${this.log.pop()} (${listAt(request.url)})`)
    try {
      if (request) this.oracle.noteSent(request)
    } catch (fault) {
      // Thrown from here, it would pass for a network error.
      this.#strayFault = fault
    }
    return response
  }

  #open(stored) {
    this.tab = new Tab(this.plan, this.#fetch, stored)
    this.tab.show(this.#mounted)
  }

  #show(lists) {
    this.#mounted = lists
    this.tab.show(lists)
  }

  async #play(step) {
    if (step.does === 'reload') await this.#reload()
    else if (step.does === 'retitle') await this.#retitle(step)
    else await this.#step(() => this[step.does](step))
    if (step.rests) await this.#answerAll()
  }

  async #step(change) {
    await settle(change)
    if (this.tab.isSpinning) throw new Fault('The refetches never end', 'the tab would freeze')
    for (const [list, shown] of this.tab.lists) {
      const screen = describeList(shown)
      if (screen !== this.#screens.get(list)) this.log.push(`        ${list} shows ${screen}`)
      this.#screens.set(list, screen)
    }
    if (this.#strayFault) throw this.#strayFault
    for (const [list, shown] of this.tab.lists) this.oracle.checkStep(list, shown)
  }

  /** Goes on until all is quiet. Online, that is rest. */
  async #answerAll() {
    const { order, readLag } = this.plan
    const { network, oracle } = this
    for (let turn = 0; ; turn++) {
      if (turn > MOST_TURNS) throw new Fault('The requests never end', turn)
      if (network.open.length === 0) await this.#step(() => this.wait({ milliseconds: PATIENCE + readLag }))
      if (network.open.length === 0) break
      await this.#step(() => this.answer({ request: choose(order, turn) }))
    }
    if (!onlineManager.isOnline()) return
    if (this.#pending) throw new Fault('A write never ends', this.#pending.name)
    for (const [list, shown] of this.tab.lists) oracle.checkRest(list, shown)
  }

  /** Takes every list back to its first page, and then on to its last. */
  async #pageToTheEnd() {
    const walk = async (move, hasMore) => {
      const seen = new Map(this.plan.lists.map((list) => [list, new Set()]))
      for (let turn = 0; ; turn++) {
        for (const [list, { data }] of this.tab.lists) for (const { name } of data) seen.get(list).add(name)
        if (![...this.tab.lists.values()].some((shown) => shown[hasMore])) return seen
        if (turn > this.server.cards.size + this.plan.steps.length)
          throw new Fault('The pages never end', move)
        await this.#step(() => this.#mounted.forEach((_, list) => this[move]({ list })))
        await this.#answerAll()
      }
    }
    this.log.push('page to the end')
    await walk('back', 'hasPrevious')
    for (const [list, names] of await walk('forward', 'hasNext')) this.oracle.checkEnd(list, [...names])
  }

  // The network

  serve({ request: index }) {
    const unserved = this.network.open.filter(({ status }) => !status)
    if (unserved.length > 0) this.network.serve(choose(unserved, index))
  }

  answer({ request: index }) {
    const request = choose(this.network.open, index)
    if (!request) return
    this.oracle.noteAnswered(request)
    this.network.answer(request)
  }

  wait({ milliseconds }) {
    this.log.push(`wait ${milliseconds}`)
    vi.advanceTimersByTime(milliseconds)
  }

  toggleNetwork() {
    this.log.push(onlineManager.isOnline() ? 'offline' : 'online')
    onlineManager.setOnline(!onlineManager.isOnline())
  }

  async #goOnline() {
    if (!onlineManager.isOnline()) await this.#step(() => this.toggleNetwork())
  }

  // Reads

  #onList(index, action, isPossible) {
    const list = choose(this.#mounted, index)
    const shown = this.tab.lists.get(list)
    if (!shown || !isPossible(shown)) return
    this.log.push(`${action} ${list}`)
    void shown[action]()
  }

  forward({ list }) {
    this.#onList(list, 'forward', ({ hasNext }) => hasNext)
  }

  back({ list }) {
    this.#onList(list, 'back', ({ hasPrevious }) => hasPrevious)
  }

  refetch({ list }) {
    this.#onList(list, 'refetch', () => true)
  }

  toggleList({ list: index }) {
    const list = choose(this.plan.lists, index)
    const others = this.#mounted.filter((name) => name !== list)
    this.log.push(`${this.#mounted.includes(list) ? 'unmount' : 'mount'} ${list}`)
    this.#show(this.#mounted.includes(list) ? others : [...others, list])
  }

  /** No client can know of a write whose response it lost, so writes are answered first. Open reads are lost. */
  async #reload() {
    if (this.#pending) await this.#goOnline()
    while (this.#pending) {
      const request = this.network.open.findIndex(({ method }) => method !== 'GET')
      if (request < 0) throw new Fault('A write never ends', this.#pending.name)
      await this.#step(() => this.answer({ request }))
    }
    this.log.push('reload')
    this.oracle.noteReload()
    const stored = this.tab.store()
    await settle(() => this.tab.close())
    this.network.drop()
    dropTimers()
    await this.#step(() => this.#open(stored))
  }

  // Writes

  get #pending() {
    return this.oracle.writes.find(({ status }) => status === 'pending')
  }

  #write(action, { id, name }, { fields, fails, hasOwnId }) {
    this.log.push(`${action} ${name} ${JSON.stringify(fields) ?? ''}${hasOwnId ? ', with its own id' : ''}`)
    if (fails) this.server.refused.add(name)
    const write = { action, name, fields, hasOwnId, status: 'pending' }
    this.oracle.writes.push(write)
    this.tab.writes[action]({ id, ...fields }).then(
      () => (write.status = 'confirmed'),
      () => (write.status = 'failed'),
    )
  }

  /** A user acts on a card that shows. */
  #target({ row, again }) {
    const rows = this.#mounted.flatMap((list) => this.oracle.rowsOf(this.tab.lists.get(list)))
    const last = rows.find(({ name }) => name === this.oracle.writes.at(-1)?.name)
    return (again && last) || choose(rows, row)
  }

  create(step) {
    const name = `new${this.oracle.writes.length + 1}`
    const fields = { ...step.fields, name, title: 'first' }
    this.#write('create', { id: step.hasOwnId ? name : undefined, name }, { ...step, fields })
  }

  update(step) {
    const row = this.#target(step)
    if (row) this.#write('update', row, step)
  }

  delete(step) {
    const row = this.#target(step)
    if (row) this.#write('delete', row, step)
  }

  /** No list goes by the title, so even a card at the very edge of the loaded rows stays where it is. */
  async #retitle(step) {
    const screen = () => this.#mounted.map((list) => describeList(this.tab.lists.get(list))).join(', ')
    const before = screen()
    await this.#step(() => this.update({ ...step, fields: { title: `title ${this.oracle.writes.length}` } }))
    if (screen() !== before) throw new Fault('A new title moved a card', `${before} became ${screen()}`)
  }
}
