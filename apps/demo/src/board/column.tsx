import { useDroppable } from '@dnd-kit/react'
import type { Article, Status } from '../api'
import { Fallback } from '../ui/fallback'
import { LoadError } from '../ui/load-error'
import { Card } from './card'
import { behindCards } from './drag-options'
import type { ColumnQuery } from './use-column'

const NAMES = { idea: 'Ideas', draft: 'Drafts', published: 'Published' }

interface Props {
  status: Status
  query: ColumnQuery
  articles: readonly Article[]
}

export function Column({ status, query, articles }: Props) {
  const { ref } = useDroppable({ id: status, collisionDetector: behindCards })

  return (
    <section ref={ref} className="column" data-status={status} aria-label={NAMES[status]}>
      <h2>
        {NAMES[status]} <span className="count">{query.total}</span>
      </h2>
      <div className="column-cards">
        <ol>
          {articles.map((article, index) => (
            <Card key={article.$key} article={article} status={status} index={index} />
          ))}
        </ol>
        {!query.data || query.isPlaceholderData ? (
          <Fallback what="cards" query={query} />
        ) : query.appendError ? (
          <LoadError what="next cards" error={query.appendError} retry={query.appendNext} />
        ) : query.hasNext ? (
          <button className="text-button" onClick={query.appendNext}>
            {!query.isAppending ? 'Show more' : query.isPaused ? 'Loads when online' : 'Loading…'}
          </button>
        ) : (
          articles.length === 0 && <p className="column-empty">Drop a card here.</p>
        )}
      </div>
    </section>
  )
}
