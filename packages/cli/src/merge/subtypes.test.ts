import { expect, it } from 'vitest'
import { fieldsOf, generate, marksOf } from '../../test/command'
import { listing, many, NUMBER, object, openApi, ref, resource, STRING } from '../../test/descriptions'

const by = (propertyName, mapping) => ({ discriminator: { propertyName, mapping } })

it('finds subtypes that only discriminators lead to, and gives each its own fields', async () => {
  const schemas = {
    Vehicle: {
      ...object({ type: STRING, attributes: ref('VehicleFields') }),
      ...by('type', { vehicles: 'Vehicle', vans: 'Van' }),
    },
    Van: { allOf: [ref('Vehicle')] },
    VehicleFields: {
      ...object({ 'ext:kind': STRING, name: STRING }),
      ...by('ext:kind', { vans: 'VanFields' }),
    },
    VanFields: { allOf: [ref('VehicleFields'), object({ payload: NUMBER })] },
  }
  const garage = resource('garages', {}, { parked: many({ enum: ['vans', 'vehicles'] }) })
  const { types } = await generate(
    openApi({ '/vehicles': listing(ref('Vehicle')), '/garages': listing(garage) }, schemas),
  )

  expect(Object.keys(types)).toEqual(['garages', 'vehicles', 'vans'])
  expect(types.vehicles.subtypes).toEqual(['vans'])
  expect([fieldsOf(types.vehicles), fieldsOf(types.vans)]).toEqual([
    { name: 'string' },
    { payload: 'number' },
  ])
  expect(fieldsOf(types.garages)).toEqual({ parked: 'toMany vehicles' })
})

it('takes a schema that all resources share for no base', async () => {
  const extending = (type) => ({ allOf: [ref('Base'), resource(type)] })
  const schemas = { Base: object({ type: STRING, id: STRING }), A: extending('a'), B: extending('b') }
  const { file } = await generate(openApi({ '/a': listing(ref('A')), '/b': listing(ref('B')) }, schemas))
  expect(file).not.toContain('subtypes')
})

const named = (type, attributes) => resource({ default: type }, attributes)

it('reads an allOf of unrelated resources as a choice of them', async () => {
  const schemas = {
    Parcel: named('parcels', { grams: NUMBER }),
    Depot: named('depots', { city: STRING }),
    Either: { allOf: [ref('Parcel'), ref('Depot')] },
  }
  const { types, file } = await generate(
    openApi({ '/parcels': listing(ref('Parcel')), '/search': listing(ref('Either')) }, schemas),
  )
  expect([fieldsOf(types.parcels), fieldsOf(types.depots)]).toEqual([{ grams: 'number' }, { city: 'string' }])
  expect(file).not.toContain('subtypes')
})

it('marks a subtype that no discriminator confirms', async () => {
  const schemas = {
    Parcel: named('parcels', { grams: NUMBER }),
    Crate: { allOf: [ref('Parcel'), named('crates', { slats: NUMBER })] },
  }
  const { types, file } = await generate(
    openApi({ '/parcels': listing(ref('Parcel')), '/crates': listing(ref('Crate')) }, schemas),
  )
  expect(types.parcels.subtypes).toEqual(['crates'])
  expect(marksOf(file)).toEqual({ crates: 'a subtype only by its `allOf` (of parcels)' })
})
