import type { Model } from '../../schema/model'
import { Claims } from './superseding'
import type { Stamp } from '../records/clock'
import type { Receipt } from './confirmed-write'
import { Steps, stepsOf, type Step } from './operation-index'

/** The receipts that the store holds, and their steps. */
export class Journal {
  readonly steps = new Steps()
  /** The highest stamp that any receipt has had. */
  newest: Stamp = 0
  readonly #model: Model
  readonly #receipts = new Map<Receipt, readonly Step[]>()
  readonly #claims = new Claims()

  constructor(model: Model) {
    this.#model = model
  }

  get size(): number {
    return this.#receipts.size
  }

  /** Oldest first. */
  get receipts(): Receipt[] {
    return [...this.#receipts.keys()].sort((a, b) => a.stamp - b.stamp)
  }

  stepsOf(receipt: Receipt): readonly Step[] {
    return this.#receipts.get(receipt) ?? []
  }

  /** Returns its steps, and the older receipts that it leaves nothing to say. Those are for the caller to remove. */
  add(receipt: Receipt): { steps: readonly Step[]; absorbed: Receipt[] } {
    const steps = stepsOf(this.#model, receipt, receipt.operations)
    this.#receipts.set(receipt, steps)
    for (const step of steps) this.steps.add(step)
    const isNewest = receipt.stamp > this.newest
    if (isNewest) this.newest = receipt.stamp
    return { steps, absorbed: isNewest && !receipt.isAccepted ? this.#claims.add(receipt, steps) : [] }
  }

  remove(receipt: Receipt): void {
    for (const step of this.stepsOf(receipt)) this.steps.remove(step)
    this.#receipts.delete(receipt)
    this.#claims.remove(receipt)
    if (this.size === 0) this.newest = 0
  }
}
