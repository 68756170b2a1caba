import type { Article } from '../api'

export const TEXT_FIELDS = [
  { name: 'title', label: 'Title', autoFocus: true },
  { name: 'summary', label: 'Summary', rows: 2 },
  { name: 'body', label: 'Text', rows: 8 },
] as const

export type Text = Record<(typeof TEXT_FIELDS)[number]['name'], string>

/** To `useSave`, a row with an `id` exists, and one with a `lid` is new. */
export type SourceRow = { title: string; url: string } & (
  { id: string; lid?: undefined } | { lid: string; id?: undefined }
)

export type Values = Text & { sources: readonly SourceRow[] }

/** Only the text fields that are there. */
export function textOf(fields: Record<string, unknown> = {}): Partial<Text> {
  const present = TEXT_FIELDS.filter(({ name }) => typeof fields[name] === 'string')
  return Object.fromEntries(present.map(({ name }) => [name, fields[name]]))
}

export function valuesOf({ title, summary, body, sources }: Article): Values {
  return { title, summary, body, sources: sources.map(({ id, title, url }) => ({ id, title, url })) }
}

const isAlike = (one: SourceRow, other: SourceRow) => one.title === other.title && one.url === other.url

/** Whether the article shows all of these edits, saved or on their way. */
export function hasEdits(article: Article, { sources = [], ...text }: Partial<Values>): boolean {
  const hasText = TEXT_FIELDS.every(({ name }) => (text[name] ?? article[name]) === article[name])
  return hasText && sources.every((row) => article.sources.some((other) => isAlike(row, other)))
}

/** The edits of an earlier visit, for the article as it is now. No row of either is dropped. */
export function restoreEdits(fields: Record<string, unknown> | undefined, article: Article): Partial<Values> {
  const typed = fields?.sources as SourceRow[] | undefined
  if (!typed) return textOf(fields)

  const saved = valuesOf(article).sources
  // A row that was new may have been saved since, and one that existed may have been deleted.
  const isSaved = (row: SourceRow) => saved.some((other) => other.id === row.id || isAlike(row, other))
  const added = typed
    .filter((row) => !isSaved(row))
    .map(({ title, url }) => ({ lid: crypto.randomUUID(), title, url }))
  const edited = saved.map((row) => typed.find(({ id }) => id === row.id) ?? row)
  return { ...textOf(fields), sources: [...edited, ...added] }
}
