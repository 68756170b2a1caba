import { afterEach, expect, test, vi } from 'vitest'
import { formatUrl, parseBase } from './base-url'

afterEach(() => vi.unstubAllGlobals())

test('a base ends in one slash', () => {
  expect(parseBase('https://api.test/v1').href).toBe('https://api.test/v1/')
  expect(parseBase('https://api.test/v1/').href).toBe('https://api.test/v1/')
})

test('a relative base is on the origin of the page, and URLs below it stay relative', () => {
  vi.stubGlobal('location', { href: 'https://app.test/posts/1' })
  expect([parseBase('/api').href, parseBase('').href]).toEqual(['https://app.test/api/', 'https://app.test/'])
  expect(formatUrl(new URL('https://app.test/api/a?b'), '/api')).toBe('/api/a?b')
  expect(formatUrl(new URL('https://other.test/api/a'), '/api')).toBe('https://other.test/api/a')
})

test('a path that starts with two slashes keeps its origin', () => {
  vi.stubGlobal('location', { href: 'https://app.test/' })
  expect(formatUrl(new URL('https://app.test//other.test/a'), '/api')).toBe('https://app.test//other.test/a')
})

test('a base is parsed again only for another base or another page', () => {
  vi.stubGlobal('location', { href: 'https://app.test/a/' })
  expect(parseBase('api')).toBe(parseBase('api'))
  vi.stubGlobal('location', { href: 'https://app.test/b/' })
  expect([parseBase('api').href, parseBase('v2').href]).toEqual([
    'https://app.test/b/api/',
    'https://app.test/b/v2/',
  ])
})
