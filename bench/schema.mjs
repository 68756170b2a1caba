// The schema of the workload.

import { attr, defineSchema, toMany, toOne } from '../packages/core/dist/index.js'

export const INCLUDE = ['author', 'comments.author', 'tags']

export const schema = defineSchema({
  articles: {
    attributes: {
      title: attr.string(),
      slug: attr.string(),
      body: attr.string(),
      published: attr.boolean(),
      views: attr.number(),
      createdAt: attr.date(),
      seo: attr.json(),
      keywords: attr.json(),
    },
    relationships: {
      author: toOne('people', { inverse: 'articles' }),
      comments: toMany('comments', { inverse: 'article' }),
      tags: toMany('tags', { inverse: 'articles' }),
    },
  },
  people: {
    attributes: { name: attr.string(), email: attr.string(), bio: attr.string() },
    relationships: { articles: toMany('articles'), comments: toMany('comments') },
  },
  comments: {
    attributes: { body: attr.string(), createdAt: attr.date() },
    relationships: { article: toOne('articles'), author: toOne('people', { inverse: 'comments' }) },
  },
  tags: { attributes: { name: attr.string() }, relationships: { articles: toMany('articles') } },
  notes: { attributes: { text: attr.string() } },
})
