import { useState, type ReactNode } from 'react'

const STEP = 100

/** The first items of a list that may be long, and a button for more. */
export function useFirst<Item>(items: readonly Item[]): [shown: readonly Item[], more: ReactNode] {
  const [count, setCount] = useState(STEP)
  const more = items.length > count && (
    <button type="button" className="more" onClick={() => setCount(count + STEP)}>
      Show more of {items.length}
    </button>
  )
  return [items.slice(0, count), more]
}
