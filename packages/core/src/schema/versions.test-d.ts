import { assertType, expectTypeOf, test } from 'vitest'
import {
  attr,
  changes,
  defineSchema,
  type AttributeOptions,
  type CreateInput,
  type Resource,
  type UpdateInput,
} from '../index'

export const schema = defineSchema({
  pages: {
    attributes: {
      title: attr.string(),
      lock: attr.number({ version: true }),
      etag: attr.string({ version: true, readOnly: true }),
      savedAt: attr.date({ version: true, readOnly: true }),
    },
  },
})
type Update = UpdateInput<typeof schema, 'pages'>
declare const page: Resource<typeof schema, 'pages'>

test('a create may leave a version out', () => {
  assertType<CreateInput<typeof schema, 'pages'>>({ title: 'Home' })
})

test('an update takes a version, even a read-only one', () => {
  expectTypeOf<Update['etag']>().toEqualTypeOf<string | undefined>()
  assertType<Update>({ id: '1', lock: 2, savedAt: new Date() })
  assertType<Update>(changes(page, { ...page, title: 'New' }))
})

test('only a string, number or date can be a version', () => {
  // @ts-expect-error a boolean
  attr.boolean({ version: true })
  // @ts-expect-error JSON
  attr.json({ version: true })
  // @ts-expect-error a transform
  attr.custom({ decode: String, encode: String }, { version: true })
  expectTypeOf(attr.boolean({} as AttributeOptions<boolean>)).toBeObject()
})
