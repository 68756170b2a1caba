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
import type { IndexedOperation } from './operation-index'

/** A receipt for what the app was told outside any request. */
export function createPush(operations: readonly Operation[], variant?: string): ConfirmedWrite {
  const stamp = nextStamp()
  return { stamp, startedAt: stamp, operations, isPush: true, ...(variant !== undefined && { variant }) }
}

/** Attributes that a response no longer has. They are kept as a write, so that no older document brings them back after a reload. */
export function createLoss(reading: Reading, variant: string | undefined): ConfirmedWrite {
  return { stamp: reading.stamp, startedAt: reading.stamp, operations: [], readings: [reading], variant }
}

/**
 * A write dates from its answer. But the server built that answer at some time after the request left, so
 * whatever it only repeats must not undo another write that was answered in between.
 */
export function createConfirmedWrite(
  model: Model,
  confirmedWrites: Pick<ConfirmedWrites, 'index' | 'newest'>,
  write: PendingWrite,
  response: WriteResponse,
  sentAt: Stamp,
): ConfirmedWrite {
  // What a 202 says of a resource is not the result of the write.
  const isAccepted = response.status === 202
  const { partials } = response
  const outcomes = response.outcomes.map(({ operation, echo }) => ({
    operation: toStorable(model, operation),
    echo: echo && !isAccepted ? withoutPartials(echo, partials) : undefined,
  }))
  const isOverlapped = confirmedWrites.newest > sentAt
  const isBetween = ({ stamp }: IndexedOperation): boolean => stamp > sentAt
  const overlapping = (resource: Identifier): IndexedOperation[] =>
    isOverlapped ? [...confirmedWrites.index.naming(resource)].filter(isBetween) : []

  // Nothing names a resource before its creation, and nothing happens to it, or links to it, after its deletion.
  const respondedAt = nextStamp()
  let stamp = respondedAt
  for (const { operation } of isOverlapped ? outcomes : []) {
    const { action, resource } = operation
    const named = action === 'removeRelated' ? [resource] : [resource, ...targetsOf(resource)]
    const deletions = named.flatMap((one) => confirmedWrites.index.deletionOf(one) ?? [])
    for (const later of action === 'create' ? [...deletions, ...overlapping(resource)] : deletions) {
      if (isBetween(later)) stamp = Math.min(stamp, justBefore(later.stamp))
    }
  }

  // The results of an atomic request may show its end. Linkage that a later operation undid still moved inverses.
  const lastRelink = outcomes.findLastIndex(
    ({ operation }) => operation.action === 'delete' || operation.resource.relationships,
  )
  const operations = outcomes.map(({ operation, echo }, index): Operation => {
    const { action, resource } = operation
    if (!echo || !setsFields(operation)) return operation
    const contested = overlapping(resource).flatMap(({ operation: { resource: other } }) =>
      isSameResource(other, resource) ? Object.keys(other.attributes ?? {}) : [],
    )
    const written = {
      type: resource.type,
      id: resource.id,
      ...preferEcho('attributes', resource, echo, (key) => !contested.includes(key)),
      ...(index < lastRelink
        ? { relationships: { ...(action === 'create' && echo.relationships), ...resource.relationships } }
        : preferEcho('relationships', resource, echo, () => action === 'create')),
    }
    return toStorable(model, { action, resource: written, edits: editsAsMade(operation, written) })
  })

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
    // At stamp 0, anything that a server says replaces them.
    { stamp: 0, resources: placeholders, sparse: placeholders.map(({ type }) => type) },
    { stamp: isOverlapped ? sentAt : stamp, resources: echoes, sparse },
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

/** The fields that were sent, and the others that it `takes`, with the server's value wherever it gave one. */
function preferEcho(
  member: 'attributes' | 'relationships',
  sent: ResourceObject,
  echo: ResourceObject,
  takes: (key: string) => boolean,
): object {
  const echoed = Object.entries(echo[member] ?? {}).filter(
    ([key]) =>
      (takes(key) || getMember(sent[member], key) !== undefined) &&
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

/** An id that the app made gets none, even where the server replaced it: a resource of another type may have it. */
export function aliasesOf(write: Pick<PendingWrite, 'operations'>, outcomes: readonly Outcome[]): Alias[] {
  return outcomes.flatMap(({ operation: { action, resource } }, index) => {
    const { type, id: temporaryId } = write.operations[index]!.resource
    return action === 'create' && isTemporaryId(temporaryId) && temporaryId !== resource.id
      ? { ...identify(resource), temporaryId, ...(type !== resource.type && { temporaryType: type }) }
      : []
  })
}
