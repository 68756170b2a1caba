import { assertType, expectTypeOf, test } from 'vitest'
import type { Shop } from '../../test/shop'
import {
  attr,
  createClient,
  defineSchema,
  toMany,
  type CreateInput,
  type Resource,
  type UpdateInput,
} from '../index'

type Create = CreateInput<Shop, 'products'>
type Update = UpdateInput<Shop, 'products'>
declare const user: Resource<Shop, 'users'>
declare const product: Resource<Shop, 'products'>

test('a create needs the attributes that are not optional, nullable or read-only', () => {
  assertType<Create>({ name: 'Pen' })
  assertType<Create>({ id: '1', name: 'Pen', note: undefined, soldAt: null, $raw: { meta: {} } })
  // @ts-expect-error no name
  assertType<Create>({ note: '' })
  // @ts-expect-error a write-only attribute is needed too
  assertType<CreateInput<Shop, 'users'>>({ name: 'Ada' })
})

test('only writable fields are input', () => {
  expectTypeOf<keyof Create>().toEqualTypeOf<
    'id' | '$raw' | 'name' | 'note' | 'soldAt' | 'maker' | 'reviews'
  >()
  expectTypeOf<UpdateInput<Shop, 'users'>>().not.toHaveProperty('nameLength')
})

test('an update needs only the id, and values of the declared types', () => {
  assertType<Update>({ id: '1' })
  // @ts-expect-error no id
  assertType<Update>({ name: 'Pen' })
  // @ts-expect-error not nullable
  assertType<Update>({ id: '1', name: null })
  // @ts-expect-error a date is a Date
  assertType<Update>({ id: '1', soldAt: '2024-01-01' })
})

test('a whole resource, or a spread of one, is no update', () => {
  // @ts-expect-error it has a type
  assertType<Update>(product)
  // @ts-expect-error it has a type
  assertType<Update>({ ...product, name: 'Pen' })
})

test('a relationship takes a resource, an identifier, or an id where it has one target type', () => {
  assertType<Update>({ id: '1', maker: user, reviews: ['1', { type: 'reviews', id: '2' }] })
  assertType<Update>({ id: '1', maker: null })
  assertType<UpdateInput<Shop, 'reviews'>>({ id: '1', subject: product, author: '9' })
  // @ts-expect-error an id does not say which type
  assertType<UpdateInput<Shop, 'reviews'>>({ id: '1', subject: '9' })
  // @ts-expect-error another type
  assertType<Update>({ id: '1', maker: product })
  // @ts-expect-error a to-many takes a list
  assertType<Update>({ id: '1', reviews: '1' })
})

test('a relationship takes an identifier with meta, and a resource with a field named meta', () => {
  const schema = defineSchema({
    pages: { attributes: { meta: attr.string() }, relationships: { links: toMany('pages') } },
  })
  const { update } = createClient({ baseUrl: '/api', schema })
  void update('pages', { id: '1', links: [{ type: 'pages', id: '2', meta: { rel: 'next' } }] })
  void update('pages', { id: '1', links: [{} as Resource<typeof schema, 'pages'>] })
  // @ts-expect-error no such member
  void update('pages', { id: '1', links: [{ type: 'pages', id: '2', metta: {} }] })
})
