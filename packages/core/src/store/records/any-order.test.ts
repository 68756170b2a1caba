import fc from 'fast-check'
import { expect, test } from 'vitest'
import { model } from '../../../test/store-writes'
import { ref, wire } from '../../../test/wire'
import { keyOf } from '../../document/linkage'
import { Variants } from './variants'

const numRuns = Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 400)

const keyIn = (type) => fc.constantFrom(`${type}:1`, `${type}:2`)
const one = (type) => fc.option(keyIn(type))
const many = (type) => fc.uniqueArray(keyIn(type), { maxLength: 2 })
const LINKS = {
  articles: { author: one('people'), comments: many('comments'), tags: many('tags') },
  comments: { article: one('articles'), author: one('people') },
  people: { articles: many('articles') },
  tags: { articles: many('articles') },
}

const type = fc.constantFrom(...Object.keys(LINKS))
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const resource = type.chain((name) =>
  fc
    .tuple(keyIn(name), some({ title: fc.nat(2), body: fc.nat(2) }), some(LINKS[name]))
    .map((given) => wire(...given)),
)
const toMany = fc
  .constantFrom(['articles', 'comments'], ['articles', 'tags'], ['people', 'articles'], ['tags', 'articles'])
  .chain(([name, key]) =>
    fc
      .tuple(keyIn(name), LINKS[name][key])
      .map(([owner, targets]) => wire(owner, undefined, { [key]: targets })),
  )
const operation = fc.oneof(
  fc.record({ action: fc.constantFrom('update', 'update', 'create'), resource }),
  fc.record({ action: fc.constantFrom('addRelated', 'removeRelated'), resource: toMany }),
  fc.record({ action: fc.constant('delete'), resource: type.chain(keyIn).map(ref) }),
)
/** A document, a confirmed write, or the response of a to-one's route. */
const event = fc.oneof(
  fc.record({ resources: fc.uniqueArray(resource, { selector: keyOf, maxLength: 3 }) }),
  fc.record({ operations: fc.array(operation, { minLength: 1, maxLength: 2 }) }),
  fc.record({ owner: keyIn('articles').map(ref), author: one('people').map((key) => key && ref(key)) }),
)
const events = fc
  .array(event, { maxLength: 8, size: 'max' })
  .map((all) => all.map((one, index) => ({ ...one, stamp: index + 1 })))

function play(events, variants = new Variants(model, () => {})) {
  const graph = variants.graphOf(undefined)
  for (const { stamp, resources, operations, owner, author } of events) {
    if (resources) graph.learn({ stamp, resources })
    else if (operations) variants.confirm({ stamp, startedAt: stamp, operations })
    else graph.learnTarget(graph.records.ensure(owner), 'author', author, stamp)
  }
  return variants
}

function recordsOf(variants) {
  const records = variants.graphOf(undefined).records.all()
  const fieldsOf = ({ attributes, relationships = {} }) => ({
    ...attributes,
    ...Object.fromEntries(Object.entries(relationships).map(([key, { data }]) => [key, data])),
  })
  return Object.fromEntries(
    records.flatMap((record) => (record.confirmed ? [[keyOf(record), fieldsOf(record.confirmed)]] : [])),
  )
}

test('the same documents and confirmed writes give the same records in any order', () => {
  const orders = events.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  )
  const property = fc.property(orders, ([inOrder, shuffled]) => {
    expect(recordsOf(play(shuffled))).toEqual(recordsOf(play(inOrder)))
  })
  fc.assert(property, { numRuns, seed: 1 })
})

test('forgetting the writes that are older than all that is to come changes nothing', () => {
  const property = fc.property(events, fc.nat(8), (all, cut) => {
    const variants = play(all.slice(0, cut))
    // A create is kept, as only that tells that a resource started with no links.
    const { writes } = variants.confirmedWrites
    const firstCreate = writes.findIndex(({ operations }) =>
      operations.some(({ action }) => action === 'create'),
    )
    variants.retire(firstCreate < 0 ? writes : writes.slice(0, firstCreate))
    expect(recordsOf(play(all.slice(cut), variants))).toEqual(recordsOf(play(all)))
  })
  fc.assert(property, { numRuns, seed: 1 })
})
