import { attr, changes, defineSchema, toMany, toOne } from '@sideload/core'
import { elide } from '@sideload/core/presets'
import { describe, expect, test } from 'vitest'
import { fakeApi, reply } from '../../core/test/fake-api'
import { ref, wire } from '../../core/test/wire'
import { flush } from './held-server'
import { hold, openBoards } from './mocked-boards'
import { mountReloadable } from './reload'
import { ids, mutate } from './writing'

describe('the meta of a link that stays', () => {
  const link = (id, alt = `alt ${id}`) => ({ type: 'cards', id, meta: { alt } })
  const cards = ['1', '2', '3'].map((id) => link(id))
  const useBoard = (app) => ({ board: app.useResource('boards', '1', { include: ['cards'] }) })
  const linksIn = ({ data }) => data.$raw.relationships.cards.data

  test.each([
    ['update', (input) => input],
    ['replaceRelated', (input) => input],
    ['atomic', (input) => (tx) => void tx.replaceRelated('boards', input)],
  ])('outlasts a reorder by %s, with no read: meanwhile, on the wire and afterwards', async (hook, wrap) => {
    const { api, ui, write, writes, expectAlways } = await openBoards(useBoard, { cards })
    const release = hold(api)
    await write(hook, wrap({ id: '1', cards: ui.board.data.cards.toReversed() }))
    expect(linksIn(ui.board)).toEqual(cards.toReversed())
    expect(api.requests).toHaveLength(2)
    await release()
    expect(JSON.stringify(writes()[0].body)).toContain(JSON.stringify(cards.toReversed()))
    await expectAlways(({ board }) => expect(linksIn(board)).toEqual(cards.toReversed()))
  })

  test('is the one that a write just before it gave', async () => {
    const { api, write, writes } = await openBoards(useBoard, { cards })
    const release = hold(api)
    await write('update', { id: '1', cards: [link('1', 'new'), '2'] })
    await write('replaceRelated', { id: '1', cards: ['2', '1'] })
    await release()
    expect(writes()[1].body.data).toEqual([link('2'), link('1', 'new')])
  })
})

describe('on Elide, with a filter on a type and no include', () => {
  const schema = defineSchema({
    folder: {
      attributes: { name: attr.string() },
      relationships: { children: toMany('folder'), parent: toOne('folder'), files: toMany('file') },
    },
    file: {},
  })
  const folders = (...numbers) => numbers.map((number) => ref(`folder:${number}`))
  const folder = (children, parent) =>
    wire(
      'folder:1',
      { name: 'a' },
      { children: children.map((id) => `folder:${id}`), parent, files: ['file:1'] },
    )
  const respond = (shown) => (method, url) => {
    if (method !== 'GET') return reply(204)
    if (url.includes('/relationships/')) return reply(200, { data: folders(2, 3) })
    return reply(200, { data: url.includes('filter') ? [folder(shown, null)] : folder([2, 3], 'folder:9') })
  }
  const FILTER = { filter: { folder: 'name==a*' } }

  test.each([
    ['filter', FILTER, [2], schema],
    ['a filter that hides every child', FILTER, [], schema],
    ['the same with no schema', FILTER, [], undefined],
    ['the other dialect', { filter: { 'folder.name': { prefix: 'a' } } }, [2], schema],
    ['params', { params: { 'filter[folder]': 'name==a*' } }, [2], schema],
    ['path', { path: 'folder?filter[folder]=name==a*' }, [2], schema],
  ])('the client unlinks no hidden child: %s', async (_, read, shown, schema) => {
    const { client, requests } = fakeApi(({ method, url }) => respond(shown)(method, url), {
      ...elide(),
      schema,
    })
    const [one] = (await client.list('folder', read)).data
    await client.update('folder', changes(one, { children: [...one.children, ref('folder:4')] }))
    expect(requests.at(-1).body.data.relationships.children.data).toEqual(folders(2, 3, 4))
  })

  test.each([
    ['linkage to another type', FILTER, 'files'],
    ['a filter on the rows alone', { filter: 'name==a*' }, 'children'],
  ])('%s stays whole, and needs no read', async (_, read, name) => {
    const { client, requests } = fakeApi(({ method, url }) => respond([2])(method, url), {
      ...elide(),
      schema,
    })
    const [one] = (await client.list('folder', read)).data
    await client.update('folder', changes(one, { [name]: [] }))
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'PATCH'])
  })

  test('the hooks keep that linkage to its query, and unlink no hidden child', async () => {
    const bodies = []
    const fetch = async (url, { method, body }) => {
      if (body) bodies.push(JSON.parse(body))
      return respond([2])(method, url)
    }
    const { ui, rerender, expectAlways } = mountReloadable(
      (app, enabled) => ({
        one: app.useResource('folder', '1'),
        list: app.useCollection('folder', { ...FILTER, enabled }),
        update: app.useMutation('folder', 'update'),
      }),
      { ...elide(), schema, fetch, props: false },
    )
    await flush()
    rerender(true)
    await expectAlways(({ one, list }) => {
      expect([ids(one.data.children), one.data.parent.id]).toEqual([['2', '3'], '9'])
      expect(ids(list.data[0].children)).toEqual(['2'])
    })
    const [row] = ui.list.data
    await mutate(ui.update, changes(row, { children: [...row.children, '4'] }))
    await flush()
    expect(bodies[0].data.relationships.children.data).toEqual(folders(2, 3, 4))
  })
})
