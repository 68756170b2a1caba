import { isSameResource, toList } from '../document/linkage'
import { mergeResource } from '../document/merge'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'
import { applyEdit, type Edit } from '../resource/edit'
import { linkageAfter } from '../resource/inverses'
import type { Operation } from '../resource/operation'
import { Targets } from '../resource/targets'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { readWholeLinkage } from './read-linkage'
import type { SendOptions } from './transport'

/** Gives the whole linkage of a to-many, by its wire name, if a cache has it. */
export type CachedLinkage = (owner: Identifier, key: string) => readonly LinkedIdentifier[] | undefined

/**
 * Gives each edited to-many the whole linkage to send. `type` is that of the route, as in a plan.
 * @throws SideloadError when the whole of one cannot be had.
 */
export async function completeEdits(
  connection: Connection,
  type: string | undefined,
  operations: readonly Operation[],
  options: CallOptions & SendOptions,
  cached?: CachedLinkage,
): Promise<Operation[]> {
  const completed: Operation[] = []

  const wholeFor = async (operation: Operation, key: string, edit: Edit): Promise<Linkage> => {
    const owner = operation.resource
    if (completed.some(({ action, resource }) => action === 'create' && isSameResource(resource, owner)))
      return []
    const known = cached?.(owner, key)
    if (known && hasAllKept(known, edit)) return known
    const isWhole = edit.extent === 'whole'
    if (isWhole && !known) return edit.before
    try {
      return await readWholeLinkage(connection, type, operation, key, options)
    } catch (error) {
      if (!isWhole || options.signal?.aborted) throw error
      return known!
    }
  }

  for (const operation of operations) {
    let { resource } = operation
    for (const [key, edit] of Object.entries(operation.edits ?? {})) {
      // The earlier operations of an atomic request will have happened by then.
      const whole = completed.reduce(
        (linkage, earlier) => linkageAfter(connection.model, earlier, resource, key, linkage),
        await wholeFor(operation, key, edit),
      )
      const { type, id } = resource
      resource = mergeResource(resource, {
        type,
        id,
        relationships: { [key]: { data: applyEdit(toList(whole), edit) } },
      })
    }
    completed.push({ ...operation, resource })
  }
  return completed
}

/** Linkage that lacks a target which the app was shown, and has kept, may be older than what it was shown. */
function hasAllKept(linkage: Linkage, { before, after }: Edit): boolean {
  const [linked, kept] = [new Targets(linkage), new Targets(after)]
  return before.every((target) => linked.has(target) || !kept.has(target))
}
