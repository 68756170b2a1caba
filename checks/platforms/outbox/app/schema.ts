import { attr, defineSchema, toMany, toOne } from '@sideload/core'

export const schema = defineSchema({
  articles: {
    attributes: { title: attr.string(), lock: attr.number({ optional: true, version: true }) },
    relationships: { comments: toMany('comments', { inverse: 'article' }) },
  },
  comments: {
    attributes: { body: attr.string() },
    relationships: { article: toOne('articles', { inverse: 'comments' }) },
  },
})
