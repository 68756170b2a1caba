import { expect, it } from 'vitest'
import { fieldsOf, generate, marksOf } from '../../test/command'
import {
  answering,
  articlesWith,
  harOf,
  listing,
  NUMBER,
  object,
  openApi,
  resource,
  sampleWith,
  STRING,
  taking,
} from '../../test/descriptions'

const user = (attributes, required) => resource('users', attributes, {}, required)

it("merges a type's shapes, and tells what is read-only, write-only and optional from them", async () => {
  const read = { name: STRING, nick: STRING, joined: STRING, role: STRING }
  const { types, report } = await generate(
    openApi({
      '/users': {
        ...listing(user(read, [])),
        post: {
          ...taking(user({ name: STRING, nick: STRING, password: STRING }, ['name', 'password'])),
          ...answering(user({ nick: STRING }, [])),
        },
      },
      '/users/{id}': {
        get: answering(user({ ...read, bio: STRING }, [])),
        patch: taking(user({ role: STRING, bio: STRING })),
      },
      '/user-clone': { post: taking(user({ newName: STRING })) },
    }),
  )
  expect(fieldsOf(types.users)).toEqual({
    name: 'string',
    nick: 'string optional',
    joined: 'string readOnly',
    role: 'string optional',
    bio: 'string optional',
    password: 'string writeOnly',
  })
  expect(report).toContain('Read-only, as no create or update takes it: users.joined')
  expect(report).toContain('Write-only, as no response has it: users.password')
})

it('takes readOnly from an attribute, or from all of `attributes`', async () => {
  const all = object({ type: { const: 'logs' }, attributes: { ...object({ line: STRING }), readOnly: true } })
  const paths = {
    '/logs': listing(all),
    '/users': listing(user({ a: { ...STRING, readOnly: true }, b: STRING })),
  }
  const { types } = await generate(openApi(paths))
  expect(fieldsOf(types.logs)).toEqual({ line: 'string readOnly' })
  expect(fieldsOf(types.users)).toEqual({ a: 'string readOnly', b: 'string' })
})

it('joins the enums of several shapes', async () => {
  const paths = {
    '/users': listing(user({ state: { enum: ['on'] } })),
    '/users/{id}': { get: answering(user({ state: { enum: ['off', 'on'] } })) },
  }
  expect((await generate(openApi(paths))).file).toContain("as<'on' | 'off'>()")
})

it.each([
  ['a timestamp with no format', STRING, ['2020-01-02 03:04:05'], 'attr.date()'],
  ['a value of any type', {}, [1.5], 'attr.number()'],
  ['a wrong type', NUMBER, ['1.50'], 'attr.string()'],
  ['a second type', NUMBER, [1, 'n/a'], 'attr.json().as<number | string>()'],
  ['a wrong format', { ...STRING, format: 'date-time' }, ['soon'], 'attr.string()'],
  ['an enum that lacks a value', { enum: ['a', 'b'] }, ['c'], 'attr.string()'],
  ['milliseconds for seconds', { ...NUMBER, format: 'unix-time' }, [1.6e12], 'attr.number()'],
  ['a null', STRING, [null], 'attr.string({ nullable: true })'],
  [
    'a nested member',
    object({ x: NUMBER }),
    [{ x: null, y: true }],
    'attr.json().as<{ x: number | null; y?: boolean }>()',
  ],
])('lets samples correct %s', async (_, schema, values, declaration) => {
  const { file, report } = await generate(
    articlesWith({ value: schema }),
    sampleWith(...values.map((value) => ({ value }))),
  )
  expect(file).toContain(` value: ${declaration},\n`)
  expect(report).toMatch(/Corrected by samples .*: articles\.value/)
})

it('changes nothing for samples that agree, in either order of the inputs', async () => {
  const description = articlesWith({ state: { enum: ['a', 'b'] }, size: object({ x: NUMBER }) })
  const sample = sampleWith({ state: 'a', size: { x: 1 } })
  const { file } = await generate(description)
  expect((await generate(description, sample)).file).toBe(file)
  expect((await generate(sample, description)).file).toBe(file)
})

it('adds what only samples have, and makes optional what some lack, unless a fieldset left it out', async () => {
  const { types } = await generate(
    articlesWith({ title: STRING, body: STRING }),
    harOf(
      [
        'https://a.example/articles',
        sampleWith({ title: 'x', body: 'y', likes: 1 }, { title: 'x', likes: 2 }),
      ],
      ['https://a.example/articles?fields%5Barticles%5D=body', sampleWith({ body: 'y' })],
    ),
  )
  expect(fieldsOf(types.articles)).toEqual({ title: 'string', body: 'string optional', likes: 'number' })
})

it.each([
  ['opened', { example: '2024-03-05T10:00:00.000000Z' }, 'date', 'a date by its example'],
  ['born', { examples: ['2024-03-05'] }, 'string', 'perhaps a date'],
  ['paidAt', {}, 'string', 'perhaps a date'],
  ['dueDate', {}, 'string', 'perhaps a date'],
  ['year', { example: '2024' }, 'string', undefined],
])('reads the string %s with %j as a %s', async (key, rest, kind, mark) => {
  const { types, file } = await generate(articlesWith({ [key]: { ...STRING, ...rest } }))
  expect([fieldsOf(types.articles)[key], marksOf(file)[key]]).toEqual([kind, mark])
})

it("goes by the name in Laravel's export, unless the example is no date", async () => {
  const attributes = { paidAt: STRING, soldAt: { ...STRING, example: 'the market' } }
  const { types, file } = await generate(
    articlesWith(attributes, { 'resources.articles.resource.fetch': {} }),
  )
  expect(fieldsOf(types.articles)).toEqual({ paidAt: 'date', soldAt: 'string' })
  expect(marksOf(file)).toEqual({ paidAt: 'a date by its name', soldAt: 'perhaps a date' })
})

it('guesses nothing that a sample settles', async () => {
  const paths = {
    '/users': { ...listing(user({ paidAt: STRING })), post: taking(user({ paidAt: STRING, pin: {} })) },
  }
  const sample = { data: { type: 'users', id: '1', attributes: { paidAt: 'the till', pin: 1 } } }
  const { types, file } = await generate(openApi(paths), sample)
  expect(fieldsOf(types.users)).toEqual({ paidAt: 'string', pin: 'number' })
  expect(marksOf(file)).toEqual({})
})

it('does not ask a create for a sampled timestamp that servers set', async () => {
  const now = '2024-03-05T10:00:00Z'
  const { types, file } = await generate(sampleWith({ created_at: now, due_at: now }))
  expect(fieldsOf(types.articles)).toEqual({ createdAt: 'date readOnly', dueAt: 'date' })
  expect(marksOf(file)).toMatchObject({
    types: 'samples do not show what a create needs, or all that may be null',
    createdAt: 'read-only by its name',
  })
})

it('doubts a large description in which nothing may be null', async () => {
  const attributes = Object.fromEntries([...'abcdefghijklmnopqrstu'].map((key) => [key, STRING]))
  expect(marksOf((await generate(articlesWith(attributes))).file)).toEqual({
    types: 'no attribute is described as nullable',
  })
})
