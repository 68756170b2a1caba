import type { ResourceObject } from '../../document/types'
import { encodeAttribute } from '../../resource/encode'
import { toStorable, type Operation } from '../../resource/operation'
import { findTemporaryIds } from '../../resource/temporary-id'
import type { Model } from '../../schema/model'
import { nextStamp, type Stamp } from '../records/clock'
import { OperationIndex, indexOperations, type WriteTiming, type IndexedOperation } from './operation-index'

/** A write that is not confirmed yet. It is replayed over the confirmed records, so there is nothing to roll back. */
export interface PendingWrite extends Omit<WriteTiming, 'stamp'> {
  readonly operations: readonly Operation[]
  /**
   * For each operation that is a create, the attributes that its resource shows until the server's values are known.
   */
  readonly placeholders: readonly IndexedOperation['placeholders'][]
}

export interface WriteOrigin {
  readonly variant?: string | undefined
  /** For a write that an outbox stored: when it was first made. */
  readonly startedAt?: Stamp | undefined
}

export function createPendingWrite(
  model: Model,
  operations: readonly Operation[],
  { variant, startedAt = nextStamp() }: WriteOrigin = {},
): PendingWrite {
  return {
    operations: operations.map((operation) => toStorable(model, operation)),
    placeholders: operations.map(({ action, resource }) =>
      action === 'create' ? placeholdersOf(model, resource.type) : undefined,
    ),
    startedAt,
    variant,
  }
}

/** The schema's `placeholder` values, and `null` for the nullable attributes that the app may leave out. */
function placeholdersOf(model: Model, type: string): ResourceObject['attributes'] {
  const entries = model.shapes.get(type)?.attributes.flatMap((field): [string, unknown][] => {
    const { placeholder, nullable, optional, readOnly, writeOnly } = field.options
    if (writeOnly) return []
    if (placeholder) return [[field.key, encodeAttribute(field, placeholder())]]
    return nullable && !optional && !readOnly ? [[field.key, null]] : []
  })
  return entries?.length ? Object.fromEntries(entries) : undefined
}

interface ShownWrite {
  readonly ops: readonly IndexedOperation[]
  readonly temporaryIds: readonly string[]
}

/** The pending writes that show, which are the optimistic ones, and an index of their operations. */
export class PendingWrites {
  readonly index = new OperationIndex()
  readonly #model: Model
  readonly #onChange: (op: IndexedOperation, isShown: boolean) => void
  readonly #shown = new Map<PendingWrite, ShownWrite>()
  readonly #byTemporaryId = new Map<string, Set<PendingWrite>>()

  constructor(model: Model, onChange: (op: IndexedOperation, isShown: boolean) => void) {
    this.#model = model
    this.#onChange = onChange
  }

  /** Shows a write, or shows it again after an id became known. `operations` are its own, with the real ids so far. */
  show(write: PendingWrite, operations: readonly Operation[]): void {
    this.hide(write)
    const ops = indexOperations(this.#model, { stamp: Infinity, ...write }, operations, write.placeholders)
    for (const op of ops) {
      this.index.add(op)
      this.#onChange(op, true)
    }
    const temporaryIds = findTemporaryIds(JSON.stringify(operations))
    this.#shown.set(write, { ops, temporaryIds })
    for (const id of temporaryIds)
      this.#byTemporaryId.set(id, (this.#byTemporaryId.get(id) ?? new Set<PendingWrite>()).add(write))
  }

  hide(write: PendingWrite): void {
    const { ops = [], temporaryIds = [] } = this.#shown.get(write) ?? {}
    this.#shown.delete(write)
    for (const op of ops) {
      this.index.remove(op)
      this.#onChange(op, false)
    }
    for (const id of temporaryIds) {
      const writes = this.#byTemporaryId.get(id)
      if (writes?.delete(write) && writes.size === 0) this.#byTemporaryId.delete(id)
    }
  }

  isShown(write: PendingWrite): boolean {
    return this.#shown.has(write)
  }

  /** The writes that have this temporary id anywhere in them. */
  using(temporaryId: string): PendingWrite[] {
    return [...(this.#byTemporaryId.get(temporaryId) ?? [])]
  }

  /** Each write, with the operations that it shows as. */
  entries(): [PendingWrite, Operation[]][] {
    return [...this.#shown].map(([write, { ops }]) => [write, ops.map(({ operation }) => operation)])
  }

  clear(): void {
    for (const write of [...this.#shown.keys()]) this.hide(write)
  }
}
