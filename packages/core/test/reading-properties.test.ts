import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  attr,
  changes,
  createStore,
  defineSchema,
  deserialize,
  DocumentError,
  JsonApiError,
  parseDocument,
  serialize,
  toMany,
  toOne,
} from '../src'
import { blog } from './blog'
import { failureOf, fakeApi, reply } from './fake-api'
import { article, comment, person, tag } from './wire'

const SEEDED = { seed: 20_240_229, numRuns: Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 400) }

const schema = defineSchema({
  things: {
    attributes: {
      displayName: attr.string(),
      unitPrice: attr.number({ nullable: true }),
      isActive: attr.boolean({ key: 'active?' }),
      madeAt: attr.date(),
      seenAt: attr.date({ format: 'unix' }),
      dueOn: attr.day(),
      extraData: attr.json(),
      bigCount: attr.custom({ decode: BigInt, encode: String }),
    },
    relationships: { bestFriend: toOne('things'), spareParts: toMany(['things', 'parts']) },
  },
  parts: {},
})

const id = fc.string({ unit: 'binary', minLength: 1 })
const identifier = (...types) => fc.record({ type: fc.constantFrom(...types), id }, { noNullPrototype: true })
const json = fc.json({ maxDepth: 3 }).map((text) => JSON.parse(text))
const thing = fc.record(
  {
    type: fc.constant('things'),
    id,
    displayName: fc.string({ unit: 'binary' }),
    unitPrice: fc.option(
      fc
        .double({ noNaN: true, noDefaultInfinity: true })
        .filter((value) => Math.abs(value) < 2 ** 53 || Math.abs(value) >= 1e21)
        .map((value) => value + 0),
    ),
    isActive: fc.boolean(),
    madeAt: fc.date({ noInvalidDate: true }),
    seenAt: fc.integer().map((seconds) => new Date(seconds * 1000)),
    dueOn: fc.nat(50_000).map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10)),
    extraData: json,
    bigCount: fc.bigInt(),
    bestFriend: fc.option(identifier('things')),
    spareParts: fc.array(identifier('things', 'parts')),
  },
  { requiredKeys: ['type', 'id'], noNullPrototype: true },
)

test('a resource that is serialized and read again is the same', () => {
  const keys = fc.constantFrom('as-is', 'kebab', 'snake', (name) => name.toUpperCase())
  fc.assert(
    fc.property(thing, keys, (resource, keys) => {
      const text = JSON.stringify(serialize('things', resource, { schema, keys }))
      const { data } = deserialize(text, { schema, keys, strict: true, include: [] })
      expect(data).toEqual(resource)
      expect(changes(data, resource)).toEqual({ id: resource.id })
    }),
    SEEDED,
  )
})

test('sending the changes between two states gives the second one', () => {
  fc.assert(
    fc.property(thing, thing, (before, other) => {
      const after = { ...before, ...other, id: before.id }
      const store = createStore({ schema, strict: true })
      const selection = store.select(store.ingest(serialize('things', before, { schema })).data)
      store.ingest(serialize('things', changes(selection.get(), after), { schema }))
      expect(selection.get()).toEqual(after)
    }),
    SEEDED,
  )
})

const VALID = JSON.stringify({
  data: [
    { ...article('1', { title: 'New' }, { author: 'people:1', tags: ['tags:1'] }), links: { self: '/a/1' } },
    {
      ...article('2', { publishedAt: '2024-01-01T00:00:00Z' }, { comments: ['comments:1'] }),
      meta: { a: 1 },
    },
  ],
  included: [person('1', 'New'), tag('1'), comment('1', { author: 'people:1' })],
  links: { next: { href: '/a?page=2' } },
  meta: { total: 2 },
})

const NAMES = [
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'data',
  'errors',
  'included',
  'type',
  'id',
].concat(['attributes', 'relationships', 'links', 'meta', 'href', 'atomic:results', '$raw', '@a'])
const odd = fc.oneof(
  json,
  fc.constantFrom(...NAMES, 2 ** 53, 7, 'people', '1'),
  fc
    .constantFrom('null', '[]', '{}', '[[]]', '[null]', '{"polluted":true}', '{"type":"tags","id":1}')
    .map((text) => JSON.parse(text)),
)
const edit = fc.tuple(
  fc.nat(),
  fc.constantFrom('set', 'add', 'drop', 'rename', 'wrap'),
  fc.constantFrom(...NAMES),
  odd,
)

function placesIn(value) {
  if (typeof value !== 'object' || !value) return []
  return Object.entries(value).flatMap(([name, member]) => [[value, name], ...placesIn(member)])
}

function applyEdits(edits) {
  const document = JSON.parse(VALID)
  for (const [pick, kind, newName, value] of edits) {
    const places = placesIn(document)
    if (places.length === 0) break
    const [owner, name] = places[pick % places.length]
    const old = owner[name]
    if (kind === 'drop' || kind === 'rename') delete owner[name]
    if (kind === 'drop') continue
    Object.defineProperty(owner, kind === 'add' || kind === 'rename' ? newName : name, {
      value: kind === 'rename' ? old : kind === 'wrap' ? [old] : structuredClone(value),
      enumerable: true,
      configurable: true,
    })
  }
  return JSON.stringify(document)
}

const damaged = fc.oneof(
  { weight: 9, arbitrary: fc.array(edit, { minLength: 1, maxLength: 4 }).map(applyEdits) },
  fc.nat(VALID.length).map((length) => VALID.slice(0, length)),
  fc
    .tuple(fc.nat(VALID.length - 1), fc.nat(255))
    .map(([at, byte]) => Buffer.from(VALID).fill(byte, at, at + 1)),
)
const modes = fc.constantFrom({}, { schema: blog, log() {} }, { schema: blog, strict: true })
const include = ['author', 'tags', 'comments.author']

const isOurs = (error) => error instanceof DocumentError || error instanceof JsonApiError
const prototypes = () =>
  [Object, Array, Function, String].map(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)),
  )

test('a damaged document is read or refused, and neither changes a prototype nor half fills a store', async () => {
  const pristine = prototypes()
  const outcomes = new Set()
  await fc.assert(
    fc.asyncProperty(damaged, modes, async (body, options) => {
      const store = createStore(options)
      store.ingest({ data: article('1', { title: 'Old' }), included: [person('1', 'Old')] })
      const everything = store.select(['articles:1', 'articles:2', 'people:1', 'tags:1', 'comments:1'])
      const before = everything.get()
      const { client } = fakeApi([reply(200, body)], options)
      const request = () => client.request('GET', 'articles', { include })

      let keys
      try {
        keys = store.ingest(body).data
      } catch (error) {
        outcomes.add(error.name)
        expect(error).toSatisfy(isOurs)
        expect(everything.get()).toBe(before)
        expect(await failureOf(() => deserialize(body, options))).toSatisfy(isOurs)
        expect(await failureOf(request)).toSatisfy(isOurs)
        return
      }
      outcomes.add('read')
      const linked = deserialize(body, options)
      const { data } = deserialize(body, { ...options, include })
      expect(JSON.stringify((await request()).data)).toBe(JSON.stringify(data))
      const stored = store.select(keys, { include }).get()
      for (const resource of [linked.data, linked.included, data, stored].flat().filter(Boolean)) {
        expect(Object.getPrototypeOf(resource)).toBe(Object.prototype)
        expect(resource.$key).toBe(`${resource.type}:${resource.id}`)
      }
    }),
    SEEDED,
  )
  expect(prototypes()).toEqual(pristine)
  expect([...outcomes].sort()).toEqual(['DocumentError', 'JsonApiError', 'read'])
})

test('a damaged answer to a list or a write gives a result or one of our errors', async () => {
  const calls = fc.constantFrom(
    (client) => client.list('articles', { include }),
    (client) => client.create('articles', { title: 'Hi' }),
    (client) => client.addRelated('articles', { id: '1', tags: [{ type: 'tags', id: '1' }] }),
    (client) => client.atomic((tx) => tx.delete('articles', { id: '1' })),
  )
  const bodies = fc.oneof(
    damaged,
    odd.map((value) => JSON.stringify(value)),
  )
  await fc.assert(
    fc.asyncProperty(
      bodies,
      fc.constantFrom(200, 202, 422),
      modes,
      calls,
      async (body, status, options, call) => {
        const outcome = await call(fakeApi([reply(status, body)], options).client).catch((error) => error)
        if (status === 422) expect(outcome).toBeInstanceOf(JsonApiError)
        else if (outcome instanceof Error) expect(outcome).toSatisfy(isOurs)
        else expect(outcome.status).toBe(status)
      },
    ),
    SEEDED,
  )
})

test('parsing leaves its input alone, and finds nothing more to mend in its own result', () => {
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }).map(applyEdits), (text) => {
      const input = JSON.parse(text)
      let document
      try {
        document = parseDocument(input)
      } catch (error) {
        expect(error).toBeInstanceOf(DocumentError)
      }
      expect(JSON.stringify(input)).toBe(text)
      if (document?.data) expect(parseDocument(document).data).toBe(document.data)
    }),
    SEEDED,
  )
})
