import { isSameResource, toList } from '../document/linkage'
import { mergeResource } from '../document/merge'
import type { Identifier, Linkage, LinkedIdentifier, ResourceObject } from '../document/types'
import { applyEdit, type Edit } from '../resource/edit'
import { linkageAfter } from '../resource/inverses'
import type { Operation } from '../resource/operation'
import { Targets } from '../resource/targets'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { readWholeLinkage } from './read-linkage'
import type { SendOptions } from './transport'

/** A part never shows the targets that others have added outside it, so its whole is taken from a cache only while that is new. */
export const TRUSTED_FOR = 10_000

/** What a cache knows of a to-many, which is named by its owner and wire name. */
export interface CachedLinkage {
  confirmed(owner: Identifier): ResourceObject | undefined
  /** Unless it is older than `maxAge` milliseconds. */
  whole(owner: Identifier, key: string, maxAge?: number): readonly LinkedIdentifier[] | undefined
  /** Linkage after the writes that were confirmed while it was read. */
  catchUp(owner: Identifier, key: string, linkage: Linkage): Linkage
}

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
  const wholeFor = async (operation: Operation, key: string, edit: Edit): Promise<Linkage> => {
    const owner = operation.resource
    if (operations.some(({ action, resource }) => action === 'create' && isSameResource(resource, owner)))
      return []
    // What a cache gave the app may have had pending writes in it, which have failed since.
    if (!cached && edit.extent === 'whole') return edit.before
    const known = cached?.whole(owner, key)
    const isUsable = known && hasAllKept(known, edit)
    if (isUsable && (edit.extent === 'whole' || cached!.whole(owner, key, TRUSTED_FOR))) return known
    try {
      return await readWholeLinkage(connection, type, operation, key, options)
    } catch (error) {
      if (!known || !(isUsable || edit.extent === 'whole')) throw error
      return known
    }
  }
  const wholes = new Map<Edit, Linkage>()
  for (const operation of operations) {
    for (const [key, edit] of Object.entries(operation.edits ?? {}))
      wholes.set(edit, await wholeFor(operation, key, edit))
  }

  const completed: Operation[] = []
  for (const operation of operations) {
    let { resource } = operation
    for (const [key, edit] of Object.entries(operation.edits ?? {})) {
      let whole: Linkage = wholes.get(edit)!
      whole = cached?.catchUp(resource, key, whole) ?? whole
      // The earlier operations of an atomic request will have happened by then.
      for (const earlier of completed) whole = linkageAfter(connection.model, earlier, resource, key, whole)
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
