import { assertType, expectTypeOf, test } from 'vitest'
import { defineSchema, toMany, toOne, type LooseResource, type Resource, type UpdateInput } from '../index'
import { buildDocument } from '../server'

const schema = defineSchema({
  notes: {
    subtypes: ['memos'],
    relationships: { subject: toOne(), seen: toMany({ readOnly: true }), parent: toOne('notes') },
  },
  memos: {},
})
type Update = UpdateInput<typeof schema, 'memos'>

test('a relationship with no target is inherited, and keeps its options', () => {
  expectTypeOf<Resource<typeof schema, 'memos', 'seen.any'>['seen']>().toEqualTypeOf<
    readonly LooseResource[]
  >()
  assertType<Update>({ id: '1', subject: { type: 'wikis', id: '2' } })
  expectTypeOf<Update>().not.toHaveProperty('seen')
})

test('a relationship with no target has no inverse', () => {
  // @ts-expect-error no other side
  toOne({ inverse: 'notes' })
})

test('a server gives such a target with its type', () => {
  buildDocument('memos', { id: '1', subject: { type: 'wikis', id: 2, title: 'Home' } }, { schema })
  // @ts-expect-error nothing tells its type
  buildDocument('memos', { id: '1', subject: '2' }, { schema })
})
