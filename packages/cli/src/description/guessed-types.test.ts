import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
import {
  answering,
  arrayOf,
  listing,
  NUMBER,
  object,
  one,
  openApi,
  ref,
  resource,
  STRING,
  taking,
} from '../../test/descriptions'

const typesOf = async (...inputs) => Object.keys((await generate(...inputs)).types)

it.each([
  ['a const', { const: 'person' }],
  ['an enum behind allOf', { allOf: [STRING, { enum: ['person'] }] }],
  ['a pattern', { type: 'string', pattern: '^person$' }],
  ['a default', { type: 'string', default: 'person' }],
  ['an example', { type: 'string', example: 'person' }],
  ['a description', { type: 'string', description: "The resource's type. Always `person`." }],
])('takes the name of a type from %s', async (_, type) => {
  expect(await typesOf(openApi({ '/users': listing(resource(type)) }))).toEqual(['person'])
})

it('takes the name from a discriminator, and not from an example that every resource has', async () => {
  const type = { type: 'string', example: 'songs' }
  const mapping = { discs: '#/components/schemas/A', songs: 'B' }
  const schemas = {
    A: resource(type),
    B: resource(type),
    Any: { discriminator: { propertyName: 'type', mapping } },
  }
  const { types } = await generate(openApi({ '/a': listing(ref('A')), '/b': listing(ref('B')) }, schemas))
  expect(types).toMatchObject({ discs: { path: 'a' }, songs: { path: 'b' } })
})

it('goes by the route where an example has been copied from another type', async () => {
  const copied = () => listing(resource({ type: 'string', example: 'authors' }))
  const { types, report } = await generate(openApi({ '/authors': copied(), '/books': copied() }))
  expect(Object.keys(types)).toEqual(['authors', 'books'])
  expect(report).toContain('taken from its route: books')
})

it('picks the type that a route is named after from an enum of all types', async () => {
  const all = { enum: ['cats', 'dogs'] }
  const paths = { '/cats': listing(resource(all, { lives: NUMBER })), '/dogs': listing(resource(all)) }
  const { types } = await generate(openApi(paths))
  expect([fieldsOf(types.cats), fieldsOf(types.dogs)]).toEqual([{ lives: 'number' }, { name: 'string' }])
})

const untyped = resource(STRING)

it.each([
  ['the request of its route', { '/stops': { ...listing(untyped), post: taking(resource('stop')) } }],
  [
    'a fieldset parameter',
    { '/stops': listing(untyped, { parameters: [{ in: 'query', name: 'fields[stop]' }] }) },
  ],
])('takes the spelling of a type from %s', async (_, paths) => {
  expect(await typesOf(openApi(paths))).toEqual(['stop'])
})

it('takes the spelling of a type from a relationship, a sample, or the name of its JSON:API form', async () => {
  const stops = { '/stops': listing(untyped) }
  const trips = { '/trips': listing(resource('trip', {}, { last: one('stop') })) }
  expect(await typesOf(openApi({ ...stops, ...trips }))).toEqual(['stop', 'trip'])
  expect(await typesOf(openApi(stops), { data: { type: 'Stop', id: '1' } })).toEqual(['Stop'])

  const get = {
    responses: { 200: { content: { 'application/vnd.api+json': { schema: ref('Stop.jsonapi-read') } } } },
  }
  const schemas = { 'Stop.jsonapi-read': object({ data: untyped }) }
  expect(await typesOf(openApi({ '/stops/{id}': { get } }, schemas))).toEqual(['Stop'])
})

it('keeps the name of a schema where it answers for a relationship', async () => {
  const paths = { '/teams/{id}/members': listing(ref('Person')), '/people': listing(ref('Person')) }
  expect(await typesOf(openApi(paths, { Person: untyped }))).toEqual(['people'])
})

it('reads a description that has only example responses', async () => {
  const books = [{ type: 'books', id: '1', attributes: { pages: 10 }, relationships: { by: { data: null } } }]
  const showing = (media) => ({ get: { responses: { 200: { content: { 'application/json': media } } } } })
  const { types } = await generate(
    openApi({
      '/v1/books': showing({ schema: object({ data: { example: books } }) }),
      '/v1/books/{id}/by': showing({ examples: { one: { value: { data: { type: 'people', id: '1' } } } } }),
    }),
  )
  expect(types.books.path).toBe('v1/books')
  expect(fieldsOf(types.books)).toEqual({ pages: 'number', by: 'toOne people' })
})

it('reads Swagger 2.0, also where the envelope is left out', async () => {
  const pet = resource('pets', { name: STRING, age: { ...NUMBER, 'x-nullable': true }, born: STRING })
  const body = { in: 'body', schema: object({ data: resource('pets', { name: STRING, age: NUMBER }) }) }
  const { types, report } = await generate({
    swagger: '2.0',
    host: 'pets.example',
    basePath: '/v2',
    paths: {
      '/pets': {
        get: { responses: { 200: { schema: arrayOf({ $ref: '#/definitions/Pet' }) } } },
        post: { parameters: [body], responses: {} },
      },
    },
    definitions: { Pet: pet },
  })
  expect(fieldsOf(types.pets)).toEqual({ name: 'string', age: 'number nullable', born: 'string readOnly' })
  expect(report).toContain("baseUrl: 'https://pets.example/v2'")
})

it("reads Drupal's schema of a type, with its route, its timestamps and the ids that the server sets", async () => {
  const attributes = { drupal_internal__nid: NUMBER, created: { type: 'number', format: 'utc-millisec' } }
  const { types, report } = await generate({
    $id: 'https://cms.example/jsonapi/node/page/resource/schema',
    allOf: [
      resource({ $ref: '#definitions/type' }, attributes, { uid: one({ oneOf: [{ const: 'user--user' }] }) }),
      { $ref: 'https://jsonapi.org/schema#/definitions/resource' },
    ],
    definitions: { type: { const: 'node--page' } },
  })
  expect(types['node--page'].path).toBe('node/page')
  expect(fieldsOf(types['node--page'])).toEqual({
    drupalInternalNid: 'number key=drupal_internal__nid readOnly',
    created: 'unix',
    uid: 'toOne user--user',
  })
  expect(report).not.toContain('Skipped')
})

it('leaves out what is only dressed as a resource, and says so', async () => {
  const paths = {
    '/jobs/{id}': { get: answering(resource('jobs')) },
    '/jobs/{id}/restart': { post: taking(resource('restart-options')) },
  }
  const { types, report } = await generate(openApi(paths, { Unused: resource('leftovers') }))
  expect(Object.keys(types)).toEqual(['jobs'])
  expect(report).toContain('Only the request of an action has this type: restart-options')
  expect(report).toContain('No route or relationship uses this type: leftovers')
})
