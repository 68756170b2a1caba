import { expect, it } from 'vitest'
import { fieldsOf, generate, marksOf } from '../../test/command'
import { arrayOf, listing, openApi, resource, STRING } from '../../test/descriptions'

const including = (schema) =>
  openApi({
    '/lockers': listing(resource('lockers', { code: STRING }), {
      parameters: [{ in: 'query', name: 'include', schema }],
    }),
    '/clubs': listing(resource('clubs', {})),
  })

it.each([
  ['an enum', { enum: ['club.city', 'keys'] }],
  ['a list', arrayOf({ enum: ['club', 'club.city', 'keys'] })],
  ['values with commas', { enum: ['', 'club.city,keys'] }],
])('declares every step that `include` has in %s', async (_, schema) => {
  const { types, file } = await generate(including(schema))
  expect(fieldsOf(types.lockers)).toEqual({ code: 'string', club: 'toOne clubs', keys: 'toMany' })
  expect(fieldsOf(types.clubs)).toEqual({ city: 'toOne' })
  expect(marksOf(file).club).toContain('named only by `include`')
})

it('keeps an attribute that `include` lists, and says so', async () => {
  const { types, report } = await generate(including({ enum: ['code'] }))
  expect(fieldsOf(types.lockers)).toEqual({ code: 'string' })
  expect(report).toContain('`include` lists an attribute: send it in `params`: lockers.code')
})
