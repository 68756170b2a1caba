// The outbox leaves a refusal to the form that is open, as that still has the text. So that the text also outlasts the
// form, the editor keeps it here until it is saved or discarded.

import { useMemo, useSyncExternalStore } from 'react'

const KEY = 'commonplace:refused-edits'

export interface RefusedEdit {
  id: string
  resource: { type: string; id: string; [field: string]: unknown }
  reason: string
  fieldErrors?: Partial<Record<string, readonly string[]>>
  /** The server may have it after all. */
  mayBeSaved?: boolean
}

const read = () => localStorage.getItem(KEY) ?? '[]'
const without = (id: string) => (JSON.parse(read()) as RefusedEdit[]).filter((edit) => edit.id !== id)

function write(edits: RefusedEdit[]) {
  localStorage.setItem(KEY, JSON.stringify(edits))
  // The browser notifies only the other tabs.
  dispatchEvent(new Event('storage'))
}

function subscribe(listener: () => void) {
  addEventListener('storage', listener)
  return () => removeEventListener('storage', listener)
}

export const keepRefusedEdit = (edit: RefusedEdit) => write([...without(edit.id), edit])

export const forgetRefusedEdit = (id: string) => write(without(id))

export function useRefusedEdits(): RefusedEdit[] {
  const stored = useSyncExternalStore(subscribe, read)
  return useMemo(() => JSON.parse(stored), [stored])
}
