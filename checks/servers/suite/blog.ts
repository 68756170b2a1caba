import { randomUUID } from 'node:crypto'
import { connect, sectionFilter } from './server'

/** For seeding and for fresh reads. It shares no cache with any screen. */
export const { client } = connect()

type Owned = { readonly id: string }

export const idsOf = (resources: readonly Owned[]): string[] => resources.map(({ id }) => id)

/** A to-many has no order on most servers. */
export const sortedIds = (resources: readonly Owned[]): string[] => idsOf(resources).sort()

/** One after the other, so that ids rise. */
async function each<Input>(inputs: readonly Input[], create: (input: Input) => Promise<{ data: Owned }>) {
  const ids: string[] = []
  for (const input of inputs) ids.push((await create(input)).data.id)
  return ids
}

export const numbered = (word: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${word} ${index + 1}`)

/**
 * Creates articles in a section of their own, so that a server needs no reset. Each is by Ada, edited by Grace and
 * tagged red and green. The first has the comments.
 */
export async function seed({ articles = 1, comments = 2 } = {}) {
  const section = randomUUID()
  const [ada, grace] = await each(['Ada', 'Grace'], (firstName) => client.create('people', { firstName }))
  const [red, green, blue] = await each(['red', 'green', 'blue'], (name) => client.create('tags', { name }))
  const articleIds = await each(numbered('Article', articles), (title) =>
    client.create('articles', {
      title,
      section,
      publishedAt: new Date('2024-03-05T10:00:00Z'),
      author: ada,
      copyEditor: grace,
      tags: [red!, green!],
    }),
  )
  const id = articleIds[0]!
  const commentIds = await each(numbered('Comment', comments), (body) =>
    client.create('comments', { body, article: id, author: grace }),
  )
  const named = { ada: ada!, grace: grace!, red: red!, green: green!, blue: blue! }
  return { ...named, id, articleIds, commentIds, section, filter: sectionFilter(section) }
}

export type Blog = Awaited<ReturnType<typeof seed>>

/** An id of the server's own form that names nothing. */
export async function deletedId(): Promise<string> {
  const { data } = await client.create('articles', { title: 'Gone', section: 'gone' })
  await client.delete('articles', { id: data.id })
  return data.id
}
