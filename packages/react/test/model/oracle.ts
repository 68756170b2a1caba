import { isOrderUnknown, isOtherSideOfAction, isUntold, provenSince } from './unknowable'
import { namedBy, rename } from './world'

// The library makes three promises:
//
// 1. At every step: no value shows that nobody wrote, a pending write shows, a refused one is gone, and a confirmed
//    one never goes back. (screen.ts)
// 2. At rest, with no help from the test: each hook equals the server, except for the single fields and links that
//    someone else changed without telling this client. (screen.ts and rest.ts)
// 3. The requests of a history are bounded by its steps. (ending.ts)
//
// This file says which values the first two allow for one cell. The exceptions are in unknowable.ts.
//
// A write is `{ operations, status, isOptimistic, sent, appliedAt, sentAt, answeredAt }`. `operations` is what the app
// asked for, and `sent` what the server got. `status` is 'pending', 'confirmed', 'failed' or 'untold'. One with
// `owedBy` is what the server made of a write whose response did not say, so the client has to find out.

/** Judges one moment. */
export class Oracle {
  #byName = new Map()
  #byCell = new Map()
  /** The applied writes that name a resource. */
  #naming = (key) => this.#byName.get(key) ?? []

  constructor({ writes, resolve, finalName }, { isAtRest = false } = {}) {
    this.isAtRest = isAtRest
    this.applied = writes
      .filter(({ appliedAt }) => appliedAt >= 0)
      .sort((a, b) => a.appliedAt - b.appliedAt)
      .flatMap((write) => {
        if (!write.edit || write.status !== 'confirmed') return write
        const asked = write.operations.map((operation) => rename(operation, finalName))
        return [
          { ...write, status: 'untold', isRepeat: true },
          { ...write, sent: asked },
        ]
      })
    for (const write of this.applied)
      for (const key of new Set(write.sent.flatMap(namedBy)))
        this.#byName.set(key, [...this.#naming(key), write])
    this.pending = writes
      .filter(({ status, isOptimistic }) => status === 'pending' && isOptimistic)
      .flatMap(({ operations }) => operations.map((operation) => rename(operation, resolve)))
  }

  /** The resources that any write names along with one. No other can be linked to it. */
  namedWith(key) {
    const operations = [...this.#naming(key).flatMap(({ sent }) => sent), ...this.pending]
    return operations
      .map(namedBy)
      .filter((names) => names.includes(key))
      .flat()
  }

  /** When the client was first told that the server has a resource. */
  knownAt(key) {
    const names = ({ status, sent }) => status === 'confirmed' && sent.flatMap(namedBy).includes(key)
    return Math.min(...this.applied.filter(names).map(({ answeredAt }) => answeredAt))
  }

  pendingValue(cell) {
    return cell.valueAfter(this.pending)
  }

  /** The values that a cell may show. `readAt` is when a read was sent that holds the cell and is on screen. */
  allowed(cell, readAt = -1) {
    const pending = this.pendingValue(cell)
    return pending === undefined ? this.confirmed(cell, readAt) : [pending]
  }

  /**
   * The value of the last write that the client knows of, or of a later one that it may have read.
   * A refused write was never applied, so its value is never among them.
   */
  confirmed(cell, readAt = -1) {
    const provenAt = readAt < 0 ? readAt : provenSince(this.applied, readAt)
    const writes = this.#assigning(cell)
    const isKnown = (write) => write.appliedAt < provenAt || this.#isTold(write, cell)
    const replaces = (later, write) =>
      later.appliedAt < provenAt ||
      (this.#isTold(later, cell) && (this.isAtRest || !isOrderUnknown(write, later, cell)))
    const values = writes
      .filter((write, index) => !writes.slice(index + 1).some((later) => replaces(later, write)))
      .map(({ sent }) => cell.valueAfter(sent))
    return writes.some(isKnown) ? values : [cell.unset, ...values]
  }

  #assigning(cell) {
    if (!this.#byCell.has(cell.name)) {
      const named = new Set(cell.keys.flatMap(this.#naming))
      const writes = this.applied.filter(
        (write) => named.has(write) && cell.valueAfter(write.sent) !== undefined,
      )
      this.#byCell.set(cell.name, writes)
    }
    return this.#byCell.get(cell.name)
  }

  #isTold(write, cell) {
    return write.owedBy ? this.isAtRest && !isOtherSideOfAction(write, cell) : !isUntold(write)
  }
}
