import { exists, link } from './oracle'
import { keyOf, typeOf } from './world'

// Which rows a hook shows. `check` is the check of one hook at one moment.

const covers = ({ after, last }, key) => key > after && (last === undefined || key <= last)

/** Whether a row would be on one of the pages that a list has loaded. */
const isLoaded = ({ view, request }, key) => !view.shown.hasNext || key <= request.answer.last

const isOwn = ({ writes, resolve }, key) =>
  writes.some(
    ({ isOutside, operations }) =>
      !isOutside && operations.some(({ action, subject }) => action === 'create' && resolve(subject) === key),
  )

export function checkRelated(check, rows) {
  const { view, own, oracle, evidence, request } = check
  if (check.mayBeGone(own)) return
  // Only the server knows whether a new target passes a filter, and a push does not have it asked.
  const mayBeUnasked = view.request.filter && (check.mayBeBehind || check.history.hasOutsideChanges)
  const mayLack = (key) =>
    (view.isList && mayBeUnasked && !request?.answer.rows.includes(key)) ||
    check.mayBeMissing(key) ||
    (!isLoaded(check, key) && !oracle.pendingValue(link(own, view.name, key)))
  // A to-one shows the newest answer, by either route. A to-many is a part, which has only its own pages.
  const readAt = (key) => {
    if (!view.isList) return evidence.linkReadAt(`${own}.${view.name}`)
    return request && covers(request.answer, key) ? request.sentAt : -1
  }
  check.checkTargets(own, view.name, rows, { mayLack, readAt, isPart: view.isList })
}

export function checkList(check, keys) {
  const { view, oracle, history, request } = check
  checkAnswered(check, keys)
  if (view.onlyOpen) return
  for (const key of history.names) {
    if (typeOf(key) !== view.type || keys.includes(key) || check.mayBeGone(key)) continue
    const creator = oracle.applied.find(({ sent }) => sent.some(exists(key).assignedBy))
    // A list with a filter of any kind takes no new row before the server lists it.
    const isInserted = !view.request.filter
    // A push puts no row in a list. A row that was created here stays until a later read says where it belongs.
    const mayLack = oracle.pendingValue(exists(key))
      ? !isInserted
      : creator.status !== 'confirmed' ||
        (!isInserted && (check.mayBeBehind || !isLoaded(check, key)) && !creator.isOutside) ||
        (!isLoaded(check, key) && oracle.knownAt(key) < request.sentAt)
    check.insist(mayLack, () => `${key} is missing from [${keys}]`)
  }
}

/** One page has the rows of its answer. Only the first has new ones besides. */
export function checkPage(check, keys) {
  const { view, oracle, history, request } = check
  checkAnswered(check, keys)
  const { after, rows } = request.answer
  for (const key of keys)
    check.insist(
      rows.includes(key) || (!after && isOwn(history, key)),
      () => `${key} shows on a page that is not its own`,
    )
  if (after || view.request.filter) return
  for (const key of history.names) {
    const isNew = typeOf(key) === view.type && oracle.pendingValue(exists(key)) && !check.mayBeGone(key)
    check.insist(!isNew || keys.includes(key), () => `the new row ${key} is missing from the first page`)
  }
}

/** The page that was loaded last shows what its answer had, and nothing that was gone when it was asked for. */
function checkAnswered(check, keys) {
  const { oracle, history, request } = check
  const { answer, sentAt } = request
  // A row that stood after all that a page still has may have been pushed on by the app's new ones.
  const mayBePushedOn = (key) =>
    answer.last && !answer.rows.includes(key) && answer.rows.every((row) => row < key || isOwn(history, row))
  check.insist(new Set(keys).size === keys.length, () => `a row shows twice: ${keys}`)
  for (const key of new Set([...keys, ...answer.rows])) {
    if (!covers(answer, key)) continue
    const isShown = keys.includes(key)
    if (isShown && mayBePushedOn(key)) continue
    const isAllowed = oracle.allowed(exists(key), sentAt).includes(isShown)
    check.insist(isAllowed, () => `the row ${key} ${isShown ? 'outlives' : 'is hidden from'} its answer`)
  }
}

export function checkKeys(check, rows) {
  const { view, history } = check
  for (const { key, $key } of view.rows ?? []) {
    const row = rows.find((row) => keyOf(row) === history.resolve(key))
    // A row that a read brought before its create was answered gives way to the one that was created here.
    const wasTwin = history.temporaryNames.has(key) && !view.resolved.has(key)
    check.insist(!row || wasTwin || row.$key === $key, () => `the $key of ${key} changed`)
  }
  view.rows = rows.map((row) => ({ key: keyOf(row), $key: row.$key }))
  view.resolved = new Set(history.realNames.values())
}
