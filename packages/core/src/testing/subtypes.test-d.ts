import { expectTypeOf, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { createMockApi } from './index'

test('the mock holds a base as any of its family', () => {
  const { db } = createMockApi({
    schema: fleet,
    baseUrl: '/api',
    data: {
      vehicles: [
        { id: '1', name: 'Cart' },
        { type: 'vans', id: '2', name: 'Bus', payload: 9 },
      ],
      // @ts-expect-error the inherited name is required
      cars: [{ id: '3', seats: 4 }],
      people: [{ id: '1', name: 'Ada', favourite: { type: 'vans', id: '2', meta: { since: 2020 } } }],
    },
  })
  const vehicle = db.list('vehicles')[0]!
  expectTypeOf(vehicle.type).toEqualTypeOf<'vehicles' | 'vans' | 'cars' | 'campers'>()
  if (vehicle.type === 'vans') expectTypeOf(vehicle.payload).toEqualTypeOf<number>()
})
