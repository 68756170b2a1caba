import { expectTypeOf, test } from 'vitest'
import type { blog } from '../../test/blog'
import type { LooseResource, Resource } from '../index'
import { toPlain, type Plain } from './to-plain'

declare const article: Resource<typeof blog, 'articles', 'comments.author'>

test('a copy has the fields, and no hidden member at any depth', () => {
  const plain = toPlain(article)
  expectTypeOf(plain.publishedAt).toEqualTypeOf<Date | null>()
  expectTypeOf(plain).not.toHaveProperty('$raw')
  expectTypeOf<keyof NonNullable<(typeof plain.comments)[0]['author']>>().toEqualTypeOf<
    'type' | 'id' | 'name' | 'articles'
  >()
  expectTypeOf<Plain<LooseResource>['id']>().toEqualTypeOf<string>()
})

test('arrays, null and undefined pass through', () => {
  expectTypeOf<Plain<readonly (typeof article)[] | null | undefined>>().toEqualTypeOf<
    Plain<typeof article>[] | null | undefined
  >()
})

test('classes, tuples and unknown values keep their types', () => {
  expectTypeOf<
    Plain<{ readonly url: URL; readonly at: readonly [1, 2]; readonly json: unknown }>
  >().toEqualTypeOf<{ url: URL; at: [1, 2]; json: unknown }>()
})
