import { onlineManager } from '@tanstack/react-query'
import { expect, vi } from 'vitest'
import { createOrigin } from '../../origin'
import { settle } from '../settle'
import { checkEnd, checkLocks, checkOrder, checkRequest } from './checks'
import { refusal, Server } from './server'
import { Tab } from './tab'
import { markOf, WRITES } from './writes'

const choose = (list, index) => list[index % list.length]

/** One run: some tabs, a storage and a network, each of which moves only when a step says so. */
export class History {
  /** By mark. */
  writes = []
  tabs = []
  /** The changes to the storage that are asked for and not made, and those that are made and not yet reported. */
  changes = []
  requests = []
  /** The moments at which a page has crashed or frozen. */
  seen = new Set()
  story = []
  #problems = []
  #ids = 0

  constructor(plan) {
    this.plan = plan
    this.server = new Server(plan.writesPerSecond)
    this.origin = createOrigin({ hasTabs: plan.tabs > 1 })
  }

  async run() {
    try {
      for (let index = 0; index < this.plan.tabs; index++) await this.#step(() => this.#open(index))
      if (this.plan.startsOffline) {
        await this.#finish()
        await this.#step(() => this.toggleNetwork())
      }
      for (const step of this.plan.steps) {
        if (step.does === 'respond') await this.#respond(step)
        else await this.#step(() => this[step.does](step))
      }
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
    if (tab.page.isFrozen) return this.freeze({ tab: index })
    const { articles = [], tags, waiting } = tab.shown
    const made = waiting.filter(({ action, type }) => action === 'create' && type === 'articles')
    const article = choose([...articles, ...made.map(({ resource }) => resource), { id: '1', lock: 0 }], pick)
    const mark = this.writes.length
    const { useWrite, input, ...write } = WRITES[kind](tab.hooks, article, mark, this.plan, tags)
    const follows = waiting.map(({ id }) => this.writes.find((one) => one.id === id)).filter(Boolean)
    Object.assign(write, { mark, kind, tab, follows, isOffline: !onlineManager.isOnline() })
    this.writes.push(write)
    this.story.push(`tab ${this.tabs.indexOf(tab)}: write ${mark}, ${kind} on ${article.id}`)
    tab.write(useWrite, input, (error) => tab.page.isClosed || Object.assign(write, { isTold: true, error }))
  }

  /** Has the storage make a change, or report one that it has made. */
  store({ pick }) {
    const change = choose(this.changes, pick)
    if (!change) return
    if (!change.isMade) return change.make()
    if (change.page.isFrozen) return
    this.changes.splice(this.changes.indexOf(change), 1)
    change.report()
  }

  /** Has the server deal with a request, or its answer arrive. */
  network({ pick, outcome }) {
    const request = choose(this.requests, pick)
    if (!request) return
    if (!request.answer) return this.#serve(request, outcome)
    if (request.page.isFrozen) return
    this.requests.splice(this.requests.indexOf(request), 1)
    const { status, body, headers, isLost } = request.answer
    if (request.write && (isLost || status >= 500 || status === 409)) request.write.hasBackedOff = true
    if (status === 429 && !isLost && !request.wasFrozen) request.page.pausedUntil = Date.now() + 1000
    if (isLost) return request.reject(new TypeError('Failed to fetch'))
    if (request.write && status < 300) request.write.isAnswered = true
    request.resolve(new Response(body && JSON.stringify(body), { status, headers }))
  }

  crash({ tab: pick, outcome }) {
    const index = pick % this.tabs.length
    const tab = this.tabs[index]
    this.story.push(`tab ${index} crashes`)
    for (const write of this.writes.filter((one) => one.tab === tab && this.#isStored(one))) {
      if (!write.url) this.seen.add('a crash between storing and sending')
      if (write.isAnswered) this.seen.add('a crash between the answer and the removal')
    }
    for (const request of this.requests.filter((one) => one.page === tab.page && one.write)) {
      if (!request.answer && outcome === 'done') this.#serve(request, outcome)
      this.seen.add(
        `a crash ${request.answer ? 'after the server has dealt with a request' : 'before a request has arrived'}`,
      )
    }
    tab.crash()
    this.requests = this.requests.filter(({ page }) => page !== tab.page)
    this.changes = this.changes.filter(({ page }) => page !== tab.page)
    this.#open(index)
  }

  /** Freezes a tab, or resumes it. */
  freeze({ tab: pick, outcome }) {
    const { page } = choose(this.tabs, pick)
    this.story.push(`tab ${pick % this.tabs.length} ${page.isFrozen ? 'resumes' : 'is frozen'}`)
    if (page.isFrozen) return page.resume()
    // As after a crash, no client could keep its order with a request that is held up on its way to the server.
    for (const request of this.requests.filter((one) => one.page === page && one.write)) {
      if (!request.answer) this.#serve(request, outcome)
      request.wasFrozen = true
      this.seen.add('a freeze during a request')
    }
    page.freeze()
    page.wasFrozen = true
  }

  /** The user sends a failed write again, if it cannot have been saved. */
  retry({ tab: index, pick }) {
    const { page, shown } = choose(this.tabs, index)
    const entry = choose(shown.failed, pick)
    if (!entry || page.isFrozen || shown.failed.some(({ mayBeSaved }) => mayBeSaved)) return
    this.story.push(
      `tab ${index % this.tabs.length} retries ${this.writes.find(({ id }) => id === entry.id)?.mark}`,
    )
    // Those that needed it may follow it, and the pause ends.
    for (const write of this.writes) write.isRetried ||= shown.failed.some(({ id }) => id === write.id)
    for (const tab of this.tabs) tab.page.pausedUntil = 0
    entry.retry()
  }

  toggleNetwork() {
    this.story.push(onlineManager.isOnline() ? 'offline' : 'online')
    onlineManager.setOnline(!onlineManager.isOnline())
  }

  wait() {
    this.story.push('31 seconds pass')
    vi.advanceTimersByTime(31_000)
  }

  /** Takes one request all the way, as single steps seldom do: from the storage to the server, and back to its page. */
  async #respond({ outcome }) {
    for (let turn = 0; turn < 8 && this.changes.length > 0; turn++)
      await this.#step(() => this.store({ pick: 0 }))
    const request = this.requests.find(({ write }) => write)
    for (let turn = 0; turn < 2 && this.requests.includes(request); turn++)
      await this.#step(() => this.network({ pick: this.requests.indexOf(request), outcome }))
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
    const write = this.writes[markOf(plan.params?._mark, resource)]
    Object.assign(write, { id, resourceId: resource.id })
    if (write.kind === 'create') write.storedTitle = Number(resource.attributes.title)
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
        method === 'GET' ? undefined : this.writes[markOf(url.searchParams.get('_mark'), body?.data)]
      const request = { page, method, url, body, write, key: headers.get('idempotency-key'), resolve, reject }
      this.requests.push(request)
      if (!write) return
      this.story.push(`  sent ${write.mark}: ${method} ${url.pathname} ${text ?? ''}`)
      try {
        expect(this.#isStored(write), `write ${write.mark} is stored as it is sent`).toBe(true)
        checkRequest(this, request)
      } catch (error) {
        this.#problems.push(error)
      }
      write.url = url
    })
  }

  #serve(request, outcome) {
    const { write, url } = request
    const apply = (how) => (write ? this.server.write(request, how) : this.server.read(url))
    // A server that has applied a write would not find it invalid the next time.
    const fail = (status) => apply({ failsWith: !this.server.applied.includes(write?.mark) && status })
    request.answer = {
      done: apply,
      neverArrives: () => ({ isLost: true }),
      answerIsLost: () => ({ ...apply(), isLost: true }),
      runsOn: () => ({ ...apply({ runsOn: true }), isLost: true }),
      gatewayFails: () => (apply(), refusal(502)),
      busy: () => refusal(503),
      throws: () => fail(500),
      invalid: () => fail(422),
    }[outcome]()
    if (write) this.story.push(`  served ${write.mark}: ${outcome}, ${request.answer.status}`)
  }

  async #step(change) {
    await settle(change)
    await settle(() => vi.advanceTimersByTime(0))
    if (this.#problems.length > 0) throw this.#problems[0]
    checkOrder(this)
    checkLocks(this)
  }

  /** Lets everything succeed, until nothing is left to do. */
  async #finish() {
    this.story.push('all goes well from here')
    await this.#step(() => {
      for (const { page } of this.tabs) if (page.isFrozen) page.resume()
      onlineManager.setOnline(true)
    })
    for (let quiet = 0, rounds = 0; quiet < 3; rounds++) {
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
