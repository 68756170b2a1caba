import type { Identifier, Meta } from '../document/types'
import type {
  AnySchema,
  AttributesOf,
  Flatten,
  IsLoose,
  RelationshipsOf,
  TargetIn,
  TypeName,
  ValueIn,
  With,
} from './types'

type Derived = { readonly options: { readonly from: unknown } }

type Unwritable = With<'readOnly'> | Derived

type Omittable = Unwritable | With<'optional'> | With<'nullable'> | With<'version'>

type NamesOf<Fields, Not> = { [Name in keyof Fields]: Fields[Name] extends Not ? never : Name }[keyof Fields]

/** A lock version is sent even if it is `readOnly`. */
type WritableNames<Attributes> = {
  [Name in keyof Attributes]: Attributes[Name] extends With<'version'>
    ? Name
    : Attributes[Name] extends Unwritable
      ? never
      : Name
}[keyof Attributes]

/** An alias, which a user's declaration files can spell out. An interface would have to be exported. */
type IdentifierWithMeta<Type extends string> = {
  readonly type: Type
  readonly id: string
  /** About this one link, and not about its target. */
  readonly meta?: Meta | undefined
}

/**
 * A bare id is enough where there is one target type. The plain identifier lets in a resource that has a field
 * named `meta`.
 */
type Reference<Target extends string, All = Target> =
  | Identifier<Target>
  | IdentifierWithMeta<Target>
  | (Target extends unknown
      ? string extends Target
        ? never
        : [All] extends [Target]
          ? string
          : never
      : never)

type LinkageInput<Declared> = Declared extends { readonly many: true }
  ? readonly Reference<TargetIn<Declared>>[]
  : Reference<TargetIn<Declared>> | null

interface RawInput {
  /** Merged into the resource object as it is: for `meta`, odd bodies, and writes without a schema. */
  readonly $raw?: object
}

type WritableFields<S extends AnySchema, T> =
  IsLoose<S> extends true
    ? { readonly [field: string]: unknown }
    : { readonly [Name in WritableNames<AttributesOf<S, T>>]?: ValueIn<AttributesOf<S, T>[Name]> } & {
        readonly [Name in NamesOf<RelationshipsOf<S, T>, Unwritable>]?: LinkageInput<
          RelationshipsOf<S, T>[Name]
        >
      }

/** What an action may show while it is pending: any field that can be read, `readOnly` ones too. */
export type OptimisticFields<S extends AnySchema, T> =
  IsLoose<S> extends true
    ? { readonly [field: string]: unknown }
    : Flatten<
        {
          readonly [Name in NamesOf<AttributesOf<S, T>, With<'writeOnly'>>]?: ValueIn<
            AttributesOf<S, T>[Name]
          >
        } & {
          readonly [Name in NamesOf<RelationshipsOf<S, T>, Derived>]?: LinkageInput<
            RelationshipsOf<S, T>[Name]
          >
        }
      >

/** What `serialize` takes: any of the writable fields. */
export type SerializeInput<S extends AnySchema, T> = Flatten<
  { readonly type?: T; readonly id?: string } & WritableFields<S, T> & RawInput
>

/** The input of a create: every attribute that is not `optional`, `nullable`, `readOnly` or a `version`, and any other field. */
export type CreateInput<S extends AnySchema, T extends TypeName<S>> = Flatten<
  { readonly id?: string } & {
    readonly [Name in NamesOf<AttributesOf<S, T>, Omittable>]: ValueIn<AttributesOf<S, T>[Name]>
  } & WritableFields<S, T> &
    RawInput
>

/** The input of an update: the id, and exactly the fields to send. */
export type UpdateInput<S extends AnySchema, T extends TypeName<S>> = Flatten<
  {
    readonly id: string
    /** A whole resource is no update: send `changes(before, after)`. */
    readonly type?: 'A whole resource is no update: send changes(before, after)'
  } & WritableFields<S, T> &
    RawInput
>

type OneRelationship<S extends AnySchema, T, Not> =
  IsLoose<S> extends true
    ? { readonly id: string; readonly [relationship: string]: unknown }
    : {
        [Name in NamesOf<RelationshipsOf<S, T>, Not>]: Flatten<
          { readonly id: string } & { readonly [Only in Name]: LinkageInput<RelationshipsOf<S, T>[Name]> }
        >
      }[NamesOf<RelationshipsOf<S, T>, Not>]

/** The input of each kind of write. */
export interface WriteInputs<S extends AnySchema, T extends TypeName<S>> {
  create: CreateInput<S, T>
  update: UpdateInput<S, T>
  delete: { readonly id: string }
  addRelated: OneRelationship<S, T, Unwritable | { readonly many: false }>
  removeRelated: OneRelationship<S, T, Unwritable | { readonly many: false }>
  replaceRelated: OneRelationship<S, T, Unwritable>
}

/** The kinds of write. */
export type WriteAction = 'create' | 'update' | 'delete' | 'addRelated' | 'removeRelated' | 'replaceRelated'
