import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { attr, defineSchema, type Resource } from '../index'

test('each kind of attribute reads as its type', () => {
  const schema = defineSchema({
    things: {
      attributes: {
        text: attr.string(),
        count: attr.number(),
        flag: attr.boolean({ key: 'flag?' }),
        at: attr.date({ format: 'unix' }),
        day: attr.day(),
        url: attr.url(),
        json: attr.json(),
        point: attr.json({ nullable: true }).as<{ x: number }>(),
        state: attr.string({ optional: true }).as<'on' | 'off'>(),
        zod: attr.from(z.enum(['a', 'b'])),
        zodList: attr.from(
          z.string().transform((text) => text.split(',')),
          { encode: (list) => list.join(), nullable: true },
        ),
        size: attr.from(z.string().transform(Number), { encode: (size) => size.toFixed() }),
        valibot: attr.from(v.object({ n: v.number() })),
        length: attr.from(
          v.pipe(
            v.string(),
            v.transform((text) => text.length),
          ),
          { readOnly: true },
        ),
        big: attr.custom(
          { decode: (wire: string) => BigInt(wire), encode: (value) => value.toString() },
          { nullable: true },
        ),
      },
    },
  })
  expectTypeOf<keyof typeof schema.types>().toEqualTypeOf<'things'>()
  expectTypeOf(schema.types.things.attributes.at.options).toEqualTypeOf<{ readonly format: 'unix' }>()
  expectTypeOf<Omit<Resource<typeof schema, 'things'>, 'type' | 'id' | `$${string}`>>().toEqualTypeOf<{
    readonly text: string
    readonly count: number
    readonly flag: boolean
    readonly at: Date
    readonly day: string
    readonly url: string
    readonly json: unknown
    readonly point: { x: number } | null
    readonly state: 'on' | 'off' | undefined
    readonly zod: 'a' | 'b'
    readonly zodList: string[] | null
    readonly size: number
    readonly valibot: { n: number }
    readonly length: number | undefined
    readonly big: bigint | null
  }>()
})

test('options that cannot work do not compile', () => {
  // @ts-expect-error no such option
  attr.string({ nulable: true })
  // @ts-expect-error no such option, beside one that is
  attr.string({ optional: true, nulable: true })
  // @ts-expect-error no such option
  attr.from(z.string(), { optional: true, nulable: true })
  // @ts-expect-error no such format
  attr.date({ format: 'rfc' })
  // @ts-expect-error a placeholder of another type
  attr.number({ readOnly: true, placeholder: () => 'none' })
  // @ts-expect-error only a narrower type
  attr.string().as<number>()
})

test('a validator that transforms needs the way back', () => {
  const length = z.string().transform((text) => text.length)
  // @ts-expect-error neither encode nor readOnly
  attr.from(length)
  // @ts-expect-error neither encode nor readOnly
  attr.from(length, { nullable: true })
  // @ts-expect-error encode must give what the validator takes
  attr.from(length, { encode: (value: number) => value })
})

test('a placeholder may be null only where the value may', () => {
  attr.date({ nullable: true, readOnly: true, placeholder: () => null })
  attr.string({ nullable: true, placeholder: () => (Math.random() > 0.5 ? 'a' : null) })
  attr.boolean({ nullable: true, placeholder: () => null })
  attr.from(z.string(), { nullable: true, placeholder: () => null })
  attr.custom({ decode: Number, encode: String }, { nullable: true, placeholder: () => null })
  // @ts-expect-error not nullable
  attr.date({ readOnly: true, placeholder: () => null })
  // @ts-expect-error not nullable
  attr.string({ nullable: false, placeholder: () => null })
})
