import { describe, expect, test, vi } from 'vitest'
import { blog } from '../../test/blog'
import { article, person, ref, tag } from '../../test/wire'
import { createStore } from '../store/create-store'
import { changes } from './changes'
import { deserialize } from './deserialize'

const body = {
  data: article(
    '1',
    { body: 'Text', publishedAt: '2024-01-01' },
    { author: 'people:9', tags: ['tags:1', 'tags:2'] },
  ),
  included: [person('9', 'Ada', { articles: ['articles:1'] }), tag('1'), tag('2')],
}

describe.each([
  ['identifiers', []],
  ['resources', ['author', 'tags']],
  ['resources that link back', undefined],
])('from a resource whose relationships hold %s', (_, include) => {
  const before = deserialize(body, { schema: blog, include }).data

  test('a copy has no changes', () => {
    expect(changes(before, { ...before })).toStrictEqual({ id: '1' })
    expect(changes(before, structuredClone(before))).toStrictEqual({ id: '1' })
  })

  test('only what differs is given: null is a change, and undefined is none', () => {
    const after = {
      ...before,
      title: undefined,
      body: null,
      publishedAt: new Date('2024-01-01'),
      comments: [],
    }
    expect(changes(before, after)).toStrictEqual({ id: '1', body: null, comments: [] })
  })

  test('ids and identifiers of the same targets are no change', () => {
    expect(changes(before, { author: '9', tags: ['1', ref('tags:2')] })).toStrictEqual({ id: '1' })
  })

  test.each([
    { author: '8' },
    { author: null },
    { author: ref('tags:9') },
    { tags: ['2', '1'] },
    { tags: ['1'] },
  ])('%j is a change', (after) => {
    expect(changes(before, after)).toStrictEqual({ id: '1', ...after })
  })
})

test('an edit to a target is no change to the relationship', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const before = deserialize(body, { schema: blog, include: ['author'] }).data
  expect(changes(before, { author: { ...before.author, name: 'Grace' } })).toEqual({ id: '1' })
  expect(warn).toHaveBeenCalledOnce()
  warn.mockRestore()
})

class Money {
  #cents
  currency = 'EUR'
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

class Price extends Money {
  toJSON() {
    return [this.currency, this.cents]
  }
}

const isChanged = (before, after) => 'value' in changes({ id: '1', value: before }, { value: after })

test.each([
  ['a date', (n) => new Date(n)],
  ['JSON', (n) => ({ a: [{ b: n }], c: null })],
  ['JSON with a type and an id', (n) => ({ type: 'point', id: 'a', x: n })],
  ['an object with no prototype', (n) => Object.assign(Object.create(null), { n })],
  ['a bigint', BigInt],
  ['a URL', (n) => new URL(`https://a.test/${n}`)],
  ['a Map inside an object', (n) => ({ map: new Map([['a', n]]) })],
  ['a Set inside a list', (n) => [[new Set([n])]]],
  ['an instance with toJSON', (n) => ({ price: new Price(n) })],
  ['a very deep value', (n) => JSON.parse(`${'['.repeat(20_000)}${n}${']'.repeat(20_000)}`)],
  [
    'a cyclic value',
    (n) => {
      const value = { n }
      return Object.assign(value, { value })
    },
  ],
])('%s is compared by value', (_, make) => {
  expect([isChanged(make(1), make(1)), isChanged(make(1), make(2))]).toEqual([false, true])
})

test('an edit that is private to an instance is not lost', () => {
  const money = new Money(1)
  expect([isChanged(money, money), isChanged(money, new Money(2))]).toEqual([false, true])
})

test('empty values of different kinds differ', () => {
  expect([isChanged({}, []), isChanged({}, new Map()), isChanged([], new Set())]).toEqual([true, true, true])
})

describe('a to-many whose read could not see every target', () => {
  const body = (...tags) => ({ data: article(1, {}, { tags }), included: [tag(1)] })
  const options = { schema: blog, include: ['tags'], log: () => {} }

  test('keeps the unseen ones when it is edited, each once', () => {
    const { data } = deserialize(body('tags:1', 'tags:hidden', 'unknown:missing'), options)
    expect(changes({ ...data }, { tags: ['2'] }).tags).toEqual(['2', { type: 'tags', id: 'hidden' }])
    expect(changes(data, { tags: ['hidden'] }).tags).toEqual(['hidden'])
  })

  test('is left out when it is not edited', () => {
    const { data } = deserialize(body('tags:1', 'tags:hidden'), options)
    expect(changes(data, { ...data, tags: [...data.tags] })).toEqual({ id: '1' })
  })

  test('follows the store when only the unseen ones change', () => {
    const store = createStore(options)
    const selection = store.select(store.ingest(body('tags:1', 'tags:old')).data, options)
    selection.get()
    store.ingest(body('tags:1', 'tags:new'))
    expect(changes(selection.get(), { tags: [] }).tags).toEqual([{ type: 'tags', id: 'new' }])
  })
})
