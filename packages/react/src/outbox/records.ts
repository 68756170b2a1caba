import type { ErrorObject } from '@sideload/core'
import { toStorable, type Connection, type ConfirmedWrite, type Stamp } from '@sideload/core/internal'
import { check, checkResources } from '../queries/stored'
import type { Plan } from '../writes/plan'
import { unpack } from '../writes/stored-writes'
import type { Author, VersionReplacement } from '../writes/versions'

// What the outbox stores. These are stored formats, and docs/offline.md describes them.

export const FORMAT = 1

export interface StoredWrite {
  readonly format: typeof FORMAT
  readonly id: string
  readonly at: Stamp
  /** 1 if it may have reached the server. Both values are as long, so that a full storage takes the change. */
  readonly sent: 0 | 1
  readonly plan: Plan
  readonly failure?: Failure | undefined
  /** Of a write to a resource with a lock version. */
  readonly by?: Author | undefined
}

/** Earlier releases stored no author. All that they left counts as one tab's. */
export const UNKNOWN_AUTHOR: Author = { tab: '', at: 0 }

export interface Failure {
  readonly message: string
  /** These two are of a refusal. */
  readonly status?: number
  readonly errors?: readonly ErrorObject[]
  /** The id of the failed write that it needed. */
  readonly needs?: string
}

/** What a confirmed write leaves in its place, for as long as another one that names its resources is stored. */
export interface StoredConfirmation {
  readonly format: typeof FORMAT
  readonly id: string
  readonly at: Stamp
  readonly names: readonly string[]
  readonly aliases: NonNullable<ConfirmedWrite['aliases']>
  readonly replacements: readonly VersionReplacement[]
}

/** Stands for text that stays in the storage as it is. */
export interface Unreadable {
  readonly id: string
  readonly problem: string
}

export type OutboxRecord = StoredWrite | StoredConfirmation | Unreadable

/** Stored text can be anything. Text that cannot be read is known by its `key`. */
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

function checkWrite(model: Connection['model'], { at, sent, plan, failure, by }: StoredWrite): void {
  checkAuthor(by)
  const { type, operations, action, path, variant, networkMode } = plan
  check([type, path, action?.method, failure?.message].every((text) => typeof (text ?? '') === 'string'))
  check((sent === 0 || sent === 1) && ['online', 'always', 'offlineFirst'].includes(networkMode))
  check(action ? Boolean(action.method && path && type) : type === undefined || operations.length === 1)
  check(Array.isArray(failure?.errors ?? []) && (failure?.errors ?? []).every(Boolean))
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
