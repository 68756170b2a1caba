import type { LinkedIdentifier } from '../document/types'

/**
 * Why linkage is only a part. `declared`: the read's `partial` option names it. `narrowed`: the request's
 * parameters do. `other`: it says so itself, or it is a way back.
 */
export type PartialKind = 'declared' | 'narrowed' | 'other'

/** The arrays of wire linkage that are known to be parts. */
export const partialKinds = new WeakMap<readonly unknown[], PartialKind>()

/** What a to-many in a result was read from, which the array itself does not tell. */
export interface Origin {
  readonly linkage: readonly LinkedIdentifier[]
  readonly extent: PartialKind | 'whole'
  /** The targets that an included to-many left out, as they were nowhere to be had. */
  readonly unseen?: readonly LinkedIdentifier[]
}

/** A constructor that returns its argument, so that a subclass's private field lands on that. */
const OnArray = function (array: unknown) {
  return array
} as unknown as new (array: unknown) => object

/**
 * Keeps an origin on the array that the app was given, where nothing can see it. A copy of the array has none, and is
 * never taken for the whole. A `WeakMap` would do the same, but slows a first load by a tenth of a `JSON.parse`.
 */
export class Origins extends OnArray {
  readonly #origin: Origin

  static set<Items extends readonly unknown[]>(items: Items, origin: Origin): Items {
    return new Origins(items, origin) as unknown as Items
  }

  static get(items: readonly unknown[]): Origin | undefined {
    return #origin in items ? items.#origin : undefined
  }

  private constructor(items: readonly unknown[], origin: Origin) {
    super(items)
    this.#origin = origin
  }
}
