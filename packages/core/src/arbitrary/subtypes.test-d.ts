import * as fc from 'fast-check'
import { expectTypeOf, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { resourceArbitrary } from './index'

test('a generated resource of a base narrows by type', () => {
  const van = fc.sample(resourceArbitrary(fleet, 'vans'))[0]!
  expectTypeOf(van.type).toEqualTypeOf<'vans' | 'campers'>()
  if (van.type === 'campers') expectTypeOf(van.beds).toEqualTypeOf<number>()
})
