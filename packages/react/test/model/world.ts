import { attr, defineSchema, toMany, toOne } from '@sideload/core'

// A world small enough for writes to collide, with an inverse of every shape. A resource is named `type:id`.
// An operation is `{ action, subject, attributes, links }`, where `links` holds a list of names for each field.

/** Each relationship, by a name that means the same on every type that has it. */
export const LINKS = {
  author: { on: ['posts'], to: ['people'], inverse: 'posts' },
  posts: { on: ['people'], to: ['posts'], inverse: 'author', many: true },
  likers: { on: ['posts'], to: ['people'], inverse: 'likes', many: true },
  likes: { on: ['people'], to: ['posts'], inverse: 'likers', many: true },
  pinned: { on: ['people'], to: ['posts'], inverse: 'pinner' },
  pinner: { on: ['posts'], to: ['people'], inverse: 'pinned' },
  parent: { on: ['posts'], to: ['posts'], inverse: 'children' },
  children: { on: ['posts'], to: ['posts'], inverse: 'parent', many: true },
  partner: { on: ['people'], to: ['people'], inverse: 'partner' },
  subject: { on: ['notes'], to: ['posts', 'people'], inverse: 'notes' },
  notes: { on: ['posts', 'people'], to: ['notes'], inverse: 'subject', many: true },
  cites: { on: ['notes'], to: ['posts'], many: true },
}

const TYPES = ['posts', 'people', 'notes']
export const ATTRIBUTES = ['text', 'open', 'tag']

const linksByType = Object.fromEntries(
  TYPES.map((type) => [type, Object.keys(LINKS).filter((name) => LINKS[name].on.includes(type))]),
)
export const linksOf = (type) => linksByType[type]
export const typeOf = (key) => key.slice(0, key.indexOf(':'))
export const idOf = (key) => key.slice(key.indexOf(':') + 1)
export const keyOf = ({ type, id }) => `${type}:${id}`
export const identifierOf = (key) => ({ type: typeOf(key), id: idOf(key) })
export const listOf = (value) => (Array.isArray(value) ? value : value ? [value] : [])
export const namedBy = ({ subject, links }) => [subject, ...Object.values(links).flat()]

export const deletionOf = (subject) => ({ action: 'delete', subject, attributes: {}, links: {} })
export const fieldsIn = ({ attributes, links }) => Object.keys({ ...attributes, ...links })

export function describe({ action, subject, attributes, links }) {
  const values = Object.entries(attributes).map(([name, value]) => `${name}=${value}`)
  const targets = Object.entries(links).map(([name, keys]) => `${name}=[${keys}]`)
  return [action, subject, ...values, ...targets].join(' ')
}

export function rename(operation, to) {
  const links = Object.entries(operation.links).map(([name, targets]) => [name, targets.map(to)])
  return { ...operation, subject: to(operation.subject), links: Object.fromEntries(links) }
}

function declare(name) {
  const { to, inverse, many } = LINKS[name]
  return [name, (many ? toMany : toOne)(to, inverse && { inverse })]
}

export const schema = defineSchema(
  Object.fromEntries(
    TYPES.map((type) => [
      type,
      {
        attributes: { text: attr.string(), open: attr.boolean(), tag: attr.string({ nullable: true }) },
        relationships: Object.fromEntries(linksOf(type).map(declare)),
      },
    ]),
  ),
)

/** What the server holds before a history starts. */
export const GENESIS = Object.entries({
  'people:b': {},
  'people:d': { partner: ['people:b'] },
  'people:f': {},
  'posts:b': { author: ['people:b'], likers: ['people:b', 'people:d', 'people:f'], pinner: ['people:d'] },
  'posts:d': { author: ['people:b'], parent: ['posts:b'], likers: ['people:b'] },
  'posts:f': { author: ['people:d'], parent: ['posts:b'], likers: ['people:b', 'people:f'] },
  'notes:b': { subject: ['posts:b'], cites: ['posts:d'] },
  'notes:d': { subject: ['people:b'], cites: ['posts:b', 'posts:d', 'posts:f'] },
  'notes:f': { subject: ['posts:b'] },
}).map(([subject, links]) => ({
  action: 'create',
  subject,
  attributes: { text: 'first', open: !subject.endsWith('d'), tag: 'first' },
  links,
}))
