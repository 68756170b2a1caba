import type { MockDatabase } from '@sideload/core/testing'
import type { schema } from '../api/schema'

const KEY = 'commonplace:server'
const TYPES = ['people', 'articles', 'comments', 'sources'] as const

type Database = MockDatabase<typeof schema>
type Type = (typeof TYPES)[number]

/** Only what differs from the seed is kept, as all of it would half fill the storage. */
interface Saved {
  written: Record<string, ReturnType<typeof fieldsOf>>
  deleted: { type: Type; id: string }[]
}

function read(): Saved {
  const text = localStorage.getItem(KEY) ?? '{ "written": {}, "deleted": [] }'
  return JSON.parse(text, (name, value) => (name.endsWith('At') && value ? new Date(value) : value))
}

/** The to-many side of an inverse follows from the other, and may name what is restored later. */
function fieldsOf(db: Database, type: Type, id: string) {
  const resource = db.get(type, id)
  return resource && { ...resource, articles: undefined, comments: undefined, sources: undefined }
}

/** An article may have been saved before there was a board. */
function defaultsOf(fields: NonNullable<Saved['written'][string]>) {
  if (fields.type !== 'articles') return {}
  return { status: fields.publishedAt ? 'published' : 'draft', position: -Number(fields.id) }
}

/** Brings in what earlier visits and other tabs have written. */
export function restore(db: Database): void {
  const { written, deleted } = read()
  for (const fields of Object.values(written)) {
    if (!fields) continue
    if (db.get(fields.type, fields.id)) db.update(fields.type, fields)
    else db.create(fields.type, { ...defaultsOf(fields), ...fields })
  }
  for (const { type, id } of deleted) if (db.get(type, id)) db.delete(type, { id })
}

/** Keeps a resource as it now is, or that it is gone. */
export function save(db: Database, typeName: string | undefined, id: string): void {
  const type = TYPES.find((name) => name === typeName)
  if (!type) return
  const saved = read()
  const fields = fieldsOf(db, type, id)
  if (fields) {
    saved.written[`${type}:${id}`] = fields
  } else {
    saved.deleted.push({ type, id })
    // Others have lost their links to it, which could not be restored. Its own entry stays, to keep its id taken.
    for (const [key, other] of Object.entries(saved.written))
      saved.written[key] = (other && fieldsOf(db, other.type, other.id)) ?? other
  }
  localStorage.setItem(KEY, JSON.stringify(saved))
}
