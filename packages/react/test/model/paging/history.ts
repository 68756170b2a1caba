import { vi } from 'vitest'
import { choose } from '../planner'
import { settle } from '../settle'
import { Network } from './network'
import { Oracle } from './oracle'
import { Server } from './server'
import { optionsOf, Tab } from './tab'

/** Longer than a refetch may be held back. */
const PATIENCE = 1100

/** One run: a list on the real hooks, and a network on which the steps decide what happens when. */
export class History {
  log = []
  /** The names of the rows whose writes are open. A row has one at a time. */
  #unanswered = new Set()
  #failures = []
  #created = 0
  #lastScreen = ''

  constructor(list, switches) {
    this.list = list
    this.server = new Server(list)
    this.network = new Network(this.server, this.log)
    this.oracle = new Oracle(list, this.server, switches)
  }

  async run({ pages, steps, order }) {
    const { list } = this
    this.order = order
    const options = JSON.stringify(optionsOf(list), (_, value) => (typeof value === 'function' ? '…' : value))
    this.log.push(`${list.isRelated ? 'useRelated' : 'useCollection'} by ${list.paging}, ${options}`)
    this.log.push(`the server has ${this.#describeServer()}`)
    try {
      await this.#step(() => (this.tab = new Tab(list, this.network.fetch)))
      if (pages > 0) await this.#answerAll()
      for (let page = 1; page < pages; page++) await this.#play({ does: 'append' })
      for (const step of steps) await this.#play(step)

      await this.#answerAll()
      this.log.push('page to the end')
      for (let turn = 0; this.tab.shown.hasNext; turn++) {
        if (turn > this.server.posts.size + 3) throw new Error('The pages never end')
        await this.#play({ does: 'append' })
      }
      this.oracle.checkEnd(this.tab)
    } catch (error) {
      error.message += `\n\n${this.log.join('\n')}\nthe server has ${this.#describeServer()}`
      throw error
    } finally {
      await settle(() => this.tab.close())
      vi.clearAllTimers()
    }
  }

  #describeServer() {
    const posts = this.server.select(this.list)
    return posts.map(({ id, rank }) => `${id}@${rank}`).join(' ')
  }

  async #play(step) {
    if (step.does === 'reload') await this.#reload()
    else await this.#step(() => this[step.does](step))
    if (!step.overlaps || this.network.open.length === 0) await this.#answerAll(step.overlaps)
  }

  async #step(change) {
    await settle(change)
    const screen = this.tab.names.join(' ')
    if (screen !== this.#lastScreen) this.log.push(`    shows ${(this.#lastScreen = screen)}`)
    if (this.#failures.length > 0) throw this.#failures[0]
    this.oracle.checkStep(this.tab, this.#unanswered)
  }

  /** Goes on until all is quiet, and checks the list. With `leavesOpen`, it stops at the first request instead. */
  async #answerAll(leavesOpen) {
    for (let turn = 0; ; turn++) {
      if (turn > 300) throw new Error('The requests never end')
      if (this.network.open.length === 0) await this.#step(() => vi.advanceTimersByTime(PATIENCE))
      if (this.network.open.length === 0) break
      if (leavesOpen) return
      await this.#step(() => this.answer({ request: choose(this.order, turn) }))
    }
    if (this.#unanswered.size > 0) throw new Error(`Writes never end: ${[...this.#unanswered].join(' ')}`)
    this.oracle.checkQuiet(this.tab, this.network.delivered)
  }

  // The network

  serve({ request: index }) {
    const request = choose(
      this.network.open.filter(({ status }) => !status),
      index,
    )
    if (request) this.network.serve(request)
  }

  answer({ request: index }) {
    const request = choose(this.network.open, index)
    if (request) this.network.answer(request)
  }

  wait({ milliseconds }) {
    this.log.push(`wait ${milliseconds}`)
    vi.advanceTimersByTime(milliseconds)
  }

  // Reads

  append() {
    if (!this.tab.shown.hasNext) return
    this.log.push('appendNext')
    void this.tab.shown.appendNext()
  }

  refetch() {
    this.log.push('refetch')
    this.oracle.noteRefetch()
    void this.tab.shown.refetch()
  }

  /** No client can know of a write whose answer it lost, so writes are answered first. Open reads are lost. */
  async #reload() {
    for (let write; (write = this.network.open.find(({ method }) => method !== 'GET'));)
      await this.#step(() => this.network.answer(write))
    this.log.push('reload')
    // A list that was stored while it was being read again may be refetched.
    if (this.network.open.length > 0) this.oracle.noteRefetch()
    const stored = this.tab.store()
    await settle(() => this.tab.close())
    this.network.drop()
    await this.#step(() => (this.tab = new Tab(this.list, this.network.fetch, stored)))
  }

  // Writes

  #write(action, name, input, invalidate) {
    const detail = input.rank ? ` to rank ${input.rank}` : input.open === false ? ' to closed' : ''
    this.log.push(`${action} ${name}${detail}${invalidate ? '' : ', invalidate: false'}`)
    this.oracle.noteWrite(action, name, invalidate)
    this.#unanswered.add(name)
    this.tab.shown[invalidate ? 'refetching' : 'unrefetched'][action](input).then(
      () => this.#unanswered.delete(name),
      (error) => this.#failures.push(error),
    )
  }

  /** A user mostly acts on a row that shows, and now and then on any. */
  #target({ row, mayBeUnseen }) {
    const names = mayBeUnseen ? this.server.select().map(({ id }) => id) : this.tab.names
    return choose(
      names.filter((name) => this.server.posts.has(name) && !this.#unanswered.has(name)),
      row,
    )
  }

  create({ place, hasOwnId, invalidate }) {
    const name = `new${++this.#created}`
    const input = {
      id: hasOwnId ? name : undefined,
      name,
      rank: this.server.newRank(place),
      open: true,
      board: '1',
    }
    this.#write('create', name, input, invalidate)
  }

  delete(step) {
    const id = this.#target(step)
    if (id) this.#write('delete', id, { id }, step.invalidate)
  }

  createMany({ place, stride, burst, invalidate }) {
    for (let index = 0; index < this.list.size + burst; index++)
      this.create({ place: place + index * stride, invalidate })
  }

  deleteMany(step) {
    for (let index = 0; index < this.list.size + step.burst; index++) this.delete(step)
  }

  move(step) {
    const id = this.#target(step)
    if (id && !this.list.isUnsorted)
      this.#write('update', id, { id, rank: this.server.newRank(step.place) }, step.invalidate)
  }

  close(step) {
    const id = this.#target(step)
    if (id) this.#write('update', id, { id, open: false }, step.invalidate)
  }

  removeRelated(step) {
    const id = this.#target(step)
    if (id) this.#write('removeRelated', id, { id: '1', posts: [id] }, step.invalidate)
  }

  /** Someone else deletes a row, and a socket tells of it at once. */
  evict(step) {
    const id = this.#target(step)
    if (!id) return
    this.log.push(`evict ${id}`)
    this.oracle.noteWrite('delete', id, false)
    this.server.posts.delete(id)
    this.tab.cache.evict('posts', id)
  }
}
