import * as fc from 'fast-check'
import { SideloadError } from '../document/errors'
import { getMember, type Members } from '../document/members'
import type { AttributeKind } from '../schema/attributes'
import { fieldByName, type Model } from '../schema/model'
import type { AttributeField } from '../schema/shapes'
import type { AnySchema, AttributesOf, TypeName, ValueIn } from '../schema/types'
import { inherited, shapeOf } from '../server/options'

/** The options of both generators. */
export interface ArbitraryOptions<S extends AnySchema> {
  /** Generators of your own, by type and attribute. `attr.from`, `attr.custom` and `.as<T>()` need one. */
  readonly attributes?: {
    readonly [T in TypeName<S>]?: {
      readonly [Name in keyof AttributesOf<S, T>]?: fc.Arbitrary<ValueIn<AttributesOf<S, T>[Name]>>
    }
  }
  /** Replaces the default mix of numbers, UUIDs and text with slashes, spaces and other scripts. */
  readonly id?: fc.Arbitrary<string>
}

/** `ArbitraryOptions`, on the untyped side of the border. */
export interface LooseOptions {
  readonly attributes?: Readonly<Record<string, Readonly<Record<string, fc.Arbitrary<unknown>>>>>
  readonly id?: fc.Arbitrary<string>
}

/** Years of four digits, which every reader of ISO 8601 takes. */
const dates = (): fc.Arbitrary<Date> =>
  fc.date({
    min: new Date('0001-01-01T00:00:00Z'),
    max: new Date('9999-12-31T23:59:59Z'),
    noInvalidDate: true,
  })

// Every value survives JSON: there is no -0, and no fraction of a second in epoch seconds.
const KINDS: Readonly<Record<AttributeKind, (() => fc.Arbitrary<unknown>) | undefined>> = {
  string: () => fc.oneof(fc.string(), fc.string({ unit: 'binary' })),
  number: () =>
    fc.oneof(
      fc.integer(),
      fc
        .double({ noNaN: true, noDefaultInfinity: true })
        .filter((value) => Math.abs(value) < 2 ** 53 || Math.abs(value) >= 1e21)
        .map((value) => value + 0),
    ),
  boolean: () => fc.boolean(),
  date: dates,
  unix: () => dates().map((date) => new Date(Math.floor(date.getTime() / 1000) * 1000)),
  day: () => dates().map((date) => date.toISOString().slice(0, 10)),
  url: () => fc.webUrl(),
  json: () => fc.jsonValue({ maxDepth: 2 }).map((value): unknown => JSON.parse(JSON.stringify(value))),
  custom: undefined,
}

/** No URL can hold the ids `''`, `'.'` and `'..'`. */
export function idArbitrary({ id }: LooseOptions): fc.Arbitrary<string> {
  const text = fc.oneof(fc.string({ minLength: 1 }), fc.string({ minLength: 1, unit: 'binary' }))
  return (
    id ??
    fc.oneof(
      fc.nat(999).map(String),
      fc.uuid(),
      text.filter((value) => !/^\.\.?$/.test(value)),
    )
  )
}

/** The attributes that a response holds: none that is `writeOnly`, and `optional` ones only at times. */
export function attributesArbitrary(
  model: Model,
  type: string,
  options: LooseOptions,
): fc.Arbitrary<Members> {
  const own = getMember(options.attributes, type)
  const { attributes } = shapeOf(model, type)
  const stray = Object.keys(own ?? {}).find((name) => !attributes.some((field) => field.name === name))
  if (stray) throw new SideloadError(`attributes: ${type} has no attribute "${stray}"`)
  const entries = attributes
    .filter((field) => !field.options.writeOnly)
    .map((field) =>
      (givenArbitrary(model, field, options) ?? valueArbitrary(field)).map(
        (value) => [field.name, value] as const,
      ),
    )
  return fc
    .tuple(...entries)
    .map((values) => Object.fromEntries(values.filter(([, value]) => value !== undefined)))
}

/** A base's generator serves its subtypes, unless they declare the attribute again. */
function givenArbitrary(
  model: Model,
  { owner, name, codec, options }: AttributeField,
  { attributes }: LooseOptions,
): fc.Arbitrary<unknown> | undefined {
  return inherited(model, owner, (type) => {
    const declared = fieldByName(model, type, name)
    const isSame = declared && !declared.targets && declared.codec === codec && declared.options === options
    return isSame ? getMember(getMember(attributes, type), name) : undefined
  })
}

function valueArbitrary({ owner, name, codec, options }: AttributeField): fc.Arbitrary<unknown> {
  const values = KINDS[codec.kind]?.()
  if (!values)
    throw new SideloadError(
      `${owner}.${name} takes values that only you know: give a generator in attributes.${owner}.${name}`,
    )
  const present = options.nullable ? fc.option(values) : values
  return options.optional ? fc.option(present, { nil: undefined }) : present
}
