import { move } from '@dnd-kit/helpers'
import { DragDropProvider, type DragEndEvent, type DragOverEvent } from '@dnd-kit/react'
import { useRef, useState } from 'react'
import { STATUSES, useMutation, type Article, type Status } from '../api'
import { reasonFor } from '../api/reason'
import { toast } from '../ui/toasts'
import './board.css'
import { Column } from './column'
import { plugins, sensors } from './drag-options'
import { positionAt } from './position'
import { useColumn } from './use-column'

/** A card's id is the article's `$key`, which stays the same when a new article gets its real id. */
type Cards = Record<Status, { id: string; article: Article }[]>

export function BoardPage() {
  const columns = { idea: useColumn('idea'), draft: useColumn('draft'), published: useColumn('published') }
  const update = useMutation('articles', 'update', {
    onError: (error) => toast(`The card was not moved. ${reasonFor(error)}`),
  })

  const cardsOf = (status: Status) =>
    (columns[status].data ?? []).map((article) => ({ id: article.$key, article }))
  const current: Cards = { idea: cardsOf('idea'), draft: cardsOf('draft'), published: cardsOf('published') }
  // The order under a card that is in the air. At any other time, the board is just what the lists say.
  const [preview, setPreview] = useState<Cards>()
  // A quick drop may come before the last preview has rendered.
  const latestPreview = useRef(preview)

  function show(cards: Cards | undefined) {
    latestPreview.current = cards
    setPreview(cards)
  }

  function dragOver(event: DragOverEvent) {
    // Else dnd-kit may move the elements itself, behind React's back.
    event.preventDefault()
    show(move(latestPreview.current ?? current, event))
  }

  /** A drop is one update. Sideload moves the card, and moves it back if the server refuses. */
  function drop({ operation: { source }, canceled }: DragEndEvent) {
    const cards = latestPreview.current
    show(undefined)
    if (!cards || canceled) return
    for (const status of STATUSES) {
      const index = cards[status].findIndex(({ id }) => id === source?.id)
      const card = cards[status][index]
      if (!card || current[status][index]?.id === card.id) continue
      const others = cards[status].filter((other) => other !== card).map(({ article }) => article)
      update.mutate({ id: card.article.id, status, position: positionAt(index, others, columns[status]) })
    }
  }

  return (
    <DragDropProvider plugins={plugins} sensors={sensors} onDragOver={dragOver} onDragEnd={drop}>
      <title>Your board · Commonplace</title>
      <header className="board-header">
        <h1>Your board</h1>
        <p>Drag a card, or press Space on its handle and use the arrow keys.</p>
      </header>
      <div className="board">
        {STATUSES.map((status) => (
          <Column
            key={status}
            status={status}
            query={columns[status]}
            articles={(preview ?? current)[status].map(({ article }) => article)}
          />
        ))}
      </div>
    </DragDropProvider>
  )
}
