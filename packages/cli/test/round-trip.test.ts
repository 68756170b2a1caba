import { attr, defineSchema, toMany, toOne } from '@sideload/core'
import { toOpenApi } from '@sideload/core/server'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { keyFormatter } from '../../core/src/schema/keys'
import { compileShapes } from '../../core/src/schema/shapes'
import { generate } from './command'

const TYPES = ['articles', 'person', 'blog-posts', 'node--page', 'LineItem', 'a b', 'constructor', 'data']
const ATTRIBUTES = ['title', 'publishedAt', 'coverURL', 'line1', 'x', 'data', 'links', 'toString', 'größe']
const RELATIONSHIPS = ['author', 'articles', 'relatedItems', 'parent', 'person']
const KINDS = ['string', 'number', 'boolean', 'date', 'unix', 'day', 'url', 'json']

const sometimes = fc.integer({ min: 0, max: 3 }).map((number) => number === 0)
const someOf = (names, field) => fc.dictionary(fc.constantFrom(...names), field, { noNullPrototype: true })

const attribute = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    nullable: sometimes,
    optional: sometimes,
    version: sometimes,
    access: fc.constantFrom({}, {}, { readOnly: true }, { writeOnly: true }),
  })
  .map(({ kind, version, access, ...flags }) => {
    const options = {
      ...flags,
      ...access,
      version: version && ['string', 'number', 'date', 'unix'].includes(kind),
    }
    return kind === 'unix' ? attr.date({ ...options, format: 'unix' }) : attr[kind](options)
  })

const relationship = (types) =>
  fc
    .tuple(fc.constantFrom(toOne, toMany), fc.subarray(types), sometimes)
    .map(([declare, targets, readOnly]) =>
      targets.length > 0 ? declare(targets, { readOnly }) : declare({ readOnly }),
    )

const declaration = (types, index) =>
  fc.record({
    attributes: someOf(ATTRIBUTES, attribute),
    relationships: someOf(RELATIONSHIPS, relationship(types)),
    hasTypeAttribute: sometimes,
    path: fc.constantFrom(undefined, `v2/things${index}`, `things${index}/`),
    base: index === 0 ? fc.constant(undefined) : fc.option(fc.nat(index - 1), { nil: undefined, freq: 2 }),
    sharesPath: sometimes,
  })

const schemas = fc.shuffledSubarray(TYPES, { minLength: 1, maxLength: 5 }).chain((names) =>
  fc.tuple(...names.map((_, index) => declaration(names, index))).map((drafts) => {
    const types = []
    for (const { attributes, relationships, hasTypeAttribute, path, base, sharesPath } of drafts) {
      types.push({
        attributes: { ...attributes, ...(hasTypeAttribute && { kind: attr.string({ key: 'type' }) }) },
        relationships,
        path: sharesPath ? (types[base]?.path ?? path) : path,
        subtypes: names.filter((_, other) => drafts[other].base === types.length),
      })
    }
    return defineSchema(Object.fromEntries(names.map((name, index) => [name, types[index]])))
  }),
)

/** All that a schema means on the wire and to the compiler, but for the names that the app uses. */
function meaningOf(schema, keys) {
  const fieldOf = ({ codec, options, targets, isLoose, many }) => {
    const is = (flag) => options[flag] === true
    if (!codec) return { many, targets: isLoose ? 'any' : targets.toSorted(), readOnly: is('readOnly') }
    const isLeftOutOfCreate = ['optional', 'nullable', 'readOnly', 'version'].some(is)
    return {
      kind: codec.kind,
      flags: ['nullable', 'readOnly', 'writeOnly', 'version'].filter(is),
      isLeftOutOfCreate,
      mayBeUndefined: !is('writeOnly') && (is('optional') || is('readOnly')),
    }
  }
  return new Map(
    [...compileShapes(schema, keyFormatter(keys))].map(([type, { path = type, lineage, byKey }]) => [
      type,
      {
        path: decodeURI(path),
        lineage,
        fields: new Map([...byKey].map(([key, field]) => [key, fieldOf(field)])),
      },
    ]),
  )
}

it('gets an equivalent schema back from what toOpenApi describes', async () => {
  const formats = fc.constantFrom('as-is', 'kebab', 'snake')
  await fc.assert(
    fc.asyncProperty(schemas, formats, fc.constantFrom(undefined, '/api'), async (schema, keys, baseUrl) => {
      const generated = await generate(
        toOpenApi(schema, { keys, baseUrl, info: { title: 'Any', version: '1' } }),
      )
      expect(meaningOf(generated.schema, generated.keys)).toEqual(meaningOf(schema, keys))
    }),
    { seed: 1, numRuns: Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 60) },
  )
})
