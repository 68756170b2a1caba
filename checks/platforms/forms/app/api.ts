import { attr, createClient, defineSchema, toMany, toOne, type Resource } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { createForms } from '@sideload/react/forms'

export const schema = defineSchema({
  orders: {
    attributes: { customer: attr.string(), memo: attr.string(), lockVersion: attr.number({ version: true }) },
    relationships: { items: toMany('items', { inverse: 'order' }) },
  },
  items: {
    attributes: { name: attr.string(), quantity: attr.number() },
    relationships: { order: toOne('orders') },
  },
})

export type Order = Resource<typeof schema, 'orders', 'items'>

const client = createClient({ baseUrl: '/api', schema })
export const { useResource, useMutation } = createHooks(client)
export const { useSave } = createForms(client)
