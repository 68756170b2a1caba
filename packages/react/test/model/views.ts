import { PAGE_SIZE } from './documents'
import { choose } from './planner'
import { idOf, keyOf, LINKS, linksOf, listOf, typeOf } from './world'

// A view is one hook: `{ hook, type, id?, name?, path, onlyOpen, sparseType?, narrowing? }`. Once it is mounted,
// `shown` has what it last rendered.

export const POLL_INTERVAL = 200

/** Reads a step's numbers as a hook on some of the resources that are there. */
export function planView({ names, views, kinds, server }, pick) {
  const last = pick.sameSubject && views.findLast(({ id }) => id)
  const long = pick.kind === 'related' && pick.isLong && choose(longRelationships(server), pick.subject)
  const key = long?.[0] ?? (last ? `${last.type}:${last.id}` : choose([...names].reverse(), pick.subject))
  const type = typeOf(key)
  const kindOf = (name) => (LINKS[name].many ? 'relatedToMany' : 'relatedToOne')
  const relationship = long?.[1] ?? choose(linksOf(type), pick.link)
  const name = pick.kind === 'related' && kinds.plays(kindOf(relationship)) ? relationship : undefined
  const id = pick.kind === 'resource' || pick.kind === 'related' ? idOf(key) : undefined
  const isPage = pick.kind === 'page' && kinds.has('usePage')
  const hook = name ? 'useRelated' : id ? 'useResource' : isPage ? 'usePage' : 'useCollection'

  const [rowType] = name ? LINKS[name].to : [type]
  const path = []
  for (const index of pick.path) path.push(choose(linksOf(LINKS[path.at(-1)]?.to[0] ?? rowType), index))
  const sparseType = pick.isSparse && kinds.plays('sparse') ? rowType : undefined
  const narrowing = LINKS[path[0]]?.many && kinds.has(pick.narrowing) ? pick.narrowing : undefined
  const onlyOpen = pick.kind === 'filtered'

  const request = {}
  if (path.length > 0) request.include = [path.join('.')]
  if (sparseType) request.fields = { [sparseType]: ['text'] }
  if (onlyOpen && kinds.plays('params')) request.params = { 'filter[open][]': ['true'] }
  else if (onlyOpen) request.filter = { open: true }
  if (narrowing === 'filteredIncludes') request.filter = { ...request.filter, [`${path[0]}.open`]: true }
  if (narrowing === 'pagedIncludes') request.page = { [path[0]]: { size: 1 } }
  const polls = pick.polls && kinds.has('polling')
  return createView({ hook, type, id, name, path, onlyOpen, sparseType, narrowing, polls, request })
}

function longRelationships({ records }) {
  return [...records].flatMap(([key, record]) =>
    linksOf(typeOf(key))
      .filter((name) => record[name].length > PAGE_SIZE)
      .map((name) => [key, name]),
  )
}

/** A view that has shown nothing yet. Its `hook` header tells the network which query a request is for. */
export function createView(plan) {
  const { hook, type, id, name, polls, request } = plan
  const route = [type, id, name].filter(Boolean)
  const header = [hook, type, name, JSON.stringify(request)].join(' ')
  const options = { ...request, headers: { hook: header }, ...(polls && { refetchInterval: POLL_INTERVAL }) }
  const given = Object.keys(request).length > 0 ? ` ${JSON.stringify(request).replaceAll('"', '')}` : ''
  const label = `${hook} ${route.join('/')}${given}${polls ? ' polling' : ''}`
  const isList = name ? Boolean(LINKS[name].many) : !id
  return { ...plan, plan, route, header, options, label, isList }
}

/** Each resource on screen as `[name]`, and each relationship that a hook reads or includes as `[name, relationship]`. */
export function whatShows(views) {
  return views.flatMap((view) => [
    ...(view.name ? [[`${view.type}:${view.id}`, view.name]] : []),
    ...resourcesIn(view).map((resource) => [keyOf(resource)]),
    ...listOf(view.shown?.data)
      .filter((row) => linksOf(row.type).includes(view.path[0]))
      .map((row) => [keyOf(row), view.path[0]]),
  ])
}

/** Every resource that a view shows, the included ones too. */
export function resourcesIn({ shown, path }) {
  const below = (resources, [step, ...steps]) =>
    step
      ? [
          ...resources,
          ...below(
            resources.flatMap((one) => listOf(one[step])),
            steps,
          ),
        ]
      : resources
  return below(listOf(shown?.data), path)
}
