import type { LinkedIdentifier } from '../document/types'

/**
 * Why linkage is partial. `declared`: the `partial` option names it. `narrowed`: the request's parameters do. `other`:
 * it says so itself, or it is a back reference. `find-partials.ts` has examples.
 */
export type PartialKind = 'declared' | 'narrowed' | 'other'

/** The arrays of wire linkage that are known to be partial. */
export const partialKinds = new WeakMap<readonly unknown[], PartialKind>()

/** The linkage that a to-many in a result was read from. `changes` needs it to know which targets the app never saw. */
export interface Origin {
  readonly linkage: readonly LinkedIdentifier[]
  readonly extent: PartialKind | 'whole'
  /** The targets that are missing from an included to-many, as their resources were neither sent nor cached. */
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
