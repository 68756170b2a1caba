import type { Identifier, Linkage } from '@sideload/core'
import { fieldName, keyOf, toList, type Connection, type QueryData } from '@sideload/core/internal'
import type { ReactNode } from 'react'
import type { CachedQuery } from '../queries/cached-queries'
import { Links } from './values'
import { nameQuery } from './wording'

type Part = QueryData['partials']['all'][number]

interface Props {
  readonly model: Connection['model']
  readonly owner: Identifier
  /** The queries that hold the owner. */
  readonly holders: readonly CachedQuery[]
  readonly onFollow: (target: Identifier) => void
}

/** The to-manys of one resource that a query has only in part, and shows in place of the shared linkage. */
export function PartialLinkage({ model, owner, holders, onFollow }: Props): ReactNode {
  const parts = holders.flatMap(({ query, queryData }) =>
    queryData.partials.all.filter((part) => keyOf(part) === keyOf(owner)).map((part) => ({ query, part })),
  )
  if (parts.length === 0) return null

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
        {parts.map(({ query, part }) => (
          <li key={`${query.queryHash} ${part.key}`}>
            <div>
              <b>{fieldName(model, owner.type, part.key)}</b> in <code>{nameQuery(query.queryKey)}</code>
            </div>
            {line('Shown', pendingTargetsOf(part))}
            {line('Confirmed', part.targets)}
          </li>
        ))}
      </ul>
    </>
  )
}

/** Its targets with the pending writes on top, if those differ. The store works them out only for a hook that shows them. */
function pendingTargetsOf({ isDirty, shown, key, targets }: Part): Linkage | undefined {
  if (isDirty || !shown) return undefined
  const pending = toList(shown.relationships?.[key]?.data)
  return pending.map(keyOf).join() === targets.map(keyOf).join() ? undefined : pending
}
