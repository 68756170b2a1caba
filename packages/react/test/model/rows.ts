import { attribute, exists, link } from './cells'
import * as unknowable from './unknowable'
import { identifierOf, keyOf, typeOf } from './world'

// Which rows a hook shows. `check` is the check of one hook at one moment.

const covers = ({ after, last }, key) => key > after && (last === undefined || key <= last)

const isCreatedHere = ({ writes, resolve }, key) =>
  writes.some(
    ({ isOutside, operations }) =>
      !isOutside && operations.some(({ action, subject }) => action === 'create' && resolve(subject) === key),
  )

export function checkRows(check, rows) {
  const { view, own } = check
  const keys = rows.map(keyOf)
  if (view.name && check.mayBeGone(own)) return
  if (view.name) checkRelated(check, rows)
  else if (view.hook === 'usePage') checkPage(check, keys)
  else checkList(check, keys)
  if (check.isAtRest && view.isList) checkAgainstServer(check, keys)
}

function checkRelated(check, rows) {
  const { view, own, oracle, evidence, request } = check
  const mayLack = (key, cell) =>
    check.mayLackTarget(cell) ||
    (view.isList && view.request.filter && !request?.answer.rows.includes(key)) ||
    (!oracle.pendingValue(cell) && request && unknowable.isUnloaded(view, request, key))
  // A to-one shows the newest response, by either route. A to-many has only its own pages.
  const readAt = (key) => {
    if (!view.isList) return evidence.linkReadAt(`${own}.${view.name}`)
    return request && covers(request.answer, key) ? request.sentAt : -1
  }
  check.checkTargets(own, view.name, rows, { mayLack, readAt })
}

/** A row that the app creates shows at once, and stays. */
function checkList(check, keys) {
  const { view, oracle, history, request } = check
  checkLastPage(check, keys)
  if (view.onlyOpen || view.request.filter) return
  for (const key of history.names) {
    if (typeOf(key) !== view.type || keys.includes(key) || check.mayBeGone(key)) continue
    const creator = oracle.applied.find(({ sent }) => exists(key).valueAfter(sent))
    const mayLack =
      !oracle.pendingValue(exists(key)) &&
      (unknowable.isUntold(creator) ||
        (unknowable.isUnloaded(view, request, key) && oracle.knownAt(key) < request.sentAt))
    check.insist(mayLack, () => `${key} is missing from [${keys}]`)
  }
}

/** One page has the rows of its response. Only the first has new ones besides. */
function checkPage(check, keys) {
  const { view, oracle, history, request } = check
  checkLastPage(check, keys)
  const { after, rows } = request.answer
  for (const key of keys)
    check.insist(
      rows.includes(key) || (!after && isCreatedHere(history, key)),
      () => `${key} shows on a page that is not its own`,
    )
  if (after || view.request.filter) return
  for (const key of history.names) {
    const isNew = typeOf(key) === view.type && oracle.pendingValue(exists(key)) && !check.mayBeGone(key)
    check.insist(!isNew || keys.includes(key), () => `the new row ${key} is missing from the first page`)
  }
}

/** The page that was loaded last shows what its response had, and nothing that was gone when it was requested. */
function checkLastPage(check, keys) {
  const { oracle, history, request } = check
  const { answer, sentAt } = request
  check.insist(new Set(keys).size === keys.length, () => `a row shows twice: ${keys}`)
  for (const key of new Set([...keys, ...answer.rows])) {
    const isShown = keys.includes(key)
    if (!covers(answer, key) || oracle.allowed(exists(key), sentAt).includes(isShown)) continue
    const isExcused =
      isShown && unknowable.mayBeOnOtherPage(request, key, (row) => isCreatedHere(history, row))
    check.insist(isExcused, () => `the row ${key} ${isShown ? 'outlives' : 'is hidden from'} its response`)
  }
}

/** At rest, a list has the server's rows as far as it is loaded, and a list of a type has them in the server's order. */
function checkAgainstServer(check, keys) {
  const { view, own, history, request } = check
  const listed = history.server.select({ ...view, ...(own && identifierOf(own)) })
  if (!listed || !request) return
  const isInRange = (key) =>
    view.hook === 'usePage' ? covers(request.answer, key) : !unknowable.isUnloaded(view, request, key)
  const hasMovedUnseen = (key) => {
    const cells = [
      exists(key),
      ...(view.onlyOpen ? [attribute(key, 'open')] : []),
      ...(own ? [link(own, view.name, key)] : []),
    ]
    const isRuledOn =
      covers(request.answer, key) &&
      !unknowable.mayBeOnOtherPage(request, key, (row) => isCreatedHere(history, row))
    return unknowable.mayHaveMovedUnseen(history, cells, isRuledOn && !own ? request.sentAt : -1)
  }
  const judged = (all) => all.filter((key) => isInRange(key) && !hasMovedUnseen(key))
  const [shown, expected] = [judged(own ? keys.toSorted() : keys), judged(listed)]
  check.insist(String(shown) === String(expected), () => `it has the rows [${shown}], not [${expected}]`)
  for (const key of keys)
    check.insist(listed.includes(key) || hasMovedUnseen(key), () => `it still has the row ${key}`)
}

export function checkKeys(check, rows) {
  const { view, history } = check
  for (const { key, $key } of view.rows ?? []) {
    const row = rows.find((row) => keyOf(row) === history.resolve(key))
    check.insist(
      !row || row.$key === $key || unknowable.wasTwin(history, view, key),
      () => `the $key of ${key} changed`,
    )
  }
  view.rows = rows.map((row) => ({ key: keyOf(row), $key: row.$key }))
  view.resolved = new Set(history.realNames.values())
}
