import { expect, test } from 'vitest'
import { model } from '../../../test/store-writes'
import { ref, wire } from '../../../test/wire'
import { ConfirmedWrites } from './confirmed-writes'

const confirmed = (stamp, resource, action = 'update') => ({
  stamp,
  startedAt: stamp,
  operations: [{ action, resource }],
})
const edit = (stamp, attributes, linkage = undefined) =>
  confirmed(stamp, wire('articles:1', attributes, linkage))

test('confirmed writes are kept oldest first, in whatever order they come', () => {
  const confirmedWrites = new ConfirmedWrites(model)
  for (const stamp of [3, 1, 4, 2]) confirmedWrites.add(confirmed(stamp, ref(`tags:${stamp}`)))
  confirmedWrites.remove(confirmedWrites.writes[2])
  expect(confirmedWrites.writes.map(({ stamp }) => stamp)).toEqual([1, 2, 4])
})

test('a confirmed write is superseded once later ones have said all of its fields', () => {
  const confirmedWrites = new ConfirmedWrites(model)
  const both = edit(1, { title: 'A', body: 'A' })
  confirmedWrites.add(both)
  expect(confirmedWrites.add(edit(2, { title: 'B' })).superseded).toEqual([])
  expect(confirmedWrites.add(edit(3, { body: 'C' })).superseded).toEqual([both])
})

test('an older confirmed write that is restored late supersedes nothing', () => {
  const confirmedWrites = new ConfirmedWrites(model)
  confirmedWrites.add(edit(2, { title: 'B' }))
  expect(confirmedWrites.add(edit(1, { title: 'A' })).superseded).toEqual([])
})

test('written linkage is superseded only by the same linkage, as it also moved inverses', () => {
  const confirmedWrites = new ConfirmedWrites(model)
  const first = edit(1, undefined, { author: 'people:1' })
  confirmedWrites.add(first)
  expect(confirmedWrites.add(edit(2, undefined, { author: 'people:2' })).superseded).toEqual([])
  expect(confirmedWrites.add(edit(3, undefined, { author: 'people:1' })).superseded).toEqual([first])
})

test.each(['create', 'delete', 'addRelated'])('a %s is not superseded by an edit', (action) => {
  const confirmedWrites = new ConfirmedWrites(model)
  confirmedWrites.add(
    confirmed(
      1,
      wire('articles:1', undefined, action === 'delete' ? undefined : { tags: ['tags:1'] }),
      action,
    ),
  )
  expect(confirmedWrites.add(edit(2, { title: 'B' })).superseded).toEqual([])
})

test('a deletion supersedes the edits of its resource, but not those that moved a link', () => {
  const confirmedWrites = new ConfirmedWrites(model)
  const [title, link] = [edit(1, { title: 'A' }), edit(2, undefined, { author: 'people:1' })]
  for (const one of [title, link]) confirmedWrites.add(one)
  expect(confirmedWrites.add(confirmed(3, ref('articles:1'), 'delete')).superseded).toEqual([title])
})

test.each([
  ['many-to-many', { tags: ['tags:1'] }, 1],
  ['one-to-many, where adding also takes the target from another', { comments: ['comments:1'] }, 2],
])('toggling a link that is %s leaves as much after 2,000 times as after 2', (_, linkage, left) => {
  const confirmedWrites = new ConfirmedWrites(model)
  for (let stamp = 1; stamp <= 2000; stamp++) {
    const toggle = confirmed(
      stamp,
      wire('articles:1', undefined, linkage),
      stamp % 2 ? 'addRelated' : 'removeRelated',
    )
    for (const older of confirmedWrites.add(toggle).superseded) confirmedWrites.remove(older)
    if (stamp % 2 === 0) expect(confirmedWrites.size).toBe(left)
  }
})

test('a write in one variant supersedes nothing of another', () => {
  const confirmedWrites = new ConfirmedWrites(model)
  confirmedWrites.add({ ...edit(1, { title: 'Bonjour' }), variant: 'fr' })
  expect(confirmedWrites.add(edit(2, { title: 'Hello' })).superseded).toEqual([])
})
