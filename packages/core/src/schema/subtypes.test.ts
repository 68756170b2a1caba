import { expect, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { wire } from '../../test/wire'
import { defineSchema, deserialize, serialize, toMany, toOne } from '../index'
import { createModel, familyOf, fieldByName } from './model'

const model = createModel({ schema: fleet })

test('a family is the type and then its subtypes at any depth', () => {
  expect(familyOf(model, 'vehicles')).toEqual(['vehicles', 'vans', 'cars', 'campers'])
  expect(familyOf(model, 'vans')).toEqual(['vans', 'campers'])
  expect(familyOf(model, 'cars')).toBe(familyOf(model, 'cars'))
  expect(familyOf(model, 'boats')).toEqual(['boats'])
})

test('a subtype has the fields of its bases as its own, but not their path', () => {
  const { byName, path } = model.shapes.get('campers')
  expect([...byName.keys()]).toEqual(['name', 'seats', 'payload', 'beds', 'owner', 'depot'])
  expect(new Set([...byName.values()].map(({ owner }) => owner))).toEqual(new Set(['campers']))
  expect(path).toBeUndefined()
})

test('what a subtype declares again wins', () => {
  const data = [wire('campers:1', { name: 'Bus' }), wire('cars:2', { name: 'Mini', seats: 4 })]
  const rows = deserialize({ data }, { schema: fleet, strict: true }).data
  expect(rows.map(({ label }) => label)).toEqual(['BUS', ['Mini', 4]])
  expect(fieldByName(model, 'cars', 'seats').options).toEqual({})
})

test('a relationship to a base points at its whole family, with inverses both ways', () => {
  const vehicles = fieldByName(model, 'people', 'vehicles')
  expect(vehicles.targets).toEqual(['vehicles', 'vans', 'cars', 'campers'])
  for (const type of vehicles.targets) {
    const owner = fieldByName(model, type, 'owner')
    expect(vehicles.inverses.get(type)).toBe(owner)
    expect(owner.inverses.get('people')).toBe(vehicles)
  }
  expect(fieldByName(model, 'campers', 'depot').inverses.get('depots').name).toBe('vans')
})

test('a relationship to a base takes an identifier of a subtype, and no bare id', () => {
  const write = (favourite) => serialize('people', { favourite }, { schema: fleet }).data.relationships
  expect(write({ type: 'campers', id: '1' })).toEqual({ favourite: { data: { type: 'campers', id: '1' } } })
  expect(() => write('1')).toThrow('an identifier with type and id')
})

test('an include path on a base may use the relationship of a subtype', () => {
  const body = {
    data: wire('vans:1', { name: 'Bus' }, { depot: 'depots:1' }),
    included: [wire('depots:1', { city: 'Oslo' })],
  }
  expect(deserialize(body, { schema: fleet, type: 'vehicles', include: ['depot'] }).data.depot.city).toBe(
    'Oslo',
  )
})

test('a subtype may point an inherited relationship elsewhere, or give it another inverse', () => {
  const schema = defineSchema({
    people: { relationships: { vehicles: toMany('vehicles', { inverse: 'owner' }), cars: toMany('cars') } },
    firms: {},
    vehicles: { subtypes: ['vans', 'cars'], relationships: { owner: toOne('people') } },
    vans: { relationships: { owner: toOne('firms') } },
    cars: { relationships: { owner: toOne('people', { inverse: 'cars' }) } },
  })
  const field = (type, name) => fieldByName(createModel({ schema }), type, name)
  expect([...field('people', 'vehicles').inverses.keys()]).toEqual(['vehicles'])
  expect(field('cars', 'owner').inverses.get('people')).toBe(field('people', 'cars'))
})

test.each([
  [{ a: { subtypes: ['z'] } }, 'a.subtypes names the unknown type "z"'],
  [{ a: { subtypes: ['toString'] } }, 'a.subtypes names the unknown type "toString"'],
  [{ a: { subtypes: 'b' }, b: {} }, 'a.subtypes is no array'],
  [{ a: { subtypes: ['a'] } }, 'a.subtypes leads in a circle, back to a'],
  [{ c: {}, a: { subtypes: ['b', 'c'] }, b: { subtypes: ['a'] } }, 'a.subtypes leads in a circle, back to a'],
  [{ a: { subtypes: ['c'] }, b: { subtypes: ['c'] }, c: {} }, 'b.subtypes names c, a subtype of a already'],
])('subtypes that cannot work are refused: %j', (types, problem) => {
  expect(() => defineSchema(types)).toThrow(`Schema: ${problem}`)
})
