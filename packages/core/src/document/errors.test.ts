import { expect, test, vi } from 'vitest'
import { DocumentError, JsonApiError, NetworkError, SideloadError } from './errors'

const at = (pointer, detail) => ({ source: { pointer }, detail })

test('every error is a SideloadError that can be logged as JSON', () => {
  const errors = [
    new NetworkError('no answer', { cause: new Error('private') }),
    new DocumentError('/data', 'bad'),
    new JsonApiError({ status: 404, errors: [{ title: 'Gone' }] }),
  ]
  for (const error of errors) expect(error).toBeInstanceOf(SideloadError)
  expect(JSON.parse(JSON.stringify(errors))).toEqual([
    { name: 'NetworkError', message: 'no answer' },
    { name: 'DocumentError', message: '/data: bad', pointer: '/data' },
    {
      name: 'JsonApiError',
      message: '404 Gone',
      status: 404,
      errors: [{ title: 'Gone' }],
      fieldErrors: {},
      operations: [],
    },
  ])
})

test('the message has the most telling words of each error', () => {
  const errors = [
    { status: '422', title: 'Invalid', detail: 'Too short' },
    { title: 'Taken' },
    { code: 'E1' },
  ]
  expect(new JsonApiError({ errors })).toMatchObject({ status: 422, message: '422 Too short; Taken; E1' })
  expect(new JsonApiError({ errors: [] })).toMatchObject({ status: 0, message: 'no reason given' })
})

test('messages are gathered by field, also from inside a nested attribute', () => {
  const errors = [
    at('/data/attributes/address/zip', 'a'),
    at('/data/attributes/address', 'b'),
    at('/data/relationships/author/data', 'c'),
    at('/data/attributes/a~1b~0', 'd'),
    at('/data/attributes/__proto__', 'e'),
    at('/data', 'not about a field'),
  ]
  expect(Object.entries(new JsonApiError({ errors }).fieldErrors)).toEqual([
    ['address', ['a', 'b']],
    ['author', ['c']],
    ['a/b~', ['d']],
    ['__proto__', ['e']],
  ])
})

test('errors are tied to their operation, by either way of writing the index', () => {
  const errors = [
    at('/atomic:operations/0/data/attributes/a', 'x'),
    at('/atomic:operations[2]/ref', 'y'),
    { detail: 'z' },
  ]
  expect(new JsonApiError({ errors }).operations).toEqual([
    { index: 0, errors: [errors[0]], fieldErrors: { a: ['x'] } },
    { index: 2, errors: [errors[1]], fieldErrors: {} },
  ])
})

test('instanceof knows the errors of another copy of the package, and no others', async () => {
  vi.resetModules()
  const other = await import('./errors')
  class OwnError extends JsonApiError {}
  const classes = [SideloadError, NetworkError, DocumentError, JsonApiError, OwnError]
  const classesOf = (value) => classes.filter((one) => value instanceof one)

  expect(other.JsonApiError).not.toBe(JsonApiError)
  expect(classesOf(new other.SideloadError('bad'))).toEqual([SideloadError])
  expect(classesOf(new other.NetworkError('down'))).toEqual([SideloadError, NetworkError])
  expect(classesOf(new other.DocumentError('', 'cut'))).toEqual([SideloadError, DocumentError])
  expect(classesOf(new other.JsonApiError({ errors: [] }))).toEqual([SideloadError, JsonApiError])
  expect(classesOf(new OwnError({ errors: [] }))).toEqual([SideloadError, JsonApiError, OwnError])
  const lookalikes = [
    null,
    'text',
    { name: 'JsonApiError' },
    Object.assign(new Error(), { name: 'NetworkError' }),
  ]
  expect(lookalikes.flatMap(classesOf)).toEqual([])
})

test('each error is read a few times, however many operations the errors point at', () => {
  let reads = 0
  const errors = Array.from({ length: 1000 }, (_, index) => ({
    detail: 'is blank',
    get source() {
      reads++
      return { pointer: `/atomic:operations/${index}/data/attributes/title` }
    },
  }))
  const { operations, fieldErrors } = new JsonApiError({ errors })
  expect([operations.length, fieldErrors.title.length]).toEqual([1000, 1000])
  expect(reads).toBeLessThan(10_000)
})
