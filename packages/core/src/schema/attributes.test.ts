import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { wire } from '../../test/wire'
import { attr, defineSchema, deserialize, serialize, SideloadError } from '../index'

const schemaOf = (value) => defineSchema({ things: { attributes: { value } } })

function read(attribute, sent, options) {
  const warnings = []
  const log = ({ message }) => warnings.push(message)
  const { data } = deserialize(
    { data: wire('things:1', { value: sent }) },
    { schema: schemaOf(attribute), log, ...options },
  )
  return { value: data.value, warnings }
}

const write = (attribute, value) =>
  serialize('things', { value }, { schema: schemaOf(attribute) }).data.attributes?.value

const cents = { decode: (text) => BigInt(text), encode: (value) => value.toString() }
const join = { encode: (list) => list.join() }
const split = (text) => text.split(',')

test.each([
  ['a string', attr.string(), '', ''],
  ['a number', attr.number(), 0, 0],
  ['a boolean', attr.boolean(), false, false],
  ['a date', attr.date(), '2024-05-01T10:00:00.000Z', new Date(Date.UTC(2024, 4, 1, 10))],
  ['epoch seconds', attr.date({ format: 'unix' }), 0, new Date(0)],
  ['a day', attr.day(), '2024-05-01', '2024-05-01'],
  ['a URL', attr.url(), 'https://cdn.test/a b', 'https://cdn.test/a b'],
  ['JSON', attr.json().as(), { snake_key: [{ camelKey: null }] }, { snake_key: [{ camelKey: null }] }],
  ['a custom value', attr.custom(cents), '9007199254740993', 9007199254740993n],
  ['a Zod value', attr.from(z.enum(['a', 'b'])), 'a', 'a'],
  ['a Zod transform', attr.from(z.string().transform(split), join), 'a,b', ['a', 'b']],
  ['a null that Zod allows', attr.from(z.string().nullable()), null, null],
  ['a Valibot value', attr.from(v.object({ n: v.number() })), { n: 1 }, { n: 1 }],
  ['a Valibot transform', attr.from(v.pipe(v.string(), v.transform(split)), join), 'a,b', ['a', 'b']],
  ['a null date', attr.date({ nullable: true }), null, null],
  ['a null custom value', attr.custom(cents, { nullable: true }), null, null],
])('%s is read and written', (_, attribute, sent, value) => {
  expect(read(attribute, sent)).toEqual({ value, warnings: [] })
  expect(write(attribute, value)).toEqual(sent)
})

test.each([
  [attr.string(), 5, 'expected a string, got 5'],
  [attr.string(), null, 'expected a string, got null'],
  [attr.number(), '1.50', 'expected a number, got a string'],
  [attr.boolean(), 1, 'expected a boolean, got 1'],
  [attr.date(), '01/02/2024', 'expected a date, got a string'],
  [attr.date(), 1714557600, 'expected a date, got 1714557600'],
  [attr.date({ format: 'unix' }), 1e20, 'expected a date in epoch seconds'],
  [attr.day(), '2024-05-01T00:00:00Z', 'expected a YYYY-MM-DD day'],
  [attr.url(), {}, 'expected a URL, got an object'],
  [attr.custom(cents), 'x', 'Cannot convert x'],
  [attr.from(z.number().min(5, 'under five')), 1, '(under five)'],
  [attr.from(v.string('no text')), 1, '(no text)'],
  [attr.from(z.string().refine(async () => true)), 'a', 'the validator is asynchronous'],
])('a value that does not fit stays as sent, and strict refuses it: %#', (attribute, sent, problem) => {
  expect(read(attribute, sent)).toEqual({ value: sent, warnings: [expect.stringContaining(problem)] })
  expect(() => read(attribute, sent, { strict: true })).toThrow(
    expect.objectContaining({ pointer: '/data/attributes/value', message: expect.stringContaining(problem) }),
  )
})

test.each([
  [attr.string(), 5, 'expected a string, got 5'],
  [attr.number(), NaN, 'expected a number, got NaN'],
  [attr.boolean(), 'true', 'expected a boolean, got a string'],
  [attr.date(), new Date(NaN), 'expected a date, got an object'],
  [attr.date({ format: 'unix' }), 5, 'expected a date in epoch seconds, got 5'],
  [attr.day(), new Date(), 'expected a YYYY-MM-DD day, got an object'],
  [attr.custom({ decode: String, encode: BigInt }), 'x', 'SyntaxError: Cannot convert x to a BigInt'],
])('input that does not fit is refused by its field: %#', (attribute, value, problem) => {
  expect(() => write(attribute, value)).toThrow(new SideloadError(`things.value: ${problem}`))
})

test('epoch seconds are read with their fraction, and written whole', () => {
  expect(read(attr.date({ format: 'unix' }), 1.001).value).toEqual(new Date(1001))
  expect(write(attr.date({ format: 'unix' }), new Date(1999))).toBe(1)
})

describe('a URL', () => {
  test.each([
    ['https://api.test/v1', '/files/a.png', 'https://api.test/files/a.png'],
    ['https://api.test/v1', 'files/a.png', 'https://api.test/v1/files/a.png'],
    ['https://api.test/v1', '//cdn.test/a.png', 'https://cdn.test/a.png'],
    ['https://api.test/v1', 'mailto:a@b.test', 'mailto:a@b.test'],
    ['https://api.test/v1', '', ''],
    ['/api', 'files/a.png?x=1#y', '/api/files/a.png?x=1#y'],
    ['/api', '//cdn.test/a.png', '//cdn.test/a.png'],
    [undefined, 'files/a.png', 'files/a.png'],
  ])('under %s reads "%s" as "%s"', (baseUrl, sent, value) => {
    expect(read(attr.url(), sent, { baseUrl })).toEqual({ value, warnings: [] })
  })
})

test('a read-only attribute is read and never sent', () => {
  const attribute = attr.number({ readOnly: true, placeholder: () => 0 })
  expect([read(attribute, 3).value, write(attribute, 3)]).toEqual([3, undefined])
})

test('a write-only attribute is sent and never read', () => {
  const attribute = attr.string({ writeOnly: true })
  expect([read(attribute, 'secret').value, write(attribute, 'secret')]).toEqual([undefined, 'secret'])
})
