import { expect, test } from 'vitest'
import { SideloadError } from '../document/errors'
import { attr } from './attributes'
import { defineSchema } from './define-schema'
import { toMany, toOne } from './relationships'

const a = (attributes, relationships) => ({ a: { attributes, relationships } })

test.each([
  [a({}, { b: toOne('bs') }), 'a.b points at the unknown type "bs"'],
  [a({}, { b: toOne(['a', 'toString']) }), 'a.b points at the unknown type "toString"'],
  [a({}, { b: toOne('a', { inverse: 'c' }) }), 'a.b has the inverse a.c, which is no relationship to a'],
  [
    a({ c: attr.string() }, { b: toOne('a', { inverse: 'c' }) }),
    'a.b has the inverse a.c, which is no relationship',
  ],
  [
    { ...a({}, { b: toOne('z', { inverse: 'c' }) }), z: { relationships: { c: toOne('z') } } },
    'a.b has the inverse z.c, which is no relationship to a',
  ],
  [
    a({}, { b: toOne('a', { inverse: 'd' }), c: toOne('a', { inverse: 'd' }), d: toMany('a') }),
    'a.c has the inverse a.d, but one of the two has another inverse',
  ],
  [a({ type: attr.string() }), `a.type has a name that is taken: rename it, and add { key: 'type' }`],
  [a({ $raw: attr.string() }), 'a.$raw has a name that is taken'],
  [a({ b: attr.string() }, { b: toOne('a') }), 'a.b has a name that is taken'],
  [a({ b: attr.string(), c: attr.string({ key: 'b' }) }), 'a.c has the same wire name as b: "b"'],
  [a({ b: attr.string }), 'a.b is no attribute, such as attr.string()'],
  [a({ b: toOne('a') }), 'a.b is no attribute'],
  [a({}, { b: attr.string() }), 'a.b is no relationship, such as toOne(type)'],
  [a({ b: attr.boolean({ version: true }) }), 'a.b cannot be a version'],
  [a({}, { b: toMany([]) }), 'a.b is no relationship'],
])('a schema that cannot work is refused where it is declared: %#', (types, problem) => {
  expect(() => defineSchema(types)).toThrow(SideloadError)
  expect(() => defineSchema(types)).toThrow(`Schema: ${problem}`)
})

test('a computed field needs a known type and a free name', () => {
  const types = a({ b: attr.string() })
  expect(() => defineSchema(types, { computed: { z: {} } })).toThrow('computed names the unknown type "z"')
  expect(() => defineSchema(types, { computed: { a: { b: () => 1 } } })).toThrow(
    'a.b has a name that is taken',
  )
})
