import { describe, expect, test } from 'vitest'
import { attr, defineSchema } from '../src'
import { blog } from './blog'
import { failureOf, fakeApi, reply } from './fake-api'
import { ref, wire } from './wire'

describe('an empty array', () => {
  test.each([
    { params: { 'filter[id][]': [] } },
    { params: { filter: { id: [] } } },
    { filter: { id: { in: [] } } },
    { filter: { notes: [] } },
    { filter: { or: { id: [], title: [] } } },
    { filter: { id: { not_in: [] }, title: [] } },
  ])('in %j matches nothing, with no request', async (options) => {
    const { client } = fakeApi([])
    expect((await client.list('articles', options)).data).toEqual([])
  })

  test.each([
    [{ filter: { id: { not_in: [] } } }, ''],
    [{ filter: { 'id.nin': [], title: 'x' } }, '?filter[title]=x'],
    [{ filter: { id: { $ne: [] } } }, ''],
    [{ filter: { not: { id: [] } } }, ''],
    [{ filter: { seen: { path: 'id', operator: 'NOT IN', value: [] } } }, ''],
    [{ filter: { or: { id: [], title: 'x' } } }, '?filter[or][title]=x'],
    [{ params: { 'filter[id][not_in][]': [] } }, ''],
    [{ params: { stats: [] } }, ''],
  ])('in %j rules nothing out, and is left out', async (options, query) => {
    const { client, lines } = fakeApi([{ data: [] }])
    await client.list('articles', options)
    expect(lines()).toEqual([`GET /articles${query}`])
  })
})

/** Reads a thing with these attributes, sent as this JSON text. */
async function readThing(attributes, json, options = {}) {
  const warnings = []
  const { client } = fakeApi([reply(200, `{"data":{"type":"things","id":"1","attributes":${json}}}`)], {
    schema: defineSchema({ things: { attributes } }),
    log: ({ level, message }) => level === 'warn' && warnings.push(message),
    ...options,
  })
  return { thing: (await client.get('things', '1')).data, warnings }
}

test('a validator may turn null into undefined', async () => {
  const validator = { '~standard': { validate: (value) => ({ value: value ?? undefined }) } }
  const { thing, warnings } = await readThing({ note: attr.from(validator) }, '{"note":null}')
  expect([thing.note, warnings]).toEqual([undefined, []])
})

test.each([
  ['9007199254740991', 0],
  ['1.5e300', 0],
  ['9007199254740993', 1],
  ['-18446744073709551615', 1],
])('the number %s gives %i warnings', async (text, count) => {
  const { warnings } = await readThing({ size: attr.number() }, `{"size":${text}}`)
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('2^53')))
})

test.each([
  ['2024-03-05 10:00:00 +0000 UTC', '2024-03-05T10:00:00Z'],
  ['2024-03-05 10:00:00 UTC', '2024-03-05T10:00:00Z'],
  ['2024-03-05 11:00:00.123456789 +0100 CET', '2024-03-05T10:00:00.123Z'],
])('%s is a date', async (text, iso) => {
  const { thing } = await readThing({ at: attr.date() }, `{"at":"${text}"}`)
  expect(thing.at).toEqual(new Date(iso))
})

test('a key that nearly matches a field gives a warning that names it and the option', async () => {
  const attributes = { addressLine1: attr.string() }
  const { warnings } = await readThing(attributes, '{"address_line_1":"x"}', { keys: 'snake' })
  expect(warnings).toContainEqual(expect.stringContaining("{ key: 'address_line_1' }"))
})

test('an error about an included resource is no error of a field', async () => {
  const errors = [{ detail: 'Too short', source: { pointer: '/included/0/attributes/name' } }]
  const { client } = fakeApi([reply(422, { errors })], { schema: blog })
  const error = await failureOf(client.update('people', { id: '9', name: 'A' }))
  expect([error.errors, error.fieldErrors]).toEqual([errors, {}])
})

test.each([[[ref('tags:1'), ref('tags:2')]], [[]], [null]])(
  'an atomic addRelated may have the result %j',
  async (data) => {
    const results = [{ data }, { data: wire('tags:3', { name: 'New' }) }]
    const { client } = fakeApi([{ 'atomic:results': results }], { schema: blog })
    const answer = await client.atomic((tx) => {
      tx.addRelated('articles', { id: '1', tags: ['2'] })
      tx.create('tags', { name: 'New' })
    })
    expect(answer.data.map((one) => one?.id)).toEqual([undefined, '3'])
  },
)
