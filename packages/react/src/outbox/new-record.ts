import {
  aliasesOf,
  keyOf,
  nextStamp,
  resolveIds,
  resolveIdsInUrl,
  type SendResult,
  type Store,
} from '@sideload/core/internal'
import { latestOperations, type Caller, type Plan } from '../writes/plan'
import { FORMAT, type StoredConfirmation, type StoredWrite } from './records'
import { isIdempotent, isSafeToSend } from './resend'
import type { Author, VersionReplacement, Versions } from '../writes/versions'

export function createRecord(plan: Plan, by: Author | undefined, given: Caller['retry']): StoredWrite {
  // JSON has neither functions nor `Infinity`.
  const retry = typeof given === 'function' ? undefined : given === Infinity || given
  return { format: FORMAT, id: createId(), at: nextStamp(), sent: 0, plan, by, retry }
}

/** The record of a failed write that the user sends again. */
export function retriedRecord(
  record: StoredWrite,
  idempotencyHeader: string | undefined,
  { isCorrected }: { readonly isCorrected: boolean },
): StoredWrite {
  const { plan, failure } = record
  const waiting = { ...record, failure: undefined, serverErrors: undefined }
  // Under its old key, the server would replay the failure. But a 502 or a 504 was a gateway's, and not the server's.
  const keepsKey = failure?.needs !== undefined || [502, 504].includes(failure?.status ?? 0)
  if (keepsKey && !isCorrected && isSafeToSend(record, idempotencyHeader)) return waiting
  const key = idempotencyHeader === undefined ? undefined : { id: createId(), at: nextStamp(), requests: [] }
  // If a repeat could do harm, it counts as unsent from here on: the user has chosen to risk a duplicate.
  // So does a corrected one, which must not be taken as done because the uncorrected one is on the server.
  return { ...waiting, key, sent: isIdempotent(plan) && !isCorrected ? record.sent : 0 }
}

/** A plan with the real ids and lock versions that are known by now, which a reload would forget. */
export function planToStore(
  cache: { store: Pick<Store, 'resolve' | 'identify'>; versions: Pick<Versions, 'bringForward'> },
  plan: Plan,
  author: Author | undefined,
): Plan {
  const realId = (id: string): string => cache.store.identify({ type: '', id }).id
  const operations = latestOperations(cache, plan, author)
  return resolveIds({ ...plan, operations, path: plan.path && resolveIdsInUrl(plan.path, realId) }, realId)
}

/** The real ids and lock versions that a confirmed write has brought, if it has brought any. */
export function createConfirmation(
  { id, plan }: StoredWrite,
  { outcomes }: SendResult,
  replacements: readonly VersionReplacement[],
): StoredConfirmation | undefined {
  const aliases = aliasesOf(plan, outcomes)
  if (aliases.length + replacements.length === 0) return undefined
  // A later write may name a created resource by its temporary id or by its real one.
  const locked =
    replacements.length > 0 ? [...plan.operations, ...outcomes.map(({ operation }) => operation)] : []
  const names = [
    ...aliases.map(({ temporaryId }) => temporaryId),
    ...locked.map(({ resource }) => keyOf(resource)),
  ]
  return { format: FORMAT, id, at: nextStamp(), names: [...new Set(names)], aliases, replacements }
}

/** A UUID, as servers expect of an idempotency key. React Native and pages on plain HTTP have no `randomUUID`. */
function createId(): string {
  const random = (): string => Math.floor(Math.random() * 16).toString(16)
  return globalThis.crypto?.randomUUID?.() ?? 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, random)
}
