import { attr, defineSchema, toOne } from '@sideload/core'

export const schema = defineSchema({
  people: { attributes: { name: attr.string() } },
  articles: {
    attributes: { title: attr.string(), body: attr.string() },
    relationships: { author: toOne('people') },
  },
  comments: {
    attributes: { body: attr.string() },
    relationships: { article: toOne('articles'), author: toOne('people') },
  },
})
