// What one pushed link costs as more resources are mounted. The push is a new comment that names its article, so the
// article's `comments` gain it through the inverse. The time runs until the process is quiet, so it includes the work
// that the library puts off: checking for stale queries, and freeing memory.

import assert from 'node:assert/strict'
import { deepRest, interleave } from '../measure.mjs'
import { React } from '../react.mjs'
import { count, printTable } from '../table.mjs'
import { Database, resourceOf } from './database.mjs'
import { quiet, watchingTimers } from './quiet.mjs'
import { mount, times } from './screen.mjs'

const { createElement, useLayoutEffect, useState } = React

const COMMENTS = 3
/** An article, its author and its comments. */
const RESOURCES_PER_ARTICLE = 2 + COMMENTS
const INCLUDE = ['author', 'comments']
const WARM_UP_PUSHES = 10

/** For a number of articles, how many of them each list holds. */
const SHAPES = {
  'Four long lists': (articles) => Math.ceil(articles / 4),
  'Lists of 10 articles': () => 10,
}

/** A server of `articles` articles, on which `filter[group]` chooses `listSize` of them. It has a tag of any id. */
function groupedServer(articles, listSize) {
  const db = new Database()
  const rows = times(articles, (id) => {
    const author = db.add('people', `Author ${id}`)
    const article = db.add('articles', `Article ${id}`, { author: [author.id], comments: [] })
    times(COMMENTS, () => db.add('comments', 'Old', { article: [article.id] }))
    return article
  })
  const server = {
    db,
    sent: { reads: 0 },
    async fetch(href) {
      server.sent.reads++
      const { pathname, searchParams } = new URL(href)
      const [, type, id] = pathname.split('/')
      if (type === 'tags')
        return new Response(JSON.stringify({ data: { type, id, attributes: { text: id } } }))
      const start = listSize * Number(searchParams.get('filter[group]'))
      const data = rows.slice(start, start + listSize)
      const included = data.flatMap((row) => INCLUDE.flatMap((name) => db.targets(row, name)))
      return new Response(JSON.stringify({ data: data.map(resourceOf), included: included.map(resourceOf) }))
    },
  }
  return server
}

/** React walks all the siblings of what it renders, so no element gets more than ten children. */
function nested(elements) {
  if (elements.length <= 10) return createElement(() => elements)
  const size = Math.ceil(elements.length / 10)
  const groups = times(Math.ceil(elements.length / size), (n) => elements.slice((n - 1) * size, n * size))
  return createElement(() =>
    groups.map((group, key) => createElement(React.Fragment, { key }, nested(group))),
  )
}

/** One tag beside the lists. Showing the next one frees it, as when a user moves on to another page. */
function useTag({ useResource }) {
  const [id, setId] = useState(1)
  useResource('tags', String(id), { gcTime: 0 })
  return { showNextTag: () => setId(id + 1) }
}

/** Mounts that many resources, each list in a component of its own. `push` resolves to the cost of one push. */
async function mountLists(resources, listSizeOf) {
  const articles = Math.ceil(resources / RESOURCES_PER_ARTICLE)
  const listSize = listSizeOf(articles)
  const server = groupedServer(articles, listSize)
  const shown = []

  function List({ hooks, group }) {
    const { data } = hooks.useCollection('articles', { filter: { group }, include: INCLUDE })
    useLayoutEffect(() => void (shown[group] = data))
    return null
  }
  const renderMore = (hooks) =>
    nested(times(Math.ceil(articles / listSize), (n) => createElement(List, { key: n, hooks, group: n - 1 })))
  const screen = await mount(server, useTag, { renderMore })
  assert.equal(screen.cache.size, articles * RESOURCES_PER_ARTICLE + 1)

  let pushes = 0
  async function push() {
    const row = (++pushes * 7919) % articles
    const text = `New ${pushes}`
    const document = { data: resourceOf(server.db.add('comments', text, { article: [String(row + 1)] })) }
    const { milliseconds, reads } = await screen.measure(() => screen.cache.push(document))
    const article = shown[Math.floor(row / listSize)][row % listSize]
    assert.deepEqual([article.comments.at(-1).text, reads], [text, 0])
    return milliseconds
  }
  async function pushAfterFreeing() {
    screen.shown.showNextTag()
    await quiet()
    assert.equal(
      screen.cache.size,
      articles * RESOURCES_PER_ARTICLE + 1 + pushes,
      'The old tag was not freed',
    )
    await deepRest()
    return push()
  }
  return { push, pushAfterFreeing, unmount: screen.unmount }
}

async function measureShape(listSizeOf, sizes, rounds) {
  // So that no size's first push pays for compiling the code.
  const warmUp = await mountLists(sizes[0], listSizeOf)
  for (let done = 0; done < Math.min(rounds, WARM_UP_PUSHES); done++) await warmUp.push()
  warmUp.unmount()

  const apps = []
  const first = []
  for (const size of sizes) {
    const app = await mountLists(size, listSizeOf)
    await deepRest()
    first.push(await app.push())
    apps.push(app)
  }
  const later = await interleave(rounds, Object.fromEntries(apps.map(({ push }, index) => [index, push])))
  const afterFreeing = []
  for (const app of apps) afterFreeing.push(await app.pushAfterFreeing())
  for (const app of apps) app.unmount()
  return { first, afterFreeing, later: Object.values(later) }
}

export async function reportPushedLink({ sizes, rounds }) {
  const withRatio = (label, costs) => [label, ...costs, costs.at(-1) / costs[0]]
  const rows = []
  for (const [shape, listSizeOf] of Object.entries(SHAPES)) {
    const { first, afterFreeing, later } = await watchingTimers(() => measureShape(listSizeOf, sizes, rounds))
    rows.push(
      withRatio(`${shape}: a push`, later),
      withRatio(`${shape}: the first push`, first),
      withRatio(`${shape}: the first after a query is freed`, afterFreeing),
    )
  }
  printTable(['A pushed link, ms by resources mounted', ...sizes.map(count), 'Last against first'], rows)
}
