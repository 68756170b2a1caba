import type { Identifier, ResourceObject } from '../../document/types'
import type { Operation } from '../../resource/operation'
import type { Stamp } from '../records/clock'

// These are stored formats.

/** Resources as they were at one time. No inverse follows from a reading. */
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

/** A confirmed change as plain JSON, kept for as long as an older document could undo it. */
export interface ConfirmedWrite {
  readonly stamp: Stamp
  /** When the write was made, which orders created rows. */
  readonly startedAt: Stamp
  readonly operations: readonly Operation[]
  /** What else the answer said. */
  readonly readings?: readonly Reading[]
  readonly aliases?: readonly Alias[]
  readonly isPush?: true
  /** The server answered 202. */
  readonly isAccepted?: true
  /** When the response arrived, if `stamp` is earlier than that. */
  readonly respondedAt?: Stamp
  readonly variant?: string | undefined
}
