import { angles } from './angles'
import { closings, leadIns } from './passages'
import { plans } from './plans'
import { remarks } from './remarks'
import { topics } from './topics'
import { writers } from './writers'

const HOUR = 3_600_000

/** One subject from each topic in turn, so that neighbours in the feed differ. */
const subjects = topics[0]!.subjects.flatMap((_, index) =>
  topics.map((topic) => ({ ...topic.subjects[index]!, topic })),
)

const ARTICLE_COUNT = subjects.length * 20

const cycle = <Item>(items: readonly Item[], index: number): Item => items[index % items.length]!
const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)
const writerId = (index: number) => String((index % writers.length) + 1)

/** The article at one place in the feed, with its comments. Each pairing of subject and angle comes up once. */
function compose(place: number, now: number) {
  const { activity, headline, lessons, topic } = cycle(subjects, place)
  const round = Math.floor(place / subjects.length)
  const angle = cycle(angles, place)
  const fill = (template: string) => capitalize(template.replace('%', activity))
  const [first, ...others] = cycle(leadIns, place + round).map(
    (leadIn, index) => `${leadIn} ${cycle(lessons, round + index + 1)}`,
  )
  const publishedAt = now - (place * 19 + 15) * HOUR

  const article = {
    id: String(ARTICLE_COUNT - place),
    title: round === 0 ? headline : fill(angle.title),
    summary: cycle(lessons, round),
    body: [
      fill(angle.opening),
      cycle(topic.paragraphs, round),
      first,
      others.join(' '),
      cycle(topic.paragraphs, round + 1),
      cycle(closings, place),
    ].join('\n\n'),
    publishedAt: new Date(publishedAt),
    status: 'published' as const,
    position: place,
    version: 1,
    author: writerId(place * 5 + 2),
    tags: [topic.name.toLowerCase(), ...(place % 3 === 0 ? ['essays'] : place % 4 === 1 ? ['how-to'] : [])],
  }

  const commentCount = round === 0 ? 12 - ((place * 5) % 13) : place % 4
  const comments = Array.from({ length: commentCount }, (_, index) => ({
    id: String(Number(article.id) * 100 + index),
    body: fill(cycle(remarks, place * 3 + index * 7)),
    createdAt: new Date(publishedAt + (index + 1) * HOUR),
    article: article.id,
    author: writerId(place * 5 + 3 + index),
  }))
  return { article, comments }
}

/** Their ids are no numbers, as those above the last article's belong to what visitors have written. */
const unpublished = plans.map(([status, tag, title, summary], index) => ({
  id: `plan-${index + 1}`,
  title,
  summary,
  body: `${summary}\n\n${cycle(closings, index)}`,
  status,
  position: index,
  publishedAt: null,
  version: 1,
  author: writerId(0),
  tags: [tag],
}))

/** The sample publication. It is the same each time, but for its dates, which count back from `now`. */
export function seed(now = Date.now()) {
  const composed = Array.from({ length: ARTICLE_COUNT }, (_, place) => compose(place, now))
  const tagNames = [...topics.map(({ name }) => name), 'Essays', 'How-to']
  return {
    people: writers.map((writer, index) => ({ id: writerId(index), ...writer })),
    tags: tagNames.map((name) => ({ id: name.toLowerCase(), name })),
    articles: [...composed.map(({ article }) => article), ...unpublished],
    sources: [
      { id: '1', title: 'My grandmother’s baking notebook', url: '', article: String(ARTICLE_COUNT) },
      { id: '2', title: 'Flour and water', url: 'https://example.com/flour', article: String(ARTICLE_COUNT) },
    ],
    comments: composed.flatMap(({ comments }) => comments),
  }
}
