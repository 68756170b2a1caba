// Idempotency keys, as in the IETF's draft of the `Idempotency-Key` header. A server that gets a key again replays its
// first response, or responds with 409 while that request is still running, or with 422 if the body differs.
//
// So one key goes with one request only. A write may make several: an adapter follows a refused PATCH with a PUT, or an
// edit is worked out again from newer linkage. The first gets the entry's id, and the next `<id>-2`. The record keeps a
// fingerprint of each, so that a repeat finds its key after a reload too.

import type { OutgoingRequest } from '@sideload/core'
import { nextStamp } from '@sideload/core/internal'
import type { StoredKey, StoredWrite } from './records'

/** 24 hours, in microseconds. The draft leaves it to the server how long it remembers a key, and this is the usual time. */
const KEY_LIFE = 24 * 60 * 60 * 1e6

/** Whether the server can still be expected to know the key of a write that was sent. */
export function isKeyRemembered({ key, at }: StoredWrite): boolean {
  return nextStamp() - (key?.at ?? at) < KEY_LIFE
}

/** The key that a try starts with. Its life begins with the first try that may arrive. */
export function startKey({ id, at, sent, key = { id, at, requests: [] } }: StoredWrite): StoredKey {
  return sent ? key : { ...key, at: nextStamp() }
}

/** The header's value for a request, and the key with that request in it. */
export function addRequest(
  key: StoredKey,
  request: OutgoingRequest,
): { readonly key: StoredKey; readonly value: string; readonly isKnown: boolean } {
  const fingerprint = hash(`${request.method} ${request.url} ${request.body}`)
  const isKnown = key.requests.includes(fingerprint)
  const requests = isKnown ? key.requests : [...key.requests, fingerprint]
  const number = requests.indexOf(fingerprint) + 1
  return { key: { ...key, requests }, value: number > 1 ? `${key.id}-${number}` : key.id, isKnown }
}

/** 32-bit FNV-1a. It only has to tell apart the few requests of one write. */
function hash(text: string): number {
  let sum = 0x811c9dc5
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193)
  return sum >>> 0
}
