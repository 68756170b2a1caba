import { expectTypeOf, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { buildDocument, parseRequest } from './index'

test('a request to a base narrows by type', () => {
  const input = parseRequest('vehicles', '', { schema: fleet, action: 'create' })
  expectTypeOf(input.name).toEqualTypeOf<string>()
  if (input.type === 'campers') expectTypeOf(input.beds).toEqualTypeOf<number>()
  expectTypeOf(parseRequest('cars', '', { schema: fleet, id: '1' })).not.toHaveProperty('type')
})

test("each object of a base's document says its type", () => {
  buildDocument('vehicles', [{ type: 'vans', id: 1, payload: 9 }], { schema: fleet, include: ['depot'] })
  // @ts-expect-error it could be any of them
  buildDocument('vehicles', [{ id: 1 }], { schema: fleet })
})
