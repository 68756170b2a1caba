'use client'

export { createOutbox } from './create-outbox'
export type { Outbox, OutboxEntry, OutboxOptions, OutboxState, OutboxStorage } from './outbox-type'
export { useOutbox } from './use-outbox'
