import { isRaw, writeInput } from '../document/files'
import { isTemporaryId, resolveIdsInJson, type ResolveId } from '../resource/temporary-id'
import type { OutgoingRequest, RawBody } from './options'

type Form = FormData | URLSearchParams

/** A body as it is sent, with real ids in place of temporary ones. That of a plan `isChecked` already. */
export function encodeBody(
  body: unknown,
  realId: ResolveId,
  isChecked = false,
): Pick<OutgoingRequest, 'body' | 'upload'> {
  if (body === undefined) return { body }
  if (!isRaw(body))
    return { body: resolveIdsInJson(isChecked ? JSON.stringify(body) : writeInput('body', body), realId) }
  if (temporaryIdsInForm(body).length === 0) return { body: undefined, upload: body as RawBody }

  const form = new ((body as Form).constructor as new () => FormData)()
  for (const [name, value] of entriesOf(body)) form.append(name, isTemporary(value) ? realId(value) : value)
  return { body: undefined, upload: form }
}

export function temporaryIdsInForm(body: unknown): string[] {
  return entriesOf(body).flatMap(([, value]) => (isTemporary(value) ? value : []))
}

function entriesOf(body: unknown): [string, FormDataEntryValue][] {
  if (!isRaw(body) || !('append' in (body as Form))) return []
  // React Native's FormData cannot be iterated, and keeps its entries in `_parts`.
  const entries = Symbol.iterator in (body as Form) ? body : (body as { _parts?: unknown })._parts
  return [...((entries ?? []) as Iterable<[string, FormDataEntryValue]>)]
}

function isTemporary(value: unknown): value is string {
  return typeof value === 'string' && isTemporaryId(value)
}
