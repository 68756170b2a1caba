import { attr, defineSchema, toMany } from '@sideload/core'

export const schema = defineSchema({
  articles: { attributes: { title: attr.string() }, relationships: { tags: toMany('tags') } },
  tags: { attributes: { name: attr.string() } },
})
