import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { bookshop } from '../../test/bookshop'
import { places, thrownBy } from '../../test/thrown'
import { ref, wire } from '../../test/wire'
import { attr, defineSchema, serialize } from '../index'
import { parseLinkage, parseRequest } from './parse-request'

const format = { schema: bookshop, keys: 'kebab' }
const refusalOf = (type, data, route) => thrownBy(() => parseRequest(type, { data }, { ...format, ...route }))

it('reads back what serialize wrote, from JSON, text or bytes', () => {
  const input = {
    total: 2,
    shippedAt: new Date(5000),
    placedBy: null,
    items: [ref('books:1')],
    $raw: { meta: { a: 1 } },
  }
  const body = serialize('orders', input, format)
  for (const given of [body, JSON.stringify(body), Buffer.from(JSON.stringify(body))])
    expect(parseRequest('orders', given, format)).toEqual(input)
})

it('reads a write-only attribute, and ignores @-members', () => {
  const data = wire('customers:1', { password: 'x', '@context': 'y' })
  expect(parseRequest('customers', { data }, { ...format, id: '1' })).toEqual({ id: '1', password: 'x' })
})

it('needs the required attributes of a create, with or without an id', () => {
  const missing = ['422 /data/attributes/full-name', '422 /data/attributes/password']
  expect(places(refusalOf('customers', { type: 'customers' }))).toEqual(missing)
  const error = refusalOf('customers', ref('customers:1'), { action: 'create' })
  expect([error.status, places(error)]).toEqual([422, missing])
  expect(error.fieldErrors.fullName).toEqual(['full-name is required'])
  expect(parseRequest('customers', { data: ref('customers:1') }, format)).toEqual({ id: '1' })
})

it('throws all that is wrong at once, under 400 when the statuses differ', () => {
  const data = wire(
    'orders:2',
    { total: null, 'a/b': 1, items: [] },
    { 'approved-by': null, 'placed-by': ['customers:1'], items: ['books:1', 'orders:1'] },
  )
  const error = refusalOf('orders', data, { id: '1' })
  expect(error.status).toBe(400)
  expect(places(error)).toEqual([
    '409 /data/id',
    '422 /data/attributes/total',
    '400 /data/attributes/a~1b',
    '400 /data/attributes/items',
    '403 /data/relationships/approved-by',
    '400 /data/relationships/placed-by/data',
    '422 /data/relationships/items/data/1/type',
  ])
})

it.each([
  [undefined, '400'],
  [[], '400 /data'],
  [{ id: '1' }, '400 /data'],
  [{ type: 'customers' }, '400 /data'],
  [{ type: 'customers', id: 1 }, '400 /data/id'],
  [wire('books:1', { title: 'x' }), '409 /data/type'],
  [wire('customers:1', []), '400 /data/attributes'],
  [wire('customers:1', { 'joined-at': '2024-01-01' }), '403 /data/attributes/joined-at'],
  [wire('customers:1', { birthday: '2023-02-29' }), '422 /data/attributes/birthday'],
  [wire('customers:1', JSON.parse('{"__proto__":1}')), '400 /data/attributes/__proto__'],
  [{ ...ref('customers:1'), relationships: { partner: {} } }, '400 /data/relationships/partner'],
  [
    { ...ref('customers:1'), relationships: { partner: { data: '2' } } },
    '400 /data/relationships/partner/data',
  ],
])('refuses the update %j', (data, place) => {
  expect(places(refusalOf('customers', data, { action: 'update' }))).toEqual([place])
})

it.each(['', '{"data":', '[]', 'null', '<html>'])('answers 400 to the body %j', (body) => {
  expect(thrownBy(() => parseRequest('orders', body, format)).status).toBe(400)
})

it('passes on the words of a validator', () => {
  const schema = defineSchema({
    users: { attributes: { name: attr.from(z.string().min(3, 'is too short')) } },
  })
  const error = thrownBy(() => parseRequest('users', { data: wire('users:1', { name: 'x' }) }, { schema }))
  expect(error.fieldErrors.name[0]).toContain('is too short')
})

describe('parseLinkage', () => {
  it('reads identifiers of either cardinality', () => {
    expect(parseLinkage('orders', 'placedBy', '{"data":null}', format)).toBeNull()
    expect(parseLinkage('orders', 'items', { data: [{ ...ref('books:1'), meta: {} }] }, format)).toEqual([
      ref('books:1'),
    ])
  })

  it('points at each bad identifier', () => {
    const error = thrownBy(() => parseLinkage('orders', 'items', { data: [{ type: 'books' }, null] }, format))
    expect(places(error)).toEqual(['400 /data/0', '400 /data/1'])
  })

  it('refuses a name that is no relationship', () => {
    expect(() => parseLinkage('orders', 'total', {}, format)).toThrow('orders.total')
  })
})

it('reports only the first 100 things that are wrong', () => {
  const items = { data: Array(5000).fill(0) }
  const ofLinkage = thrownBy(() => parseLinkage('orders', 'items', items, format))
  const ofUpdate = refusalOf('orders', { type: 'orders', id: '1', relationships: { items } }, { id: '1' })
  expect([ofLinkage.errors.length, ofUpdate.errors.length]).toEqual([100, 100])
  expect(ofLinkage.errors.at(-1).source.pointer).toBe('/data/99')
})
