import { attr, defineSchema, toMany, toOne } from '../src'
import { wire } from './wire'

/** An issue tracker, whose server alone sets an issue's state. */
export const tracker = defineSchema({
  issues: {
    attributes: {
      title: attr.string(),
      body: attr.string({ optional: true }),
      state: attr.string({ readOnly: true }),
      lock: attr.number({ version: true, optional: true }),
    },
    relationships: { assignee: toOne('people', { inverse: 'issues' }), labels: toMany('labels') },
  },
  people: { attributes: { name: attr.string() }, relationships: { issues: toMany('issues') } },
  labels: { attributes: { name: attr.string() } },
  pages: { attributes: { text: attr.string(), savedAt: attr.date({ version: true, readOnly: true }) } },
})

export const issue = (id, attributes = {}, linkage = undefined) =>
  wire(`issues:${id}`, { title: `Issue ${id}`, state: 'open', ...attributes }, linkage)
