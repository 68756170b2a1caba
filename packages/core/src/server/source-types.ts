import type { Identifier } from '../document/types'
import type {
  AnySchema,
  AttributesOf,
  Flatten,
  RelationshipsOf,
  TargetIn,
  TypeName,
  ValueIn,
} from '../schema/types'

type Id = string | number | bigint

/** Where there are several types to choose from, only `type` can tell them apart. */
export type SourceOf<S extends AnySchema, T, All = T> = T extends unknown
  ? [All] extends [T]
    ? SourceObject<S, T>
    : SourceObject<S, T> & { readonly type: T }
  : never

type BareId<T, All = T> = T extends unknown ? ([All] extends [T] ? Id : never) : never

/** The target of a relationship that names none. The plain identifier lets in an object typed by an interface. */
type AnyTarget = Identifier | { readonly type: string; readonly id: Id; readonly [field: string]: unknown }

type Related<S extends AnySchema, Declared, Extra> =
  string extends TargetIn<Declared>
    ? AnyTarget
    : SourceOf<S, TargetIn<Declared>> | Extended<TargetIn<Declared>, Extra> | BareId<TargetIn<Declared>>

type Extended<T, Extra> = T extends string ? Identifier<T> & Extra : never

/** An object that `buildDocument` reads: an id and any of the fields. A relationship holds objects, identifiers or ids. */
export type SourceObject<S extends AnySchema, T> = SourceWith<S, T, unknown>

/** `SourceObject`, whose relationships also take identifiers that have the members of `Extra`. */
export type SourceWith<S extends AnySchema, T, Extra> = { readonly type?: T; readonly id: Id } & {
  readonly [Name in keyof AttributesOf<S, T>]?: ValueIn<AttributesOf<S, T>[Name]> | undefined
} & {
  readonly [Name in keyof RelationshipsOf<S, T>]?:
    | (RelationshipsOf<S, T>[Name] extends { readonly many: true }
        ? readonly Related<S, RelationshipsOf<S, T>[Name], Extra>[]
        : Related<S, RelationshipsOf<S, T>[Name], Extra> | null)
    | undefined
}

type KeysIn<Objects> = Objects extends unknown ? keyof Objects : never

type MemberIn<Objects, Name> = Objects extends unknown ? Objects[Name & keyof Objects] : never

type Merged<Objects> = { readonly [Name in KeysIn<Objects>]?: MemberIn<Objects, Name> }

/** An object of any of the schema's types, with whatever else it has that the schema does not declare. */
export type AnySourceObject<S extends AnySchema> = Merged<SourceOf<S, TypeName<S>>> & {
  readonly id: Id
  readonly [member: string]: unknown
}

/** A relationship's value as identifiers. */
export type LinkageOf<Declared> = Declared extends { readonly many: true }
  ? readonly Identifier<TargetIn<Declared>>[]
  : Identifier<TargetIn<Declared>> | null

/** `Input`, with identifiers wherever it takes a relationship. */
export type WithLinkage<S extends AnySchema, T, Input> = Flatten<{
  [Name in keyof Input as Exclude<Name, 'type'>]: Name extends keyof RelationshipsOf<S, T>
    ? LinkageOf<RelationshipsOf<S, T>[Name]>
    : Input[Name]
}>

/** An include path that `parseQuery` has checked against the type `T`. */
export type ParsedPath<T> = string & { readonly '~from': T }
