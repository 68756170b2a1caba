// An update replaces a to-many as a whole, but the app may have seen only some of its targets. So `changes` gives an edit
// (what was shown, and what is wanted instead), and just before sending, the edit is applied to the whole linkage.
//
// An article has the tags [1, 2, 3], and a filtered query shows [1, 2]. The user removes 2, so the edit is [1, 2] → [1].
// Sending [1] would unlink 3. The whole is taken from the cache or fetched, and [1, 3] is sent.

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

/** For an edit of partial linkage, a cached whole older than this many milliseconds is fetched: others may have added to it. */
export const TRUSTED_FOR = 10_000

/** What a cache knows of a to-many, which is named by its owner and wire name. */
export interface CachedLinkage {
  confirmed(owner: Identifier): ResourceObject | undefined
  /** All its targets, unless they were read longer ago than `maxAge` milliseconds. */
  whole(owner: Identifier, key: string, maxAge?: number): readonly LinkedIdentifier[] | undefined
  /** The given linkage, plus the writes that were confirmed while it was being fetched. */
  catchUp(owner: Identifier, key: string, linkage: Linkage): Linkage
}

/**
 * Gives each edited to-many the whole linkage to send. `type` is that of the route, as in a plan.
 * @throws SideloadError when the whole of one is neither cached nor can be fetched.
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
    const isNew = operations.some(
      ({ action, resource }) => action === 'create' && isSameResource(resource, owner),
    )
    if (isNew) return []
    const sawWhole = edit.extent === 'whole'
    // With a cache, `before` may have shown pending writes that have failed since. Without one, it is the server's.
    if (!cached && sawWhole) return edit.before
    const known = cached?.whole(owner, key)
    const isUsable = known && hasAllKept(known, edit)
    if (isUsable && (sawWhole || cached!.whole(owner, key, TRUSTED_FOR))) return known
    try {
      return await readWholeLinkage(connection, type, operation, key, options)
    } catch (error) {
      if (known && (isUsable || sawWhole)) return known
      throw error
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

/** With the edit [1, 2] → [1, 2, 3], a cached [1] may be older than what the app was shown, and using it would unlink 2. */
function hasAllKept(linkage: Linkage, { before, after }: Edit): boolean {
  const [linked, kept] = [new Targets(linkage), new Targets(after)]
  return before.every((target) => linked.has(target) || !kept.has(target))
}
