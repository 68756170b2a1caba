import { expectTypeOf, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { attr, createClient, defineSchema, toMany, toOne } from '../index'
import type { AnySchema, Client, Identifier, Resource, TypeName, UpdateInput, Written } from '../index'

type Fleet = typeof fleet
type Kind = 'vehicles' | 'vans' | 'cars' | 'campers'

const client = createClient({ baseUrl: '/api', schema: fleet })

test('a base reads as the union of its family, narrowed by type', async () => {
  const vehicle = (await client.list('vehicles')).data[0]!
  expectTypeOf(vehicle.type).toEqualTypeOf<Kind>()
  expectTypeOf(vehicle.name).toEqualTypeOf<string>()
  expectTypeOf(vehicle).not.toHaveProperty('payload')
  if (vehicle.type === 'campers') expectTypeOf(vehicle.payload + vehicle.beds).toEqualTypeOf<number>()
  expectTypeOf<Resource<Fleet, 'vans'>['type']>().toEqualTypeOf<'vans' | 'campers'>()
  expectTypeOf<Written<Fleet, 'vehicles'>['type']>().toEqualTypeOf<Kind>()
  const { data: written } = await client.create('vehicles', { name: 'Bus' })
  if (written.type === 'vans') expectTypeOf(written.payload).toEqualTypeOf<number | undefined>()
})

test('a subtype inherits fields and meta, and what it declares again wins', () => {
  type Camper = Resource<Fleet, 'campers'>
  type Car = Resource<Fleet, 'cars'>
  expectTypeOf<[Camper['seats'], Camper['label']]>().toEqualTypeOf<[number | undefined, string]>()
  expectTypeOf<[Car['seats'], Car['label']]>().toEqualTypeOf<[number, (string | number)[]]>()
  expectTypeOf<Camper['$raw']['meta']>().toEqualTypeOf<{ views: number } | undefined>()
  expectTypeOf<Car['$raw']['meta']>().toEqualTypeOf<{ laps: number } | undefined>()
  void client.create('campers', { name: 'Bus', payload: 1, beds: 2, owner: '1' })
  // @ts-expect-error the inherited name is required
  void client.create('campers', { payload: 1, beds: 2 })
})

test('a relationship to a base reads as any of its family', () => {
  expectTypeOf<NonNullable<Resource<Fleet, 'people'>['favourite']>['type']>().toEqualTypeOf<Kind>()
  const vehicle = {} as Resource<Fleet, 'people', 'vehicles.depot'>['vehicles'][number]
  expectTypeOf(vehicle.type).toEqualTypeOf<Kind>()
  if (vehicle.type === 'vans') expectTypeOf(vehicle.depot?.city).toEqualTypeOf<string | undefined>()
})

test('a relationship to a base takes any of its family, and no bare id', () => {
  const car = {} as Resource<Fleet, 'cars'>
  void client.update('people', { id: '1', favourite: car, vehicles: [{ type: 'campers', id: '1' }] })
  // @ts-expect-error its type would be unknown
  void client.update('people', { id: '1', favourite: '1' })
  // @ts-expect-error a car is no van
  void client.update('depots', { id: '1', vans: [car] })
})

test('paths on a base may use the fields of any of its family', () => {
  void client.list('vehicles', { include: ['owner', 'depot.vans'], sort: ['-depot.city', 'beds'] })
  // @ts-expect-error only vans have one
  void client.list('cars', { include: ['depot'] })
})

test('a fieldset narrows its own type only', async () => {
  const vehicle = (await client.list('vehicles', { fields: { vehicles: ['name'] } })).data[0]!
  if (vehicle.type === 'vehicles') expectTypeOf(vehicle).not.toHaveProperty('seats')
  if (vehicle.type === 'cars') expectTypeOf(vehicle.seats).toEqualTypeOf<number>()
  // @ts-expect-error it is a field of vans
  void client.list('vehicles', { fields: { vehicles: ['payload'] } })
})

test('a subtype must be declared, and an inherited relationship can be an inverse', () => {
  // @ts-expect-error no such type
  defineSchema({ a: { subtypes: ['z'] } })
  defineSchema({
    a: { subtypes: ['b'], relationships: { c: toOne('c') } },
    b: {},
    c: { relationships: { bs: toMany('b', { inverse: 'c' }) } },
  })
})

test('a circle, which defineSchema throws for, does not stall the compiler', async () => {
  const schema = defineSchema({
    a: { subtypes: ['b'], attributes: { c: attr.string() } },
    b: { subtypes: ['a'] },
  })
  expectTypeOf((await createClient({ baseUrl: '/api', schema }).list('b')).data[0]!.c).toEqualTypeOf<string>()
})

test('code that is generic in the schema still knows the id and type of a resource', () => {
  async function save<S extends AnySchema, T extends TypeName<S>>(
    any: Client<S>,
    type: T,
    input: UpdateInput<S, T>,
  ) {
    const saved: Identifier<T> = (await any.update(type, input)).data
    return (await any.get(type, saved.id)).data?.id
  }
  expectTypeOf(save(client, 'cars', { id: '1' })).resolves.toExtend<string | undefined>()
})
