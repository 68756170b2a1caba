import { LINKS, namedBy, rename } from './world'

// What may a screen show? The world is cut into cells: whether a resource exists, each attribute, and whether one
// resource links to another. An operation assigns some cells, whatever they held, so no state has to be replayed.
//
// A write is `{ operations, status, isOptimistic, sent, appliedAt, sentAt, answeredAt }`. `operations` is what the
// app asked for, and `sent` what the server got. `status` is 'pending', 'confirmed', 'failed', or 'untold' for one
// of which only a read can tell. A write that got a 202 is confirmed, and has in `unspoken` those of its operations
// of which no later read has spoken.

export const exists = (key) => ({
  name: `the existence of ${key}`,
  assignedBy: ({ action, subject }) =>
    subject === key && (action === 'create' || action === 'delete') ? action === 'create' : undefined,
  keys: [key],
  unset: false,
})

export const attribute = (key, name) => ({
  name: `${key}.${name}`,
  assignedBy: ({ subject, attributes }) => (subject === key ? attributes[name] : undefined),
  keys: [key],
})

export const link = (from, name, to) => ({
  name: `the link ${from}.${name} -> ${to}`,
  assignedBy(operation) {
    const here = assignsLink(operation, from, name, to)
    const there = assignsLink(operation, to, LINKS[name].inverse, from)
    const { action, subject } = operation
    const isDeleted = action === 'delete' && (subject === from || subject === to)
    return here || there || (here ?? there ?? (isDeleted ? false : undefined))
  },
  keys: [from, to],
  unset: false,
})

function assignsLink({ action, subject, links }, from, name, to) {
  const targets = links[name]
  if (!targets) return undefined
  const isNamed = targets.includes(to)
  if (action === 'removeRelated') return subject === from && isNamed ? false : undefined
  if (subject === from) return isNamed || (action === 'addRelated' ? undefined : false)
  // Someone else took a target that can have only one owner.
  const { inverse } = LINKS[name]
  return isNamed && inverse && !LINKS[inverse].many ? false : undefined
}

function lastValue(cell, operations) {
  for (let index = operations.length - 1; index >= 0; index--) {
    const value = cell.assignedBy(operations[index])
    if (value !== undefined) return value
  }
}

/** Judges one moment. `resolve` gives a resource's real name once its create is confirmed. */
export class Oracle {
  constructor(writes, resolve) {
    this.applied = writes.filter(({ appliedAt }) => appliedAt >= 0).sort((a, b) => a.appliedAt - b.appliedAt)
    this.writes = writes
    this.resolve = resolve
    this.pending = writes
      .filter(({ status, isOptimistic }) => status === 'pending' && isOptimistic)
      .flatMap(({ operations }) => operations.map((operation) => rename(operation, resolve)))
  }

  /** When the client was first told that the server has a resource. */
  knownAt(key) {
    const names = ({ status, sent }) => status === 'confirmed' && sent.flatMap(namedBy).includes(key)
    return Math.min(...this.applied.filter(names).map(({ answeredAt }) => answeredAt))
  }

  pendingValue(cell) {
    return lastValue(cell, this.pending)
  }

  /**
   * The values that a cell may show. A pending write decides, and `readAt` is when a read was sent that holds the
   * cell and is on screen.
   */
  allowed(cell, readAt = -1) {
    const pending = this.pendingValue(cell)
    const values = pending === undefined ? this.confirmed(cell, readAt) : [pending]
    return [...values, ...this.#accepted(cell)]
  }

  /** A write that got a 202 shows as a pending one until a read speaks of it, or its resource is written over. */
  #accepted(cell) {
    return this.writes.flatMap(({ unspoken = [] }, index) =>
      unspoken.flatMap((operation) => {
        const value = cell.assignedBy(operation)
        if (value === undefined) return []
        const later = this.writes
          .slice(index + 1)
          .filter(
            ({ status, isOptimistic }) => status === 'confirmed' || (status === 'pending' && isOptimistic),
          )
          .filter(({ isOutside, answeredAt }) => !isOutside || answeredAt > this.writes[index].answeredAt)
          .flatMap(({ operations }) => operations.map((one) => rename(one, this.resolve)))
          .filter(({ subject }) => subject === operation.subject)
        return lastValue(cell, later) === undefined ? [value] : []
      }),
    )
  }

  /**
   * The value of the last confirmed write, or of a later one that the client was not told of but may have read.
   * A refused write was never applied, so its value is never among them.
   */
  confirmed(cell, readAt = -1) {
    // A write dates from its answer, so one that was under way may say again what the read had replaced.
    let floor = readAt
    for (const { status, sentAt, answeredAt } of this.applied)
      if (status === 'confirmed' && answeredAt > readAt) floor = Math.min(floor, sentAt)

    const writes = this.applied.filter(({ sent }) => lastValue(cell, sent) !== undefined)
    const replaces = (later, write) =>
      later.appliedAt < floor || (later.status === 'confirmed' && this.#isKnownToFollow(later, write, cell))
    const values = writes
      .filter((write, index) => !writes.slice(index + 1).some((later) => replaces(later, write)))
      .map(({ sent }) => lastValue(cell, sent))
    const isSet = writes.some(({ status, appliedAt }) => status === 'confirmed' || appliedAt < floor)
    return isSet ? values : [cell.unset, ...values]
  }

  /**
   * The one thing that a client cannot know: the server's order for two writes that were under way at the same time
   * and assign the same cell. They are writes to different resources that touch the same link, or a write and a
   * push. When their answers cross, either value may show until the next read.
   */
  #isKnownToFollow(later, write, cell) {
    if (write.status !== 'confirmed' || write.answeredAt < later.sentAt) return true
    // Nothing follows a deletion, and nothing names a resource before its creation.
    if (later.sent.some(({ action, subject }) => action === 'delete' && cell.keys.includes(subject)))
      return true
    if (namesCreation(later, write)) return true
    if (later.isCrossed) return false
    // Of two answers that come in one task, the one that passes through fewer promises is read first.
    if (later.answeredIn && later.answeredIn === write.answeredIn) return false
    // For those two reasons a write may be known to be older than its answer, and then the answers tell nothing.
    const isBackdated = this.applied.some(
      (other) =>
        other.appliedAt > later.appliedAt &&
        other.answeredAt < later.answeredAt &&
        (namesCreation(other, later) || deletesNamed(other, later)),
    )
    return write.answeredAt < later.answeredAt && !isBackdated
  }
}

const subjectsOf = ({ sent }, wanted) =>
  sent.filter(({ action }) => !wanted || action === wanted).map(({ subject }) => subject)
const namesCreation = (write, creator) =>
  subjectsOf(creator, 'create').some((key) => write.sent.flatMap(namedBy).includes(key))
const deletesNamed = (deleter, write) =>
  subjectsOf(deleter, 'delete').some((key) => write.sent.flatMap(namedBy).includes(key))
