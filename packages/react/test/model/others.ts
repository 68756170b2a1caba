import { PAGE_SIZE } from './documents'
import { parseWrite } from './parse-write'
import { choose } from './planner'
import { show } from './reading'
import { createView, whatShows } from './views'
import { deletionOf, describe, fieldsIn, idOf, LINKS, namedBy, typeOf } from './world'
import { writeOne } from './writing'

// The steps in which someone else writes.

/** A socket tells of it at once. */
export function push(history, { operation: pick, isWhole }) {
  const operation = plan(history, pick, 'pushes')
  if (operation) tell(history, operation, isWhole)
}

/** Someone creates a resource, and a socket tells only that an included relationship now points at it. */
export function pushNewTarget(history, { view: index, row }) {
  const { views, server, planner, kinds } = history
  const including = views.filter(({ path }) => path.length > 0)
  const loading = including.filter(({ shown }) => shown.data === undefined)
  const view = choose(loading.length > 0 ? loading : including, index)
  const [name] = view?.path ?? []
  const subject = view && choose(server.select(view)?.slice(0, PAGE_SIZE) ?? [], row)
  if (!subject || !LINKS[name].on.includes(typeOf(subject)) || !kinds.plays('pushes')) return
  const creation = planner.create(LINKS[name].to[0])
  happen(history, creation, 'silently')
  tell(history, { action: 'update', subject, attributes: {}, links: { [name]: [creation.subject] } })
}

/** On a busy server, someone links a new resource before every read, where another hook includes that relationship. */
export function changeBeforeRead(history, { hook }) {
  const { views, server, planner, kinds, network } = history
  const view = choose(
    views.filter(({ path, header }) => path.length > 0 && header !== hook),
    network.requests.length,
  )
  const [name] = view?.path ?? []
  const [subject] = (view && server.select(view)) ?? []
  if (!history.isBusy || !subject || !LINKS[name].on.includes(typeOf(subject)) || !kinds.plays('busyServer'))
    return
  const creation = planner.create(LINKS[name].to[0])
  happen(history, creation, '  silently')
  const action = LINKS[name].many ? 'addRelated' : 'update'
  happen(history, { action, subject, attributes: {}, links: { [name]: [creation.subject] } }, '  silently')
}

function tell(history, operation, isWhole = false) {
  const { server, tab } = history
  const { action, subject } = operation
  happen(history, operation, isWhole ? 'push, with all its fields:' : 'push', action === 'delete')
  if (action === 'delete') return tab.cache.evict(typeOf(subject), idOf(subject))

  // The client is told the values of one resource, and not what led to them.
  const changed = fieldsIn(operation)
  const fields = isWhole || action === 'create' ? server.fieldsOf(subject, changed) : changed
  const data = server.render(subject, fields)
  history.note(
    parseWrite('PATCH', new URL(`http://localhost/${data.type}/${data.id}`), { data }),
    'confirmed',
  )
  tab.cache.push({ data })
}

/** Only a read can tell. */
export function changeSilently(history, { operation: pick }) {
  const operation = plan(history, pick, 'silentChanges')
  if (operation) happen(history, operation, 'silently')
}

/** Someone links again what the app last unlinked. */
export function revertSilently(history) {
  const { writes, server, kinds, finalName } = history
  const removal = writes
    .filter(({ appliedAt, isOutside }) => appliedAt && !isOutside)
    .flatMap(({ operations }) => operations)
    .findLast(({ action }) => action === 'removeRelated')
  if (!removal || !namedBy(removal).every((key) => server.records.has(finalName(key)))) return
  const [[name, targets]] = Object.entries(removal.links)
  const links = { [name]: targets.map(finalName) }
  const operation = { action: 'addRelated', subject: finalName(removal.subject), attributes: {}, links }
  if (kinds.plays('silentChanges')) happen(history, operation, 'silently')
}

/** Someone deletes the rows that a list has yet to load. */
export function deleteRest(history, { view: index }) {
  const { views, server, network, kinds } = history
  const lists = views.filter(({ id, shown }) => !id && shown.hasNext)
  const view = choose(lists, index)
  if (!view || !kinds.has('vanishingPages')) return
  const { last } = network.requests[view.shown.meta.request].answer
  for (const subject of server.select(view).filter((key) => key > last))
    happen(history, deletionOf(subject), 'silently')
}

/** Someone deletes a resource that is on screen, and the user then deletes it too, or opens it. */
export function meetDeleted(history, { subject: index, byDeleting }) {
  const subject = choose(
    whatShows(history.views)
      .map(([key]) => key)
      .filter((key) => history.server.records.has(key)),
    index,
  )
  if (!subject || !history.kinds.plays('notFound')) return
  const operation = deletionOf(subject)
  happen(history, operation, 'silently')
  if (byDeleting) writeOne(history, operation, {})
  else
    show(
      history,
      createView({ hook: 'useResource', type: typeOf(subject), id: idOf(subject), path: [], request: {} }),
    )
}

function plan({ server, planner, kinds, views }, pick, kind) {
  const names = [...server.records.keys()].reverse()
  return names.length > 0 && kinds.plays(kind) && planner.plan(pick, names, whatShows(views))
}

function happen(history, operation, how, isTold = false) {
  const operations = history.server.withCascades([operation])
  history.server.apply(operations)
  history.names.add(operation.subject)
  for (const one of operations) history.note([one], isTold && one === operation ? 'confirmed' : 'untold')
  history.say(`${how} ${operations.map(describe).join(', ')}`)
}
