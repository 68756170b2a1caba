import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { schema } from './schema'

export type { Article, Comment, Person } from './schema'

export const client = createClient({ baseUrl: '/api', schema, keys: 'kebab' })

export const { useResource, useCollection, useRelated, useMutation, useAction } = createHooks(client)

/** The demo has no sign-in: everyone is the editor, who may change anything. */
export const MY_ID = '1'

export const useTags = () => useCollection('tags', { sort: ['name'], page: { size: 50 } })
