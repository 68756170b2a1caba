import { attribute, exists, link } from './cells'
import { Evidence } from './evidence'
import { Oracle } from './oracle'
import { checkKeys, checkRows } from './rows'
import * as unknowable from './unknowable'
import { ATTRIBUTES, keyOf, LINKS, linksOf, listOf, typeOf } from './world'

/** Holds what every hook has rendered against the oracle: the first promise, and with `isAtRest` the second too. */
export function checkScreen(history, { isAtRest = false } = {}) {
  const oracle = oracleOf(history)
  const moment = {
    history,
    oracle,
    evidence: new Evidence(history),
    namedWith: memo((key) => [...new Set(oracle.namedWith(key))].filter((one) => history.names.has(one))),
    existence: memo((key) => oracle.allowed(exists(key))),
  }
  const restOracle = isAtRest && new Oracle(history, { isAtRest })
  for (const view of history.views)
    new ViewCheck(moment, view, unknowable.hasFailed(view) ? undefined : restOracle).run()
}

const oracles = new WeakMap()

/** Most steps change no write, and an oracle remembers what it has worked out. */
function oracleOf(history) {
  const state = history.writes
    .map(({ status, appliedAt, operations }) => `${status}${appliedAt}${operations.length}`)
    .join()
  if (oracles.get(history)?.state !== state) oracles.set(history, { state, oracle: new Oracle(history) })
  return oracles.get(history).oracle
}

function memo(compute, known = new Map()) {
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key)
}

/** One hook at one moment. With a `restOracle`, it has had time to ask for all that it needs. */
class ViewCheck {
  #checked = new Set()

  constructor(moment, view, restOracle) {
    Object.assign(this, moment, moment.evidence.partsOf(view))
    this.view = view
    this.isAtRest = Boolean(restOracle)
    this.strictOracle = restOracle || moment.oracle
    this.request = moment.evidence.requestOf(view)
    this.own = view.id && moment.history.resolve(`${view.type}:${view.id}`)
  }

  insist(condition, problem) {
    if (!condition) throw new Error(`${this.view.label}: ${problem()}`)
  }

  mayBeGone = (key) => this.existence(key).includes(false)

  /** Whether an included target may be absent, though its link is known. */
  mayLackTarget(cell) {
    const { history } = this
    const to = cell.keys[1]
    if (!this.isAtRest) return this.mayBeGone(to) || unknowable.isNotSentYet(history, to)
    const lastWrite = this.oracle.applied.findLast(({ sent }) => cell.valueAfter(sent) !== undefined)
    const isSilent = lastWrite !== undefined && unknowable.isUntold(lastWrite) && !lastWrite.owedBy
    if (!history.server.records.has(to)) return true
    if (!isSilent) return false
    const isAfterLastRequest = lastWrite.appliedAt > (this.request?.sentAt ?? -1)
    return isAfterLastRequest || unknowable.isLinkedSinceRead(history, this.view, cell, lastWrite)
  }

  run() {
    const { view, own, oracle } = this
    const { data } = view.shown
    if (data === undefined) {
      this.insist(!own || !oracle.pendingValue(exists(own)), () => 'a pending create does not show')
      this.insist(!this.isAtRest, () => 'it never loaded')
      view.rows = undefined
      return
    }
    const rows = listOf(data)
    if (own && !view.name)
      this.insist(data ? keyOf(data) === own : this.mayBeGone(own), () => `it shows ${data && keyOf(data)}`)
    else checkRows(this, rows)
    checkKeys(this, rows)
    for (const row of rows) this.#checkResource(row, view.path)
  }

  /** `readAt` tells when each link was last read, and `mayLack` excuses a target that does not show. */
  checkTargets(from, name, targets, { mayLack, readAt, oracle = this.strictOracle }) {
    const keys = targets.map(keyOf)
    this.insist(new Set(keys).size === keys.length, () => `${from}.${name} has a target twice: ${keys}`)
    for (const to of new Set([...keys, ...this.namedWith(from)])) {
      if (!LINKS[name].to.includes(typeOf(to))) continue
      const cell = link(from, name, to)
      const isLinked = keys.includes(to)
      if (oracle.allowed(cell, readAt(to)).includes(isLinked)) continue
      const isExcused = !isLinked && (mayLack(to, cell) || unknowable.isDoomedLink(oracle, cell))
      this.insist(isExcused, () => `${cell.name} ${isLinked ? 'shows, and should not' : 'is missing'}`)
    }
  }

  /** Whether a link was made by a write of the app's that is pending, or was confirmed after the hook's last request. */
  isOwnNewLink(cell) {
    const isOwn = ({ isOutside, status, answeredAt, sent }) =>
      !isOutside && status === 'confirmed' && answeredAt > this.request?.sentAt && cell.valueAfter(sent)
    return this.oracle.pendingValue(cell) ?? this.oracle.applied.some(isOwn)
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

  /** After a 202 a resource is pending, at the latest until a read on screen has all that was written. */
  #pendingFlags(key) {
    const isOwn = ({ subject }) => subject === key
    if (this.oracle.pending.some(isOwn)) return [true]
    const accepted = this.history.writes.filter(({ unread }) => unread?.some(isOwn))
    if (accepted.length === 0) return [false]
    return accepted.every((write) => unknowable.mayHaveResult(this.history, write)) ? [true, false] : [true]
  }

  #checkAttribute(resource, name) {
    const { history, view } = this
    const key = keyOf(resource)
    const cell = attribute(key, name)
    const readAt = this.evidence.readAt(cell.name)
    const isOwed =
      this.isAtRest &&
      history.server.records.has(key) &&
      !unknowable.isUnrequested(view, key, name) &&
      !unknowable.isOmittedNull(history, history.server.records.get(key)[name])
    const isKnown =
      resource[name] !== undefined || readAt !== undefined || this.oracle.pendingValue(cell) !== undefined
    if (!isKnown && !isOwed) return
    // An attribute that a server omits for being null is `undefined`.
    const allowed = (isOwed ? this.strictOracle : this.oracle).allowed(cell, readAt)
    this.insist(
      allowed.some((value) => (value ?? null) === (resource[name] ?? null)),
      () => `${cell.name} is ${resource[name]}, not ${allowed.map(String)}`,
    )
  }

  #checkRelationship(resource, name, isIncluded) {
    const { history, view, evidence } = this
    const key = keyOf(resource)
    const field = `${key}.${name}`
    // Partial linkage shows in its own query, where other queries tell it nothing.
    const isPartial = this.parts.has(field)
    const isKnown =
      resource.$raw.relationships?.[name]?.data !== undefined ||
      (!isPartial && evidence.readAt(field) !== undefined) ||
      this.oracle.pending.some(
        ({ action, subject, links }) => subject === key && links[name] && !/^(add|remove)/.test(action),
      )
    const isOwed = isIncluded && this.isAtRest && !this.mayBeGone(key)
    if (!isKnown && !isOwed) return

    const targets = listOf(resource[name])
    const mayLack = (to, cell) => {
      if (isIncluded && this.mayLackTarget(cell)) return true
      if (!isPartial || this.oracle.pendingValue(cell)) return false
      if (unknowable.isLeftOut(history, this, key, name, to)) return true
      if (!unknowable.awaitsFilter(view)) return false
      return this.isAtRest ? unknowable.mayHaveMovedUnseen(history, [cell], -1) : !this.isOwnNewLink(cell)
    }
    const isRequested =
      !unknowable.isUnrequested(view, key, name, isIncluded) &&
      history.server.fieldsOf(key, isIncluded ? [name] : []).includes(name)
    const readAt = () => (isPartial ? -1 : evidence.linkReadAt(field))
    this.checkTargets(key, name, targets, {
      mayLack,
      readAt,
      oracle: isRequested ? this.strictOracle : this.oracle,
    })
    if (isOwed && view.narrowing && name === view.path[0]) this.#checkNarrowed(key, name, targets.map(keyOf))
  }

  /** At rest, narrowed linkage has no target that the server would leave out. */
  #checkNarrowed(key, name, keys) {
    const { history, view } = this
    const linked = history.server.records.get(key)?.[name]
    for (const to of linked ? keys : []) {
      if (history.server.narrow(linked, view.narrowing).includes(to)) continue
      const cells = unknowable.cellsNarrowing(history, view, key, name, to)
      this.insist(
        unknowable.mayHaveMovedUnseen(history, cells, -1),
        () => `${key}.${name} has ${to}, which the server leaves out`,
      )
    }
  }
}
