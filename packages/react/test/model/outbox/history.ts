import { onlineManager } from '@tanstack/react-query'
import { expect, vi } from 'vitest'
import { createOrigin } from '../../origin'
import { settle } from '../settle'
import { checkEnd, checkOrder, checkRequest } from './checks'
import { Server } from './server'
import { Tab } from './tab'
import { WRITES } from './writes'

const choose = (list, index) => list[index % list.length]

/** One run: some tabs, a storage and a network, each of which moves only when a step says so. */
export class History {
  server = new Server()
  /** By mark. */
  writes = []
  tabs = []
  /** The changes to the storage that are asked for and not made, and those that are made and not yet reported. */
  changes = []
  requests = []
  /** The moments at which a page has crashed. */
  crashes = new Set()
  story = []
  #problems = []
  #ids = 0

  constructor(plan) {
    this.plan = plan
    this.origin = createOrigin({ hasTabs: plan.tabs > 1 })
  }

  async run() {
    try {
      for (let index = 0; index < this.plan.tabs; index++) await this.#step(() => this.#open(index))
      for (const step of this.plan.steps) await this.#step(() => this[step.does](step))
      await this.#finish()
      await checkEnd(this, () => this.#finish())
    } catch (error) {
      throw new Error(`${error.message}\n${this.story.join('\n')}`, { cause: error })
    } finally {
      await settle(() => this.tabs.forEach((tab) => tab.crash()))
      onlineManager.setOnline(true)
      vi.clearAllTimers()
    }
  }

  write({ tab: index, kind, pick }) {
    const tab = choose(this.tabs, index)
    const { articles = [], waiting } = tab.shown
    const made = waiting.filter(({ action, type }) => action === 'create' && type === 'articles')
    const article = choose([...articles, ...made.map(({ resource }) => resource), { id: '1', lock: 0 }], pick)
    const mark = this.writes.length
    const { useWrite, input, ...write } = WRITES[kind](tab.hooks, article, mark, this.plan)
    const follows = waiting.map(({ id }) => this.writes.find((one) => one.id === id)).filter(Boolean)
    Object.assign(write, { mark, kind, tab, follows })
    this.writes.push(write)
    this.story.push(`tab ${this.tabs.indexOf(tab)}: write ${mark}, ${kind} on ${article.id}`)
    tab.write(useWrite, input, (error) => tab.page.isClosed || Object.assign(write, { isTold: true, error }))
  }

  /** Has the storage make a change, or report one that it has made. */
  store({ pick }) {
    const change = choose(this.changes, pick)
    if (!change) return
    if (!change.isMade) return change.make()
    this.changes.splice(this.changes.indexOf(change), 1)
    change.report()
  }

  /** Has the server deal with a request, or its answer arrive. */
  network({ pick, outcome }) {
    const request = choose(this.requests, pick)
    if (!request) return
    if (!request.answer) return this.#serve(request, outcome)
    this.requests.splice(this.requests.indexOf(request), 1)
    const { status, body, isLost } = request.answer
    if (isLost) return request.reject(new TypeError('Failed to fetch'))
    if (request.write && status < 300) request.write.isAnswered = true
    request.resolve(new Response(body && JSON.stringify(body), { status }))
  }

  crash({ tab: pick, outcome }) {
    const index = pick % this.tabs.length
    const tab = this.tabs[index]
    this.story.push(`tab ${index} crashes`)
    for (const write of this.writes.filter((one) => one.tab === tab && this.#isStored(one))) {
      if (!write.url) this.crashes.add('between storing and sending')
      if (write.isAnswered) this.crashes.add('between the answer and the removal')
    }
    for (const request of this.requests.filter((one) => one.page === tab.page && one.write)) {
      if (!request.answer && outcome === 'done') this.#serve(request, outcome)
      this.crashes.add(
        request.answer ? 'after the server has dealt with a request' : 'before a request has arrived',
      )
    }
    tab.crash()
    this.requests = this.requests.filter(({ page }) => page !== tab.page)
    this.changes = this.changes.filter(({ page }) => page !== tab.page)
    this.#open(index)
  }

  toggleNetwork() {
    this.story.push(onlineManager.isOnline() ? 'offline' : 'online')
    onlineManager.setOnline(!onlineManager.isOnline())
  }

  wait() {
    vi.advanceTimersByTime(31_000)
  }

  #open(index) {
    const { isSlow, makesIds, hasKeys } = this.plan
    const page = this.origin.openPage((change, key, text) => {
      const make = () => (change(), this.#noteStored(text))
      if (!isSlow) return make()
      return new Promise((report) => {
        const held = { page, report, make: () => (make(), (held.isMade = true)) }
        this.changes.push(held)
      })
    })
    const options = {
      fetch: (href, init) => this.#fetch(page, new URL(href), init),
      generateId: () => (makesIds ? `own${++this.#ids}` : undefined),
    }
    this.tabs[index] = new Tab(page, options, hasKeys ? 'Idempotency-Key' : undefined)
  }

  #noteStored(text) {
    const { id, plan } = JSON.parse(text ?? '0')
    if (!plan) return
    const { resource } = plan.operations[0]
    Object.assign(this.writes[plan.params?._mark ?? resource.attributes.title], {
      id,
      resourceId: resource.id,
    })
  }

  #isStored({ id }) {
    return [...this.origin.data.values()]
      .map((text) => JSON.parse(text))
      .some((one) => one.id === id && one.plan)
  }

  #fetch(page, url, { method, headers, body: text }) {
    return new Promise((resolve, reject) => {
      if (page.isClosed) return
      const body = text && JSON.parse(text)
      const write =
        method === 'GET'
          ? undefined
          : this.writes[url.searchParams.get('_mark') ?? body.data.attributes.title]
      const request = { page, method, url, body, write, key: headers.get('idempotency-key'), resolve, reject }
      this.requests.push(request)
      if (!write) return
      write.url = url
      this.story.push(`  sent ${write.mark}: ${method} ${url.pathname} ${text ?? ''}`)
      try {
        expect(this.#isStored(write), `write ${write.mark} is stored as it is sent`).toBe(true)
        checkRequest(this, request)
      } catch (error) {
        this.#problems.push(error)
      }
    })
  }

  #serve(request, outcome) {
    const { write, url } = request
    const apply = () => (write ? this.server.write(request) : this.server.read(url))
    const refuse = (status) => ({ status, body: { errors: [{ detail: 'Refused' }] } })
    request.answer = {
      done: apply,
      neverArrives: () => ({ isLost: true }),
      answerIsLost: () => ({ ...apply(), isLost: true }),
      gatewayFails: () => (apply(), refuse(502)),
      busy: () => refuse(503),
      // A server that has applied a write would not find it invalid the next time.
      invalid: () => (write && !this.server.applied.includes(write.mark) ? refuse(422) : apply()),
    }[outcome]()
    if (write) this.story.push(`  served ${write.mark}: ${outcome}, ${request.answer.status}`)
  }

  async #step(change) {
    await settle(change)
    await settle(() => vi.advanceTimersByTime(0))
    if (this.#problems.length > 0) throw this.#problems[0]
    checkOrder(this)
  }

  /** Lets everything succeed, until nothing is left to do. */
  async #finish() {
    this.story.push('all goes well from here')
    await this.#step(() => onlineManager.setOnline(true))
    for (let quiet = 0, rounds = 0; quiet < 2; rounds++) {
      expect(rounds, 'the rounds until it comes to rest').toBeLessThan(2000)
      const isBusy = this.changes.length + this.requests.length > 0
      quiet = isBusy ? 0 : quiet + 1
      await this.#step(() => {
        if (!isBusy) this.wait()
        this.store({ pick: 0 })
        this.network({ pick: 0, outcome: 'done' })
      })
    }
  }
}
