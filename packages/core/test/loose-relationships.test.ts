import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { attr, createClient, defineSchema, deserialize, serialize, toMany, toOne } from '../src'
import { documentArbitrary, resourceArbitrary } from '../src/arbitrary'
import { buildDocument, parseQuery, parseRequest, toOpenApi } from '../src/server'
import { checkDocument, createMockApi } from '../src/testing'

const schema = defineSchema({
  notes: { relationships: { subject: toOne(), mentions: toMany({ key: 'refs' }) } },
  people: {
    attributes: { name: attr.string({ key: 'full_name' }) },
    relationships: { boss: toOne('people') },
  },
})

const wiki = { type: 'wikis', id: '7' }
const ann = { type: 'people', id: '9' }
const note = {
  type: 'notes',
  id: '1',
  relationships: { subject: { data: wiki }, refs: { data: [ann, wiki] } },
}
const included = [
  { ...wiki, attributes: { title: 'Home' }, relationships: { editor: { data: ann } } },
  { ...ann, attributes: { full_name: 'Ann' } },
]

describe('a relationship with no target', () => {
  test('holds identifiers of any type, with no warning', () => {
    const log = vi.fn()
    const { data } = deserialize({ data: note }, { schema, log, strict: true })
    expect(data).toEqual({ type: 'notes', id: '1', subject: wiki, mentions: [ann, wiki] })
    expect(log).not.toHaveBeenCalled()
  })

  test('is included with any further steps', async () => {
    const fetch = vi.fn(async () => Response.json({ data: note, included }))
    const client = createClient({ baseUrl: '/api', schema, fetch })
    const { data } = await client.get('notes', '1', { include: ['subject.editor', 'mentions'] })
    expect(decodeURIComponent(fetch.mock.calls[0][0])).toBe('/api/notes/1?include=subject.editor,refs')
    expect(data.subject).toMatchObject({ title: 'Home', editor: { name: 'Ann' } })
    expect(data.mentions).toMatchObject([{ name: 'Ann' }, { title: 'Home' }])
    await expect(client.get('notes', '1', { include: ['subjet.editor'] })).rejects.toThrow('"subjet"')
  })

  test('is read from its related route, with any include', async () => {
    const fetch = async () => Response.json({ data: included[0], included: [included[1]] })
    const client = createClient({ baseUrl: '/api', schema, fetch })
    const { data } = await client.related('notes', '1', 'subject', { include: ['editor'] })
    expect(data).toMatchObject({ title: 'Home', editor: { name: 'Ann' } })
  })

  test('is written with identifiers or resources, and no bare id', () => {
    const input = { id: '1', subject: { ...wiki, title: 'Home' }, mentions: [ann, wiki] }
    expect(serialize('notes', input, { schema })).toEqual({ data: note })
    const alone = defineSchema({ notes: { relationships: { subject: toOne() } } })
    expect(() => serialize('notes', { subject: '7' }, { schema: alone })).toThrow(
      'an identifier with type and id',
    )
  })

  test('takes only identifiers from an attribute', () => {
    const derived = defineSchema({ notes: { relationships: { all: toMany({ from: () => [wiki, '8'] }) } } })
    expect(deserialize({ data: { type: 'notes', id: '1' } }, { schema: derived }).data.all).toEqual([wiki])
  })

  test('has no inverse, from either side', () => {
    expect(() => defineSchema({ a: { relationships: { b: toOne({ inverse: 'b' }) } } })).toThrow(
      'Schema: a.b has an inverse but no target: name its target types, or drop the inverse',
    )
    expect(() =>
      defineSchema({ a: { relationships: { b: toOne(), c: toMany('a', { inverse: 'b' }) } } }),
    ).toThrow('Schema: a.c has the inverse a.b, which is no relationship to a')
  })
})

describe('on a server, a relationship with no target', () => {
  test('links to any type, and includes the declared ones', () => {
    const source = { id: '1', subject: { ...wiki, title: 'Home' }, mentions: [{ ...ann, name: 'Ann' }, wiki] }
    const document = buildDocument('notes', source, { schema, include: ['subject', 'mentions'] })
    expect(document).toMatchObject({ data: note, included: [included[1]] })
    expect(() => buildDocument('notes', { id: '1', subject: '7' }, { schema })).toThrow(
      'an object with a type',
    )
  })

  test('is parsed in requests and in include', () => {
    expect(parseRequest('notes', { data: note }, { schema })).toEqual({
      id: '1',
      subject: wiki,
      mentions: [ann, wiki],
    })
    expect(parseQuery('/notes?include=refs.boss', { schema, type: 'notes' }).include).toEqual([
      'mentions.boss',
    ])
  })

  test('is any identifier in OpenAPI', () => {
    const { components } = toOpenApi(schema, { info: { title: 'Notes', version: '1' } })
    const { refs } = components.schemas['notes.resource'].properties.relationships.properties
    expect(refs.properties.data.items).toMatchObject({ type: 'object', required: ['type', 'id'] })
  })

  test('is served by the mock API, and loses a deleted target', async () => {
    const api = createMockApi({ schema, baseUrl: '/api', data: { people: [{ id: '9', name: 'Ann' }] } })
    const client = createClient({ baseUrl: '/api', schema, fetch: api.fetch })
    const { id } = (await client.create('notes', { subject: ann })).data
    expect((await client.get('notes', id, { include: ['subject'] })).data.subject.name).toBe('Ann')
    expect((await client.related('notes', id, 'subject')).data.name).toBe('Ann')
    await client.delete('people', { id: '9' })
    expect((await client.get('notes', id)).data.subject).toBeNull()
  })

  test('is generated with declared types', () => {
    for (const { mentions } of fc.sample(resourceArbitrary(schema, 'notes'), { numRuns: 20, seed: 1 }))
      expect(mentions.filter(({ type }) => !(type in schema.types))).toEqual([])
    const documents = documentArbitrary(schema, 'notes', { include: ['subject'] })
    for (const document of fc.sample(documents, { numRuns: 20, seed: 1 }))
      expect(checkDocument(document, { schema })).toEqual([])
  })
})
