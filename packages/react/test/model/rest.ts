import { read } from './documents'
import { Evidence } from './evidence'
import { hasFailed, isOmittedNull, isUnrequested, wasBeingCreated } from './unknowable'
import { identifierOf, keyOf, LINKS, listOf, typeOf } from './world'

// What must hold once no request is open and nothing is waiting.

function insist(condition, view, problem) {
  if (!condition) throw new Error(`${view.label}: ${problem}`)
}

/** With no refetch but the library's own, no list has a row that the client knows to be gone, and none is stuck. */
export function checkAtRest(history) {
  const evidence = new Evidence(history)
  const gone = knownToBeGone(history)
  for (const view of history.views) {
    checkWayOn(history, view, evidence)
    if (hasFailed(view) || !view.isList) continue
    const keys = view.shown.data.map(keyOf)
    // The rows of a relationship whose owner is gone cannot be read again.
    const canRefetch = !view.id || history.server.records.has(history.resolve(`${view.type}:${view.id}`))
    for (const { key, why, needsLink } of canRefetch ? gone : [])
      insist(
        !keys.includes(key) || (needsLink && isUnrequested(view, key, 'subject')),
        view,
        `${key} stays, though ${why}`,
      )
  }
}

function knownToBeGone(history) {
  const { network, writes, server, kinds } = history
  const notFound = network.requests.flatMap(({ status, url, write, sender }) => {
    const [type, id, name] = url.pathname.split('/').slice(1)
    const isAboutIt = write ? write.sent[0].action === 'delete' : id && !name && !sender
    const key = `${type}:${id}`
    if (
      status !== 404 ||
      !isAboutIt ||
      server.records.has(key) ||
      !kinds.has('notFound') ||
      wasBeingCreated(history, key)
    )
      return []
    return { key, why: `its ${write ? 'DELETE' : 'GET'} was a 404` }
  })
  const cascaded = writes
    .filter(({ status }) => status === 'confirmed')
    .flatMap(({ takesAlong = [] }) => takesAlong)
    .map((key) => ({ key, why: 'it went with what the app deleted', needsLink: true }))
  return [...notFound, ...cascaded]
}

/** A 404 leaves no hook stuck where there is a way on. */
function checkWayOn(history, view, evidence) {
  const { data, error, appendError, hasNext, hasPrevious } = view.shown
  const isListed = history.server.select({ ...view, ...ownerOf(history, view) }) !== undefined
  const isStuck = isListed && !error && hasNext && appendError?.status === 404
  insist(!isStuck, view, 'it still offers a page that was a 404')
  if (view.hook === 'usePage' && !history.kinds.has('cursors')) {
    const isEmptied = error?.status === 404 || (data?.length === 0 && evidence.requestOf(view).answer.after)
    insist(!isEmptied || hasPrevious, view, 'there is no way back from a page with no rows')
  }
  if (view.name && isListed && error?.status === 404 && !history.kinds.has('vanishingPages'))
    insist(!hasLink(history, view), view, 'it stays on 404, though its owner has a related link')
}

const ownerOf = ({ resolve }, { type, id }) => id && identifierOf(resolve(`${type}:${id}`))

const hasLink = (history, view) =>
  Boolean(history.tab.peek(keyOf(ownerOf(history, view)))?.$raw.relationships?.[view.name]?.links?.related)

/** After a refetch, each hook has exactly what the server would send, in the server's order. */
export function checkEqualsServer(history) {
  const { server, kinds } = history
  const evidence = new Evidence(history)
  for (const view of history.views) {
    checkWayOn(history, view, evidence)
    const { data, error } = view.shown
    let keys = server.select({ ...view, ...ownerOf(history, view) })
    if (!keys) {
      const isGone = data === null || error?.status === 404 || /temporary id/.test(error?.message)
      insist(isGone, view, `it is gone, but shows ${JSON.stringify(data)}`)
      continue
    }
    // The server has no such page, or no such route, and the error says so.
    const mayBeLost =
      view.hook === 'usePage' ? kinds.has('vanishingPages') : view.name && kinds.has('relatedLinks')
    if (mayBeLost && error?.status === 404) continue
    if (view.hook === 'usePage' && !error) keys = read(server, evidence.requestOf(view).url).rows
    const { omitted } = evidence.partsOf(view)
    insist(!error, view, `it ends with the error ${error?.message}`)
    const rows = listOf(data)
    insistEqual(view, 'the list of rows', `[${rows.map(keyOf)}]`, `[${keys}]`)
    for (const row of rows) checkResource(server, view, [...omitted], row, view.path)
  }
}

function checkResource(server, view, omitted, resource, [step, ...steps]) {
  const key = keyOf(resource)
  const record = server.records.get(key)
  const narrowed = view.narrowing && view.path[0]
  const sparse = typeOf(key) === view.sparseType ? ['text'] : undefined
  for (const name of server.fieldsOf(key, [step], sparse)) {
    const field = `${key}.${name}`
    // The check of the screen knows when an omitted null has to show, and what a part that is not included may lack.
    const mayDiffer = LINKS[name]
      ? name !== step && (name === narrowed || omitted.some((link) => link.startsWith(`${field} `)))
      : isOmittedNull(server, record[name])
    if (mayDiffer) continue
    if (LINKS[name]) {
      const targets = name === narrowed ? server.narrow(record[name], view.narrowing) : record[name]
      const shown = resource[name] === undefined ? undefined : `[${listOf(resource[name]).map(keyOf)}]`
      insistEqual(view, field, shown, `[${targets}]`)
    } else insistEqual(view, field, resource[name], record[name])
  }
  for (const target of listOf(resource[step])) checkResource(server, view, omitted, target, steps)
}

function insistEqual(view, what, shown, expected) {
  insist(shown === expected, view, `after a refetch ${what} is ${shown}, not ${expected}`)
}
