import { useState, type ReactNode } from 'react'

const STEP = 100

/** The first items of a list that may be long, and a button for more. */
export function useFirst<Item>(items: readonly Item[]): [shown: readonly Item[], more: ReactNode] {
  const [count, setCount] = useState(STEP)
  const hasMore = items.length > count
  // It stays after the last step, as it would take the focus with it.
  const more = items.length > STEP && (
    <button
      type="button"
      className="more"
      aria-disabled={!hasMore}
      onClick={() => hasMore && setCount(count + STEP)}
    >
      {hasMore ? `Show more of ${items.length}` : `All ${items.length} are shown`}
    </button>
  )
  return [items.slice(0, count), more]
}
