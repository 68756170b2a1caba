import { expectTypeOf, test } from 'vitest'
import type { blog } from '../../test/blog'
import {
  attr,
  createClient,
  defineSchema,
  toMany,
  type AnySchema,
  type Client,
  type TypeName,
} from '../index'

const schema = defineSchema({
  issues: { subtypes: ['bugs'], filter: attr.json().as<{ state?: 'open' | 'closed' }>() },
  bugs: {},
  people: { attributes: { name: attr.string() }, relationships: { issues: toMany('issues') } },
})
const client = createClient({ baseUrl: '/api', schema })

test('a declared filter is checked in every read of the type and its subtypes', () => {
  void client.list('issues', { filter: { state: 'open' } })
  void client.related('people', '1', 'issues', { filter: { state: 'open' } })
  // @ts-expect-error no such state
  void client.list('issues', { filter: { state: 'shut' } })
  // @ts-expect-error no such name
  void client.list('bugs', { filter: { state: 'open', stat: 'open' } })
  // @ts-expect-error the filter is that of the targets
  void client.related('people', '1', 'issues', { filter: { name: 'Ann' } })
})

test('any filter compiles on a type that declares none', () => {
  interface Search {
    since: Date
  }
  expectTypeOf(client.list('people', { filter: {} as Search })).resolves.toBeObject()
  expectTypeOf(client.list('people', { filter: { name: { like: 'A' }, other: 1 } })).resolves.toBeObject()
  expectTypeOf(client.list('people', { filter: 'name==Ann' })).resolves.toBeObject()
  // @ts-expect-error a number is no filter
  void client.list('people', { filter: 1 })
})

test('code that is generic in the schema or the type may pass any filter', () => {
  const inSchema = <S extends AnySchema, T extends TypeName<S>>(api: Client<S>, type: T, filter: object) => [
    api.list(type, { filter: { q: 'x' } }),
    api.list(type, { filter }),
    api.list(type, { filter: 'q' }),
  ]
  const inType = <T extends TypeName<typeof blog>>(api: Client<typeof blog>, type: T) =>
    api.list(type, { filter: { q: 'x' } })
  expectTypeOf(inSchema(client, 'people', {})).toBeArray()
  expectTypeOf(inType({} as Client<typeof blog>, 'tags')).resolves.toBeObject()
})
