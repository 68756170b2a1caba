import { expect, it } from 'vitest'
import { fieldsOf, generate } from '../../test/command'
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
