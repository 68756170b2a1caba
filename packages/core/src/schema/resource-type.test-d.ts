import { expectTypeOf, test } from 'vitest'
import type { Shop } from '../../test/shop'
import type { Identifier, LooseResource, Resource, Schema, Written } from '../index'

type Product = Resource<Shop, 'products'>
type User = Resource<Shop, 'users'>

test('options decide whether an attribute may be null or absent', () => {
  expectTypeOf<Product['name']>().toEqualTypeOf<string>()
  expectTypeOf<Product['note']>().toEqualTypeOf<string | undefined>()
  expectTypeOf<Product['soldAt']>().toEqualTypeOf<Date | null>()
  expectTypeOf<Product['views']>().toEqualTypeOf<number | undefined>()
  expectTypeOf<Product['addedAt']>().toEqualTypeOf<Date>()
  expectTypeOf<User>().not.toHaveProperty('password')
})

test('a relationship outside the include holds identifiers, if it is known', () => {
  expectTypeOf<Product['maker']>().toEqualTypeOf<Identifier<'users'> | null | undefined>()
  expectTypeOf<Product['reviews']>().toEqualTypeOf<readonly Identifier<'reviews'>[] | undefined>()
})

test('an included relationship holds resources, as deep as the path goes', () => {
  type Full = Resource<Shop, 'products', 'buyer' | 'reviews.author'>
  expectTypeOf<Full['buyer']>().toEqualTypeOf<User | null>()
  expectTypeOf<Full['reviews'][number]['author']>().toEqualTypeOf<User | null>()
  expectTypeOf<NonNullable<Full['reviews'][number]['subject']>>().not.toHaveProperty('name')
})

test('a polymorphic relationship narrows by type', () => {
  const { subject } = {} as Resource<Shop, 'reviews', 'subject'>
  if (subject?.type === 'products') expectTypeOf(subject).toEqualTypeOf<Product>()
  else expectTypeOf(subject).toEqualTypeOf<User | null>()
})

test('computed fields and meta have their types, and a fieldset may starve a computed field', () => {
  expectTypeOf<User['nameLength']>().toEqualTypeOf<number>()
  expectTypeOf<Resource<Shop, 'users', never, { users: [] }>['nameLength']>().toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf<Product['$raw']['meta']>().toEqualTypeOf<{ rank: number } | undefined>()
})

test('a resource is read-only, and its type must exist', () => {
  const product = {} as Product
  // @ts-expect-error read-only
  product.name = ''
  // @ts-expect-error no such type
  expectTypeOf<Resource<Shop, 'product'>>()
})

test('after a write only the identity is certain', () => {
  expectTypeOf<Written<Shop, 'products'>['id']>().toEqualTypeOf<string>()
  expectTypeOf<Written<Shop, 'products'>['name']>().toEqualTypeOf<string | undefined>()
})

test('with no schema every field is unknown', () => {
  expectTypeOf<Resource<Schema, 'anything'>>().toEqualTypeOf<LooseResource>()
  expectTypeOf<LooseResource['title']>().toBeUnknown()
})
