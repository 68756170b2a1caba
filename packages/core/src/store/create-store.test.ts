import { describe, expect, test, vi } from 'vitest'
import { blog } from '../../test/blog'
import { article, comment, person, tag, wire } from '../../test/wire'
import { attr, createStore, defineSchema, DocumentError, JsonApiError } from '../index'

const feed = () => ({
  data: [
    article(
      1,
      { publishedAt: '2024-05-01T10:00:00Z' },
      { author: 'people:9', comments: ['comments:5'], tags: ['tags:1'] },
    ),
    article(2, {}, { author: 'people:8', comments: [], tags: [] }),
  ],
  included: [person(9, 'Ada'), person(8, 'Grace'), comment(5, { article: 'articles:1', author: 'people:8' })],
})

function openFeed(include = ['author']) {
  const store = createStore({ schema: blog })
  const selection = store.select(store.ingest(feed()).data, { include })
  const listener = vi.fn()
  return { store, selection, listener, unsubscribe: selection.subscribe(listener) }
}

describe('a selection', () => {
  test('is a finite tree of plain objects, whatever cycles the data has', () => {
    const [first] = openFeed(['comments.article']).selection.get()
    expect(first.author).toStrictEqual({ type: 'people', id: '9' })
    expect(first.comments[0].article.comments).toStrictEqual([{ type: 'comments', id: '5' }])
    expect(Object.getPrototypeOf(first)).toBe(Object.prototype)
    expect([first.$key, first.$pending, first.$raw.id]).toEqual(['articles:1', false, '1'])
    expect(Object.keys({ ...first }).filter((name) => name.startsWith('$'))).toEqual([])
  })

  test('has the cardinality of its keys', () => {
    const { store } = openFeed()
    const read = (keys) => store.select(keys).get()
    expect([read('people:9').name, read('people:404'), read(null), read(undefined), read([])]).toEqual([
      'Ada',
      null,
      null,
      undefined,
      [],
    ])
    expect(read(['people:8', 'people:404', 'people:9', 'people:8']).map(({ name }) => name)).toEqual([
      'Grace',
      'Ada',
    ])
  })

  test('finds ids and types that hold colons', () => {
    const store = createStore()
    const { data } = store.ingest({
      data: [wire('dois:urn:10.1/a', { n: 1 }), { type: 'schema:Book', id: 'b:1', attributes: { n: 2 } }],
    })
    expect(
      store
        .select(data)
        .get()
        .map(({ n }) => n),
    ).toEqual([1, 2])
  })

  test('finds a type that holds a colon when it arrives after the selection', () => {
    const store = createStore()
    const [one, many] = [store.select('schema:Book:b:1'), store.select(['schema:Book:b:1'])]
    const listener = vi.fn()
    one.subscribe(listener)
    expect([one.get(), many.get()]).toEqual([null, []])

    store.ingest({ data: { type: 'schema:Book', id: 'b:1', attributes: { n: 2 } } })
    expect(listener).toHaveBeenCalledTimes(1)
    expect([one.get(), many.get()]).toMatchObject([{ n: 2 }, [{ n: 2 }]])
  })

  test('refuses what is no key, and a path that the schema does not have', () => {
    const { store } = openFeed()
    expect(() => store.select('articles')).toThrow(`select: expected a key such as 'articles:1'`)
    expect(() => store.select('articles:1', { type: 'articles', include: ['writer'] })).toThrow('"writer"')
  })

  test('gains a target when it arrives', () => {
    const { store, selection, listener } = openFeed(['tags'])
    expect(selection.get()[0].tags).toEqual([])
    store.ingest({ data: tag(1) })
    expect(selection.get()[0].tags).toEqual([{ type: 'tags', id: '1', name: 'Tag 1' }])
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('gains a row when it arrives, in its place', () => {
    const { store } = openFeed()
    const selection = store.select(['people:7', 'people:9'])
    selection.subscribe(() => {})
    store.ingest({ data: person(7, 'Edsger') })
    store.ingest({ data: person(9, 'Ada L.') })
    expect(selection.get().map(({ name }) => name)).toEqual(['Edsger', 'Ada L.'])
  })

  test('stays right with no listener, and can be unsubscribed twice', () => {
    const { store, selection, listener, unsubscribe } = openFeed()
    unsubscribe()
    unsubscribe()
    store.ingest({ data: person(9, 'Ada L.') })
    expect(selection.get()[0].author.name).toBe('Ada L.')
    expect(listener).not.toHaveBeenCalled()
  })

  test('calls the other listeners when one of them throws', () => {
    const { store, selection } = openFeed()
    const later = vi.fn()
    selection.subscribe(() => {
      throw new Error('Oops')
    })
    selection.subscribe(later)
    expect(() => store.ingest({ data: person(9, 'Ada L.') })).toThrow('Oops')
    expect(later).toHaveBeenCalledTimes(1)
  })
})

describe('identity', () => {
  test('an identical document keeps the array, and notifies nobody', () => {
    const { store, selection, listener } = openFeed(['author', 'comments.author'])
    const before = selection.get()
    store.ingest(JSON.stringify(feed()))
    expect(selection.get()).toBe(before)
    expect(listener).not.toHaveBeenCalled()
  })

  test('so does a document that contradicts itself the same way twice', () => {
    const store = createStore({ schema: blog })
    const body = JSON.stringify({ data: person(9, 'From data'), included: [person(9, 'From included')] })
    const selection = store.select(store.ingest(body).data)
    const before = selection.get()
    store.ingest(body)
    expect(selection.get()).toBe(before)
    expect(before.name).toBe('From data')
  })

  test('a change renews only the objects on the way to it', () => {
    const { store, selection, listener } = openFeed(['author', 'comments'])
    const [first, second] = selection.get()
    store.ingest({ data: person(9, 'Ada L.') })
    const [renewed, same] = selection.get()
    expect([renewed.author.name, first.author.name]).toEqual(['Ada L.', 'Ada'])
    expect(same).toBe(second)
    for (const name of ['comments', 'tags', 'publishedAt']) expect(renewed[name]).toBe(first[name])
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('a change outside the include tree renews nothing', () => {
    const { store, selection, listener } = openFeed(['author'])
    const before = selection.get()
    store.ingest({ data: comment(5, undefined, 'Edited') })
    expect(selection.get()).toBe(before)
    expect(listener).not.toHaveBeenCalled()
  })

  test('a target that was unlinked no longer renews its old owner', () => {
    const { store, selection, listener } = openFeed(['author'])
    store.ingest({ data: wire('articles:1', undefined, { author: 'people:8' }) })
    const before = selection.get()
    store.ingest({ data: person(9, 'Ada L.') })
    expect(selection.get()).toBe(before)
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('selections share a resource wherever its subtree is the same', () => {
    const { store, selection } = openFeed(['comments.author', 'author'])
    expect(store.select('articles:1', { include: ['author', 'comments', 'comments.author'] }).get()).toBe(
      selection.get()[0],
    )
    expect(selection.get()[0].comments[0].author).toBe(selection.get()[1].author)
  })

  test('a custom value is kept while its wire value is, and renewed when that changes', () => {
    const flags = attr.custom({ decode: (wire) => new Set(wire), encode: (set) => [...set] })
    const store = createStore({
      schema: defineSchema({ posts: { attributes: { title: attr.string(), flags } } }),
    })
    const selection = store.select(store.ingest({ data: wire('posts:1', { title: 'A', flags: ['a'] }) }).data)
    const before = selection.get().flags
    store.ingest({ data: wire('posts:1', { title: 'B', flags: ['a'] }) })
    expect(selection.get().flags).toBe(before)
    store.ingest({ data: wire('posts:1', { flags: ['b'] }) })
    expect([...selection.get().flags]).toEqual(['b'])
  })
})

test('a sparse or links-only response erases nothing', () => {
  const { store, selection } = openFeed()
  const relationships = { author: { links: { related: '/articles/1/author' } } }
  store.ingest({ data: { type: 'articles', id: '1', attributes: { title: 'New' }, relationships } })
  const [first] = selection.get()
  expect(first).toMatchObject({
    title: 'New',
    publishedAt: new Date('2024-05-01T10:00:00Z'),
    author: { name: 'Ada' },
  })
  expect(first.$raw.relationships.author).toEqual({
    data: { type: 'people', id: '9' },
    ...relationships.author,
  })
})

test('a refused body changes nothing', () => {
  const { store, selection } = openFeed()
  const before = selection.get()
  expect(() => store.ingest({ data: [person(9, 'Changed'), { type: 'people' }] })).toThrow(DocumentError)
  expect(() => store.ingest({ data: person(9, 'Changed'), errors: [{ detail: 'No' }] })).toThrow(JsonApiError)
  expect(selection.get()).toBe(before)
})

test('merging never changes a document that it was given', () => {
  const store = createStore({ schema: blog })
  const given = feed()
  store.ingest(given)
  store.ingest({ data: article(1, { title: 'New' }, { author: null }) })
  expect(given).toEqual(feed())
})

test('results are frozen in development, and not in production', ({ onTestFinished }) => {
  const partials = (list) =>
    [list, list[0], list[0].author, list[0].tags, list[0].tags[0]].map(Object.isFrozen)
  expect(partials(openFeed().selection.get())).not.toContain(false)
  vi.stubEnv('NODE_ENV', 'production')
  onTestFinished(() => vi.unstubAllEnvs())
  expect(partials(openFeed().selection.get())).not.toContain(true)
})
