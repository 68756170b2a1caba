import { attr, defineSchema, toMany, toOne } from '@sideload/core'
import { toOpenApi } from '@sideload/core/server'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { exportsOf, folderWith, sideload } from './command'
import { harOf } from './descriptions'

const schema = defineSchema({
  posts: { subtypes: ['polls'], attributes: { at: attr.date() }, relationships: { by: toOne('people') } },
  polls: { attributes: { open: attr.boolean({ nullable: true }) } },
  people: { relationships: { posts: toMany('posts') } },
})

const by = { data: { type: 'people', id: '2' }, links: { related: '/posts/1/by' } }
const post = {
  type: 'posts',
  id: '1',
  attributes: { at: { x: [1] } },
  relationships: { by },
  links: { self: '/posts/1' },
}
const response = { data: [post], included: [{ type: 'people', id: '2' }], links: { self: '/posts' } }

const INPUTS = [
  toOpenApi(schema, { baseUrl: '/api', info: { title: 'Any', version: '1' } }),
  response,
  {
    resources: [
      {
        name: 'PostResource',
        type: 'posts',
        children: ['PostResource'],
        attributes: { at: { type: 'array_of_dates', readable: true } },
        filters: { at: { type: 'string', operators: ['eq'], allow: ['a'] } },
        relationships: { next: { type: 'has_one', resource: 'PostResource' } },
      },
    ],
    endpoints: { '/posts': { actions: { index: { resource: 'PostResource' } } } },
  },
  harOf(['https://a.example/posts', response]),
]

const STRANGE = [
  null,
  true,
  0,
  '',
  'x',
  '%',
  '//',
  [],
  [null],
  {},
  { $ref: '#' },
  { $ref: 7 },
  { type: [] },
  undefined,
]

/** Every place in a value, as its holder and its key. */
const placesIn = (value) =>
  Object.entries(value).flatMap(([key, inner]) => [
    [value, key],
    ...(inner instanceof Object ? placesIn(inner) : []),
  ])

it('gives a valid schema or a message, whatever part of an input is of the wrong kind', async () => {
  const damages = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...STRANGE)), {
    minLength: 1,
    maxLength: 8,
  })
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...INPUTS), damages, async (original, changes) => {
      const input = structuredClone(original)
      const places = placesIn(input)
      for (const [index, value] of changes) {
        const [holder, key] = places[index % places.length]
        holder[key] = value
      }
      const { status, stdout, stderr } = await sideload(['generate', 'input'], folderWith({ input }))
      if (status === 0) expect(exportsOf(stdout).schema.types).not.toEqual({})
      else expect(stderr).toMatch(/^sideload: input: /)
    }),
    { seed: 1, numRuns: Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 60) },
  )
})
