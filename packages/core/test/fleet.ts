import { attr, defineSchema, toMany, toOne } from '../src/index'

/** A schema with subtypes: vehicles are vans or cars, and some vans are campers. */
export const fleet = defineSchema(
  {
    vehicles: {
      path: 'fleet',
      subtypes: ['vans', 'cars'],
      attributes: { name: attr.string(), seats: attr.number({ optional: true }) },
      relationships: { owner: toOne('people', { inverse: 'vehicles' }) },
      meta: attr.json().as<{ views: number }>(),
    },
    vans: {
      subtypes: ['campers'],
      attributes: { payload: attr.number() },
      relationships: { depot: toOne('depots') },
    },
    campers: { attributes: { beds: attr.number() } },
    cars: { attributes: { seats: attr.number() }, meta: attr.json().as<{ laps: number }>() },
    people: {
      attributes: { name: attr.string() },
      relationships: { vehicles: toMany('vehicles'), favourite: toOne('vehicles') },
    },
    depots: {
      attributes: { city: attr.string() },
      relationships: { vans: toMany('vans', { inverse: 'depot' }) },
    },
  },
  {
    computed: {
      vehicles: { label: (vehicle) => vehicle.name.toUpperCase() },
      cars: { label: (car) => [car.name, car.seats] },
    },
  },
)
