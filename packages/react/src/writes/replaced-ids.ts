// A server may ignore the id that the client made for a create, and give its own. Such an id gets no alias, as it may
// be a real one later: the app chose '9', the server said '7', and the next article but one is '9'. Only the writes
// that are waiting for the create can mean its resource, so those are rewritten.

import type { Identifier } from '@sideload/core'
import { isTemporaryId, keyOf, type Operation, type Outcome } from '@sideload/core/internal'

/** The server's identifiers, by the `type:id` that the client had made. */
export type ReplacedIds = ReadonlyMap<string, Identifier>

export function findReplacedIds(operations: readonly Operation[], outcomes: readonly Outcome[]): ReplacedIds {
  const replaced = new Map<string, Identifier>()
  for (const [index, { action, resource }] of operations.entries()) {
    const { type, id } = outcomes[index]?.operation.resource ?? resource
    if (action === 'create' && !isTemporaryId(resource.id) && id !== resource.id)
      replaced.set(keyOf(resource), { type, id })
  }
  return replaced
}

export function withReplacedIds(operations: readonly Operation[], replaced: ReplacedIds): Operation[] {
  // Another create with the same id is of another resource.
  const created = operations
    .filter(({ action }) => action === 'create')
    .map(({ resource }) => keyOf(resource))
  return JSON.parse(JSON.stringify(operations), (_, value: Identifier | null) => {
    const key = typeof value?.id === 'string' ? keyOf(value) : ''
    return replaced.has(key) && !created.includes(key) ? { ...value, ...replaced.get(key) } : value
  }) as Operation[]
}
