import { attribute, exists, link } from './cells'
import { LINKS, namedBy, typeOf } from './world'

// Every excuse that the oracle makes is in this file. Each names something that no client can know from its requests,
// its responses and its pushes. None says how the library works, and each is about one field, link or row.

// What the client was not told

/**
 * 1. Nothing told the client of it: a silent change, a cascade, a write whose response was lost or that a reload cut
 * off, and the links that the whole linkage of an edit only repeats.
 */
export const isUntold = ({ status }) => status !== 'confirmed'

/** 2. A push tells of a resource's fields. Only the server knows which lists, and which narrowed linkage, have it now. */
export function mayHaveMovedUnseen({ writes }, cells, readAt) {
  const isUnseen = (write, cell) =>
    write.owedBy ? isOtherSideOfAction(write, cell) : (write.isOutside || isUntold(write)) && !write.isGenesis
  return writes.some(
    (write) =>
      write.appliedAt > readAt &&
      cells.some((cell) => isUnseen(write, cell) && cell.valueAfter(write.sent) !== undefined),
  )
}

/** 3. An action's response is about its own resource. It does not tell the other side of a link that it changed. */
export const isOtherSideOfAction = ({ owedBy }, cell) =>
  Boolean(owedBy.asked) && cell.keys[0] !== owedBy.sent[0].subject

/** 4. A server that omits nulls says nothing of such an attribute. */
export const isOmittedNull = ({ kinds }, value) => value === null && kinds.has('omittedNulls')

/** 5. A hook with `fields` does not ask for the other fields, and one that narrows a relationship gets it only where included. */
export const isUnrequested = (view, key, name, isIncluded) =>
  !isIncluded &&
  ((typeOf(key) === view.sparseType && name !== 'text') || (Boolean(view.narrowing) && name === view.path[0]))

/** 6. A hook whose request has failed cannot catch up, and says so. */
export const hasFailed = (view) => Boolean(view.shown.error)

/** 7. A cascade can be foreseen only for a note that is known to link to what is deleted. */
export const isUnforeseeable = (oracle, { subject, cause }) =>
  oracle.confirmed(link(subject, 'subject', cause)).includes(false)

/** 8. A 404 for a resource that the app is still creating does not tell that it is gone. */
export const wasBeingCreated = ({ writes }, key) =>
  writes.some(({ isOutside, appliedAt, sent }) => !isOutside && appliedAt && exists(key).valueAfter(sent))

// What the client has not been told yet. At rest, it has asked, and these do not apply.

/** 9. The server's order for two writes that were in flight together. But nothing follows a delete, or precedes a create. */
export function isOrderUnknown(earlier, later, cell) {
  const deletes = later.sent.some(({ action, subject }) => action === 'delete' && cell.keys.includes(subject))
  const namesCreated = earlier.sent.some(
    ({ action, subject }) => action === 'create' && later.sent.flatMap(namedBy).includes(subject),
  )
  const hasSucceeded = earlier.status === 'confirmed' || earlier.isRepeat
  return hasSucceeded && earlier.answeredAt > later.sentAt && !deletes && !namesCreated
}

/** 10. A link can arrive before its target does. */
export const isNotSentYet = ({ tab }, key) => tab.peek(key) === undefined

/** 11. Only the server knows whether a new row, or a new target, passes a filter. */
export const awaitsFilter = (view) => Boolean(view.request.filter ?? view.narrowing)

/** 12. A row that a read brings before its create is answered cannot be told to be that row. */
export const wasTwin = ({ temporaryNames }, view, key) => temporaryNames.has(key) && !view.resolved.has(key)

/** 13. A pending link to a resource that is gone is about to be refused, and has nothing to show. */
export const isDoomedLink = (oracle, cell) =>
  oracle.pendingValue(cell) && oracle.allowed(exists(cell.keys[1])).includes(false)

// What a response leaves open

/** 14. Whether a read and a write that were in flight together happened in that order: the oldest time that the read proves. */
export function provenSince(applied, readAt) {
  const overlapping = applied.filter(
    ({ status, answeredAt }) => status === 'confirmed' && answeredAt > readAt,
  )
  return Math.min(readAt, ...overlapping.map(({ sentAt }) => sentAt))
}

/** 15. When the server applies a write that got a 202. Any later word from it may be the result. */
export const mayHaveResult = ({ network, writes }, { answeredAt }) =>
  network.requests.some((one) => !one.write && one.answeredAt && one.sentAt > answeredAt) ||
  writes.some((one) => one.isOutside && one.status === 'confirmed' && one.answeredAt > answeredAt)

/** 16. The rows of a page that is not loaded. */
export const isUnloaded = ({ shown }, { answer }, key) => shown.hasNext && key > answer.last

/**
 * 17. A row that a page no longer has may be on the page after it or before it, unless a row that stood on that side of
 * it is still there. A link does not say whether it is a cursor or an offset.
 */
export const mayBeOnOtherPage = ({ answer }, key, isNew) =>
  (Boolean(answer.last) && answer.rows.every((row) => row < key || isNew(row))) ||
  (Boolean(answer.after) && answer.rows.every((row) => row > key))

/** 18. The targets that the server has left out of partial linkage, or would. */
export function isLeftOut({ server }, { view, omitted }, key, name, to) {
  const targets = (view.narrowing && name === view.path[0] && server.records.get(key)?.[name]) || []
  return (
    omitted.has(`${key}.${name} ${to}`) ||
    (targets.includes(to) && !server.narrow(targets, view.narrowing).includes(to))
  )
}

// Two more are facts of a history. 19: linkage that is whole may look partial (`Compound` in documents.ts). 20: two
// machines' clocks cannot be compared once one has been wrong (`renderOnServer` in device.ts).

/**
 * 21. On a busy server, a target that nobody has sent, and that was linked silently after the hook read that row. With
 * two lists, each refetch of one can name such a target for the other, so no client that comes to rest has them all.
 */
export function isLinkedSinceRead(history, { header }, { keys: [from, to] }, { appliedAt }) {
  const hasRow = ({ hook, answer }) => hook === header && answer?.reached?.includes(from)
  const readAt = history.network.requests.findLast(hasRow)?.sentAt
  return history.kinds.has('busyServer') && appliedAt > readAt && isNotSentYet(history, to)
}

/** The cells that decide whether narrowed linkage has a target. */
export function cellsNarrowing({ names }, { narrowing }, key, name, to) {
  if (narrowing === 'filteredIncludes') return [link(key, name, to), attribute(to, 'open')]
  return [...names].filter((one) => LINKS[name].to.includes(typeOf(one))).map((one) => link(key, name, one))
}
