import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { attr, changes, defineSchema, deserialize, serialize, toMany, toOne, toPlain } from '../src'
import { wire } from './wire'

const schema = defineSchema({
  orders: {
    attributes: { note: attr.string(), blocks: attr.json() },
    relationships: { items: toMany('items'), customer: toOne('people') },
  },
  items: {
    attributes: { quantity: attr.number(), addedAt: attr.date() },
    relationships: { product: toOne('products'), order: toOne('orders') },
  },
  products: { attributes: { name: attr.string() } },
  people: { attributes: { name: attr.string() } },
})

function readOrder(quantity = 1, include = ['items.product', 'items.order', 'customer']) {
  const item = (id) =>
    wire(`items:${id}`, { quantity, addedAt: '2024-01-01' }, { product: 'products:1', order: 'orders:1' })
  const attributes = { note: '', blocks: [{ type: 'text', id: 'a', text: 'old' }] }
  const data = wire('orders:1', attributes, { items: ['items:1', 'items:2'], customer: 'people:1' })
  const included = [item(1), item(2), wire('products:1', { name: 'Tea' }), wire('people:1', { name: 'Ada' })]
  return deserialize({ data, included }, { schema, include }).data
}

const withItem = (order, fields) => ({
  ...order,
  items: order.items.with(1, { ...order.items[1], ...fields }),
})

let warn
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => void (vi.restoreAllMocks(), vi.unstubAllEnvs()))
const warnings = () => warn.mock.calls.flat()

test('an edit of an included item is warned of once, with the relationship and what to use', () => {
  const order = readOrder()
  const draft = withItem(order, { quantity: 5 })
  expect([changes(order, draft), changes(order, draft)]).toEqual([{ id: '1' }, { id: '1' }])
  expect(warnings()).toEqual([
    expect.stringMatching(/orders\.items: .*"quantity" in items:2.*update.*atomic/),
  ])
})

test.each([
  ['a to-one', (order) => ({ customer: { ...order.customer, name: 'Grace' } }), /orders\.customer.*"name"/],
  [
    'a deeper target',
    (order) => withItem(order, { product: { ...order.items[1].product, name: 'Rum' } }),
    /"product\.name"/,
  ],
  ["a target's own link", (order) => withItem(order, { product: '2' }), /"product"/],
  [
    'a list that is also reordered',
    (order) => ({ items: withItem(order, { quantity: 5 }).items.toReversed() }),
    /"quantity"/,
  ],
  ['a deep copy', (order) => structuredClone(withItem(order, { quantity: 5 })), /"quantity"/],
  ['only that field', () => ({ items: [{ type: 'items', id: '1', quantity: 5 }, '2'] }), /"quantity"/],
])('so is an edit in %s', (_, edit, message) => {
  const order = readOrder()
  changes(order, edit(order))
  expect(warnings()).toEqual([expect.stringMatching(message)])
})

test('between plain copies, the warning comes when the schema tells that it is a relationship', () => {
  const order = toPlain(readOrder())
  const input = changes(order, {
    ...withItem(order, { quantity: 5 }),
    blocks: [{ type: 'text', id: 'a', text: 'new' }],
  })
  serialize('orders', input, { schema })
  expect(warnings()).toEqual([expect.stringMatching(/orders\.items/)])
})

test.each([
  ['a deep copy', (order) => structuredClone(order)],
  ['a copy through JSON', (order) => JSON.parse(JSON.stringify(order))],
  ['a reorder', (order) => ({ items: order.items.toReversed() })],
  ['ids and identifiers', () => ({ items: ['1', { type: 'items', id: '2' }], customer: '2' })],
  ["a target's link, given as its id", (order) => withItem(order, { product: '1' })],
  ["a link's meta", (order) => withItem(order, { meta: { rank: 1 } })],
  ['a later read', () => readOrder(7)],
  ['a JSON attribute with a type and an id', () => ({ blocks: [{ type: 'text', id: 'a', text: 'new' }] })],
  [
    'an edit of the resource itself, to which its targets lead back',
    (order) => withItem({ ...order, note: 'x' }, { order: { ...order.items[1].order, note: 'x' } }),
  ],
])('%s is no reason to warn', (_, edit) => {
  const order = readOrder()
  serialize('orders', changes(order, edit(order)), { schema })
  expect(warnings()).toEqual([])
})

test('production does not warn', () => {
  vi.stubEnv('NODE_ENV', 'production')
  const order = readOrder()
  changes(order, withItem(order, { quantity: 5 }))
  expect(warnings()).toEqual([])
})
