import type { Attribute, AttributeOptions } from './attributes'
import type { Relationship } from './relationships'
import type { FamilyIn, Inherited } from './subtype-types'

/** The options of single kinds are named too, as an attribute may have no others. */
type AnyAttribute = Attribute<
  unknown,
  AttributeOptions & { readonly format?: unknown; readonly encode?: unknown }
>

/** One resource type, as `defineSchema` takes it. */
export interface TypeDeclaration {
  readonly attributes?: Readonly<Record<string, AnyAttribute>>
  readonly relationships?: Readonly<Record<string, Relationship>>
  /** Types `$raw.meta`: `attr.json().as<T>()`. */
  readonly meta?: Attribute
  /** Types the `filter` option of this type's reads: `attr.json().as<T>()`. */
  readonly filter?: Attribute
  /** The route below `baseUrl`. The default is the type. End it with a slash, and so does every route of the type. */
  readonly path?: string
  /**
   * Declared types that are kinds of this one. They inherit all but its `path`, and may stand wherever it does. What a
   * subtype declares again wins. Subtypes may nest, and a type has one base.
   *
   * The input of a relationship to a base takes no bare id. `include` and `sort` on a base may use any subtype's
   * fields, but `fields` narrows only the type that it names.
   */
  readonly subtypes?: readonly string[]
}

export type TypeDeclarations = Readonly<Record<string, TypeDeclaration>>

/** What `defineSchema` returns. With no type arguments, it stands for no schema: every field is loosely typed. */
export interface Schema<Types = TypeDeclarations, Computed = unknown, DocumentMeta = unknown> {
  readonly types: Types
  readonly computed: Computed
  /** Carries the type of top-level `meta`. It does not exist at run time. */
  readonly '~meta'?: { readonly value: DocumentMeta }
}

/** The constraint for a type parameter that takes any schema. */
export type AnySchema = Schema<object>

/** The resource types of a schema. */
export type TypeName<S extends AnySchema> = keyof S['types'] & string

/** Whether there is no schema to go by. */
export type IsLoose<S extends AnySchema> = string extends keyof S['types'] ? true : false

export type Empty = Record<never, never>

export type AttributesIn<Declaration> = Declaration extends { readonly attributes: infer Attributes }
  ? Attributes
  : Empty

export type RelationshipsIn<Declaration> = Declaration extends { readonly relationships: infer Relationships }
  ? Relationships
  : Empty

/** A type and all its subtypes. It distributes over `S`, so that code that is generic in the schema sees just `T`. */
export type Family<S extends AnySchema, T> = S extends unknown ? FamilyIn<S['types'], T> : never

/** A type's declaration, with what it inherits. */
export type DeclarationIn<Types, T> = Inherited<Types>[T & keyof Inherited<Types>]

export type AttributesOf<S extends AnySchema, T> = AttributesIn<DeclarationIn<S['types'], T>>

export type RelationshipsOf<S extends AnySchema, T> = RelationshipsIn<DeclarationIn<S['types'], T>>

/** The relationships of a type, or of any type in a union. */
export type RelationshipName<S extends AnySchema, T> =
  IsLoose<S> extends true
    ? string
    : T extends unknown
      ? string extends T
        ? string
        : keyof RelationshipsOf<S, T> & string
      : never

/** A relationship's target types, or `string` if it names none. */
export type TargetIn<Declared> = Declared extends {
  readonly targets: readonly (infer Target extends string)[]
}
  ? [Target] extends [never]
    ? string
    : Target
  : never

/** The types that a relationship points at. */
export type TargetOf<S extends AnySchema, T, Name> =
  IsLoose<S> extends true
    ? string
    : T extends unknown
      ? string extends T
        ? string
        : TargetIn<RelationshipsOf<S, T>[Name & keyof RelationshipsOf<S, T>]>
      : never

/** Whether a relationship is to-many; `boolean` when there is no schema to tell. */
export type IsMany<S extends AnySchema, T, Name> =
  IsLoose<S> extends true
    ? boolean
    : RelationshipsOf<S, T>[Name & keyof RelationshipsOf<S, T>] extends { readonly many: true }
      ? true
      : false

/** Matches a declaration that has an option switched on. */
export type With<Option extends string> = { readonly options: { readonly [Key in Option]: true } }

export type ValueIn<Declared> = Declared extends { readonly '~value'?: { readonly value: infer Value } }
  ? Value | (Declared extends With<'nullable'> ? null : never)
  : never

/** Shows an intersection as one object in the editor. */
export type Flatten<T> = { [Key in keyof T]: T[Key] } & {}
