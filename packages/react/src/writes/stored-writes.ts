import type { ResourceObject } from '@sideload/core'
import type { ConfirmedWrite, Stamp } from '@sideload/core/internal'
import { check, checkResources } from '../queries/stored'

/** Pushes are the most frequent, so a plain one is stored as `[stamp, ...resources]`. Any other write is stored as it is. */
export type PackedWrite = ConfirmedWrite | readonly [Stamp, ...ResourceObject[]]

/** The data of a `write` query. This is a stored format. In format 1, which is still read, it is one bare write. */
export interface StoredLog {
  readonly format: 2
  readonly receipts: readonly PackedWrite[]
}

export function pack(write: ConfirmedWrite): PackedWrite {
  const { stamp, operations, isPush, variant } = write
  const isPlain = isPush && variant === undefined && operations.every(({ action }) => action === 'update')
  return isPlain ? [stamp, ...operations.map(({ resource }) => resource)] : write
}

/** The confirmed writes in a query's data. It throws for data that Sideload did not write. */
export function unpack(data: unknown): ConfirmedWrite[] {
  const { format, receipts } = data as StoredLog
  if (format === undefined) return [checked(data as ConfirmedWrite)]
  check(format === 2)
  return receipts.map((stored) => {
    if ('operations' in stored) return checked(stored)
    const [stamp, ...resources] = stored
    const operations = resources.map((resource) => ({ action: 'update', resource }) as const)
    return checked({ stamp, startedAt: stamp, operations, isPush: true })
  })
}

function checked(write: ConfirmedWrite): ConfirmedWrite {
  const { stamp, startedAt, operations, readings = [], aliases = [], variant = '' } = write
  check(typeof variant === 'string')
  for (const { action, resource, edits = {} } of operations) {
    check(/^(create|update|delete|(add|remove|replace)Related)$/.test(action))
    checkResources(stamp, [resource])
    for (const { before, after } of Object.values(edits))
      for (const targets of [before, after]) checkResources(stamp, targets)
  }
  checkResources(stamp, aliases)
  checkResources(startedAt, [])
  for (const { stamp, resources, lost = [] } of readings) {
    checkResources(stamp, resources)
    check(
      lost.length <= resources.length && lost.every((keys) => keys.every((key) => typeof key === 'string')),
    )
  }
  return write
}
