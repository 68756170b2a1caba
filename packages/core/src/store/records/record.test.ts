import fc from 'fast-check'
import { expect, test } from 'vitest'
import { person, wire } from '../../../test/wire'
import { StoreRecord } from './record'

const some = (value) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { noNullPrototype: true })
const linkage = fc.constantFrom(null, { type: 'people', id: '1' }, { type: 'people', id: '2' })
const fragment = fc.record({
  attributes: some(fc.nat(2)),
  meta: some(fc.nat(2)),
  relationships: some(
    fc.record({ data: linkage, links: some(fc.constantFrom('/x', '/y')) }, { requiredKeys: [] }),
  ),
})

function learnAll(readings) {
  const record = new StoreRecord('things', '1')
  for (const [stamp, members] of readings) record.learn({ type: 'things', id: '1', ...members }, stamp)
  return record.base
}

test('the order of arrival makes no difference', () => {
  const orders = fc.array(fragment, { minLength: 1, maxLength: 6 }).chain((fragments) => {
    const readings = fragments.map((members, index) => [index + 1, members])
    return fc.tuple(fc.constant(readings), fc.shuffledSubarray(readings, { minLength: readings.length }))
  })
  fc.assert(
    fc.property(orders, ([inOrder, shuffled]) => {
      expect(learnAll(shuffled)).toEqual(learnAll(inOrder))
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('an older answer fills in only what the newer one lacked', () => {
  const { attributes } = learnAll([
    [2, { attributes: { title: 'New' } }],
    [1, { attributes: { title: 'Old', body: 'Old' } }],
  ])
  expect(attributes).toEqual({ title: 'New', body: 'Old' })
})

test('hearing the same value again makes it newer', () => {
  const [same, between] = [{ attributes: { title: 'Same' } }, { attributes: { title: 'Between' } }]
  expect(
    learnAll([
      [1, same],
      [3, same],
      [2, between],
    ]).attributes.title,
  ).toBe('Same')
})

test('only a read after the deletion brings a resource back', () => {
  const record = new StoreRecord('people', '9')
  record.learn(person(9), 1)
  record.delete(3)
  record.learn(wire('people:9', { bio: 'Old' }), 2)
  expect(record.base).toBeUndefined()
  record.learn(person(9, 'Back'), 4)
  record.delete(3)
  expect(record.base).toEqual(person(9, 'Back'))
})

test('a value that is the same keeps its identity when another one changes', () => {
  const place = { city: 'Oslo' }
  const { attributes } = learnAll([
    [1, { attributes: { title: 'Old', place } }],
    [2, { attributes: { title: 'New', place: { ...place } } }],
  ])
  expect(attributes.place).toBe(place)
})
