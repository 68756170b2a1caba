import { attr, createClient, defineSchema, toMany } from '@sideload/core'
import { graphiti } from '@sideload/core/presets'
import { createHooks } from '@sideload/react'

export const schema = defineSchema({
  articles: { attributes: { title: attr.string() }, relationships: { tags: toMany('tags') } },
  tags: { attributes: { name: attr.string() } },
})

export const client = createClient({ ...graphiti(), schema, baseUrl: '/api' })

export const { useCollection, useMutation } = createHooks(client)
