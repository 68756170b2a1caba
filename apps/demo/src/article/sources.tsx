import type { Article } from '../api'

const isWebAddress = (url: string) => /^https?:\/\//i.test(url)

export function Sources({ article }: { article: Article }) {
  const sources = article.sources.filter(({ title, url }) => title || url)
  if (sources.length === 0) return null

  return (
    <section className="sources" aria-labelledby="sources">
      <h2 id="sources" className="section-title">
        Sources
      </h2>
      <ol>
        {sources.map(({ $key, title, url }) => (
          <li key={$key}>{isWebAddress(url) ? <a href={url}>{title || url}</a> : `${title} ${url}`}</li>
        ))}
      </ol>
    </section>
  )
}
