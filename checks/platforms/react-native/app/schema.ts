import { attr, defineSchema, toMany, toOne } from '@sideload/core'

export const schema = defineSchema({
  issues: {
    attributes: { title: attr.string(), openedAt: attr.date() },
    relationships: { owner: toOne('people'), watchers: toMany('people') },
  },
  people: { attributes: { name: attr.string() } },
})
