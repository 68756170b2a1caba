// A 202 says that the server has accepted a write, and may not have applied it yet. The store confirms it like any
// other write, and only keeps `$pending` on until a later response shows what came of it. That response is newer than
// the write, so its values win whether or not the server did apply it.
//
// A write that is not optimistic is not confirmed by a 202, and never gets here. Nothing of it shows until a read has it.

import { attributeSlot, linkageSlot } from '../../document/merge'
import type { QueryData } from '../queries/query-data'
import type { QueryResponse } from '../queries/response'
import type { ConfirmedWrite } from './confirmed-write'
import type { StoreRecord } from '../records/record'
import type { IndexedOperation } from './operation-index'

/** One operation that got a 202, and whose result no response has shown yet. */
export interface AcceptedOperation {
  readonly write: ConfirmedWrite
  readonly op: IndexedOperation
  readonly record: StoreRecord
}

/** The operations that got a 202 and still show as `$pending`. */
export class AcceptedOperations {
  readonly #open = new Set<AcceptedOperation>()

  get all(): AcceptedOperation[] {
    return [...this.#open]
  }

  isOpen(write: ConfirmedWrite): boolean {
    return write.isAccepted === true && this.all.some((accepted) => accepted.write === write)
  }

  add(accepted: AcceptedOperation): void {
    this.#open.add(accepted)
    accepted.record.acceptedCount++
    accepted.record.invalidate()
  }

  remove(accepted: AcceptedOperation): void {
    this.#open.delete(accepted)
    accepted.record.acceptedCount--
    accepted.record.invalidate()
  }
}

/** Whether the server has shown the result since its 202. `query` is the one that has just had a response, if any. */
export function hasResult({ op, record }: AcceptedOperation, query?: QueryData): boolean {
  const { operation, stamp, respondedAt, variant } = op
  const isLater = ({ url, stamp }: QueryResponse): boolean => Boolean(url) && stamp > respondedAt
  if (query && (query.request.variant !== variant || !query.responses.some(isLater))) return false
  if (query && query.placedAt > stamp && query.membership.wouldShow(operation)) return true
  if (!record.isCached || record.seenAt <= stamp) return false

  const { attributes = {}, relationships = {} } = operation.action === 'update' ? operation.resource : {}
  const written = [
    ...Object.keys(attributes).map(attributeSlot),
    ...Object.keys(relationships).map(linkageSlot),
  ]
  return written.every((slot) => record.stampOf(slot) > stamp)
}
