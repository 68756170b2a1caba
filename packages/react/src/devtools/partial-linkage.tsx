import type { Identifier, Linkage } from '@sideload/core'
import { fieldName, keyOf, toList, type Connection, type QueryData } from '@sideload/core/internal'
import type { ReactNode } from 'react'
import type { CachedQuery } from '../queries/cached-queries'
import { Links } from './values'
import { nameQuery } from './wording'

type CachedPartial = QueryData['partials']['all'][number]

interface Props {
  readonly model: Connection['model']
  readonly owner: Identifier
  /** The queries that hold the owner. */
  readonly holders: readonly CachedQuery[]
  readonly onFollow: (target: Identifier) => void
}

/** The partial linkage that queries have for one resource. Each shows its own in place of the shared linkage. */
export function PartialLinkage({ model, owner, holders, onFollow }: Props): ReactNode {
  const partials = holders.flatMap(({ query, queryData }) =>
    queryData.partials.all
      .filter((partial) => keyOf(partial) === keyOf(owner))
      .map((partial) => ({ query, partial })),
  )
  if (partials.length === 0) return null

  const line = (label: string, data: Linkage | undefined): ReactNode =>
    data && (
      <div className="targets">
        <span className="dim">{label}</span> <Links {...{ data, onFollow }} />
      </div>
    )
  return (
    <>
      <h4>Partial linkage</h4>
      <ul aria-label="Partial linkage">
        {partials.map(({ query, partial }) => (
          <li key={`${query.queryHash} ${partial.key}`}>
            <div>
              <b>{fieldName(model, owner.type, partial.key)}</b> in <code>{nameQuery(query.queryKey)}</code>
            </div>
            {line('Shown', pendingTargetsOf(partial))}
            {line('Confirmed', partial.targets)}
          </li>
        ))}
      </ul>
    </>
  )
}

/** Its targets with the pending writes on top, if those differ. The store works them out only for a hook that shows them. */
function pendingTargetsOf({ isDirty, shown, key, targets }: CachedPartial): Linkage | undefined {
  if (isDirty || !shown) return undefined
  const pending = toList(shown.relationships?.[key]?.data)
  return pending.map(keyOf).join() === targets.map(keyOf).join() ? undefined : pending
}
