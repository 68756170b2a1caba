import { encode } from '../document/url'

// A temporary id has a form that no server makes, so it can be found wherever an app has put it: in linkage,
// in a route, in a filter, or in an attribute that holds a foreign key.

const IN_URL = /sideload-temp-[a-z\d]{12}/g
const IN_JSON = /"(sideload-temp-[a-z\d]{12})"/g

/** Gives the real id, or leaves the temporary one by giving that. */
export type ResolveId = (temporaryId: string) => string

export function createTemporaryId(): string {
  // Not `crypto`, which React Native may lack. The id is never sent, so it need not be unguessable.
  return `sideload-temp-${Array.from({ length: 12 }, () => Math.floor(Math.random() * 36).toString(36)).join('')}`
}

export function findTemporaryIds(text: string): string[] {
  return text.match(IN_URL) ?? []
}

export function isTemporaryId(id: string): boolean {
  return findTemporaryIds(id)[0] === id
}

export function resolveIdsInUrl(url: string, resolve: ResolveId): string {
  return url.replace(IN_URL, (id) => encode(resolve(id)))
}

export function resolveIdsInJson(json: string, resolve: ResolveId): string {
  return json.replace(IN_JSON, (_, id: string) => JSON.stringify(resolve(id)))
}

/** A copy of a JSON value with real ids, or the value itself when it needs none. */
export function resolveIds<T>(value: T, resolve: ResolveId): T {
  const json = JSON.stringify(value)
  const resolved = resolveIdsInJson(json, resolve)
  return resolved === json ? value : (JSON.parse(resolved) as T)
}
