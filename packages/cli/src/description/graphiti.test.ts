import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'

const field = (type, rest) => ({ type, readable: true, writable: true, ...rest })
const serving = (resource, ...actions) => ({
  actions: Object.fromEntries(actions.map((action) => [action, { resource }])),
})

const schema = {
  resources: [
    {
      name: 'LockerResource',
      type: 'lockers',
      attributes: {
        id: field('integer_id'),
        rent: field('big_decimal'),
        opened_at: field('datetime', { writable: false }),
        pin: field('integer', { readable: false }),
        free_days: field('array_of_dates', { readable: 'guarded' }),
      },
      extra_attributes: { worth: { type: 'float', readable: true } },
      filters: { size: { type: 'string_enum', operators: ['eq'], allow: ['s', 'l'], single: true } },
      relationships: {
        key: { type: 'has_many', resource: 'KeyResource' },
        holder: { type: 'polymorphic_belongs_to', resources: ['KeyResource', 'LockerResource'] },
        bank: { type: 'belongs_to', resource: 'BankResource' },
      },
    },
    { name: 'KeyResource', type: 'keys', polymorphic: true, children: ['CardResource'] },
    { name: 'CardResource', type: 'cards', attributes: { chip: field('uuid') } },
    { name: 'BankResource', remote: 'https://bank.example/banks' },
  ],
  endpoints: {
    '/api/v1/boxes': serving('LockerResource', 'index', 'show', 'update'),
    '/api/v1/keys': serving('KeyResource', 'index'),
  },
  types: {},
}

it("reads Graphiti's attributes and relationships", async () => {
  const { types, keys, report } = await generate(schema)
  expect(keys).toBe('snake')
  expect(fieldsOf(types.lockers)).toEqual({
    rent: 'string optional',
    openedAt: 'date readOnly',
    pin: 'number optional writeOnly',
    freeDays: 'json optional',
    worth: 'number readOnly',
    key: 'toMany keys',
    holder: 'toOne keys lockers',
    bank: 'toOne',
  })
  expect(report).toContain('A remote resource is served by another API: BankResource')
})

it('reads its routes, subtypes and filters, and names its preset', async () => {
  const { types, file, report } = await generate(schema)
  expect(types).toMatchObject({ lockers: { path: 'boxes' }, keys: { subtypes: ['cards'] } })
  expect(file).toContain("size?: 's' | 'l' | { eq?: 's' | 'l' }")
  expect(report).toContain("createClient({ ...graphiti(), baseUrl: '/api/v1', schema, keys })")
})
