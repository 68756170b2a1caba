import { onlineManager } from '@tanstack/react-query'
import { expect } from 'vitest'
import { exists, link } from './cells'
import { Oracle } from './oracle'
import { LINKS, namedBy, rename, typeOf } from './world'

// What must hold of a request at the moment when it is sent.

export function checkRequest({ network, clock }, request, body) {
  const { url, hook, sender } = request
  if (`${url}${body}`.includes('sideload-temp')) throw new Error('A temporary id was sent')
  // A write that has begun with a read goes on, as one that is on the wire does.
  if (sender && !sender.hasBegun && !onlineManager.isOnline()) throw new Error('A write was sent offline')
  if (sender?.isCancelled) throw new Error('A cancelled write was sent')
  if (clock.elapsed < sender?.dueAt) throw new Error('A write was sent before its delay had ended')
  if (sender) sender.hasBegun = true
  const isEarly = ({ request: earlier, until }) =>
    earlier.hook === hook && earlier.url.href === url.href && clock.elapsed < until
  if (network.postponed.some(isEarly)) throw new Error('A read did not wait for Retry-After')
}

export function checkWrite(history, write, sent, expected) {
  const { writes, resolve, finalName } = history
  if (write.sent) throw new Error('A write was sent twice')
  Object.assign(write, { sent, sentAt: history.now })
  if (write.edit) checkEdit(history, write.edit, sent)
  else expect(sent).toEqual(expected.map((operation) => rename(operation, finalName)))

  const subjectsOf = ({ operations }) => operations.map(({ subject }) => resolve(subject))
  for (const earlier of writes.slice(0, writes.indexOf(write))) {
    // One that was never sent has failed, which its promise may not have told yet.
    const isOver = earlier.status !== 'pending' || (!earlier.sent && mayFailUnsent(history, earlier))
    if (isOver || write.riders?.includes(earlier)) continue
    if (subjectsOf(earlier).some((key) => subjectsOf(write).includes(key)))
      throw new Error('A write overtook an earlier one to the same resource')
    if (write.edit && undoes(history, write, earlier))
      throw new Error('A write through changes overtook an earlier one that unlinks a target of it')
  }
}

/** Whether the whole that is sent for an edit repeats a link that another write ends. */
function undoes({ finalName }, { edit: { name, added }, sent: [{ subject, links }] }, { operations }) {
  const repeated = links[name].filter((target) => !added.map(finalName).includes(target))
  return repeated.some((target) =>
    operations.some((one) => link(subject, name, target).assignedBy(rename(one, finalName)) === false),
  )
}

/** A write through `changes` adds and removes what the user did, and leaves alone what the user was not shown. */
function checkEdit(history, edit, sent) {
  const { finalName, names } = history
  const { name } = edit
  const subject = finalName(edit.subject)
  const [shown, added, removed] = [edit.shown, edit.added, edit.removed].map((keys) => keys.map(finalName))
  expect(sent).toEqual([{ action: 'update', subject, attributes: {}, links: { [name]: expect.any(Array) } }])

  const oracle = new Oracle(history)
  // What is sent to a resource that was deleted meanwhile is refused.
  if (!oracle.confirmed(exists(subject)).includes(true)) return
  for (const target of new Set([...names].map(finalName))) {
    if (!LINKS[name].to.includes(typeOf(target))) continue
    const isSent = sent[0].links[name].includes(target)
    const cell = link(subject, name, target)
    // Where a link may have changed with no word to the client, either value is what the client last knew.
    let allowed = oracle.confirmed(cell)
    if (added.includes(target) || removed.includes(target)) allowed = [added.includes(target)]
    // Whole linkage is sent as the user left it.
    else if (shown.includes(target)) allowed = [true, ...allowed]
    if (!allowed.includes(isSent))
      throw new Error(`A write through changes ${isSent ? 'makes' : 'loses'} ${cell.name}`)
  }
}

export const askedBy = ({ asked, operations }) => (asked ? [asked] : operations)

/** Whether it needs a resource whose create has failed. */
export function isDoomed(history, write) {
  const needed = [...askedBy(write).flatMap(namedBy), ...(write.edit?.shown ?? [])]
  return history.writes.some(
    (other) =>
      other !== write &&
      other.created?.some((key) => needed.includes(key)) &&
      (other.status === 'failed' || (!other.sent && isDoomed(history, other))),
  )
}

/** Whether the last thing that it did was to ask in vain for the whole of a to-many. */
export function lacksWhole({ network }, write) {
  const { status = 200 } = network.requests.findLast(({ sender }) => sender === write) ?? {}
  return status !== 200
}

const mayFailUnsent = (history, write) => isDoomed(history, write) || lacksWhole(history, write)
