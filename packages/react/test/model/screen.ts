import { isCrossed } from './actions'
import { Evidence, mayBeLifted } from './evidence'
import { attribute, exists, link, Oracle } from './oracle'
import { checkKeys, checkList, checkPage, checkRelated } from './rows'
import { ATTRIBUTES, keyOf, LINKS, linksOf, listOf, rename, typeOf } from './world'

/** Holds what every hook has rendered against the oracle. Once all is at rest, no target may be missing. */
export function checkScreen(history, isAtRest = false) {
  const evidence = new Evidence(history)
  const momentFor = memo((mayBeBehind) => momentOf(history, evidence, mayBeBehind))
  // A hook may lack what it would have to ask for, while it is asking or has an error to say why not.
  for (const view of history.views)
    new ViewCheck(momentFor(!isAtRest || Boolean(view.shown.error)), view).run()
}

function momentOf(history, evidence, mayBeBehind) {
  // A 202 may be taken back for the server's own word, and an action that another write has crossed is asked about.
  const asTold = (write) =>
    mayBeLifted(history, write)
      ? { ...write, status: 'untold' }
      : { ...write, isCrossed: isCrossed(history, write) }
  const writes = mayBeBehind ? history.writes.map(asTold) : history.writes
  const oracle = new Oracle(writes, history.resolve)
  return {
    history,
    oracle,
    mayBeBehind,
    partOracle: memo(
      () =>
        new Oracle(
          writes.flatMap((write) => asPartSees(history, write)),
          history.resolve,
        ),
    ),
    behindOracle: memo(() => new Oracle(history.writes.map(asTold), history.resolve)),
    evidence,
    existence: memo((key) => oracle.allowed(exists(key))),
    isCached: memo((key) => history.tab.peek(key) !== undefined),
  }
}

/** To a part, a write through `changes` is its additions and removals, and not the whole that was sent for them. */
function asPartSees({ finalName }, write) {
  if (!write.edit || write.status !== 'confirmed') return write
  const sent = write.operations.map((operation) => rename(operation, finalName))
  return [
    { ...write, status: 'untold' },
    { ...write, sent },
  ]
}

function memo(compute, known = new Map()) {
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key)
}

/** One hook at one moment. */
class ViewCheck {
  #checked = new Set()

  constructor(moment, view) {
    Object.assign(this, moment, moment.evidence.partsOf(view))
    this.view = view
    this.request = moment.evidence.requestOf(view)
    this.own = view.id && moment.history.resolve(`${view.type}:${view.id}`)
  }

  insist(condition, problem) {
    if (!condition) throw new Error(`${this.view.label}: ${problem()}`)
  }

  mayBeGone = (key) => this.existence(key).includes(false)
  mayBeMissing = (key) =>
    this.mayBeBehind ? this.mayBeGone(key) || !this.isCached(key) : !this.history.server.records.has(key)

  run() {
    const { view, own, oracle } = this
    const { data } = view.shown
    if (data === undefined) {
      this.insist(!own || !oracle.pendingValue(exists(own)), () => 'a pending create does not show')
      this.insist(this.mayBeBehind, () => 'it never loaded')
      view.rows = undefined
      return
    }
    const rows = listOf(data)
    if (view.name) checkRelated(this, rows)
    else if (own)
      this.insist(data ? keyOf(data) === own : this.mayBeGone(own), () => `it shows ${data && keyOf(data)}`)
    else if (view.hook === 'usePage') checkPage(this, rows.map(keyOf))
    else checkList(this, rows.map(keyOf))
    checkKeys(this, rows)
    for (const row of rows) this.#checkResource(row, view.path)
  }

  /** `readAt` tells when each link was last read, and `mayLack` excuses a target that does not show. */
  checkTargets(from, name, targets, { mayLack, readAt, isPart, isUnasked }) {
    const { oracle, history } = this
    const keys = targets.map(keyOf)
    this.insist(new Set(keys).size === keys.length, () => `${from}.${name} has a target twice: ${keys}`)
    for (const to of new Set([...keys, ...history.names])) {
      if (!LINKS[name].to.includes(typeOf(to))) continue
      const cell = link(from, name, to)
      const isLinked = keys.includes(to)
      if (oracle.allowed(cell, readAt(to)).includes(isLinked)) continue
      if (isPart && this.partOracle().allowed(cell, readAt(to)).includes(isLinked)) continue
      // A 202 that was taken back has the query ask again, which brings no field outside its `fields`.
      if (isUnasked && this.behindOracle().allowed(cell, readAt(to)).includes(isLinked)) continue
      // A pending link to what is gone is about to be refused.
      const isDoomed = oracle.pendingValue(cell) && this.mayBeGone(to)
      // Until its create is answered, a resource shows only the links that the app has given it.
      const isUnborn =
        oracle.pendingValue(exists(from)) && !oracle.pendingValue(cell) && history.hasOutsideChanges
      const isExcused = !isLinked && (mayLack(to) || isDoomed || isUnborn)
      this.insist(isExcused, () => `${cell.name} ${isLinked ? 'shows, and should not' : 'is missing'}`)
    }
  }

  #checkResource(resource, [step, ...steps]) {
    if (this.#checked.has(resource)) return
    this.#checked.add(resource)
    const key = keyOf(resource)
    this.insist(this.existence(key).includes(true), () => `${key} shows, and does not exist`)
    const { $pending } = resource
    this.insist(this.#pendingFlags(key).includes($pending), () => `${key}.$pending should be ${!$pending}`)
    for (const name of ATTRIBUTES) this.#checkAttribute(resource, name)
    for (const name of linksOf(resource.type)) this.#checkRelationship(resource, name, name === step)
    for (const target of listOf(resource[step])) this.#checkResource(target, steps)
  }

  /** After a 202 a resource is pending until the server speaks of the write. */
  #pendingFlags(key) {
    const isOwn = ({ subject }) => subject === key
    if (this.oracle.pending.some(isOwn)) return [true]
    const accepted = this.history.writes.filter(({ unspoken }) => unspoken?.some(isOwn))
    if (accepted.length === 0) return [false]
    // Where no older value would come back, any later read of the resource will do.
    const isRead =
      (write) =>
      ({ answer, answeredAt, sentAt }) =>
        answeredAt &&
        sentAt > write.answeredAt &&
        (answer?.reached?.includes(key) || answer?.related?.startsWith(`${key}.`))
    const mayBeOver = (write) =>
      mayBeLifted(this.history, write) || this.history.network.requests.some(isRead(write))
    return accepted.every(mayBeOver) ? [true, false] : [true]
  }

  #checkAttribute(resource, name) {
    const { oracle, evidence } = this
    const cell = attribute(keyOf(resource), name)
    const readAt = evidence.readAt(cell.name)
    // A sparse read, or a write to a resource that was never read, leaves the other fields unknown.
    if (resource[name] === undefined && readAt === undefined && oracle.pendingValue(cell) === undefined)
      return
    // An attribute that a server omits for being null is `undefined`.
    const value = resource[name] ?? null
    const allowed = oracle.allowed(cell, Math.max(readAt ?? -1, this.#owedSince(cell)))
    this.insist(
      allowed.includes(value),
      () => `${cell.name} is ${resource[name]}, not ${allowed.map(String)}`,
    )
  }

  /** What was written is read again when the server said yes in words that cannot be read, or that lack an action's resource. */
  #owedSince(cell) {
    // No other request would bring a null that the server omits, nor would that of a sparse view bring the rest.
    const mayStay = cell.name.endsWith('.tag') || this.view.sparseType
    if (this.mayBeBehind || mayStay) return -1
    const isOwed = ({ owed, answeredAt, status, isUnreadable }) =>
      answeredAt &&
      (isUnreadable || status === 'confirmed') &&
      owed?.some((operation) => cell.assignedBy(operation) !== undefined)
    return Math.max(-1, ...this.history.writes.filter(isOwed).map(({ answeredAt }) => answeredAt))
  }

  #checkRelationship(resource, name, isIncluded) {
    const { oracle, evidence } = this
    const key = keyOf(resource)
    const field = `${key}.${name}`
    // A part shows in its own query, where other queries tell it nothing.
    const isPart = this.parts.has(field)
    const linkage = resource.$raw.relationships?.[name]?.data
    const isWritten = oracle.pending.some(
      ({ action, subject, links }) => subject === key && links[name] && !/^(add|remove)/.test(action),
    )
    const isRead = !isPart && evidence.readAt(field) !== undefined
    const isOwed = isIncluded && !this.mayBeBehind && !this.mayBeGone(key)
    if (linkage === undefined && !isWritten && !isRead && !isOwed) return

    const targets = listOf(resource[name])
    const mayLack = (to) => this.#isLeftOut(key, name, to) || (isIncluded && this.mayBeMissing(to))
    const readAt = () => (isPart ? -1 : evidence.linkReadAt(field))
    const isUnasked = !isIncluded && resource.type === this.view.sparseType
    this.checkTargets(key, name, targets, { mayLack, readAt, isPart, isUnasked })

    // Whichever way the client came to know of a link, it has to get the target.
    const onServer = (isOwed && this.history.server.records.get(key)?.[name]) || []
    for (const to of listOf(linkage).map(keyOf)) {
      const isShown = targets.some((target) => keyOf(target) === to)
      this.insist(isShown || !onServer.includes(to), () => `${field} is left without its target ${to}`)
    }
  }

  /** A part may lack what the server has left out of it, or would, unless the app is adding just that. */
  #isLeftOut(key, name, to) {
    const { oracle, view, history } = this
    const cell = link(key, name, to)
    const isAdding = (operation) => operation.action === 'addRelated' && cell.assignedBy(operation)
    const isUnlinking = (operation) => cell.assignedBy(operation) === false
    if (oracle.pending.findLastIndex(isAdding) > oracle.pending.findLastIndex(isUnlinking)) return false
    if (this.omitted.has(`${key}.${name} ${to}`)) return true
    // Only the server can tell which targets of pushed linkage belong in a narrowed part, and it is being asked.
    // So it is for a link that only another query's read has brought, from whichever side it was made.
    const isPushed = ({ isOutside, status, sent }) =>
      isOutside && sent.some((one) => (one.subject === key || status === 'untold') && cell.assignedBy(one))
    // The same goes after a reload for the app's own, if a read of the whole may have had the write in it already.
    const wasReadMeanwhile = ({ status, sent, sentAt, answeredAt }) =>
      status === 'confirmed' &&
      answeredAt < history.reloadedAt &&
      sent.some(cell.assignedBy) &&
      history.network.requests.some(
        (one) =>
          one.answer?.whole?.includes(`${key}.${name}`) && one.answeredAt > sentAt && one.sentAt < answeredAt,
      )
    // A parameter that names a type counts for every relationship to it.
    const isNamed = name === view.path[0] || LINKS[name].to.includes(view.path[0])
    if (
      this.mayBeBehind &&
      view.narrowing &&
      isNamed &&
      history.writes.some((one) => isPushed(one) || wasReadMeanwhile(one))
    )
      return true
    const targets = (view.narrowing && name === view.path[0] && history.server.records.get(key)?.[name]) || []
    return targets.includes(to) && !history.server.narrow(targets, view.narrowing).includes(to)
  }
}
