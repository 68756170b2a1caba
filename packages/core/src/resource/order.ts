import { keyOf, targetsOf } from '../document/linkage'
import type { Model } from '../schema/model'
import { relinkingOf } from './inverses'
import { toStorable, type Operation } from './operation'
import { findTemporaryIds, isTemporaryId } from './temporary-id'

/** What a write has to wait for besides the writes to its own resources, as names that earlier writes give. */
export interface Order {
  /** Later writes that need one of these wait until this one has settled. */
  readonly gives: readonly string[]
  readonly needs: readonly string[]
}

/** `route` is whatever else in its request may hold a temporary id. */
export function orderOf(model: Model, operations: readonly Operation[], route: unknown): Order {
  const gives = new Set<string>()
  const needs = new Set(findTemporaryIds(JSON.stringify([operations, route])))
  for (const operation of operations.map((one) => toStorable(model, one))) {
    const { action, resource } = operation
    const { type, id, relationships = {} } = resource
    // A client-made id is real from the start, but the server knows it only after its create.
    if (action === 'create') gives.add(isTemporaryId(id) ? id : keyOf(resource))
    for (const target of targetsOf(resource)) needs.add(keyOf(target))

    // An edit is sent as the whole linkage, which must not undo what an earlier write does to it from the other side.
    if (action === 'delete') gives.add(`delete ${type}`)
    for (const key of Object.keys(relationships)) gives.add(`link ${type}/${key}`)
    for (const { field, linked, edit } of relinkingOf(model, operation, { asEdited: true }).changes) {
      if (!field) continue
      if (edit) for (const target of field.targets) needs.add(`delete ${target}`)
      for (const back of field.inverses.values()) {
        const otherSide = `link ${back.owner}/${back.key}`
        if (edit) needs.add(otherSide)
        // Linking a target that can have only one owner writes its to-one, and so takes it from any other.
        if (!back.many && linked.size > 0) gives.add(otherSide)
      }
    }
  }
  return { gives: [...gives], needs: [...needs] }
}
