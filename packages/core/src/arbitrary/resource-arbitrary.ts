import * as fc from 'fast-check'
import { keyOf } from '../document/linkage'
import { familyOf, type Model } from '../schema/model'
import type { IsFlat } from '../schema/subtype-types'
import type {
  AnySchema,
  AttributesOf,
  Family,
  Flatten,
  RelationshipsOf,
  TypeName,
  ValueIn,
  With,
} from '../schema/types'
import { wireRelationships } from '../server/fields'
import { modelOf } from '../server/options'
import type { LinkageOf } from '../server/source-types'
import { attributesArbitrary, idArbitrary, type ArbitraryOptions, type LooseOptions } from './fields'

type ReadAttributes<Attributes> = {
  readonly [Name in keyof Attributes as Attributes[Name] extends With<'writeOnly'> ? never : Name]:
    ValueIn<Attributes[Name]> | (Attributes[Name] extends With<'optional'> ? undefined : never)
}

type ReadRelationships<Relationships> = {
  readonly [
    Name in keyof Relationships as Relationships[Name] extends {
      readonly options: { readonly from: unknown }
    }
      ? never
      : Name
  ]: LinkageOf<Relationships[Name]>
}

type OfType<S extends AnySchema, T> = Flatten<
  { readonly type: T; readonly id: string } & ReadAttributes<AttributesOf<S, T>> &
    ReadRelationships<RelationshipsOf<S, T>>
>

type OfEach<S extends AnySchema, T> = T extends unknown ? OfType<S, T> : never

/** A generated resource: a plain object with its attributes, and identifiers in its relationships. */
export type ArbitraryResource<S extends AnySchema, T> =
  IsFlat<S['types']> extends true ? OfType<S, T> : OfEach<S, Family<S, T>> & { readonly type: Family<S, T> }

/** Generates flat resources of a type and its subtypes, which `buildDocument` and `serialize` take as they are. */
export function resourceArbitrary<S extends AnySchema, T extends TypeName<S>>(
  schema: S,
  type: T,
  options?: NoInfer<ArbitraryOptions<S>>,
): fc.Arbitrary<ArbitraryResource<S, T>>
export function resourceArbitrary(
  schema: AnySchema,
  type: string,
  given: object = {},
): fc.Arbitrary<unknown> {
  const model = modelOf({ schema })
  const members = familyOf(model, type).map((member) => memberArbitrary(model, member, given))
  return members.length > 1 ? fc.oneof(...members) : members[0]!
}

function memberArbitrary(model: Model, type: string, options: LooseOptions): fc.Arbitrary<unknown> {
  const id = idArbitrary(options)
  const relationships = wireRelationships(model, type).map(({ name, targets, many }) => {
    const target = fc.tuple(fc.constantFrom(...targets), id).map(([type, id]) => ({ type, id }))
    const linkage: fc.Arbitrary<unknown> = many
      ? fc.uniqueArray(target, { selector: keyOf, maxLength: 4 })
      : fc.option(target)
    return linkage.map((value) => [name, value] as const)
  })
  return fc
    .tuple(id, attributesArbitrary(model, type, options), fc.tuple(...relationships))
    .map(([id, attributes, linkage]) => ({ type, id, ...attributes, ...Object.fromEntries(linkage) }))
}
