import * as fc from 'fast-check'
import * as v from 'valibot'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { attr, defineSchema, deserialize, DocumentError } from '../src'
import { documentArbitrary } from '../src/arbitrary'
import { buildDocument, parseRequest } from '../src/server'
import { checkDocument } from '../src/testing'
import { blog } from './blog'
import { connect, mockBlog } from './mock-blog'
import { places, thrownBy } from './thrown'
import { wire } from './wire'

const toUrl = (text) => new URL(text)
const toUrlLater = async (text) => new URL(text)
const encode = String
const thenable = (promise) => ({ then: (...handlers) => promise.then(...handlers) })
const schemaOf = (link) => defineSchema({ sites: { attributes: { link } } })
const body = { data: wire('sites:1', { link: 'nope' }) }

const unhandled = vi.fn()
beforeEach(() => void process.on('unhandledRejection', unhandled.mockClear()))
afterEach(async () => {
  // Node reports a rejection once the microtasks have run.
  await new Promise(setImmediate)
  process.off('unhandledRejection', unhandled)
  expect(unhandled).not.toHaveBeenCalled()
})

describe.each([
  ['a Zod transform that throws', attr.from(z.string().transform(toUrl), { encode })],
  ['a Zod refinement that throws', attr.from(z.string().refine(toUrl))],
  ['a Valibot transform that throws', attr.from(v.pipe(v.string(), v.transform(toUrl)), { encode })],
  [
    'a Valibot transform that rejects',
    attr.from(v.pipeAsync(v.string(), v.transformAsync(toUrlLater)), { encode }),
  ],
  [
    'a validator that gives a thenable',
    attr.from({ '~standard': { validate: (text) => thenable(toUrlLater(text)) } }),
  ],
  ['a decode that throws', attr.custom({ decode: toUrl, encode })],
])('%s', (_, link) => {
  const schema = schemaOf(link)
  const misfit = expect.stringContaining('expected a valid value, got a string')

  test('is a 422 from parseRequest', () => {
    const error = thrownBy(() => parseRequest('sites', body, { schema }))
    expect(places(error)).toEqual(['422 /data/attributes/link'])
    expect(error.errors[0].detail).toEqual(misfit)
    expect(error.errors[0].detail).not.toContain('is asynchronous')
  })

  test('is a 422 from the mock', async () => {
    const answer = await connect({ schema }).send('POST', '/sites', body)
    expect(answer).toMatchObject({ status: 422, errors: [{ detail: misfit }] })
  })

  test('leaves the value as sent on a read, which strict refuses', () => {
    const log = vi.fn()
    expect(deserialize(body, { schema, log }).data.link).toBe('nope')
    expect(log).toHaveBeenCalledWith(expect.objectContaining({ message: misfit }))
    expect(() => deserialize(body, { schema, strict: true })).toThrow(DocumentError)
  })

  test('is a finding of checkDocument, in a generated document too', () => {
    const options = { many: false, attributes: { sites: { link: fc.constant('nope') } } }
    const [generated] = fc.sample(documentArbitrary(schema, 'sites', options), { seed: 1, numRuns: 1 })
    for (const document of [body, generated])
      expect(checkDocument(document, { schema })).toEqual([
        { pointer: '/data/attributes/link', message: misfit },
      ])
  })
})

test.each([
  ['a decode', attr.custom({ decode: toUrlLater, encode })],
  ['a decode, as a thenable,', attr.custom({ decode: (text) => thenable(toUrlLater(text)), encode })],
  ['a synchronous Valibot transform', attr.from(v.pipe(v.string(), v.transform(toUrlLater)), { encode })],
])('the promise that %s returns is the value, and rejects only for whoever awaits it', async (_, link) => {
  const schema = schemaOf(link)
  parseRequest('sites', body, { schema })
  checkDocument(body, { schema })
  await expect(Promise.resolve(deserialize(body, { schema, strict: true }).data.link)).rejects.toThrow(
    'Invalid URL',
  )
})

test('a promise that a later step of Valibot refuses does not fit', () => {
  const schema = schemaOf(attr.from(v.pipe(v.string(), v.transform(toUrlLater), v.string())))
  expect(thrownBy(() => parseRequest('sites', body, { schema })).status).toBe(422)
})

test('an encode that rejects does not end a run of generators', () => {
  const schema = schemaOf(attr.custom({ decode: String, encode: toUrlLater }))
  const options = { many: false, attributes: { sites: { link: fc.constant('nope') } } }
  expect(fc.sample(documentArbitrary(schema, 'sites', options), { seed: 1, numRuns: 2 })).toHaveLength(2)
})

test("the mock's validate and buildDocument's resolve are refused when they reject", async () => {
  const { send } = mockBlog({ validate: { tags: () => toUrlLater('nope') } })
  const answer = await send('PATCH', '/tags/1', { data: wire('tags:1') })
  expect(answer.errors[0].detail).toContain('must not be async')
  const options = { schema: blog, include: ['author'], resolve: () => toUrlLater('nope') }
  expect(() => buildDocument('articles', { id: 1, author: 1 }, options)).toThrow('must not be async')
})
