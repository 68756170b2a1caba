import { attr, changes, createClient, defineSchema, toMany, toOne, type Meta } from '@sideload/core'
import { QueryClient } from '@tanstack/react-query'
import { describe, expectTypeOf, test } from 'vitest'
import { createHooks } from './index'
import { createQueries } from './queries'

const schema = defineSchema({
  vehicles: {
    subtypes: ['vans', 'cars'],
    attributes: { name: attr.string() },
    relationships: { owner: toOne('people', { inverse: 'vehicles' }), photos: toMany('photos') },
    meta: attr.json().as<{ score: number }>(),
  },
  vans: { attributes: { payload: attr.number() } },
  cars: { attributes: { seats: attr.number() } },
  people: {
    attributes: { name: attr.string() },
    relationships: { vehicles: toMany('vehicles'), favourite: toOne('vehicles') },
  },
  photos: { attributes: { url: attr.string() } },
})
const client = createClient({ baseUrl: '/api', schema })
const queries = createQueries(client)
const hooks = createHooks(client)
const { useResource, useCollection, usePage, useRelated, useMutation, useAtomicMutation } = hooks
const { useSuspenseResource, useSuspenseCollection } = hooks
const cache = hooks.getCache(new QueryClient())
type Vehicle = 'vehicles' | 'vans' | 'cars'

describe('partial', () => {
  test('takes an include path, or the start of one, and leaves the result as it is', function useIt() {
    const options = { include: ['vehicles.photos'], partial: ['vehicles', 'vehicles.photos'] } as const
    expectTypeOf(useResource('people', '1', options).data).toEqualTypeOf(
      useResource('people', '1', { include: ['vehicles.photos'] }).data,
    )
    useCollection('people', options)
    usePage('people', { expand: ['vehicles'], partial: ['vehicles'] })
    useRelated('people', '1', 'vehicles', { include: ['photos'], partial: ['photos'] })
    useSuspenseResource('people', '1', options)
    queries.collection('people', options)
    void client.get('people', '1', options)
  })

  test('refuses a misspelt path and an attribute', function useIt() {
    // @ts-expect-error There is no such relationship.
    useResource('people', '1', { include: ['vehicles'], partial: ['vehicle'] })
    // @ts-expect-error It is an attribute.
    void client.list('people', { include: ['vehicles'], partial: ['name'] })
  })
})

describe('variant', () => {
  test('is taken by reads, mutations, prefetches, peek and push', function useIt() {
    const options = { variant: 'fr' }
    useResource('people', '1', options)
    useCollection('people', options)
    usePage('people', options)
    useRelated('people', '1', 'vehicles', options)
    useSuspenseResource('people', '1', options)
    useSuspenseCollection('people', options)
    useMutation('people', 'delete', options)
    useAtomicMutation(options)
    queries.resource('people', '1', options)
    queries.collection('people', options)
    cache.peek('people', '1', options)
    cache.push({}, options)
  })

  test('is a string, and may be undefined', function useIt() {
    useResource('people', '1', { variant: undefined as string | undefined })
    // @ts-expect-error A revision number has to be written as text.
    useResource('people', '1', { variant: 2 })
  })
})

describe('metaOf', () => {
  test("has the type of the resource's declared meta, which a subtype inherits", function useIt() {
    const { data, metaOf } = useCollection('vans', { include: ['owner'] })
    expectTypeOf(metaOf(data?.[0])).toEqualTypeOf<{ score: number } | undefined>()
    expectTypeOf(metaOf(data?.[0]?.owner)).toEqualTypeOf<Meta | undefined>()
    const one = useSuspenseResource('vehicles', '1')
    expectTypeOf(one.metaOf(one.data)?.score).toEqualTypeOf<number | undefined>()
  })

  test('takes an identifier, and no bare id', function useIt() {
    const { metaOf } = usePage('people')
    expectTypeOf(metaOf({ type: 'people', id: '1' })).toEqualTypeOf<Meta | undefined>()
    // @ts-expect-error An id does not say its type.
    metaOf('1')
  })
})

describe('subtypes', () => {
  test('each read of a base is a union that narrows by type', function useIt() {
    const row = useCollection('vehicles').data![0]!
    expectTypeOf(row.type).toEqualTypeOf<Vehicle>()
    if (row.type === 'vans') expectTypeOf(row.payload).toEqualTypeOf<number>()
    expectTypeOf(row).not.toHaveProperty('payload')
    expectTypeOf(useResource('vehicles', '1').data!).toEqualTypeOf<typeof row>()
    expectTypeOf(usePage('vehicles').data![0]!.type).toEqualTypeOf<Vehicle>()
    expectTypeOf(useRelated('people', '1', 'vehicles').data![0]!.type).toEqualTypeOf<Vehicle>()
    expectTypeOf(useRelated('people', '1', 'favourite').data!.type).toEqualTypeOf<Vehicle>()
    expectTypeOf(cache.peek('vehicles', '1')!.type).toEqualTypeOf<Vehicle>()
    expectTypeOf(useResource('vans', '1').data!.type).toEqualTypeOf<'vans'>()
    expectTypeOf(useRelated('vans', '1', 'owner').data!.name).toEqualTypeOf<string>()
  })

  test('a create by the base may resolve to any subtype', function useIt() {
    expectTypeOf(useMutation('vehicles', 'create').data!.type).toEqualTypeOf<Vehicle>()
    useMutation('vans', 'create').mutate({ name: 'Transit', payload: 900, owner: '9' })
    // @ts-expect-error A van needs the name that it inherits.
    useMutation('vans', 'create').mutate({ payload: 900 })
  })

  test('a relationship to a base takes any subtype, and nothing else', function useIt() {
    const { mutate } = useMutation('people', 'addRelated')
    mutate({ id: '1', vehicles: [{ type: 'cars', id: '2' }, useResource('vans', '1').data!] })
    // @ts-expect-error A photo is no vehicle.
    mutate({ id: '1', vehicles: [{ type: 'photos', id: '2' }] })
    // @ts-expect-error An id does not say which subtype it is.
    mutate({ id: '1', vehicles: ['2'] })
  })

  test("a form can save a row of the base's list by the base", function useIt() {
    const row = useCollection('vehicles').data![0]!
    useMutation('vehicles', 'update').mutate(changes(row, { ...row, name: 'New' }))
  })
})

test('an identifier in input may have meta, also through `changes`', function useIt() {
  const van = useResource('vans', '1', { include: ['photos'] }).data!
  const photos = [{ type: 'photos', id: '1', meta: { alt: 'Front' } }] as const
  useMutation('vans', 'addRelated').mutate({ id: '1', photos })
  useMutation('vans', 'update').mutate(changes(van, { photos: [...van.photos, ...photos] }))
})

test('replaceRelated does not take the result of `changes` yet', function useIt() {
  const van = useResource('vans', '1', { include: ['photos'] }).data!
  // @ts-expect-error Each field of the result is optional, and replaceRelated needs exactly one.
  useMutation('vans', 'replaceRelated').mutate(changes(van, { photos: [] }))
})
