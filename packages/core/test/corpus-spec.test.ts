import addFormats from 'ajv-formats'
import Ajv from 'ajv/dist/2020'
import { expect, test } from 'vitest'
import {
  createStore,
  deserialize,
  DocumentError,
  JsonApiError,
  normalize,
  parseDocument,
  serialize,
  serializeLinkage,
} from '../src'
import { blog } from './blog'
import { corpusBytes, corpusFiles, corpusJson, describeCorpus } from './corpus'
import { failureOf, fakeApi, reply } from './fake-api'
import { article, ref, wire } from './wire'

/** What a client cannot read, and where. "Invalid" binds servers, so the other invalid documents are read. */
const REFUSED = {
  'response/invalid/data/data_can_not_be_a_string.json': '/data',
  'response/invalid/data/data_can_not_be_array_of_string.json': '/data/0',
  'response/invalid/included/included_member_must_be_collection.json': '/included',
  'response/invalid/relationships/linkage_must_be_object.json': '/data/relationships/author/data',
  'response/invalid/resource/resource_must_have_id_member.json': '/data/id',
  'response/invalid/resource/resource_must_have_type_member.json': '/data/type',
  'response/invalid/resource/type_must_be_string.json': '/data/type',
  'response/invalid/resource/type_must_not_be_empty.json': '/data/type',
  'response/invalid/resource_identifier/resource_must_have_id_member.json': '/data/id',
  'response/invalid/resource_identifier/resource_must_have_type_member.json': '/data/type',
  'response/invalid/resource_identifier/type_must_be_string.json': '/data/type',
  'response/invalid/resource_identifier/type_must_not_be_empty.json': '/data/type',
  'response/invalid/top-level/invalid_root.json': '',
  'response/invalid/top-level/no_mandatory_top_level_members.json': '',
}

const list = (value) => [value ?? []].flat()
const identify = ({ type, id }) => ({ type, id: String(id) })
const keyOf = ({ type, id }) => `${type}:${id}`
const fieldsOf = (members) =>
  typeof members === 'object'
    ? Object.entries(members).filter(([name]) => !['type', 'id'].includes(name))
    : []

/** The flat resource that a wire object stands for, worked out without the library. */
function flatten(resource) {
  const linkage = fieldsOf(resource.relationships)
    .filter(([, { data }]) => data !== undefined)
    .map(([name, { data }]) => [name, Array.isArray(data) ? data.map(identify) : data && identify(data)])
  return { ...identify(resource), ...Object.fromEntries([...fieldsOf(resource.attributes), ...linkage]) }
}

const readers = (bytes) => [
  () => deserialize(bytes),
  () => normalize(bytes),
  () => createStore().ingest(bytes),
  () => fakeApi([reply(200, bytes)]).client.request('GET', 'articles'),
]

describeCorpus('the test documents of the specification', () => {
  const files = corpusFiles('spec/tests').map((path) => [path, corpusJson(`spec/tests/${path}`)])
  const bytesOf = (path) => corpusBytes(`spec/tests/${path}`)
  const requests = files.filter(([path]) => path.startsWith('request/'))
  const responses = files.filter(([path]) => path.startsWith('response/') && !(path in REFUSED))
  const hasIds = ([, { data }]) => list(data).every(({ id }) => id !== undefined)

  test.each(Object.entries(REFUSED))('%s is refused at "%s"', async (path, pointer) => {
    for (const read of readers(bytesOf(path))) {
      const error = await failureOf(read)
      expect(error).toBeInstanceOf(DocumentError)
      expect(error.pointer).toBe(pointer)
    }
  })

  test.each(requests.filter((file) => !hasIds(file)))('%s is no response, as it has no id', async (path) => {
    expect((await failureOf(() => parseDocument(bytesOf(path)))).pointer).toBe('/data/id')
  })

  test.each(responses.filter(([, json]) => json.errors))(
    '%s is thrown with its words',
    async (path, json) => {
      const words = list(json.errors).map((error) => error.detail ?? error.title ?? error)
      expect(parseDocument(bytesOf(path)).errors).toHaveLength(words.length)
      for (const read of readers(bytesOf(path))) {
        const error = await failureOf(read)
        expect(error).toBeInstanceOf(JsonApiError)
        for (const text of words.filter((word) => typeof word === 'string'))
          expect(error.message).toContain(text)
      }
    },
  )

  test.each([...responses.filter(([, json]) => !json.errors), ...requests.filter(hasIds)])(
    '%s is read',
    async (path, json) => {
      const unique = (resources) => [...new Map(list(resources).map((one) => [keyOf(one), one])).values()]
      const rows = unique(json.data).map(flatten)
      const data = Array.isArray(json.data) ? rows : json.data && rows[0]
      const included = unique(json.included).map(flatten)
      const meta = Array.isArray(json.meta) ? undefined : json.meta

      const bytes = bytesOf(path)
      const { client } = fakeApi([reply(200, bytes)])
      for (const result of [deserialize(bytes, { include: [] }), await client.request('GET', 'articles')])
        expect([result.data, result.included, result.meta]).toEqual([data, included, meta])
      const store = createStore()
      expect(store.select(store.ingest(bytes).data).get()).toEqual(data)
    },
  )
})

describeCorpus('the request schemas of the specification', () => {
  const ajv = new Ajv({ strict: false, schemas: [corpusJson('spec/schema.json')] })
  addFormats(ajv)
  const [create, update, relate] = ['create_resource', 'update_resource', 'update_relationship'].map(
    (name) => {
      const validate = ajv.compile(corpusJson(`spec/schema_${name}.json`))
      return (document) => (validate(JSON.parse(JSON.stringify(document))) ? [] : validate.errors)
    },
  )
  const options = { schema: blog, keys: 'kebab' }
  const input = {
    title: 'Hi',
    publishedAt: new Date(0),
    author: '9',
    tags: ['1', ref('tags:2')],
    comments: [],
  }

  test.each(corpusFiles('spec/tests/request'))('judge %s as the specification does', (path) => {
    const check = path.startsWith('relationship') ? relate : path.includes('/create/') ? create : update
    expect(check(corpusJson(`spec/tests/request/${path}`)).length > 0).toBe(path.includes('/invalid/'))
  })

  test('pass what serialize and serializeLinkage write', () => {
    const read = deserialize({ data: article('1', {}, { author: 'people:9' }) }, { schema: blog }).data
    expect(create(serialize('articles', input, options))).toEqual([])
    expect(create(serialize('articles', { title: 'Hi', author: ref('people:9') }))).toEqual([])
    expect(update(serialize('articles', { id: '1', body: null, author: null }, options))).toEqual([])
    expect(update(serialize('articles', read, options))).toEqual([])
    for (const targets of [null, [], read, [read, ref('articles:2')]])
      expect(relate(serializeLinkage(targets))).toEqual([])
  })

  test('pass what the client sends', async () => {
    const { client, requests } = fakeApi(() => ({ data: wire('articles:1') }), options)
    await client.create('articles', { ...input, $raw: { meta: { draft: true } } })
    await client.create('articles', { ...input, id: '1' })
    await client.update('articles', { ...input, id: '1' })
    await client.update('articles', { id: '1' })
    await client.addRelated('articles', { id: '1', tags: ['1'] })
    await client.removeRelated('articles', { id: '1', tags: ['1'] })
    await client.replaceRelated('articles', { id: '1', author: null })
    const checks = [create, create, update, update, relate, relate, relate]
    expect(checks.flatMap((check, index) => check(requests[index].body))).toEqual([])
  })
})
