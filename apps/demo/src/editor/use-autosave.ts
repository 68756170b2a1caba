import { JsonApiError } from '@sideload/core'
import type { OutboxEntry } from '@sideload/react/outbox'
import { useContext, useEffect, useEffectEvent, useRef, useState } from 'react'
import { useSave, type Article } from '../api'
import { OutboxContext } from '../api/offline'
import { reasonFor } from '../api/reason'
import { forgetRefusedEdit, keepRefusedEdit, type RefusedEdit } from '../unsaved/refused-edits'
import { useShownInForm, type Unsaved } from '../unsaved/use-unsaved'
import { hasEdits, restoreEdits, textOf, valuesOf, type Values } from './values'

type Refusal = Pick<RefusedEdit, 'reason' | 'fieldErrors' | 'mayBeSaved'>

interface Problem extends Refusal {
  /** Whether saving has stopped until the user chooses. A refused value only needs correcting. */
  needsChoice: boolean
}

/**
 * The editor's values, saved when the typing pauses. What the server does not have is always stored: in the outbox
 * while it is on its way, and among the refused edits after that. `restored` is such an edit from an earlier visit.
 */
export function useAutosave(article: Article, restored: Unsaved | undefined) {
  const outbox = useContext(OutboxContext)
  const [id] = useState(() => crypto.randomUUID())
  const [opened] = useState(() => valuesOf(article))
  const [edits, setEdits] = useState(() => restoreEdits(restored?.resource, article))
  // Each keystroke's save has its own `onError`, which must not keep the text as it was then.
  const latestEdits = useRef(edits)
  const [lastProblem, setProblem] = useState<Problem | undefined>(
    restored && { ...restored, needsChoice: true },
  )
  const toDiscard = useRef(restored)
  useShownInForm(id, restored?.id)

  const save = useSave('articles', article, {
    owned: ['sources'],
    delay: 500,
    coalesce: true,
    onSuccess() {
      setProblem(undefined)
      forgetRefusedEdit(id)
    },
    onError(error) {
      const failed = (outbox?.getState().failed ?? []).filter(
        ({ type, resource }) => type === 'articles' && resource?.id === article.id,
      )
      // If a new article is refused, the outbox keeps it with all of its edits.
      if (failed.some(({ action }) => action === 'create')) return forgetRefusedEdit(id)

      const { fieldErrors } = error
      const refusal = {
        reason: reasonFor(error),
        fieldErrors,
        needsChoice: Object.keys(fieldErrors ?? {}).length === 0,
      }
      setProblem(refusal)
      keep(refusal)
      // If the editor has closed, the outbox has kept a part of the same text. One notice is enough.
      for (const entry of failed) if (isPartOf(latestEdits.current, entry)) entry.discard()
    },
  })

  // A title is refused while a later save of the text waits. The title rolls back now, but `onError` comes only
  // when that save has ended too, and a reload may come first. Another tab's edit of the title looks the same.
  const showsEdits = hasEdits(article, edits)
  const isHidden = save.isPending && !showsEdits
  const keepInCase = useEffectEvent(() =>
    keep({ reason: 'Some of it was refused, or changed in another tab.', mayBeSaved: true }),
  )
  useEffect(() => {
    if (isHidden) keepInCase()
  }, [isHidden])

  // What was kept in case is not needed once the server has all of it.
  const wasSaved = lastProblem?.mayBeSaved && showsEdits && !article.$pending
  const problem = wasSaved ? undefined : lastProblem
  const forgetNow = useEffectEvent(forget)
  useEffect(() => {
    if (wasSaved) forgetNow()
  }, [wasSaved])

  function forget() {
    forgetRefusedEdit(id)
    toDiscard.current?.discard()
    toDiscard.current = undefined
  }

  function keep({ reason, fieldErrors, mayBeSaved }: Refusal) {
    forget()
    keepRefusedEdit({
      id,
      reason,
      fieldErrors,
      mayBeSaved,
      resource: { ...latestEdits.current, type: 'articles', id: article.id },
    })
  }

  function send() {
    save.mutate(latestEdits.current)
    forget()
  }

  return {
    values: { ...opened, ...edits },
    problem,
    isSaved: save.isSuccess,
    discard: forget,

    change(edit: Partial<Values>) {
      latestEdits.current = { ...latestEdits.current, ...edit }
      setEdits(latestEdits.current)
      if (wasSaved) setProblem(undefined)
      if (problem?.needsChoice) keep(problem)
      else send()
    },

    saveMine() {
      setProblem(undefined)
      // This takes the newest version. The save after it adds what was typed since the conflict.
      if (save.error instanceof JsonApiError && save.error.status === 409) save.saveAnyway()
      send()
    },
  }
}

function isPartOf(edits: Partial<Values>, { resource }: OutboxEntry): boolean {
  const typed = Object.entries(textOf(resource))
  return typed.length > 0 && typed.every(([name, text]) => edits[name as keyof Values] === text)
}
