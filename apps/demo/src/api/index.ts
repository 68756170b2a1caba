import { createClient } from '@sideload/core'
import { createHooks } from '@sideload/react'
import { createForms } from '@sideload/react/forms'
import { schema } from './schema'

export { STATUSES, type Article, type Comment, type Person, type Status } from './schema'

export const client = createClient({ baseUrl: '/api', schema, keys: 'kebab' })

export const { useResource, useCollection, useRelated, useMutation, useAction } = createHooks(client)
export const { useSave } = createForms(client)

/** Every list of articles includes all that an article's page shows, so it opens with no request, offline too. */
export const ARTICLE_PARTS = ['author', 'tags', 'sources'] as const

/** The demo has no sign-in: everyone is the editor, who may change anything. */
export const MY_ID = '1'

export const useTags = () => useCollection('tags', { sort: ['name'], page: { size: 50 } })
