import { isDoomed } from './sending'
import { namedBy } from './world'

// Updates with `coalesce` share their headers, so a request is known by its text: that of the last update in it.
// The history takes that one for the write that was sent, and the earlier ones for its `riders`.

export const COALESCED = 'coalesced'

/** The write that a request of coalesced updates stands for. */
export function carrierOf({ writes }, body) {
  const { text } = JSON.parse(body).data.attributes
  return writes.find(({ coalesces, operations }) => coalesces && operations[0].attributes.text === text)
}

/** Takes along the updates that wait before a write, and gives the one operation that they all come to. */
export function takeRiders(history, write) {
  const { writes, finalName, resolve, temporaryNames, kinds } = history
  const subjectOf = ({ subject }) => finalName(subject)
  const waiting = writes
    .filter((one) => one === write || (one.status === 'pending' && !one.sent))
    .filter(({ operations }) => operations.map(subjectOf).includes(subjectOf(write.operations[0])))
  const index = waiting.indexOf(write)
  write.riders = waiting.slice(0, index).filter((one) => one.coalesces && !isDoomed(history, one))
  for (const rider of write.riders) rider.sent = []
  if (write.riders.length > 0) kinds.plays('coalesce')

  const next = waiting[index + 1]
  const lacksId = (key) => [...temporaryNames.values()].includes(resolve(key))
  const isBeingCreated = (key) =>
    writes.some(
      ({ status, operations }) =>
        status === 'pending' &&
        operations.some(({ action, subject }) => action === 'create' && subject === key),
    )
  const isHeld = (key) => lacksId(key) || isBeingCreated(key)
  const linksToItself = ({ operations: [{ subject, links }] }) =>
    Object.values(links).flat().map(finalName).includes(finalName(subject))
  if (
    next?.coalesces &&
    !namedBy(next.operations[0]).some(isHeld) &&
    ![...write.riders, write, next].some(linksToItself)
  )
    throw new Error('An update that was waiting was not taken along')

  return [...write.riders, write]
    .flatMap(({ operations }) => operations)
    .reduce((first, second) => ({
      ...second,
      attributes: { ...first.attributes, ...second.attributes },
      links: { ...first.links, ...second.links },
    }))
}
