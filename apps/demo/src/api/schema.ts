import { attr, defineSchema, toMany, toOne, type Resource } from '@sideload/core'

/** The server sets it. Until it answers, a new resource shows the time on this machine. */
const timestamp = attr.date({ readOnly: true, placeholder: () => new Date() })

export const STATUSES = ['idea', 'draft', 'published'] as const

export type Status = (typeof STATUSES)[number]

export const schema = defineSchema(
  {
    articles: {
      attributes: {
        title: attr.string(),
        summary: attr.string(),
        body: attr.string(),
        /** A new article that names none is a draft. */
        status: attr.string({ optional: true }).as<Status>(),
        /** Its place in its column of the board, lowest first. */
        position: attr.number({ optional: true }),
        coverUrl: attr.string({ readOnly: true, nullable: true }),
        /** When it was first published. */
        publishedAt: attr.date({ readOnly: true, nullable: true }),
        /** The server refuses an edit of the text that began from an older one. */
        version: attr.number({ version: true, optional: true }),
      },
      relationships: {
        author: toOne('people', { inverse: 'articles' }),
        comments: toMany('comments', { inverse: 'article' }),
        sources: toMany('sources', { inverse: 'article' }),
        tags: toMany('tags'),
      },
    },
    comments: {
      attributes: { body: attr.string(), createdAt: timestamp },
      relationships: { article: toOne('articles', { inverse: 'comments' }), author: toOne('people') },
    },
    people: {
      attributes: { name: attr.string(), bio: attr.string() },
      relationships: { articles: toMany('articles', { inverse: 'author' }) },
    },
    sources: {
      attributes: { title: attr.string(), url: attr.string() },
      relationships: { article: toOne('articles', { inverse: 'sources' }) },
    },
    tags: { attributes: { name: attr.string() } },
  },
  {
    computed: {
      people: {
        initials: ({ name }) =>
          name
            .match(/(?<!\S)\p{L}/gu)
            ?.slice(0, 2)
            .join(''),
      },
    },
    meta: attr.json().as<{ total: number }>(),
  },
)

export type Article = Resource<typeof schema, 'articles', 'author' | 'tags' | 'sources'>
export type Comment = Resource<typeof schema, 'comments', 'author'>
export type Person = Resource<typeof schema, 'people'>
