import { useEffect, useState } from 'react'

/** A tab's own copy comes first, so two tabs keep their own text. The shared one outlasts the tab. */
const STORAGES = [sessionStorage, localStorage]

/** State for text that has not been submitted yet, which outlasts a reload. Set `undefined` to forget it. */
export function useDraft<Draft>(name: string) {
  const key = `commonplace:draft:${name}`
  const [draft, setDraft] = useState<Draft | undefined>(() => {
    const stored = sessionStorage.getItem(key) ?? localStorage.getItem(key)
    return stored ? JSON.parse(stored) : undefined
  })

  // In an effect, as the name changes when a new article gets its real id.
  useEffect(() => {
    if (draft !== undefined) STORAGES.forEach((storage) => storage.setItem(key, JSON.stringify(draft)))
  }, [key, draft])

  function set(next: Draft | undefined) {
    if (next === undefined) STORAGES.forEach((storage) => storage.removeItem(key))
    setDraft(next)
  }

  return [draft, set] as const
}
