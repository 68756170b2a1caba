import type { ErrorObject } from '@sideload/core'
import { toStorable, treeOf, type Connection, type ConfirmedWrite, type Stamp } from '@sideload/core/internal'
import { check, checkResources } from '../queries/stored'
import type { Plan } from '../writes/plan'
import { unpack } from '../writes/stored-writes'
import type { Author, VersionReplacement } from '../writes/versions'

// What the outbox stores. These are stored formats, so their members keep their names.

export const FORMAT = 1

export interface StoredWrite {
  readonly format: typeof FORMAT
  readonly id: string
  /** When the user made it. Writes are queued in this order. */
  readonly at: Stamp
  /** 1 if it may have reached the server. Both values have the same length, so even a full storage takes the change. */
  readonly sent: 0 | 1
  readonly plan: Plan
  readonly failure?: Failure | undefined
  /** Only a write to a resource with a lock version has one. */
  readonly by?: Author | undefined
  /** Its hook's `retry`, unless that is a function. */
  readonly retry?: number | boolean | undefined
  /** How many of its tries have got a 5xx other than 503. */
  readonly serverErrors?: number | undefined
  /** Without one, as before its first try, the idempotency key is `id`. */
  readonly key?: StoredKey | undefined
}

export interface StoredKey {
  readonly id: string
  /** When it was first sent. */
  readonly at: Stamp
  /** A fingerprint of each different request that the write has made. */
  readonly requests: readonly number[]
}

/** Earlier releases stored no author. All that they left counts as one tab's. */
export const UNKNOWN_AUTHOR: Author = { tab: '', at: 0 }

export interface Failure {
  readonly message: string
  /** These two are set if the server refused it. */
  readonly status?: number
  readonly errors?: readonly ErrorObject[]
  /** The id of the failed write that it needed. */
  readonly needs?: string
}

/** What replaces a confirmed write, for as long as another write has one of its `names`. */
export interface StoredConfirmation {
  readonly format: typeof FORMAT
  readonly id: string
  readonly at: Stamp
  readonly names: readonly string[]
  readonly aliases: NonNullable<ConfirmedWrite['aliases']>
  readonly replacements: readonly VersionReplacement[]
}

/** Stored text that is damaged, or of a later format. It stays in the storage as it is. */
export interface Unreadable {
  readonly id: string
  readonly problem: string
}

export type OutboxRecord = StoredWrite | StoredConfirmation | Unreadable

/** Two tabs can make a write in the same microsecond, and then the id decides. */
export function byAge(a: StoredWrite, b: StoredWrite): number {
  return a.at - b.at || (a.id < b.id ? -1 : a.id > b.id ? 1 : 0)
}

/** Stored text can be anything. If it cannot be read, its storage `key` serves as its id. */
export function readRecord(model: Connection['model'], key: string, text: string): OutboxRecord {
  try {
    const record = JSON.parse(text) as StoredWrite | StoredConfirmation
    const format: unknown = record.format
    if (typeof format === 'number' && format > FORMAT)
      return { id: key, problem: `has the format version ${format}, and this release reads only ${FORMAT}` }
    check(format === FORMAT && typeof record.id === 'string')
    if ('plan' in record) checkWrite(model, record)
    else checkConfirmation(record)
    return record
  } catch {
    return { id: key, problem: 'is damaged' }
  }
}

/** A stored plan's `include` may name a relationship that the schema has lost since. No hook waits for its result. */
export function withoutOutdatedIncludes(model: Connection['model'], plan: Plan): Plan {
  try {
    treeOf(model, plan.type === undefined ? undefined : { type: plan.type }, plan)
    return plan
  } catch {
    return { ...plan, include: undefined, expand: undefined, fields: undefined }
  }
}

function checkWrite(model: Connection['model'], record: StoredWrite): void {
  const { at, sent, plan, failure, by, key, serverErrors = 0 } = record
  checkAuthor(by)
  check(Number.isFinite(serverErrors))
  check(!key || (typeof key.id === 'string' && [key.at, ...key.requests].every(Number.isFinite)))
  const { type, operations, action, path, variant, networkMode } = plan
  check([type, path, action?.method, failure?.message].every((text) => typeof (text ?? '') === 'string'))
  check((sent === 0 || sent === 1) && ['online', 'always', 'offlineFirst'].includes(networkMode))
  check(action ? Boolean(action.method && path && type) : type === undefined || operations.length === 1)
  check(Array.isArray(failure?.errors ?? []) && (failure?.errors ?? []).every(Boolean))
  // It throws unless the operations have the shape that the store needs.
  unpack({ stamp: at, startedAt: at, operations: operations.map((one) => toStorable(model, one)), variant })
}

function checkConfirmation({ at, names, aliases, replacements }: StoredConfirmation): void {
  checkResources(at, aliases)
  for (const { by } of replacements) checkAuthor(by)
  const texts = [...names, ...aliases.map((one) => one.temporaryId), ...replacements.map(({ lock }) => lock)]
  check(Array.isArray(names) && texts.every((text) => typeof text === 'string'))
}

function checkAuthor({ tab, at, seen = {} }: Author = UNKNOWN_AUTHOR): void {
  check(typeof tab === 'string' && [at, ...Object.values(seen)].every(Number.isFinite))
}
