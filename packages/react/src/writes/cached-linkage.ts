import type { Identifier } from '@sideload/core'
import type { sendWrite, Stamp, Store } from '@sideload/core/internal'

interface Request {
  readonly variant: string | undefined
  readonly sentAt: Stamp
  /** In milliseconds, as `maxAge` is. Stamps are in microseconds. */
  readonly readLag: number | undefined
}

/** What the store knows of the to-manys that a write edits, so that it need not read them first. */
export function cachedLinkage(
  store: Pick<Store, 'confirmed' | 'wholeLinkage' | 'catchUp'>,
  { variant, sentAt, readLag = 0 }: Request,
): Parameters<typeof sendWrite>[3] {
  const inVariant = ({ type, id }: Identifier) => ({ type, id, variant })
  return {
    confirmed: (owner) => store.confirmed(inVariant(owner)),
    whole: (owner, key, maxAge = Infinity) =>
      store.wholeLinkage(inVariant(owner), key, sentAt - maxAge * 1000),
    catchUp: (owner, key, linkage) => store.catchUp(inVariant(owner), key, linkage, sentAt - readLag * 1000),
  }
}
