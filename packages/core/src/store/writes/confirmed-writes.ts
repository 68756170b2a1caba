import type { Model } from '../../schema/model'
import { Superseding } from './superseding'
import type { Stamp } from '../records/clock'
import type { ConfirmedWrite } from './confirmed-write'
import { OperationIndex, indexOperations, type IndexedOperation } from './operation-index'

/** The receipts that the store holds, and their steps. */
export class ConfirmedWrites {
  readonly index = new OperationIndex()
  /** The highest stamp that any receipt has had. */
  newest: Stamp = 0
  readonly #model: Model
  readonly #writes = new Map<ConfirmedWrite, readonly IndexedOperation[]>()
  readonly #superseding = new Superseding()

  constructor(model: Model) {
    this.#model = model
  }

  get size(): number {
    return this.#writes.size
  }

  /** Oldest first. */
  get writes(): ConfirmedWrite[] {
    return [...this.#writes.keys()].sort((a, b) => a.stamp - b.stamp)
  }

  operationsOf(write: ConfirmedWrite): readonly IndexedOperation[] {
    return this.#writes.get(write) ?? []
  }

  /** Returns its steps, and the older receipts that it leaves nothing to say. Those are for the caller to remove. */
  add(write: ConfirmedWrite): { ops: readonly IndexedOperation[]; absorbed: ConfirmedWrite[] } {
    const ops = indexOperations(this.#model, write, write.operations)
    this.#writes.set(write, ops)
    for (const op of ops) this.index.add(op)
    const isNewest = write.stamp > this.newest
    if (isNewest) this.newest = write.stamp
    return { ops, absorbed: isNewest && !write.isAccepted ? this.#superseding.add(write, ops) : [] }
  }

  remove(write: ConfirmedWrite): void {
    for (const op of this.operationsOf(write)) this.index.remove(op)
    this.#writes.delete(write)
    this.#superseding.remove(write)
    if (this.size === 0) this.newest = 0
  }
}
