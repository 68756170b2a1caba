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

/** The edits of an earlier visit, for the article as it is now. No row of either is dropped. */
export function restoreEdits(fields: Record<string, unknown> | undefined, article: Article): Partial<Values> {
  const typed = fields?.sources as SourceRow[] | undefined
  if (!typed) return textOf(fields)

  const saved = valuesOf(article).sources
  // A row that was new may have been saved since, and one that existed may have been deleted.
  const isSaved = (row: SourceRow) =>
    saved.some(({ id, title, url }) => id === row.id || (title === row.title && url === row.url))
  const added = typed
    .filter((row) => !isSaved(row))
    .map(({ title, url }) => ({ lid: crypto.randomUUID(), title, url }))
  const edited = saved.map((row) => typed.find(({ id }) => id === row.id) ?? row)
  return { ...textOf(fields), sources: [...edited, ...added] }
}
