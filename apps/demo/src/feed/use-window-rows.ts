import { useWindowVirtualizer, type VirtualItem } from '@tanstack/react-virtual'
import { useCallback, useLayoutEffect, useState } from 'react'
import { useLocation } from 'react-router'

/** Where a history entry left its list. An offset finds the same row only if those above keep their heights. */
interface Place {
  offset?: number | null
  rows?: VirtualItem[]
}

/** Virtualizes a list that scrolls with the window. Give `listRef` to the element that holds the rows. */
export function useWindowRows(rows: readonly { $key: string }[]) {
  const { key, pathname, search } = useLocation()
  const storageKey = `commonplace:place:${key}:${pathname}${search}`
  const [place] = useState<Place>(() => JSON.parse(sessionStorage.getItem(storageKey) ?? '{}'))
  const [scrollMargin, setScrollMargin] = useState(0)

  const virtualizer = useWindowVirtualizer({
    count: rows.length,
    getItemKey: useCallback((index: number) => rows[index]!.$key, [rows]),
    estimateSize: () => 150,
    overscan: 5,
    scrollMargin,
    initialOffset: place.offset ?? 0,
    initialMeasurementsCache: place.rows,
  })

  useLayoutEffect(() => {
    function keepPlace() {
      const left: Place = { offset: virtualizer.scrollOffset, rows: virtualizer.takeSnapshot() }
      sessionStorage.setItem(storageKey, JSON.stringify(left))
    }
    addEventListener('pagehide', keepPlace)
    return () => {
      removeEventListener('pagehide', keepPlace)
      keepPlace()
    }
  }, [storageKey, virtualizer])

  const listRef = useCallback((list: HTMLElement | null) => {
    if (list) setScrollMargin(list.offsetTop)
  }, [])

  return { virtualizer, listRef, scrollMargin }
}
