import type { Identifier, ResourceObject } from '../../document/types'
import type { Operation } from '../../resource/operation'
import type { Stamp } from '../records/clock'

// These are stored formats, so their members keep their names. In storage, a confirmed write is called a receipt.

/** Resources as a response had them. Unlike an operation, a reading changes no inverse relationship. */
export interface Reading {
  readonly stamp: Stamp
  readonly resources: readonly ResourceObject[]
  /** The types of which it may not have every field. */
  readonly sparse?: readonly string[]
  /** For each resource, the attributes that it was seen to have lost, by wire name. */
  readonly lost?: readonly (readonly string[])[]
}

/** A resource's real identifier, and the temporary id that it was first shown under. */
export interface Alias extends Identifier {
  readonly temporaryId: string
  /** The type that it was first shown under, if the server made it one of its subtypes. */
  readonly temporaryType?: string
}

/**
 * A write that the server has taken, or a push, as plain JSON. It is kept for as long as an older response could undo
 * it.
 */
export interface ConfirmedWrite {
  readonly stamp: Stamp
  /** When the write was made, which orders created rows. */
  readonly startedAt: Stamp
  readonly operations: readonly Operation[]
  /** The resources in its response, and the placeholders of those that it created. */
  readonly readings?: readonly Reading[]
  readonly aliases?: readonly Alias[]
  readonly isPush?: true
  /** The response was a 202. Such a write is stored once its `$pending` has ended. */
  readonly isAccepted?: true
  /** When the response arrived, if `stamp` is earlier than that. */
  readonly respondedAt?: Stamp
  readonly variant?: string | undefined
}
