import { expect, test } from 'vitest'
import { blog } from '../../test/blog'
import { ref, wire } from '../../test/wire'
import { attr, defineSchema, toOne } from '../index'
import { createModel } from '../schema/model'
import { createOperation, toStorable } from './operation'
import { isTemporaryId } from './temporary-id'

const model = createModel({ schema: blog })
const users = createModel({
  schema: defineSchema({
    users: {
      attributes: { name: attr.string(), password: attr.string({ writeOnly: true }), extra: attr.json() },
      relationships: { boss: toOne('users', { readOnly: true }) },
    },
  }),
})

test('a create has the given id, or else a generated one, or else a temporary one', () => {
  const idOf = (input, generateId) => createOperation(model, 'create', 'tags', input, generateId).resource.id
  expect(idOf({ id: 'given' }, () => 'made')).toBe('given')
  expect(idOf({}, (type) => `${type}-1`)).toBe('tags-1')
  expect(idOf({}, () => undefined)).toSatisfy(isTemporaryId)
})

test('editing the input afterwards does not change the write', () => {
  const extra = { a: 1 }
  const { resource } = createOperation(users, 'update', 'users', { id: '1', extra })
  extra.a = 2
  expect(resource.attributes.extra).toEqual({ a: 1 })
})

test.each([
  ['update', undefined, 'update articles: expected an object, got nothing'],
  ['update', { title: 'Hi' }, 'update articles: id: expected an id, got nothing'],
  ['update', ref('articles:1'), 'Send changes(before, after)'],
  ['delete', ref('people:1'), 'articles: the input has the type "people"'],
  ['addRelated', { id: '1' }, 'expected the id and exactly one relationship'],
  ['addRelated', { id: '1', tags: [], comments: [] }, 'expected the id and exactly one relationship'],
  ['addRelated', { id: '1', author: '9' }, '"author" is to-one, so use replaceRelated'],
  ['removeRelated', { id: '1', author: null }, '"author" is to-one, so use replaceRelated'],
  ['replaceRelated', { id: '1', title: 'Hi' }, '"title" is no writable relationship'],
  ['create', { $raw: { meta: { size: 1n } } }, 'create articles: the input cannot be written as JSON'],
])('bad input to %s is refused: %#', (action, input, problem) => {
  expect(() => createOperation(model, action, 'articles', input)).toThrow(problem)
})

test('a read-only relationship cannot be replaced', () => {
  expect(() => createOperation(users, 'replaceRelated', 'users', { id: '1', boss: '2' })).toThrow(
    'no writable',
  )
})

test('what is kept of a write has no password, and no embedded bodies', () => {
  const $raw = { meta: { a: 1 }, relationships: { pets: { data: [{ type: 'pets' }] }, odd: null } }
  const operation = createOperation(users, 'update', 'users', {
    id: '1',
    name: 'Ada',
    password: 'secret',
    $raw,
  })
  expect(toStorable(users, operation).resource).toEqual(wire('users:1', { name: 'Ada' }))
})
