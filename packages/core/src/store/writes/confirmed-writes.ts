import type { Model } from '../../schema/model'
import { Superseding } from './superseding'
import type { Stamp } from '../records/clock'
import type { ConfirmedWrite } from './confirmed-write'
import { OperationIndex, indexOperations, type IndexedOperation } from './operation-index'

/** The confirmed writes that the store holds, and an index of their operations. */
export class ConfirmedWrites {
  readonly index = new OperationIndex()
  /** No confirmed write is newer than this. It is 0 while there are none. */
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

  /** Returns its operations, and the older writes that it supersedes. The caller removes those. */
  add(write: ConfirmedWrite): { ops: readonly IndexedOperation[]; superseded: ConfirmedWrite[] } {
    const ops = indexOperations(this.#model, write, write.operations)
    this.#writes.set(write, ops)
    for (const op of ops) this.index.add(op)
    const isNewest = write.stamp > this.newest
    if (isNewest) this.newest = write.stamp
    return { ops, superseded: isNewest && !write.isAccepted ? this.#superseding.add(write, ops) : [] }
  }

  remove(write: ConfirmedWrite): void {
    for (const op of this.operationsOf(write)) this.index.remove(op)
    this.#writes.delete(write)
    this.#superseding.remove(write)
    if (this.size === 0) this.newest = 0
  }
}
