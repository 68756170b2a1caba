import { deserialize } from '@sideload/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { generate } from '../../test/command'
import { articlesWith, NUMBER, object, sampleWith, STRING } from '../../test/descriptions'

it.each([
  [['2020-01-02', '1999-12-31'], 'attr.day()'],
  [['2020-01-02T03:04:05+01:00', null], 'attr.date({ nullable: true })'],
  [['2020-01-02T03:04:05Z', ''], 'attr.string()'],
  [[null], 'attr.json({ nullable: true })'],
  [[2 ** 60], 'attr.json()'],
  [[[], ['a']], 'attr.json().as<string[]>()'],
  [[{ x: 1 }, { x: 2, y: 'a' }], 'attr.json().as<{ x: number; y?: string }>()'],
  [[{ 'ada@example.com': 1 }], 'attr.json().as<Record<string, number>>()'],
  [[{ key_4eC39HqLy: true }], 'attr.json().as<Record<string, boolean>>()'],
  [[{ ada: 1 }, { grace: 2 }], 'attr.json().as<Record<string, number>>()'],
])('declares the samples %j as %s', async (values, declaration) => {
  const { file } = await generate(sampleWith(...values.map((value) => ({ value }))))
  expect(file).toContain(` value: ${declaration},\n`)
})

it('reads a value that is nested 20,000 deep', async () => {
  const deep = '['.repeat(20_000) + ']'.repeat(20_000)
  const { file } = await generate(`{"data":{"type":"a","id":"1","attributes":{"deep":${deep}}}}`)
  expect(file).toContain('unknown[][]')
})

it('gives a schema that reads its samples under strict, whatever the description says', async () => {
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('2020-01-02', '2020-01-02T03:04:05Z', 'a'),
  )
  const samples = fc.array(fc.dictionary(fc.constantFrom('a', 'b_c', 'id'), value), {
    minLength: 1,
    maxLength: 4,
  })
  const formats = ['date', 'date-time', 'uri'].map((format) => ({ ...STRING, format }))
  const described = fc.constantFrom(
    STRING,
    NUMBER,
    { enum: ['a', 1] },
    { ...NUMBER, format: 'unix-time' },
    object({ x: NUMBER }),
    ...formats,
  )
  await fc.assert(
    fc.asyncProperty(samples, described, async (attributeSets, a) => {
      const document = JSON.parse(JSON.stringify(sampleWith(...attributeSets)))
      const { schema, keys } = await generate(articlesWith({ a }), document)
      expect(deserialize(document, { schema, keys, strict: true }).data).toHaveLength(attributeSets.length)
    }),
    { seed: 1, numRuns: Number(process.env.SIDELOAD_PROPERTY_RUNS ?? 60) },
  )
})
