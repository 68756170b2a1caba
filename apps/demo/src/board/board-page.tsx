import { move } from '@dnd-kit/helpers'
import { DragDropProvider, type DragEndEvent } from '@dnd-kit/react'
import { useState } from 'react'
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
  const cards = preview ?? current

  /** A drop is one update. Sideload moves the card, and moves it back if the server refuses. */
  function drop({ operation: { source }, canceled }: DragEndEvent) {
    setPreview(undefined)
    if (canceled) return
    for (const status of STATUSES) {
      const index = cards[status].findIndex(({ id }) => id === source?.id)
      const card = cards[status][index]
      if (!card || current[status][index]?.id === card.id) continue
      const others = cards[status].filter((other) => other !== card).map(({ article }) => article)
      update.mutate({ id: card.article.id, status, position: positionAt(index, others, columns[status]) })
    }
  }

  return (
    <DragDropProvider
      plugins={plugins}
      sensors={sensors}
      onDragOver={(event) => setPreview(move(cards, event))}
      onDragEnd={drop}
    >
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
            articles={cards[status].map(({ article }) => article)}
          />
        ))}
      </div>
    </DragDropProvider>
  )
}
