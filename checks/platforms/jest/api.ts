import { attr, createClient, defineSchema, toOne } from '@sideload/core'
import { createHooks } from '@sideload/react'

export const schema = defineSchema({
  articles: { attributes: { title: attr.string() }, relationships: { author: toOne('people') } },
  people: { attributes: { name: attr.string() } },
})

export const client = createClient({ schema, baseUrl: '/api' })

export const { useCollection, useMutation } = createHooks(client)
