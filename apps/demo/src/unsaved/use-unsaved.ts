import type { OutboxEntry } from '@sideload/react/outbox'
import { useLayoutEffect } from 'react'
import { useOutletContext } from 'react-router'
import { useUnsavedWrites } from '../api/offline'
import { reasonFor } from '../api/reason'
import { forgetRefusedEdit, useRefusedEdits, type RefusedEdit } from './refused-edits'

/** A change that the server does not have, with all that the user typed for it. */
export interface Unsaved extends RefusedEdit {
  action: OutboxEntry['action']
  /** Sends it again with these fields changed. The editor's own refusals go through the editor. */
  retry?: (fields?: object) => void
  discard: () => void
}

/** The outbox's failed writes, and the editor's refused ones. */
export function useUnsaved(): Unsaved[] {
  const { failed } = useUnsavedWrites()
  const edits = useRefusedEdits()
  return [
    ...changesIn(failed).map(toUnsaved),
    ...edits.map((edit) => ({
      ...edit,
      action: 'update' as const,
      discard: () => forgetRefusedEdit(edit.id),
    })),
  ]
}

export type ShownIds = readonly (string | undefined)[]

/** Tells the layout which changes a form shows, as those need no notice. */
export function useShownInForm(id: string | undefined, otherId?: string): void {
  const setShown = useOutletContext<(ids: ShownIds) => void>()
  useLayoutEffect(() => {
    setShown([id, otherId])
    return () => setShown([])
  }, [id, otherId, setShown])
}

/** Typing leaves several writes of one resource, and to a reader those are one change. */
export function changesIn(entries: readonly OutboxEntry[]): OutboxEntry[][] {
  const changes = new Map<string, OutboxEntry[]>()
  for (const entry of entries) {
    const isOfFields = entry.action === 'create' || entry.action === 'update'
    const key = isOfFields ? `${entry.type}:${entry.resource?.id}` : entry.id
    changes.set(key, [...(changes.get(key) ?? []), entry])
  }
  return [...changes.values()]
}

function toUnsaved(entries: OutboxEntry[]): Unsaved {
  const [first, ...later] = entries as [OutboxEntry, ...OutboxEntry[]]
  const laterFields = Object.assign({}, ...later.map(({ resource }) => resource))
  return {
    id: first.id,
    action: first.action,
    resource: { type: first.type, ...first.resource, ...laterFields },
    reason: reasonFor(first.error),
    fieldErrors: first.error?.fieldErrors,
    mayBeSaved: first.mayBeSaved,
    retry(fields) {
      later.forEach(({ discard }) => discard())
      first.retry({ ...laterFields, ...fields })
    },
    discard: () => entries.forEach(({ discard }) => discard()),
  }
}
