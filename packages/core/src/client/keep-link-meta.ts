import { hasStatus, SideloadError } from '../document/errors'
import { isSameResource, linkageOf, toList } from '../document/linkage'
import { getMember, isArray } from '../document/members'
import { mergeResource } from '../document/merge'
import type { Linkage } from '../document/types'
import { linkageAfter } from '../resource/inverses'
import { hasLinkMeta, withLinkMeta } from '../resource/link-meta'
import { toStorable, type Operation } from '../resource/operation'
import { Targets } from '../resource/targets'
import { fieldName } from '../schema/model'
import { TRUSTED_FOR, type CachedLinkage } from './complete-edits'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { mayHaveLinkMeta, readLinkage } from './read-linkage'
import type { SendOptions } from './transport'

// An update or a `replaceRelated` replaces whole linkage, and the server drops the `meta` that is not sent with it.
// So a reordered gallery, [b, a], is sent with the alt texts that a and b have now. Those come from the cache, or else
// from one more read. That read is made only for a relationship whose links are known to have `meta`.

export function replacesLinkage({ action, resource }: Operation): boolean {
  return (action === 'update' || action === 'replaceRelated') && Boolean(resource.relationships)
}

/**
 * Gives each link that stays, and that the app gave no `meta`, the `meta` that it has. `type` is as in a plan.
 * @throws SideloadError when that cannot be read.
 */
export async function keepLinkMeta(
  connection: Connection,
  type: string | undefined,
  operations: readonly Operation[],
  options: CallOptions & SendOptions,
  cached?: CachedLinkage,
): Promise<readonly Operation[]> {
  const { model, options: client } = connection
  if (client.keepLinkMeta === false) return operations

  /** The linkage before this request, or `null` where it has no `meta` to keep. */
  const currentLinkage = async (operation: Operation, key: string, wanted: Linkage): Promise<Linkage> => {
    const owner = operation.resource
    const known = linkageOf(cached?.confirmed(owner), key)
    if (!mayHaveLinkMeta(connection, key) && !hasLinkMeta(known)) return null
    const trusted = isArray(wanted) ? cached?.whole(owner, key, TRUSTED_FOR) : known
    if (trusted !== undefined && hasMetaFor(wanted, trusted)) return trusted
    try {
      // The `related` route has the targets, but not the `meta` of the links to them.
      const links = await readLinkage(
        connection,
        type,
        operation,
        key,
        options,
        ['relationship', 'include'],
        refuse,
      )
      return isArray(wanted) ? links : (links[0] ?? null)
    } catch (error) {
      if (!(error instanceof SideloadError)) throw error
      // After a 404, the write's own response says best that its resource is gone.
      if (hasLinkMeta(known) || hasStatus(error.cause, 404)) return known ?? null
      throw error
    }

    function refuse(cause: Error): SideloadError {
      const place = `${owner.type}.${fieldName(model, owner.type, key)}`
      const reason = `the meta of its links would be lost, as it could not be read (${cause.message})`
      return new SideloadError(`${place} was not sent: ${reason}. Give each link its meta`, { cause })
    }
  }

  const completed: Operation[] = []
  for (const operation of operations) {
    let { resource } = operation
    const { relationships = {} } = replacesLinkage(operation) ? toStorable(model, operation).resource : {}
    for (const [key, { data: wanted = null }] of Object.entries(relationships)) {
      // `completeEdits` keeps the `meta` of a to-many from `changes`.
      if (getMember(operation.edits, key) || toList(wanted).every(({ meta }) => meta)) continue
      const earlier = completed.filter((one) => isSameResource(one.resource, resource))
      const isNew = earlier.some(({ action }) => action === 'create')
      let current =
        (isNew ? null : await currentLinkage(operation, key, wanted)) ?? (isArray(wanted) ? [] : null)
      current = cached?.catchUp(resource, key, current) ?? current
      // The earlier operations of an atomic request will have happened by then.
      for (const one of earlier) current = linkageAfter(model, one, resource, key, current)
      const data = withLinkMeta(wanted, current)
      if (data !== wanted)
        resource = mergeResource(resource, {
          type: resource.type,
          id: resource.id,
          relationships: { [key]: { data } },
        })
    }
    completed.push({ ...operation, resource })
  }
  return completed
}

/** A cache may have a link without its `meta`, as when an inverse or an action made that link. */
function hasMetaFor(wanted: Linkage, known: Linkage): boolean {
  const staying = new Targets(wanted)
  return toList(known).every((link) => link.meta || !staying.has(link))
}
