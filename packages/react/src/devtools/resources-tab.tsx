import type { Identifier, ResourceObject } from '@sideload/core'
import { keyOf, type Connection, type CachedResource, type Store } from '@sideload/core/internal'
import { useDeferredValue, useMemo, type KeyboardEvent, type ReactNode } from 'react'
import type { CachedQueries } from '../queries/cached-queries'
import { ResourceDetail, statusOf } from './resource-detail'
import { useFirst } from './show-more'
import { nameResource } from './wording'

interface Props {
  readonly model: Connection['model']
  readonly store: Pick<Store, 'cachedResources' | 'identify'>
  readonly queries: Pick<CachedQueries, 'all'>
  /** Changes when the store may have. */
  readonly version: number
  readonly view: ResourcesView
  readonly onView: (view: ResourcesView) => void
}

type ResourceInVariant = Identifier & Pick<CachedResource, 'variant'>

/** What the user has chosen. The panel keeps it, so that it outlasts a look at another tab. */
export interface ResourcesView {
  readonly type: string
  readonly search: string
  readonly chosen?: ResourceInVariant
}

/** A record's object is replaced when it changes, so its text is worked out once. */
const texts = /* @__PURE__ */ new WeakMap<ResourceObject, string>()

function textOf({ type, id, shown, confirmed }: CachedResource): string {
  const resource = (shown ?? confirmed)!
  if (!texts.has(resource))
    texts.set(
      resource,
      `${type} ${id} ${type}:${id} ${JSON.stringify(Object.values(resource.attributes ?? {}))}`.toLowerCase(),
    )
  return texts.get(resource)!
}

/** Its first text, which is most often a title or a name. */
function hintOf({ shown, confirmed }: CachedResource): string | undefined {
  return Object.values((shown ?? confirmed)!.attributes ?? {})
    .find((value) => typeof value === 'string')
    ?.slice(0, 80)
}

const byType = (a: CachedResource, b: CachedResource): number =>
  a.type === b.type ? 0 : a.type < b.type ? -1 : 1

/** A choice beside the types, none of which can have this name. */
const PENDING = ' pending'

const nameOf = (resource: ResourceInVariant): string => JSON.stringify([keyOf(resource), resource.variant])

export function ResourcesTab({ model, store, queries, version, view, onView }: Props): ReactNode {
  const { type, search, chosen } = view
  const select = (chosen: ResourceInVariant): void => onView({ ...view, chosen })
  // A new resource stays chosen when it gets its real id.
  const selected = chosen && { ...store.identify(chosen), variant: chosen.variant }
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The store changes in place.
  const all = useMemo(() => store.cachedResources.sort(byType), [store, version])
  const counts = useMemo(() => {
    const counts = new Map<string, number>()
    for (const one of all) counts.set(one.type, (counts.get(one.type) ?? 0) + 1)
    return [...counts]
  }, [all])
  const wanted = useDeferredValue(search.trim().toLowerCase())
  const matches = useMemo(
    () =>
      all.filter(
        (one) =>
          (type === PENDING ? statusOf(one) : !type || one.type === type) &&
          (!wanted || textOf(one).includes(wanted)),
      ),
    [all, type, wanted],
  )
  const [rows, more] = useFirst(matches)

  const selectedName = selected && nameOf(selected)
  const position = rows.findIndex((one) => nameOf(one) === selectedName)
  const moveByKey = (event: KeyboardEvent<HTMLElement>): void => {
    const to = { ArrowUp: position - 1, ArrowDown: position + 1, Home: 0, End: rows.length - 1 }[event.key]
    if (to === undefined || !rows[to]) return
    event.preventDefault()
    select(rows[to])
    event.currentTarget.querySelectorAll('button')[to]!.focus()
  }
  const held =
    selected &&
    all.find(
      ({ type, id, variant }) => id === selected.id && type === selected.type && variant === selected.variant,
    )
  return (
    <div className="split">
      <div className="list">
        <div className="filters">
          <select
            aria-label="Type"
            value={type}
            onChange={({ target }) => onView({ ...view, type: target.value })}
          >
            <option value="">All types ({all.length})</option>
            <option value={PENDING}>Pending ({all.filter(statusOf).length})</option>
            {counts.map(([name, count]) => (
              <option key={name} value={name}>
                {name} ({count})
              </option>
            ))}
          </select>
          <input
            type="search"
            aria-label="Search"
            placeholder="Search ids and values"
            value={search}
            onChange={({ target }) => onView({ ...view, search: target.value })}
          />
        </div>
        <div className="scrolls">
          <ul aria-label="Resources" onKeyDown={moveByKey}>
            {rows.map((one, index) => (
              <li key={nameOf(one)}>
                <button
                  type="button"
                  aria-current={index === position}
                  tabIndex={index === Math.max(position, 0) ? 0 : -1}
                  onClick={() => select(one)}
                >
                  <b>{nameResource(one)}</b> {one.variant && <i>{one.variant}</i>}{' '}
                  {statusOf(one) && <mark>{statusOf(one)}</mark>} <span className="dim">{hintOf(one)}</span>
                </button>
              </li>
            ))}
          </ul>
          {more}
          {rows.length === 0 && (
            <p className="dim">{all.length > 0 ? 'Nothing matches.' : 'Nothing is cached.'}</p>
          )}
        </div>
      </div>
      {selected ? (
        <ResourceDetail
          {...{ model, queries, held }}
          selected={selected}
          onFollow={({ type, id }) => select({ type, id, variant: selected.variant })}
        />
      ) : (
        <p className="dim">Choose a resource to see its values.</p>
      )}
    </div>
  )
}
