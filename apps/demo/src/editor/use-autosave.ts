import { JsonApiError } from '@sideload/core'
import { useContext, useEffect, useEffectEvent, useRef, useState } from 'react'
import { useSave, type Article } from '../api'
import { OutboxContext } from '../api/offline'
import { reasonFor } from '../api/reason'
import { forgetRefusedEdit, keepRefusedEdit, type RefusedEdit } from '../unsaved/refused-edits'
import { useShownInForm, type Unsaved } from '../unsaved/use-unsaved'
import { hasEdits, restoreEdits, textOf, valuesOf, type Values } from './values'

type Refusal = Pick<RefusedEdit, 'reason' | 'fieldErrors'>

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
  const [problem, setProblem] = useState<Problem | undefined>(restored && { ...restored, needsChoice: true })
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
      const { fieldErrors } = error
      const refusal = {
        reason: reasonFor(error),
        fieldErrors,
        needsChoice: Object.keys(fieldErrors ?? {}).length === 0,
      }
      setProblem(refusal)
      keep(edits, refusal)
      // If the editor has closed, the outbox has kept a part of the same text. One notice is enough.
      for (const { resource, discard } of outbox?.getState().failed ?? []) {
        const typed = Object.entries(
          resource?.type === 'articles' && resource.id === article.id ? textOf(resource) : {},
        )
        if (typed.length > 0 && typed.every(([name, text]) => edits[name as keyof Values] === text)) discard()
      }
    },
  })

  // A title is refused while a later save of the text waits. The title rolls back now, but `onError` comes only
  // when that save has ended too, and a reload may come first.
  const isRolledBack = save.isPending && !hasEdits(article, edits)
  const keepNow = useEffectEvent(() => keep(edits, { reason: 'The server refused some of it.' }))
  useEffect(() => {
    if (isRolledBack) keepNow()
  }, [isRolledBack])

  function forget() {
    forgetRefusedEdit(id)
    toDiscard.current?.discard()
    toDiscard.current = undefined
  }

  function keep(typed: Partial<Values>, { reason, fieldErrors }: Refusal) {
    forget()
    keepRefusedEdit({ id, reason, fieldErrors, resource: { ...typed, type: 'articles', id: article.id } })
  }

  function send(typed: Partial<Values>) {
    save.mutate(typed)
    forget()
  }

  return {
    values: { ...opened, ...edits },
    problem,
    isSaved: save.isSuccess,
    discard: forget,

    change(edit: Partial<Values>) {
      const typed = { ...edits, ...edit }
      setEdits(typed)
      if (problem?.needsChoice) keep(typed, problem)
      else send(typed)
    },

    saveMine() {
      setProblem(undefined)
      // This takes the newest version. The save after it adds what was typed since the conflict.
      if (save.error instanceof JsonApiError && save.error.status === 409) save.saveAnyway()
      send(edits)
    },
  }
}
