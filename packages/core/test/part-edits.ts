import fc from 'fast-check'
import { expect } from 'vitest'
import { only } from './boards'

const IDS = ['1', '2', '3', '4', '5', '6', '7', '8', '9']

const COPIES = {
  none: (value) => value,
  spread: (value) => ({ ...value }),
  json: (value) => JSON.parse(JSON.stringify(value)),
}

/** A board's whole linkage, a read that shows a part of it, an edit of that part, and the way it is saved. */
export const partEdits = fc
  .shuffledSubarray(IDS, { maxLength: 7 })
  .chain((whole) =>
    fc.record({
      whole: fc.constant(whole),
      part: fc.oneof(
        fc.subarray(whole).map((shown) => ({ shown, read: only(...shown) })),
        fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 4 })).map(([offset, limit]) => ({
          shown: whole.slice(offset, offset + limit),
          read: { include: ['cards'], page: { cards: { offset, limit } } },
        })),
      ),
    }),
  )
  .chain(({ whole, part: { shown, read } }) =>
    fc.record({
      whole: fc.constant(whole),
      shown: fc.constant(shown),
      read: fc.constant(read),
      after: fc.oneof(
        fc.shuffledSubarray(shown),
        fc.shuffledSubarray([...shown, ...IDS.filter((id) => !whole.includes(id))]),
        fc.shuffledSubarray(IDS),
      ),
      action: fc.constantFrom('update', 'replaceRelated'),
      isAtomic: fc.boolean(),
      copy: fc.constantFrom(...Object.keys(COPIES)),
      copied: fc.constantFrom('before', 'result'),
      /** How many of the three routes to the whole linkage the server lacks. */
      missingRoutes: fc.nat(3),
    }),
  )
  .filter(({ shown, after }) => shown.join() !== after.join())

export const linksOf = (ids) => ids.map((id) => ({ type: 'cards', id, meta: { alt: id } }))

/** The input of the write, with one side of `changes` copied as the case says. */
export function inputOf({ after, copy, copied }, before, changes) {
  const pass = (side, value) => (side === copied ? COPIES[copy](value) : value)
  return pass('result', changes(pass('before', before), { cards: after }))
}

export function removeRoutes(api, { missingRoutes }) {
  const actions = ['linkage', 'get', 'related'].slice(0, missingRoutes)
  api.failNext(({ action, url }) => actions.includes(action) && !/filter|page/.test(url.search), {
    status: 404,
    times: 99,
  })
}

/** Either the edit was applied to the whole, or no route gave the whole and nothing was sent. */
export function expectNoLoss({ whole, shown, after, missingRoutes }, { api, writes }, error) {
  if (error) {
    expect(error.message).toMatch(/addRelated and removeRelated/)
    // The related route alone will not do where links are known to have meta.
    expect(missingRoutes).toBeGreaterThanOrEqual(shown.length > 0 ? 2 : 3)
    return expect(writes()).toEqual([])
  }
  const { body } = writes()[0]
  const { data } = body['atomic:operations']?.[0] ?? body
  const links = data.relationships?.cards.data ?? data
  const sent = links.map(({ id }) => id)
  const unseen = whole.filter((id) => !shown.includes(id))
  const placed = after.filter((id) => !unseen.includes(id))

  expect(sent.toSorted()).toEqual([...unseen, ...placed].sort())
  expect(sent.filter((id) => unseen.includes(id))).toEqual(unseen)
  expect(sent.filter((id) => placed.includes(id))).toEqual(placed)
  // The related route gives resources, which do not have the meta of their links.
  const keepsMeta = (id) => missingRoutes !== 2 && whole.includes(id)
  expect(links.filter(({ id }) => keepsMeta(id))).toEqual(linksOf(sent.filter(keepsMeta)))
  expect(api.db.get('boards', '1').cards.map(({ id }) => id)).toEqual(sent)
}
