import { noteAction } from './actions'
import { splitShared } from './batching'
import { carrierOf, COALESCED, takeRiders } from './coalescing'
import { read } from './documents'
import { Oracle } from './oracle'
import { changeBeforeRead } from './others'
import { parseWrite } from './parse-write'
import { choose } from './planner'
import { askedBy, checkRequest, checkWrite } from './sending'
import { isUnforeseeable } from './unknowable'
import { describe } from './world'

/** In seconds. */
export const RETRY_AFTER = 5

const refusal = (status, headers = {}) => ({ status, headers, body: { errors: [{ detail: 'Refused' }] } })

/** Holds a history's requests until a step serves or answers them. */
export class Network {
  requests = []
  /** The reads that were told to wait, since the app itself last asked for anything. */
  postponed = []
  /** When the last `Retry-After` ends, which the library's own refetches wait for whatever the app has asked since. */
  pausedUntil = 0
  #refused = []

  constructor(history) {
    this.history = history
  }

  get open() {
    return this.requests.filter(({ isClosed, signal }) => !isClosed && !signal?.aborted)
  }

  fetch = (href, { method, headers, body, signal }) =>
    new Promise((resolve, reject) => {
      const { history } = this
      const url = new URL(href)
      const label = `#${this.requests.length} ${method} ${decodeURIComponent(url.pathname + url.search)}`
      // A write may read before it sends, and those reads have its headers too.
      const mark = headers.get('write')
      const sender = mark === COALESCED ? carrierOf(history, body) : history.writes[mark]
      const write = method === 'GET' ? undefined : sender
      const times = { sentAt: ++history.now, time: history.clock.elapsed }
      const request = {
        label,
        url,
        sender,
        write,
        hook: headers.get('hook'),
        signal,
        resolve,
        reject,
        ...times,
      }
      this.requests.push(request)
      history.say(`  sent ${label}`)
      history.guard(() => {
        checkRequest(history, request, body)
        if (!write) return
        const expected = write.coalesces ? [takeRiders(history, write)] : askedBy(write)
        checkWrite(history, write, parseWrite(method, url, body && JSON.parse(body)), expected)
      })
    })

  /** For a server renderer, which is beside the API and waits for nothing. */
  fetchAtOnce = (href, init) => {
    const response = this.fetch(href, init)
    this.deliver(this.requests.at(-1))
    return response
  }

  serve({ request: index, outcome }) {
    const request = choose(
      this.open.filter(({ response }) => !response),
      index,
    )
    if (request) this.history.say(`serve ${this.#serve(request, outcome)}`)
  }

  answer({ request: index, outcome }) {
    const request = choose(this.open, index)
    if (request) this.deliver(request, outcome)
  }

  deliver(request, outcome = 'full') {
    const { history } = this
    history.say(`answer ${request.response ? request.label.split(' ')[0] : this.#serve(request, outcome)}`)
    const { write, response } = request
    const { status, headers, body, isLost } = response
    Object.assign(request, { isClosed: true, answeredAt: ++history.now, status: isLost ? 0 : status })
    if (write) this.#end(write, request)
    if (request.status === 429) this.#refused.push(request)
    if (isLost) request.reject(new TypeError('Failed to fetch'))
    else request.resolve(new Response(body && JSON.stringify(body), { status, headers }))
  }

  /** A 429 binds the client once it has had time to read it, unless it gave up that request in the same moment. */
  afterSettling() {
    const until = this.history.clock.elapsed + RETRY_AFTER * 1000
    for (const request of this.#refused.splice(0)) {
      if (request.signal.aborted) continue
      this.postponed.push({ request, until })
      this.pausedUntil = until
    }
  }

  #end(write, { status, answeredAt }) {
    const { realNames, temporaryNames } = this.history
    const isConfirmed = status >= 200 && status < 300 && !write.isUnreadable
    Object.assign(write, { status: isConfirmed ? 'confirmed' : 'failed', answeredAt })
    for (const rider of write.riders ?? []) rider.status = write.status
    if (isConfirmed && write.asked) write.sent = write.told
    // The client now knows that the server did something, and has to find out what.
    if (write.truth && status >= 200 && status < 300) write.truth.owedBy = write
    if (status === 202) Object.assign(write, { isAccepted: true, unread: write.sent })
    for (const [real, temporary] of temporaryNames)
      if (isConfirmed && write.created.includes(temporary)) realNames.set(temporary, real)
  }

  /** Returns what happened, for the log. */
  #serve(request, outcome) {
    const { write, label } = request
    const response = write ? this.#serveWrite(write, outcome) : this.#serveRead(request, outcome)
    request.response = { ...response, isLost: outcome === 'lost' }
    const what = write ? label.split(' ')[0] : label.split('?')[0]
    const rows = request.answer?.rows ? ` [${request.answer.rows}]` : ''
    return `${what}: ${response.status}${rows}${outcome === 'lost' ? ', lost on the way' : ''}`
  }

  #serveRead(request, outcome) {
    const { server, kinds } = this.history
    const isRetried = (outcome === 'lost' || outcome === 'refused') && request.hook && kinds.plays('retries')
    if (outcome === 'refused' && isRetried) return refusal(429, { 'Retry-After': String(RETRY_AFTER) })
    changeBeforeRead(this.history, request)
    request.answer = read(server, request.url)
    if (!request.answer) return refusal(404)
    if (request.url.searchParams.has('filter[id]')) splitShared(this.history, request)
    const meta = { request: this.requests.indexOf(request) }
    return { status: 200, body: { ...request.answer.document, meta } }
  }

  #serveWrite(write, outcome) {
    const { history } = this
    const { server, kinds } = history
    const { sent } = write
    // After a 422 that names no field, coalesced updates would be sent again apart, which the oracle does not follow.
    const refused = write.coalesces ? 409 : 422
    if (outcome === 'refused') return refusal(refused)
    const isAtomic = sent.length > 1
    const operations = server.withCascades(sent)
    if (!server.apply(operations)) {
      const isMissing = !isAtomic && sent[0].action !== 'create' && !server.records.has(sent[0].subject)
      return refusal(isMissing && kinds.has('notFound') ? 404 : refused)
    }
    this.#noteCascades(write, operations)
    write.appliedAt = ++history.now
    for (const { subject } of sent) history.names.add(subject)

    if (outcome === 'terse' && isAtomic && write.created.length > 0 && kinds.plays('emptyAtomic')) {
      write.truth = write
      write.isUnreadable = true
      return { status: 204 }
    }
    if (write.asked) {
      const body = server.echo(sent, false, outcome === 'terse')
      write.told = noteAction(history, write, body?.data)
      return { status: body ? 200 : 204, body }
    }
    // No text says whether `optimistic: false` shows a write that is accepted and not confirmed.
    const isAccepted = outcome === 'accepted' && write.isOptimistic && kinds.plays('accepted')
    const body = server.echo(sent, isAtomic, isAccepted || outcome === 'terse')
    return { status: isAccepted ? 202 : body ? 200 : 204, body }
  }

  #noteCascades(write, operations) {
    const { history } = this
    const cascades = operations.filter(({ cause }) => cause)
    if (cascades.length === 0) return
    const oracle = new Oracle(history)
    write.takesAlong = cascades.filter((one) => !isUnforeseeable(oracle, one)).map(({ subject }) => subject)
    history.note(cascades, 'untold')
    history.say(`  the server also does: ${cascades.map(describe).join(', ')}`)
  }
}
