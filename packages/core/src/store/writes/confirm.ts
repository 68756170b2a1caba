// Turns a write and its response into a `ConfirmedWrite`. The hard question is when it happened, as the server applied
// it at some time between the request and the response.
//
//   What the app wrote               dates from the response, so it wins over every read that was sent before that.
//   What the response only repeats   dates from the request, if another write was confirmed in between.
//
// Say a new title for article 1 is sent, then comment 6 is added and confirmed, and then the title's response arrives
// with the comments [5]. The title counts as newest. The comments count as older than comment 6, which therefore stays.

import { identify, isSameResource, linkageOf, targetsOf } from '../../document/linkage'
import { getMember } from '../../document/members'
import type { Identifier, ResourceObject } from '../../document/types'
import {
  toStorable,
  setsFields,
  type WriteResponse,
  type Operation,
  type Outcome,
} from '../../resource/operation'
import { withoutPartials } from '../../resource/find-partials'
import { Targets } from '../../resource/targets'
import { isTemporaryId } from '../../resource/temporary-id'
import type { Model } from '../../schema/model'
import { justBefore, nextStamp, type Stamp } from '../records/clock'
import type { ConfirmedWrites } from './confirmed-writes'
import type { PendingWrite } from './pending-writes'
import type { Alias, ConfirmedWrite, Reading } from './confirmed-write'
import type { IndexedOperation, OperationIndex } from './operation-index'

/** Other writes were confirmed after this one was sent. They are among those in `index`. */
interface Overlap {
  readonly index: OperationIndex
  readonly sentAt: Stamp
}

/** A confirmed write for a change that came with no request, such as a WebSocket message. */
export function createPush(operations: readonly Operation[], variant?: string): ConfirmedWrite {
  const stamp = nextStamp()
  return { stamp, startedAt: stamp, operations, isPush: true, ...(variant !== undefined && { variant }) }
}

/** Attributes that a response no longer has. They are kept as a write, so that no older document brings them back after a reload. */
export function createLoss(reading: Reading, variant: string | undefined): ConfirmedWrite {
  return { stamp: reading.stamp, startedAt: reading.stamp, operations: [], readings: [reading], variant }
}

export function createConfirmedWrite(
  model: Model,
  confirmedWrites: Pick<ConfirmedWrites, 'index' | 'newest'>,
  write: PendingWrite,
  response: WriteResponse,
  sentAt: Stamp,
): ConfirmedWrite {
  // The resources in a 202 are not the result of the write.
  const isAccepted = response.status === 202
  const { partials } = response
  const outcomes = response.outcomes.map(({ operation, echo }) => ({
    operation: toStorable(model, operation),
    echo: echo && !isAccepted ? withoutPartials(echo, partials) : undefined,
  }))
  const overlap = confirmedWrites.newest > sentAt ? { index: confirmedWrites.index, sentAt } : undefined
  const respondedAt = nextStamp()
  const operations = operationsAsApplied(model, outcomes, overlap)
  const sentAndApplied = [...outcomes.map(({ operation }) => operation), ...operations]
  const stamp = overlap ? backdate(respondedAt, sentAndApplied, overlap) : respondedAt

  const placeholders = operations.flatMap(({ resource }, index) => {
    const attributes = write.placeholders[index]
    return attributes ? { type: resource.type, id: resource.id, attributes } : []
  })
  const echoes = [
    ...(isAccepted ? [] : response.included).map((one) => withoutPartials(one, partials)),
    ...outcomes.flatMap(({ echo }) => echo ?? []),
  ]
  const sparse = [...new Set([...response.sparse, ...[...partials.keys()].map(({ type }) => type)])]
  const readings = [
    // At stamp 0, any value from a server replaces them.
    { stamp: 0, resources: placeholders, sparse: placeholders.map(({ type }) => type) },
    { stamp: overlap ? sentAt : stamp, resources: echoes, sparse },
  ].filter(({ resources }) => resources.length > 0)
  const { startedAt, variant } = write
  return {
    stamp,
    startedAt,
    operations,
    readings,
    aliases: aliasesOf(write, outcomes),
    ...(isAccepted && { isAccepted }),
    ...(stamp < respondedAt && { respondedAt }),
    ...(variant !== undefined && { variant }),
  }
}

/** The operations that name a resource, and were confirmed while this write was on its way. */
function overlapping(resource: Identifier, { index, sentAt }: Overlap): IndexedOperation[] {
  return [...index.naming(resource)].filter(({ stamp }) => stamp > sentAt)
}

/**
 * Moves a stamp back before the writes that must have come later, though they were confirmed first. A write that names
 * article 1 came before the delete of article 1. A create came before every other write that names its resource.
 */
function backdate(stamp: Stamp, operations: readonly Operation[], overlap: Overlap): Stamp {
  for (const { action, resource } of operations) {
    const named = action === 'removeRelated' ? [resource] : [resource, ...targetsOf(resource)]
    const deletions = named.flatMap((one) => overlap.index.deletionOf(one) ?? [])
    for (const later of action === 'create' ? [...deletions, ...overlapping(resource, overlap)] : deletions) {
      if (later.stamp > overlap.sentAt) stamp = Math.min(stamp, justBefore(later.stamp))
    }
  }
  return stamp
}

/** Each operation with the server's values in place of those that were sent, such as a trimmed title. */
function operationsAsApplied(
  model: Model,
  outcomes: readonly Outcome[],
  overlap: Overlap | undefined,
): Operation[] {
  // The results of an atomic request may all show its final state. If it links A and then B, the first result says B.
  // Linking A still took A from its old owner, so every operation but the last keeps the linkage that it sent.
  const lastRelink = outcomes.findLastIndex(
    ({ operation }) => operation.action === 'delete' || operation.resource.relationships,
  )
  return outcomes.map(({ operation, echo }, index) => {
    const { action, resource } = operation
    if (!echo || !setsFields(operation)) return operation
    const writtenMeanwhile = (overlap ? overlapping(resource, overlap) : []).flatMap(
      ({ operation: { resource: other } }) =>
        isSameResource(other, resource) ? Object.keys(other.attributes ?? {}) : [],
    )
    const written = {
      type: resource.type,
      id: resource.id,
      ...preferEcho('attributes', resource, echo, (key) => !writtenMeanwhile.includes(key)),
      ...(index < lastRelink
        ? { relationships: { ...(action === 'create' && echo.relationships), ...resource.relationships } }
        : preferEcho('relationships', resource, echo, () => action === 'create')),
    }
    return toStorable(model, { action, resource: written, edits: editsAsMade(operation, written) })
  })
}

/**
 * The fields that were sent, with the echo's value wherever it has one. Also the echo's other fields that pass
 * `takesUnsent`.
 */
function preferEcho(
  member: 'attributes' | 'relationships',
  sent: ResourceObject,
  echo: ResourceObject,
  takesUnsent: (key: string) => boolean,
): object {
  const echoed = Object.entries(echo[member] ?? {}).filter(
    ([key]) =>
      (takesUnsent(key) || getMember(sent[member], key) !== undefined) &&
      (member === 'attributes' || linkageOf(echo, key) !== undefined),
  )
  return { [member]: { ...sent[member], ...Object.fromEntries(echoed) } }
}

/** Each edit without the additions and removals that the server did not make. */
function editsAsMade({ edits }: Operation, written: ResourceObject): Operation['edits'] {
  const entries = Object.entries(edits ?? {}).map(([key, { before, after }]) => {
    const [linked, wanted] = [new Targets(linkageOf(written, key)!), new Targets(after)]
    const all = [...after, ...before.filter((target) => !wanted.has(target))]
    return [key, { before, after: all.filter((target) => linked.has(target)) }] as const
  })
  return edits && Object.fromEntries(entries)
}

/**
 * The real id of each resource that was created under a temporary one. An id that the app chose, such as `'1'`, gets no
 * alias even if the server replaced it: aliases go by id alone, and a resource of another type may have that id.
 */
export function aliasesOf(write: Pick<PendingWrite, 'operations'>, outcomes: readonly Outcome[]): Alias[] {
  return outcomes.flatMap(({ operation: { action, resource } }, index) => {
    const { type, id: temporaryId } = write.operations[index]!.resource
    return action === 'create' && isTemporaryId(temporaryId) && temporaryId !== resource.id
      ? { ...identify(resource), temporaryId, ...(type !== resource.type && { temporaryType: type }) }
      : []
  })
}
