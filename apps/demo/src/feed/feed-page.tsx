import { Link } from 'react-router'
import { ARTICLE_PARTS, useCollection } from '../api'
import { Fallback } from '../ui/fallback'
import { Message } from '../ui/message'
import { ArticleList } from './article-list'
import { FeedControls } from './feed-controls'
import './feed.css'
import { ORDERS, useFeedParams } from './use-feed-params'

export function FeedPage() {
  const { search, tag, sort } = useFeedParams()
  const feed = useCollection('articles', {
    include: ARTICLE_PARTS,
    filter: { status: 'published', search, tags: tag },
    sort: [ORDERS[sort].key],
    page: { size: 20 },
    keepPrevious: true,
    // Only the server can say what matches a search.
    live: search
      ? false
      : {
          where: ({ status, tags }) => status === 'published' && (!tag || tags.some(({ id }) => id === tag)),
        },
  })

  return (
    <>
      <title>Commonplace</title>
      <h1 className="tagline">Notes from people who make, grow and mend things.</h1>
      <FeedControls total={feed.total} />
      <div className="results" aria-busy={feed.isPlaceholderData}>
        {!feed.data || (feed.isPlaceholderData && (feed.isPaused || feed.isError)) ? (
          <Fallback what="articles" query={feed} />
        ) : feed.data.length > 0 ? (
          <ArticleList articles={feed.data} paging={feed} />
        ) : (
          <Message
            title="Nothing matches"
            action={
              <Link className="button" to="/">
                Show all articles
              </Link>
            }
          >
            Try fewer words, or another tag.
          </Message>
        )}
      </div>
    </>
  )
}
