import type { FieldName } from './path-types'
import type { AnySchema, DeclarationIn, ValueIn } from './types'

interface HasFilter {
  readonly filter: unknown
}

/** `object` lets anything in, form state typed by an interface too. The names are for the editor to suggest. */
type AnyFilter<S extends AnySchema, T> =
  string | object | { readonly [Name in FieldName<S, T> | 'id']?: unknown }

type DeclaredFilter<S extends AnySchema, T> = T extends keyof S['types']
  ? DeclarationIn<S['types'], T> extends { readonly filter: infer Declared }
    ? ValueIn<Declared>
    : AnyFilter<S, T>
  : AnyFilter<S, T>

/** A schema with no filters is settled without `T`, so that code that is generic in the type may pass any filter. */
type FilterIn<S extends AnySchema, T> = [Extract<S['types'][keyof S['types']], HasFilter>] extends [never]
  ? AnyFilter<S, T>
  : DeclaredFilter<S, T>

/**
 * The `filter` of a read of `T`. The detour through a member has the compiler fall back on the constraint of `S`,
 * so that code that is generic in the schema may pass any filter too.
 */
export type FilterOf<S extends AnySchema, T> = (S extends unknown
  ? { readonly filter: FilterIn<S, T> }
  : never)['filter']
