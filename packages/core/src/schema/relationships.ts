import { toList } from '../document/linkage'
import { isObject } from '../document/members'
import type { ResourceObject } from '../document/types'
import type { Exact } from './exact'

/** The last argument of `toOne` and `toMany`. */
export interface RelationshipOptions {
  /** The name on the wire, where `keys` does not give it. */
  readonly key?: string
  /** The relationship of the target that points back. Writes keep both sides in step. */
  readonly inverse?: string
  /** The server sets it, and it is never sent. */
  readonly readOnly?: boolean
  /**
   * Reads linkage that a server hides in an attribute: an id or ids, or identifiers where there are several target
   * types. Such a relationship is read-only: write the attribute. Outside `include`, it goes on naming a target that
   * was deleted.
   */
  readonly from?: (raw: ResourceObject) => unknown
}

/** A declared relationship. Make one with `toOne` or `toMany`. */
export interface Relationship<
  Target extends string = string,
  Many extends boolean = boolean,
  Options = RelationshipOptions,
> {
  readonly targets: readonly Target[]
  readonly many: Many
  readonly options: Options
  /** Not part of the public API. */
  readonly isLoose?: boolean
}

/** With no target, there is no other side to keep in step. */
type LooseOptions = Omit<RelationshipOptions, 'inverse'>

type Targets = string | readonly string[]

function declare(
  many: boolean,
  first: Targets | LooseOptions | undefined,
  options: RelationshipOptions = {},
): Relationship {
  return first === undefined || isObject(first)
    ? { targets: [], many, options: { ...first, ...options }, isLoose: true }
    : { targets: toList(first), many, options }
}

/**
 * Declares a to-one relationship whose target types are unknown. Its targets are loosely typed.
 *
 * - An included target of a declared type has your field names, and any other its wire names. `strict` refuses those.
 * - Any `include` steps may follow it, unchecked.
 * - Its input and its `from` need identifiers, and not bare ids.
 * - It has no `inverse`, and is no other relationship's.
 */
export function toOne<const Options extends LooseOptions = Record<never, never>>(
  options?: Exact<Options, LooseOptions>,
): Relationship<never, false, NoInfer<Options>>
/** Declares a to-one relationship. Several target types make it polymorphic. */
export function toOne<
  const Target extends string,
  const Options extends RelationshipOptions = Record<never, never>,
>(
  target: Target | readonly Target[],
  options?: Exact<Options, RelationshipOptions>,
): Relationship<NoInfer<Target>, false, NoInfer<Options>>
export function toOne(first?: Targets | LooseOptions, options?: RelationshipOptions): Relationship {
  return declare(false, first, options)
}

/** Declares a to-many relationship whose target types are unknown. Its targets are loosely typed. See `toOne`. */
export function toMany<const Options extends LooseOptions = Record<never, never>>(
  options?: Exact<Options, LooseOptions>,
): Relationship<never, true, NoInfer<Options>>
/** Declares a to-many relationship. Several target types make it polymorphic. */
export function toMany<
  const Target extends string,
  const Options extends RelationshipOptions = Record<never, never>,
>(
  target: Target | readonly Target[],
  options?: Exact<Options, RelationshipOptions>,
): Relationship<NoInfer<Target>, true, NoInfer<Options>>
export function toMany(first?: Targets | LooseOptions, options?: RelationshipOptions): Relationship {
  return declare(true, first, options)
}
