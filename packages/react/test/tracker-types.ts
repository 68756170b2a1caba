import { attr, createClient, defineSchema, toMany, toOne } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { createQueries } from '@sideload/react/queries'

/** An issue tracker, for the tests of types. */
export const schema = defineSchema(
  {
    issues: {
      attributes: {
        title: attr.string(),
        state: attr.string({ readOnly: true }).as<'open' | 'closed'>(),
      },
      relationships: { author: toOne('people'), comments: toMany('comments') },
      filter: attr.json().as<{ state?: 'open' | 'closed' }>(),
    },
    people: { attributes: { name: attr.string(), password: attr.string({ writeOnly: true }) } },
    comments: {
      attributes: { body: attr.string() },
      relationships: { author: toOne('people'), subject: toOne(), mentions: toMany({ key: 'refs' }) },
    },
  },
  { meta: attr.json().as<{ total: number }>() },
)

export type Tracker = typeof schema

export const client = createClient({ baseUrl: '/api', schema })
export const hooks = createHooks(client)
export const queries = createQueries(client)
