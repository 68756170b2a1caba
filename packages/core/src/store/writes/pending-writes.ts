import type { ResourceObject } from '../../document/types'
import { encodeAttribute } from '../../resource/encode'
import { keptPart, type Operation } from '../../resource/operation'
import { findTemporaryIds } from '../../resource/temporary-id'
import type { Model } from '../../schema/model'
import { nextStamp } from '../records/clock'
import { Steps, stepsOf, type Dated, type Step } from './operation-index'

/** A write that is not confirmed yet. It is replayed over the confirmed records, so there is nothing to roll back. */
export interface PendingWrite extends Omit<Dated, 'stamp'> {
  readonly operations: readonly Operation[]
  /** For each operation, what a created resource shows until the server's values are known. */
  readonly standIns: readonly Step['standIns'][]
}

export function createPendingWrite(
  model: Model,
  operations: readonly Operation[],
  variant?: string,
  startedAt = nextStamp(),
): PendingWrite {
  return {
    operations: operations.map((operation) => keptPart(model, operation)),
    standIns: operations.map(({ action, resource }) =>
      action === 'create' ? standInsOf(model, resource.type) : undefined,
    ),
    startedAt,
    variant,
  }
}

function standInsOf(model: Model, type: string): ResourceObject['attributes'] {
  const entries = model.shapes.get(type)?.attributes.flatMap((field): [string, unknown][] => {
    const { placeholder, nullable, optional, readOnly, writeOnly } = field.options
    if (writeOnly) return []
    if (placeholder) return [[field.key, encodeAttribute(field, placeholder())]]
    return nullable && !optional && !readOnly ? [[field.key, null]] : []
  })
  return entries?.length ? Object.fromEntries(entries) : undefined
}

interface Showing {
  readonly steps: readonly Step[]
  readonly temporaryIds: readonly string[]
}

/** The pending writes that show, and their steps. */
export class Pending {
  readonly steps = new Steps()
  readonly #model: Model
  readonly #onChange: (step: Step, isShown: boolean) => void
  readonly #waiting = new Map<PendingWrite, Showing>()
  readonly #byTemporaryId = new Map<string, Set<PendingWrite>>()

  constructor(model: Model, onChange: (step: Step, isShown: boolean) => void) {
    this.#model = model
    this.#onChange = onChange
  }

  /** Shows a write as `operations`, which have the real ids that are known, in place of how it showed before. */
  show(write: PendingWrite, operations: readonly Operation[]): void {
    this.hide(write)
    const steps = stepsOf(this.#model, { ...write, stamp: Infinity }, operations, write.standIns)
    for (const step of steps) {
      this.steps.add(step)
      this.#onChange(step, true)
    }
    const temporaryIds = findTemporaryIds(JSON.stringify(operations))
    this.#waiting.set(write, { steps, temporaryIds })
    for (const id of temporaryIds)
      this.#byTemporaryId.set(id, (this.#byTemporaryId.get(id) ?? new Set<PendingWrite>()).add(write))
  }

  hide(write: PendingWrite): void {
    const { steps = [], temporaryIds = [] } = this.#waiting.get(write) ?? {}
    this.#waiting.delete(write)
    for (const step of steps) {
      this.steps.remove(step)
      this.#onChange(step, false)
    }
    for (const id of temporaryIds) {
      const writes = this.#byTemporaryId.get(id)
      if (writes?.delete(write) && writes.size === 0) this.#byTemporaryId.delete(id)
    }
  }

  isShown(write: PendingWrite): boolean {
    return this.#waiting.has(write)
  }

  /** The waiting writes that have a temporary id anywhere in them. */
  using(temporaryId: string): PendingWrite[] {
    return [...(this.#byTemporaryId.get(temporaryId) ?? [])]
  }

  /** The writes that wait for their answers, each with the operations that it shows as. */
  waiting(): [PendingWrite, Operation[]][] {
    return [...this.#waiting].map(([write, { steps }]) => [write, steps.map(({ operation }) => operation)])
  }

  all(): Step[] {
    return [...this.#waiting.values()].flatMap(({ steps }) => steps)
  }

  clear(): void {
    for (const write of [...this.#waiting.keys()]) this.hide(write)
  }
}
