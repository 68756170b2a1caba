import type {
  AnySchema,
  AttributesOf,
  Family,
  IsLoose,
  RelationshipName,
  TargetOf,
  TypeName,
  With,
} from './types'

// A path is inferred as a literal, and only that path is walked. Listing every path up front does not finish
// on a dense schema. At a bad step these types give the valid continuations, which the editor offers as completions.

type ReadableAttribute<Attributes> = {
  [Name in keyof Attributes]: Attributes[Name] extends With<'writeOnly'> ? never : Name
}[keyof Attributes] &
  string

export type FieldName<S extends AnySchema, T> =
  IsLoose<S> extends true
    ? string
    : T extends unknown
      ? string extends T
        ? string
        : ReadableAttribute<AttributesOf<S, T>> | RelationshipName<S, T>
      : never

type Ends<S extends AnySchema, T, Kind> = Kind extends 'sort'
  ? FieldName<S, T> | 'id'
  : RelationshipName<S, T>

type Walk<
  S extends AnySchema,
  T,
  Path,
  Kind,
  Walked extends string,
> = Path extends `${infer Step}.${infer Rest}`
  ? Step extends RelationshipName<S, T>
    ? Walk<S, TargetOf<S, T, Step>, Rest, Kind, `${Walked}${Step}.`>
    : `${Walked}${Ends<S, T, Kind>}`
  : Path extends Ends<S, T, Kind>
    ? `${Walked}${Path}`
    : `${Walked}${Ends<S, T, Kind>}`

/** What an error shows for names that the compiler has widened to `string`. */
type Widened = 'Add `as const` to the options, or write them in the call'

/** `Path` if it is a path of relationships from `T` or a subtype of it. */
export type IncludePath<S extends AnySchema, T, Path extends string> =
  Path extends Walk<S, Family<S, T>, Path, 'include', ''>
    ? Path
    : string extends Path
      ? Widened
      : Walk<S, Family<S, T>, Path, 'include', ''>

type WalkSort<S extends AnySchema, T, Key> = Key extends `-${infer Path}`
  ? Walk<S, T, Path, 'sort', '-'>
  : Walk<S, T, Key, 'sort', ''>

/** The compiler cannot tell a table's sort state from a constant that lacks `as const`, so the error covers both. */
type WidenedSort = 'Type each entry as a SortKey<S, T>. Is the sort fixed? Add `as const` to the options'

/** `Key` if it is a path to a field, with or without a leading `-`. */
export type SortPath<S extends AnySchema, T, Key extends string> =
  Key extends WalkSort<S, Family<S, T>, Key>
    ? Key
    : string extends Key
      ? WidenedSort
      : WalkSort<S, Family<S, T>, Key>

/** `'author.name'` and the like, for each relationship in `Name`. */
type RelatedSortField<S extends AnySchema, T, Name> = Name extends string
  ? `${Name}.${Ends<S, TargetOf<S, T, Name>, 'sort'>}`
  : never

type SortField<S extends AnySchema, T> = Ends<S, T, 'sort'> | RelatedSortField<S, T, RelationshipName<S, T>>

/**
 * One `sort` entry, for a sort that is chosen at run time: a field of `T` or of a resource that it links to, with `-`
 * for descending. Add a longer path yourself: `SortKey<S, 'articles'> | 'author.company.name'`.
 */
export type SortKey<S extends AnySchema, T extends TypeName<S>> =
  IsLoose<S> extends true ? string : `${'' | '-'}${SortField<S, Family<S, T>>}`

/** Sparse fieldsets: the fields to ask for, by type. */
export type Fieldsets<S extends AnySchema> = { readonly [T in TypeName<S>]?: readonly FieldName<S, T>[] }

/**
 * Refuses a type that the schema does not have, which a constraint alone lets through. It is one alias, by which
 * the compiler finds a wrapper's `Fields` again, and its name is what the error for widened names shows.
 */
export type FieldsInlineOrAsConst<S extends AnySchema, Fields> = Fields &
  Fieldsets<S> & {
    readonly [T in Exclude<keyof Fields, TypeName<S>>]: never
  }
