import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
import { typeErrorsOf } from '../../test/compiler'
import { arrayOf, articlesWith, NUMBER, object, ref, STRING } from '../../test/descriptions'

it.each([
  [{ type: 'integer' }, 'attr.number()'],
  [{ type: 'string', format: 'date-time' }, 'attr.date()'],
  [{ type: 'string', format: 'date' }, 'attr.day()'],
  [{ type: 'string', format: 'uri' }, 'attr.url()'],
  [{ type: 'integer', format: 'unix-time' }, "attr.date({ format: 'unix' })"],
  [{ enum: ['on', 'off'] }, "attr.string().as<'on' | 'off'>()"],
  [{ enum: [1, 2, null] }, 'attr.number({ nullable: true }).as<1 | 2>()'],
  [{ oneOf: [{ const: 'a' }, { const: 'b' }] }, "attr.string().as<'a' | 'b'>()"],
  [{ type: 'string', enum: [1, 2] }, 'attr.string()'],
  [{ type: ['string', 'null'] }, 'attr.string({ nullable: true })'],
  [{ allOf: [STRING], nullable: true }, 'attr.string({ nullable: true })'],
  [{ anyOf: [NUMBER, { type: 'null' }] }, 'attr.number({ nullable: true })'],
  [{ anyOf: [NUMBER, STRING] }, 'attr.json().as<number | string>()'],
  [{}, 'attr.json()'],
  [{ oneOf: [] }, 'attr.json()'],
  [arrayOf({ type: ['string', 'null'] }), 'attr.json().as<(string | null)[]>()'],
  [object({ x: NUMBER, 'y-z': STRING }, ['x']), "attr.json().as<{ x: number; 'y-z'?: string }>()"],
  [{ type: 'object', additionalProperties: NUMBER }, 'attr.json().as<Record<string, number>>()'],
  [object({ at: { type: 'string', format: 'date-time' } }), 'attr.json().as<{ at: string }>()'],
  [{ type: 'madeUp', properties: { x: NUMBER } }, 'attr.json().as<{ x?: number }>()'],
])('declares %j as %s', async (schema, declaration) => {
  expect((await generate(articlesWith({ value: schema }))).file).toContain(` value: ${declaration},\n`)
})

it('keeps null apart from a named schema that allows it', async () => {
  const schemas = { State: { enum: ['a', 'b'], nullable: true } }
  const { file, types } = await generate(articlesWith({ state: ref('State') }, schemas))
  expect(fieldsOf(types.articles)).toEqual({ state: 'string nullable' })
  expect(file).toContain("export type State = 'a' | 'b'\n")
})

it('writes schemas that contain themselves, or have the names of globals, as types that compile', async () => {
  const schemas = {
    Tree: object({ children: arrayOf(ref('Tree')), extra: { allOf: [ref('Tree'), object({ x: NUMBER })] } }),
    Json: { oneOf: [STRING, arrayOf(ref('Json')), { type: 'object', additionalProperties: ref('Json') }] },
    Pet: { ...object({ name: STRING }), oneOf: [ref('Cat'), ref('Dog')] },
    Cat: { allOf: [ref('Pet'), object({ lives: NUMBER })] },
    Dog: { allOf: [ref('Pet'), object({ tricks: arrayOf(STRING) })] },
    Either: { ...object({ a: STRING, b: STRING }, []), anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    Odd: { oneOf: [ref('Even'), NUMBER] },
    Even: { oneOf: [ref('Odd'), STRING] },
    Record: object({ free: { type: 'object' } }),
    '2fa': object({ codes: arrayOf({ anyOf: [object({ a: { enum: [1, 2] } }), STRING] }) }),
  }
  const attributes = Object.fromEntries(Object.keys(schemas).map((name) => [name, ref(name)]))
  const { file } = await generate(articlesWith(attributes, schemas))
  const use = `
    import type { Resource } from '@sideload/core'
    import type { schema } from './schema'

    declare const article: Resource<typeof schema, 'articles'>
    export const deep: number | undefined = article.tree.children[0]?.children[0]?.extra.x
    export const lives: number | string = 'lives' in article.pet ? article.pet.lives : article.pet.name
    export const either: string | undefined = article.either.a
    export const even: number | string = article.even
    // @ts-expect-error It is not any value.
    export const json: typeof article.json = { list: [true] }`
  expect(typeErrorsOf({ 'schema.ts': file, 'use.ts': use })).toEqual([])
})

it.each([
  ['patternProperties', { type: 'object', patternProperties: { '^x': NUMBER } }, 'Record<string, number>'],
  ['unevaluatedProperties', { type: 'object', unevaluatedProperties: NUMBER }, 'Record<string, number>'],
  ['a property that is `false`', object({ a: NUMBER, b: false }), '{ a: number }'],
  [
    'then and else',
    { ...object({ a: NUMBER }), if: {}, then: object({ b: NUMBER }), else: object({ b: STRING }) },
    '{ a: number; b?: number | string }',
  ],
  [
    'dependentSchemas',
    { ...object({ a: NUMBER }), dependentSchemas: { a: object({ b: STRING }) } },
    '{ a: number; b?: string }',
  ],
])('reads an object with %s', async (_, value, type) => {
  expect((await generate(articlesWith({ value }))).file).toContain(`value: attr.json().as<${type}>(),`)
})
