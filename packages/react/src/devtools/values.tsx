import type { Identifier, Linkage } from '@sideload/core'
import { toList } from '@sideload/core/internal'
import type { ReactNode } from 'react'
import { useFirst } from './show-more'
import { nameResource } from './wording'

/** A longer one is folded. */
const LONGEST_VALUE = 160

export function Value({ value }: { readonly value: unknown }): ReactNode {
  if (value === undefined) return <span className="dim">none</span>
  const text = JSON.stringify(value)
  if (text.length <= LONGEST_VALUE) return <code>{text}</code>
  return (
    <details>
      <summary>
        <code>{text.slice(0, LONGEST_VALUE / 2)}…</code> <span className="dim">{text.length} characters</span>
      </summary>
      <code>{text}</code>
    </details>
  )
}

interface LinksProps {
  readonly data: Linkage | undefined
  readonly onFollow: (target: Identifier) => void
}

export function Links({ data, onFollow }: LinksProps): ReactNode {
  const [targets, more] = useFirst(toList(data))
  if (data === undefined) return <span className="dim">not known in full</span>
  if (targets.length === 0) return <Value value={data} />
  return (
    <span className="links">
      {targets.map((target, index) => (
        <button key={index} type="button" onClick={() => onFollow(target)}>
          {nameResource(target)}
        </button>
      ))}
      {more}
    </span>
  )
}
