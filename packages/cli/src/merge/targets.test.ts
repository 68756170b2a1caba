import { expect, it } from 'vitest'
import { fieldsOf, generate, marksOf } from '../../test/command'
import { answering, listing, object, one, openApi, resource, STRING } from '../../test/descriptions'

const linkingTo = (url) => object({ links: object({ related: { ...STRING, example: url } }) })

function ordersWith(relationships, paths = {}) {
  const others = ['users', 'tags', 'order-lines', 'tax-rates', 'shop-owners']
  return openApi({
    '/orders': listing(resource('orders', {}, relationships)),
    '/stores': listing(resource('shop')),
    ...Object.fromEntries(others.map((type) => [`/${type}`, listing(resource(type))])),
    ...paths,
  })
}

it.each([
  ['tags', 'toMany tags'],
  ['taxRate', 'toOne tax-rates'],
  ['hiddenTags', 'toMany tags'],
  ['lines', 'toMany order-lines'],
  ['rate', 'toOne tax-rates'],
  ['parent', 'toOne orders'],
  ['children', 'toMany orders'],
  ['createdBy', 'toOne users'],
  ['owner', 'toOne users'],
])('guesses from the name %s, and says so', async (key, declaration) => {
  const { types, file, report } = await generate(ordersWith({ [key]: object({ links: {} }) }))
  expect(fieldsOf(types.orders)[key]).toBe(declaration)
  expect(marksOf(file)[key]).toBe('to-one or to-many by its name; target by its name')
  expect(report).toContain(`Its target is taken from its name: orders.${key}`)
})

it('takes a target from the collection that a link leads into, if there is one', async () => {
  const { types, file } = await generate(
    ordersWith({
      seller: linkingTo('https://a.example/api/stores/1'),
      labels: linkingTo('/api/tags?filter[order_id]=1'),
      courier: linkingTo('/api/couriers/1'),
    }),
  )
  expect(fieldsOf(types.orders)).toEqual({ seller: 'toOne shop', labels: 'toMany tags', courier: 'toOne' })
  expect(marksOf(file).seller).toContain('target by a link')
  expect(marksOf(file).courier).toContain('no target was found')
})

it('lets linkage in a sample win over a name and a link, and then marks nothing', async () => {
  const relationships = { tags: { data: { type: 'users', id: '1' } } }
  const { types, file } = await generate(ordersWith({ tags: linkingTo('/tags/1') }), {
    data: { type: 'orders', id: '1', relationships },
  })
  expect(fieldsOf(types.orders)).toEqual({ tags: 'toOne users' })
  expect(marksOf(file)).toEqual({})
})

it('does not believe related routes that are all described as answering with their owner', async () => {
  const owner = { get: answering(resource('orders')) }
  const paths = {
    '/orders/{id}/buyer': owner,
    '/orders/{id}/invoice': owner,
    '/orders/{id}/relationships/invoice': owner,
  }
  const { types } = await generate(ordersWith({ buyer: one('users') }, paths))
  expect(fieldsOf(types.orders)).toMatchObject({ buyer: 'toOne users', invoice: 'toOne' })
})
