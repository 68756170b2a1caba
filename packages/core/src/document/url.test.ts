import fc from 'fast-check'
import { expect, test } from 'vitest'
import { getParameter, parametersOf, parseUrl, readParameter } from './url'

const pieces = ['a', 'b c', 'é', '.', '..', '/', '/', '\\', '?', '?x=/../', '#', '&', '%41', '\n', ';', '[k]']
const starts = ['', '', './', '/a', '//other.test/', 'HTTP://other.test:8080/', 'mailto:a']
const bases = ['https://api.test', 'https://api.test/v1/', 'https://api.test:444/v1/a?q=1#top']

test('a reference resolves as it does in a browser', () => {
  const rest = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((list) => list.join(''))
  fc.assert(
    fc.property(fc.constantFrom(...starts), rest, fc.constantFrom(...bases), (start, rest, base) => {
      const reference = start + rest
      // What follows two slashes is a host, which is the platform's to judge.
      fc.pre(!/^[/\\\n]{2}/.test(rest) || start !== '')
      expect(parseUrl(reference, base).href).toBe(new URL(reference, base).href)
    }),
    { seed: 15, numRuns: 2000 },
  )
})

test('a relative reference needs a base that has a host', () => {
  expect(() => parseUrl('a')).toThrow(TypeError)
  expect(() => parseUrl('a', 'localhost:3000')).toThrow(TypeError)
})

test('a value keeps its equals signs, and a lone percent sign', () => {
  expect(parametersOf('?filter%5Bbook%5D=name==x+y&&page[totals]&q=5%').map(readParameter)).toEqual([
    ['filter[book]', 'name==x y'],
    ['page[totals]', ''],
    ['q', '5%'],
  ])
  expect(getParameter(new URL('https://api.test/?a=1&a=2'), 'a')).toBe('1')
})
