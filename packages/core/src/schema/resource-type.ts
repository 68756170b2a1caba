import type { Identifier, Meta, ResourceObject } from '../document/types'
import type { InheritedComputed } from './subtype-types'
import type {
  AnySchema,
  AttributesIn,
  AttributesOf,
  DeclarationIn,
  Empty,
  Family,
  Flatten,
  IsLoose,
  RelationshipsOf,
  TargetIn,
  TypeName,
  ValueIn,
  With,
} from './types'

/** The members of every resource. The `$` ones are not enumerable, so they do not survive spreading. */
export interface ResourceBase<Type extends string = string, ResourceMeta = Meta> extends Identifier<Type> {
  /** The merged wire object, with `meta` and `links` at every level. */
  readonly $raw: ResourceObject<ResourceMeta>
  /** A React key that survives the change from a temporary id to the real one. */
  readonly $key: string
  /** Whether a write to this resource is unconfirmed. */
  readonly $pending: boolean
}

/** A resource that no schema describes: every field is there under its wire name. */
export interface LooseResource extends ResourceBase {
  readonly [field: string]: unknown
}

/** The type of a document's top-level `meta`. */
export type DocumentMeta<S extends AnySchema> = S extends {
  readonly '~meta'?: { readonly value: infer Value }
}
  ? unknown extends Value
    ? Meta
    : Value
  : Meta

type ResourceMeta<Declaration> = Declaration extends { readonly meta: infer Declared }
  ? ValueIn<Declared>
  : Meta

type Absent<Declared> =
  Declared extends With<'optional'>
    ? undefined
    : Declared extends With<'readOnly'>
      ? Declared extends { readonly options: { readonly placeholder: unknown } }
        ? never
        : undefined
      : never

type ReadAttributes<Attributes, Kept> = {
  readonly [Name in keyof Attributes & Kept as Attributes[Name] extends With<'writeOnly'> ? never : Name]:
    ValueIn<Attributes[Name]> | Absent<Attributes[Name]>
}

/** What a computed field is derived from. */
export type OwnFields<Declaration> = Flatten<
  { readonly id: string; readonly $raw: ResourceObject<ResourceMeta<Declaration>> } & ReadAttributes<
    AttributesIn<Declaration>,
    string
  >
>

type FirstStep<Path> = Path extends `${infer Step}.${string}` ? Step : Path

type Below<Path, Step> = Path extends `${Step & string}.${infer Rest}` ? Rest : never

type Cardinal<Declared, Item> = Declared extends { readonly many: true } ? readonly Item[] : Item | null

type IdentifierOf<Type extends string> = Type extends unknown ? Identifier<Type> : never

/** A relationship outside `include`. The name is what a hover shows, and the error where resources are wanted. */
type NotIncluded<Linkage> = Linkage | undefined

type ReadRelationships<S extends AnySchema, Relationships, Kept, Include extends string, Fields> = {
  readonly [Name in keyof Relationships & (Kept | FirstStep<Include>)]: Name extends FirstStep<Include>
    ? Cardinal<
        Relationships[Name],
        IncludedResource<S, TargetIn<Relationships[Name]>, Below<Include, Name>, Fields>
      >
    : NotIncluded<Cardinal<Relationships[Name], IdentifierOf<TargetIn<Relationships[Name]>>>>
}

/** A sparse fieldset may leave out what a computed field needs. */
type ReadComputed<Computed, T, Fields> = T extends keyof Computed
  ? {
      readonly [Name in keyof Computed[T]]: Computed[T][Name] extends (resource: never) => infer Value
        ? Value | (T extends keyof Fields ? undefined : never)
        : never
    }
  : unknown

type KeptFields<Fields, T> = T extends keyof Fields
  ? Fields[T] extends readonly (infer Name)[]
    ? Name
    : string
  : string

type FieldsOf<S extends AnySchema, T, Include extends string, Fields> = ReadAttributes<
  AttributesOf<S, T>,
  KeptFields<Fields, T>
> &
  ReadRelationships<S, RelationshipsOf<S, T>, KeptFields<Fields, T>, Include, Fields> &
  ReadComputed<InheritedComputed<S['types'], S['computed']>, T, Fields>

/** A resource of the very type `T`, and not of a subtype. Its own fields come first, as a hover is cut short. */
type ExactResource<S extends AnySchema, T, Include extends string, Fields> =
  IsLoose<S> extends true
    ? LooseResource
    : T extends TypeName<S>
      ? Flatten<FieldsOf<S, T, Include, Fields> & ResourceBase<T, ResourceMeta<DeclarationIn<S['types'], T>>>>
      : string extends T
        ? LooseResource
        : never

/** Hovers and errors show this name, with the type and its own fields, and leave out the members of every resource. */
type Included<Type extends string, Own> = {
  [Name in keyof (Own & ResourceBase<Type>)]: (Own & ResourceBase<Type>)[Name]
}

/** The same members as `ExactResource`, under a shorter name where its `meta` has no type of its own. */
type IncludedResource<S extends AnySchema, T, Include extends string, Fields> =
  IsLoose<S> extends true
    ? LooseResource
    : T extends TypeName<S>
      ? DeclarationIn<S['types'], T> extends { readonly meta: unknown }
        ? ExactResource<S, T, Include, Fields>
        : Included<T, Flatten<FieldsOf<S, T, Include, Fields>>>
      : ExactResource<S, T, Include, Fields>

/** `Resource`, for a `T` that the compiler cannot tell is a type of the schema. */
export type ResourceOf<
  S extends AnySchema,
  T,
  Include extends string = never,
  Fields = Empty,
> = ExactResource<S, Family<S, T>, Include, Fields>

/**
 * A resource as it is read. Relationships on an `Include` path hold resources, and the others identifiers.
 * For a type with subtypes it is a union, narrowed by `type`.
 * @example Resource<typeof schema, 'articles', 'author' | 'comments.author'>
 */
export type Resource<
  S extends AnySchema,
  T extends TypeName<S>,
  Include extends string = never,
  Fields = Empty,
> = ResourceOf<S, T, Include, Fields>

/** What a create or update gives back. A server need not respond with the resource, so any field may be unknown. */
export type Written<
  S extends AnySchema,
  T extends string,
  Include extends string = never,
  Fields = Empty,
> = Flatten<Partial<ResourceOf<S, T, Include, Fields>> & ResourceBase<Family<S, T> & string>>
