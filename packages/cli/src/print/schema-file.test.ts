import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
import { typeErrorsOf } from '../../test/compiler'
import {
  articlesWith,
  listing,
  NUMBER,
  object,
  one,
  openApi,
  resource,
  STRING,
} from '../../test/descriptions'

it('writes a file as a person would', async () => {
  const attributes = {
    title: { ...STRING, description: 'The headline,\nin plain text.' },
    'published-at': { type: ['string', 'null'], format: 'date-time', deprecated: true },
    cover: object({ url: STRING, width: { ...NUMBER, description: 'In pixels.' } }),
  }
  const article = { ...resource('article', attributes, { author: one('people') }), description: 'A post.' }
  expect((await generate(openApi({ '/articles': listing(article) }))).file).toBe(
    `// Written by \`sideload generate\`, which overwrites any edit.
// To add to the schema, spread \`types\` into a \`defineSchema\` of your own.

import { attr, defineSchema, toOne } from '@sideload/core'

export const types = {
  /** A post. */
  article: {
    path: 'articles',
    attributes: {
      /** The headline, in plain text. */
      title: attr.string(),
      /** @deprecated */
      publishedAt: attr.date({ nullable: true }),
      cover: attr.json().as<ArticleCover>(),
    },
    relationships: {
      author: toOne('people'),
    },
  },
  // Check: no fields or route were found
  people: {},
} as const

export const schema = defineSchema(types)

export const keys = 'kebab' as const

export interface ArticleCover {
  url: string
  /** In pixels. */
  width: number
}
`,
  )
})

const stringsNamed = (...keys) => articlesWith(Object.fromEntries(keys.map((key) => [key, STRING])))

it.each([
  [
    'as-is',
    ['firstName', 'coverURL', 'a_b'],
    { firstName: 'string', coverURL: 'string', aB: 'string key=a_b' },
  ],
  ['snake', ['first_name', 'line_1'], { firstName: 'string', line1: 'string key=line_1' }],
  ['kebab', ['first-name', 'ZIP'], { firstName: 'string', zip: 'string key=ZIP' }],
  ['as-is', ['id', 'type'], { articleId: 'string key=id', articleType: 'string key=type' }],
  ['as-is', ['type', 'articleType'], { typeField: 'string key=type', articleType: 'string' }],
  ['snake', ['_to_do', 'to_do'], { toDoField: 'string key=_to_do', toDo: 'string' }],
])('chooses the keys %s for %j', async (keys, wireNames, fields) => {
  const generated = await generate(stringsNamed(...wireNames))
  expect([generated.keys, fieldsOf(generated.types.articles)]).toEqual([keys, fields])
})

it('drops a description that stands on everything', async () => {
  const attributes = Object.fromEntries(
    [...'abcde'].map((key) => [key, { ...STRING, description: 'A field.' }]),
  )
  expect((await generate(articlesWith(attributes))).file).not.toContain('A field.')
})

it('keeps any text of an input as text', async () => {
  const texts = [
    '*/ throw 1 /*',
    "'); throw 1; ('",
    '\\',
    '`${throw}`',
    'a\nthrow 1\u2028throw 2\r',
    '\u202e\u001b[2J',
    '__proto__',
    'x @ts-expect-error',
    '**// throw 1',
  ]
  const paths = Object.fromEntries(
    texts.map((text, index) => {
      const nested = {
        ...object({ [text]: { ...STRING, description: text } }),
        description: '@ts-expect-error',
      }
      const attributes = { [text]: { enum: [text, 'b'], description: text }, nested }
      const type = { ...resource(text, attributes, { [`to ${text}`]: one(text) }), description: text }
      return [`/${index}/${text}`, listing(type)]
    }),
  )
  const { file, types, report } = await generate(openApi(paths))

  expect(Object.keys(types).sort()).toEqual(texts.toSorted())
  for (const text of texts) expect(Object.values(types[text].relationships)[0].targets).toEqual([text])
  expect((file + report).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u)
  expect(typeErrorsOf({ 'schema.ts': file })).toEqual([])
})
