import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { fleet } from '../../test/fleet'
import { places, thrownBy } from '../../test/thrown'
import { ref, wire } from '../../test/wire'
import { attr, defineSchema, toOne } from '../index'
import { buildDocument, parseLinkage, parseQuery, parseRequest, toOpenApi } from './index'

const options = { schema: fleet }
const info = { title: 'Fleet', version: '1' }

test("a base's document holds each object as its own type, and includes what only a subtype has", () => {
  const rows = [
    { type: 'vans', id: 1, name: 'Bus', payload: 9, depot: { id: 1, city: 'Oslo' } },
    { type: 'cars', id: 2, name: 'Mini', payload: 9 },
  ]
  expect(buildDocument('vehicles', rows, { ...options, include: ['depot'], jsonapi: false })).toEqual({
    data: [
      wire('vans:1', { name: 'Bus', payload: 9 }, { depot: 'depots:1' }),
      wire('cars:2', { name: 'Mini' }),
    ],
    included: [wire('depots:1', { city: 'Oslo' })],
  })
  expect(() => buildDocument('vehicles', { id: 1 }, options)).toThrow(
    'type is vehicles or vans or cars or campers',
  )
})

test("a base's fieldset leaves its subtypes whole", () => {
  const rows = ['vehicles', 'cars'].map((type, id) => ({ type, id, name: 'Mini', seats: 4 }))
  const { data } = buildDocument('vehicles', rows, { ...options, fields: { vehicles: ['name'] } })
  expect(data.map(({ attributes }) => attributes)).toEqual([{ name: 'Mini' }, { name: 'Mini', seats: 4 }])
})

test('a request to a base is checked as the subtype that it names, and the input says which', () => {
  const parse = (type, data) => parseRequest(type, { data }, { ...options, action: 'create' })
  const van = wire('vans:1', { name: 'Bus', payload: 9 })
  expect(parse('vehicles', van)).toEqual({ type: 'vans', id: '1', name: 'Bus', payload: 9 })
  expect(parse('cars', wire('cars:1', { name: 'Mini', seats: 4 }))).not.toHaveProperty('type')
  expect(places(thrownBy(() => parse('vehicles', { ...van, type: 'campers' })))).toEqual([
    '422 /data/attributes/beds',
  ])
  expect(places(thrownBy(() => parse('cars', van)))).toEqual(['409 /data/type'])
})

test('linkage to a base takes its subtypes only', () => {
  const data = [ref('campers:1')]
  expect(parseLinkage('depots', 'vans', { data }, options)).toEqual(data)
  expect(thrownBy(() => parseLinkage('depots', 'vans', { data: [ref('cars:1')] }, options)).status).toBe(422)
})

test("a query on a base may name a subtype's fields, but not its write-only ones", () => {
  const query = parseQuery('?include=depot&sort=-beds', { ...options, type: 'vehicles' })
  expect(query).toMatchObject({ include: ['depot'], sort: [{ path: 'beds', descending: true }] })
  const schema = defineSchema({
    a: { subtypes: ['b'] },
    b: { attributes: { pin: attr.string({ writeOnly: true }) } },
  })
  expect(places(thrownBy(() => parseQuery('?filter[pin]=1&sort=pin', { schema, type: 'a' })))).toEqual([
    '400 filter[pin]',
    '400 sort',
  ])
})

test("OpenAPI describes a base's bodies as any of its family", async () => {
  const document = toOpenApi(fleet, { info })
  const dataOf = ({ content }) => content['application/vnd.api+json'].schema.properties.data
  const anyVan = (use) => ({
    oneOf: ['vans', 'campers'].map((type) => ({ $ref: `#/components/schemas/${type}.${use}` })),
  })
  expect(dataOf(document.paths['/vans'].post.requestBody)).toEqual(anyVan('create'))
  expect(dataOf(document.paths['/vans/{id}'].get.responses[200])).toEqual(anyVan('resource'))
  expect(await new Validator().validate(document)).toEqual({ valid: true })
})

test("in OpenAPI, a subtype with its base's path adds only its own relationships", () => {
  const schema = defineSchema({ b: { path: 'a', relationships: { c: toOne('a') } }, a: { subtypes: ['b'] } })
  const { paths } = toOpenApi(schema, { info })
  expect(Object.keys(paths).sort()).toEqual(['/a', '/a/{id}', '/a/{id}/c', '/a/{id}/relationships/c'])
  expect(paths['/a'].get.operationId).toBe('a.list')
})
