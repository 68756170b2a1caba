import { attr, defineSchema, toMany, toOne } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { gate } from '../../core/test/fake-api'
import { BASE_URL } from './held-server'
import { settle } from './mocked-boards'
import { mountReloadable } from './reload'
import { click } from './writing'

export const kanban = defineSchema({
  people: {
    attributes: { name: attr.string(), load: attr.number({ optional: true, readOnly: true }) },
    relationships: { cards: toMany('cards', { inverse: 'owner' }) },
  },
  cards: {
    attributes: {
      title: attr.string(),
      status: attr.string(),
      position: attr.number({ nullable: true }),
      dueAt: attr.date({ nullable: true }),
    },
    relationships: {
      owner: toOne('people', { inverse: 'cards' }),
      comments: toMany('comments', { inverse: 'card' }),
    },
  },
  comments: { attributes: { title: attr.string() }, relationships: { card: toOne('cards') } },
})

const LETTERS = { todo: 'a', doing: 'b', done: 'c' }

/**
 * A mock API with `perColumn` cards of each status. Cards `a1`, `a2`… are to do and Ada's, `b1`… are being done and
 * Bob's, and `c1`… are done and nobody's. A card's title is its id, and the positions are 10, 20…
 */
export function mockKanban({ perColumn = 3, ...options } = {}) {
  const cards = Object.entries(LETTERS).flatMap(([status, letter], column) =>
    Array.from({ length: perColumn }, (_, index) => ({
      id: `${letter}${index + 1}`,
      title: `${letter}${index + 1}`,
      status,
      position: (index + 1) * 10,
      owner: ['ada', 'bob', null][column],
    })),
  )
  const people = [
    { id: 'ada', name: 'Ada', load: 0 },
    { id: 'bob', name: 'Bob', load: 0 },
  ]
  const api = createMockApi({ schema: kanban, baseUrl: BASE_URL, data: { people, cards }, ...options })
  let held
  async function fetch(url, init) {
    const { opened, open } = gate()
    const isHeld = init.method === 'GET' && held?.push({ url: decodeURIComponent(url), open })
    const response = await api.fetch(url, init)
    if (isHeld) await opened
    return response
  }
  /** Does what an event handler would, and lets the requests follow. Gives the GETs that were sent meanwhile. */
  async function run(handler) {
    const before = api.requests.length
    await click(handler)
    await settle(api)
    return api.requests
      .slice(before)
      .filter(({ method }) => method === 'GET')
      .map(({ path, url }) => path + decodeURIComponent(url.search))
  }
  return {
    api,
    run,
    clientOptions: { schema: kanban, fetch },
    /** From now on the server serves each read at once, and its response is delivered only by `deliver` or `end`. */
    holdResponses() {
      held = []
      const deliver = (text = '') => run(() => held.forEach(({ url, open }) => url.includes(text) && open()))
      const end = () =>
        run(() => {
          held.forEach(({ open }) => open())
          held = undefined
        })
      return { deliver, end }
    },
  }
}

export const column = (status, options = {}) => ({
  filter: { status },
  sort: ['position'],
  live: true,
  ...options,
})

/** Reads `todo`, `doing` and `done`, each as a live list with these further options. */
export const columns =
  (options = {}, hook = 'useCollection') =>
  (app) =>
    Object.fromEntries(Object.keys(LETTERS).map((name) => [name, app[hook]('cards', column(name, options))]))

export const useCardWrites = ({ useMutation }, options = {}) => ({
  create: useMutation('cards', 'create', options),
  update: useMutation('cards', 'update', options),
  remove: useMutation('cards', 'delete', options),
})

/** A list's titles, as `'a1 a2'`. */
export const rows = (list) => list.data?.map(({ title }) => title).join(' ')

/** The three columns' titles, as `'a1 a2 | b1 | c1'`. */
export const board = (ui) => [ui.todo, ui.doing, ui.done].map(rows).join(' | ')

export const totals = (ui) => [ui.todo.total, ui.doing.total, ui.done.total]

/** Mounts these reads and the writes of cards over `mockKanban`, and lets the reads load. */
export async function openKanban(useReads, { writes = {}, client = {}, props = undefined, ...mock } = {}) {
  const site = mockKanban(mock)
  const mounted = mountReloadable(
    (app, given) => ({ ...useCardWrites(app, writes), ...useReads(app, given) }),
    { ...site.clientOptions, ...client, props },
  )
  await settle(site.api)
  return {
    ...site,
    ...mounted,
    write: (hook, input) => site.run(() => mounted.ui[hook].mutate(input)),
    push: (data) => site.run(() => mounted.app.cache.push({ data })),
    /** Loads `count` more pages of each of these lists. */
    async append(count, ...names) {
      for (let page = 0; page < count; page++)
        await site.run(() => names.forEach((name) => void mounted.ui[name].appendNext()))
    },
  }
}
