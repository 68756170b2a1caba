import { attr, defineSchema, toMany, toOne } from '../src'
import { fakeApi } from './fake-api'

/** The blog, with a type, an attribute and a relationship whose names have two words. */
export const schema = defineSchema({
  articles: {
    attributes: { title: attr.string(), publishedAt: attr.date({ nullable: true }) },
    relationships: { copyEditor: toOne('people'), tags: toMany('tags'), comments: toMany('comments') },
  },
  people: { attributes: { firstName: attr.string(), password: attr.string({ writeOnly: true }) } },
  comments: { attributes: { body: attr.string() }, relationships: { author: toOne('people') } },
  tags: { attributes: { name: attr.string() } },
  artProjects: { attributes: {} },
})

/** A `fakeApi` with that schema and a preset. */
export const presetApi =
  (preset) =>
  (answers, options = {}) =>
    fakeApi(answers, { ...preset(), schema, ...options })

export const tag = (id) => ({ type: 'tags', id })
export const person = (id) => ({ type: 'people', id })

/** An answer with article 1, which has these relationship objects. */
export const articleWith = (relationships = {}) => ({ data: { type: 'articles', id: '1', relationships } })
