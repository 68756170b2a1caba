import type { AnySchema, Client } from '@sideload/core'
import type { Forms } from './forms-type'
import { useSave, type LooseClient } from './use-save'

/** Makes the form hooks for a client. They share the cache and the outbox of its other hooks. */
export function createForms<S extends AnySchema>(client: Client<S>): Forms<S>
export function createForms(client: object): Record<keyof Forms<never>, unknown> {
  return { useSave: useSave.bind(undefined, client as LooseClient) }
}
