import type { LinkedIdentifier } from '../document/types'

/**
 * Why linkage is only a part. `declared`: the read's `partial` option names it. `narrowed`: the request's
 * parameters do. `other`: it says so itself, or it is a way back.
 */
export type PartKind = 'declared' | 'narrowed' | 'other'

/** The arrays of wire linkage that are known to be parts. */
export const partKinds = new WeakMap<readonly unknown[], PartKind>()

/** What a to-many in a result was read from, which the array itself does not tell. */
export interface Origin {
  readonly linkage: readonly LinkedIdentifier[]
  readonly extent: PartKind | 'whole'
  /** The targets that an included to-many left out, as they were nowhere to be had. */
  readonly unseen?: readonly LinkedIdentifier[]
}

/** By the array that the app was given. A copy of it has no origin, and is never taken for the whole. */
export const origins = new WeakMap<readonly unknown[], Origin>()
