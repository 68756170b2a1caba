import { createOutbox, type Outbox } from '@sideload/react/outbox'
import { client } from './api'
import { queryClient } from './providers'

/** Call it as soon as you know who is signed in, and before anything is written. */
export function openOutbox(userId: string): Outbox {
  return createOutbox(client, { queryClient, owner: userId, storage: window.localStorage })
}
