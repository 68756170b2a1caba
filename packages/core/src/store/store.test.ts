import { describe, expect, test, vi } from 'vitest'
import { model } from '../../test/store-writes'
import { article, comment, person, ref, wire } from '../../test/wire'
import { includeTree } from '../resource/include-tree'
import { createTemporaryId } from '../resource/temporary-id'
import { nextStamp } from './records/clock'
import { Store } from './store'

const RESOURCES = [
  article(1, {}, { author: 'people:9', comments: ['comments:5'] }),
  comment(5, { article: 'articles:1' }),
  person(8),
  person(9),
]

/** A store that has read `resources` in a query that is gone, so that nothing keeps them. */
function storeOf(resources) {
  const store = new Store(model, { onConfirmedWrites() {}, onChange() {} })
  const tree = (...paths) => includeTree(model, [], paths)
  function read(request, document, stamp = nextStamp()) {
    const opened = store.open(request, request.id === undefined)
    opened.load([{ stamp, url: './', document }])
    return opened
  }
  read({ type: 'articles' }, { data: [], included: resources }).close()

  function watch(target, shown, ...include) {
    const rows = store.select(target, tree(...include))
    const get = () => rows.get(shown, { insert: 'start', ends: ['start'] })
    get()
    const listener = vi.fn()
    return { get, listener, unsubscribe: rows.subscribe(listener) }
  }
  function start(action, resource) {
    const write = store.begin([{ action, resource }], { isOptimistic: true })
    const sentAt = nextStamp()
    const confirm = (echo = undefined) => {
      const operation = { action, resource: { ...resource, id: echo?.id ?? resource.id } }
      store.settle(
        write,
        { status: 200, outcomes: [{ operation, echo }], included: [], sparse: [], partials: new Map() },
        { sentAt },
      )
    }
    return { write, confirm }
  }
  const collect = (horizon = Infinity) => store.collect({ horizon, isQuiet: false, gcTime: 0 })
  const peek = (key) => store.peek(ref(key), tree())
  return { store, read, watch, start, collect, peek }
}

test('a create goes from its temporary id to its real one in a single change', () => {
  const { read, watch, start } = storeOf([])
  const list = watch({ type: 'articles' }, read({ type: 'articles' }, { data: [] }))
  const id = createTemporaryId()
  const create = start('create', article(id))
  start('update', wire(`articles:${id}`, { title: 'Edited' }))
  const seen = []
  list.listener.mockImplementation(() => seen.push(list.get().map(({ id, title }) => [id, title])))
  create.confirm(article(7))
  expect(seen).toEqual([[['7', 'Edited']]])
})

test('an edit of an attribute wakes no list that does not show it', () => {
  const { read, watch, start } = storeOf([article(1, {}, { tags: [] })])
  const target = { type: 'articles', id: '1', relationship: 'tags' }
  const related = watch(target, read(target, { data: [] }))
  const list = watch({ type: 'articles' }, read({ type: 'articles' }, { data: [] }))
  start('update', wire('articles:1', { title: 'New' })).confirm()
  expect([related.listener.mock.calls, list.listener.mock.calls]).toEqual([[], []])
  start('addRelated', wire('articles:1', undefined, { tags: ['tags:a'] }))
  expect(related.listener).toHaveBeenCalledOnce()
})

test('clearing forgets deletions too', () => {
  const { store, read, start, peek } = storeOf([article(1), article(2)])
  const stamp = nextStamp()
  start('delete', ref('articles:1')).confirm()
  store.clear(true)
  read({ type: 'articles' }, { data: [article(1)] }, stamp)
  expect([peek('articles:1')?.id, peek('articles:2')]).toEqual(['1', undefined])
})

describe('collecting', () => {
  test('frees resources that only link to each other', () => {
    const { store, collect } = storeOf(RESOURCES)
    expect(store.cachedResources.length).toBe(4)
    collect()
    expect(store.cachedResources.length).toBe(0)
  })

  test('keeps what a read holds and what its tree reaches, but not all that they link to', () => {
    const { store, read, collect, peek } = storeOf(RESOURCES)
    read({ ...ref('articles:1'), include: ['author'] }, { data: RESOURCES[0] })
    collect()
    expect([store.cachedResources.length, peek('articles:1').id, peek('people:9').id]).toEqual([2, '1', '9'])
  })

  test('leaves watched rows the same and live, until they are let go', () => {
    const { store, read, watch, collect } = storeOf(RESOURCES)
    const { get, listener, unsubscribe } = watch(ref('articles:1'), undefined, 'author')
    const before = get()
    collect()
    expect(get()).toBe(before)
    expect(listener).not.toHaveBeenCalled()

    read(ref('people:9'), { data: person(9, 'Renamed') }).close()
    expect(listener).toHaveBeenCalledOnce()
    expect(get().author.name).toBe('Renamed')

    unsubscribe()
    collect()
    expect(store.cachedResources.length).toBe(0)
  })

  test('leaves rows that wait for a missing target able to hear of it', () => {
    const { read, watch, collect } = storeOf([RESOURCES[0]])
    const { get } = watch(ref('articles:1'), undefined, 'author')
    collect()
    read(ref('people:9'), { data: person(9) })
    expect(get().author.id).toBe('9')
  })

  test('keeps both what a pending write shows and what it hides', () => {
    const { store, watch, start, collect } = storeOf(RESOURCES)
    const { get } = watch(ref('articles:1'), undefined, 'author')
    const { write } = start('update', wire('articles:1', undefined, { author: 'people:8' }))
    collect()
    expect(get().author.name).toBe('Person 8')
    store.abandon(write)
    expect(get().author.name).toBe('Person 9')
  })

  test('remembers a deletion for as long as its confirmed write', () => {
    const { store, read, collect, peek } = storeOf(RESOURCES)
    const stamp = nextStamp()
    const readLate = () => read(ref('people:8'), { data: person(8) }, stamp).close()
    store.push({ deleted: ref('people:8') })
    collect(stamp)
    readLate()
    expect(peek('people:8')).toBeUndefined()

    collect()
    readLate()
    expect(peek('people:8').id).toBe('8')
  })
})
