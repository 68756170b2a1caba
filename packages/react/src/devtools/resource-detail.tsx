import type { Identifier, ResourceObject } from '@sideload/core'
import { fieldName, type Connection, type CachedResource } from '@sideload/core/internal'
import { useRef, type ReactNode } from 'react'
import type { CachedQueries } from '../queries/cached-queries'
import { PartialLinkage } from './partial-linkage'
import { Links, Value } from './values'
import { nameQuery, nameResource } from './wording'

interface Props {
  readonly model: Connection['model']
  readonly queries: Pick<CachedQueries, 'all'>
  readonly selected: Identifier & Pick<CachedResource, 'variant'>
  readonly held: CachedResource | undefined
  readonly onFollow: (target: Identifier) => void
}

/** What pending writes do to a resource, if anything. */
export function statusOf({ shown, confirmed }: CachedResource): string | undefined {
  if (!confirmed) return 'being created'
  if (!shown) return 'being deleted'
  return shown === confirmed ? undefined : 'pending'
}

export function ResourceDetail({ model, queries, selected, held, onFollow }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null)
  const follow = (target: Identifier): void => {
    onFollow(target)
    // The link is about to go, and would take the focus with it.
    heading.current?.focus()
  }
  const { shown, confirmed } = held ?? {}
  const isPending = shown !== confirmed
  const keysOf = (member: 'attributes' | 'relationships'): string[] =>
    Object.keys({ ...confirmed?.[member], ...shown?.[member] })
  const holders = queries
    .all()
    .filter(({ queryData }) => queryData.request.variant === selected.variant && queryData.shows(selected))
  const row = (
    key: string,
    valueIn: (resource: ResourceObject | undefined) => unknown,
    show: (value: never) => ReactNode,
  ): ReactNode => {
    const [now, before] = [valueIn(shown), valueIn(confirmed)]
    const isChanged = isPending && JSON.stringify(now) !== JSON.stringify(before)
    return (
      <tr key={key} className={isChanged ? 'changed' : undefined}>
        <th scope="row">{fieldName(model, selected.type, key)}</th>
        <td>{show(now as never)}</td>
        {isPending && <td>{isChanged ? show(before as never) : <span className="dim">the same</span>}</td>}
      </tr>
    )
  }
  return (
    <div className="scrolls detail" role="region" aria-label="Resource" tabIndex={0}>
      <h3 ref={heading} tabIndex={-1}>
        {nameResource(selected)} {selected.variant && <i>{selected.variant}</i>}{' '}
        {held && statusOf(held) && <mark>{statusOf(held)}</mark>}
      </h3>
      {held ? (
        <table>
          <thead>
            <tr>
              <th scope="col">Field</th>
              <th scope="col">Shown</th>
              {isPending && <th scope="col">Confirmed</th>}
            </tr>
          </thead>
          <tbody>
            {keysOf('attributes').map((key) =>
              row(
                key,
                (one) => one?.attributes?.[key],
                (value) => <Value value={value} />,
              ),
            )}
            {keysOf('relationships').map((key) =>
              row(
                key,
                (one) => one?.relationships?.[key]?.data,
                (data) => <Links data={data} onFollow={follow} />,
              ),
            )}
          </tbody>
        </table>
      ) : (
        <p className="dim">It is not cached, so a link to it shows as null or is left out.</p>
      )}
      <PartialLinkage {...{ model, holders }} owner={selected} onFollow={follow} />
      <h4>Queries that hold it</h4>
      <ul>
        {holders.map(({ query }) => (
          <li key={query.queryHash}>
            <code>{nameQuery(query.queryKey)}</code>{' '}
            <span className="dim">{query.getObserversCount() > 0 ? 'mounted' : 'not mounted'}</span>
          </li>
        ))}
      </ul>
      {holders.length === 0 && <p className="dim">None.</p>}
    </div>
  )
}
