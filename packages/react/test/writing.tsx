import { onlineManager } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { article, person } from '../../core/test/wire'
import { createApp } from './app'
import { flush } from './held-server'

/**
 * Mounts several hooks by name. `ui.feed` is what that hook last rendered: each result is copied during the
 * render, so a test cannot see a change that the component was not told of.
 */
export function mountAll(useHooks, { props = undefined, app = undefined, ...options } = {}) {
  const own = app ?? createApp(options)
  const { result, rerender, unmount } = own.mount((given) => {
    const results = Object.entries(useHooks(own, given))
    return Object.fromEntries(results.map(([name, members]) => [name, { ...members }]))
  }, props)
  return { ui: new Proxy({}, { get: (_, name) => result.current[name] }), app: own, rerender, unmount }
}

/** Does what an event handler would, and lets the renders follow. A promise that it starts is in `done`. */
export async function click(handler) {
  let done
  await act(async () => void (done = handler()))
  await flush()
  return { done }
}

export const mutate = (mutation, input) => click(() => mutation.mutate(input))
export const setOnline = (isOnline) => click(() => onlineManager.setOnline(isOnline))
export const ids = (list) => list.map(({ id }) => id)

/** A page of articles, with a link to the page with the number `next`. */
export const page = (numbers, next = undefined, links = {}) => ({
  data: numbers.map((number) => article(number)),
  links: { next: next && `/api/articles?page[number]=${next}`, ...links },
})

/** Articles 1 and 2 by Ada in a list, article 1 on its own, and a mutation of articles for each action. */
export async function openBlog(server, options = {}, appOptions = {}) {
  const mounted = mountAll(
    ({ useCollection, useResource, useMutation }) => ({
      feed: useCollection('articles', { include: ['author'] }),
      detail: useResource('articles', '1'),
      create: useMutation('articles', 'create', options),
      update: useMutation('articles', 'update', options),
      remove: useMutation('articles', 'delete', options),
      add: useMutation('articles', 'addRelated', options),
      drop: useMutation('articles', 'removeRelated', options),
      replace: useMutation('articles', 'replaceRelated', options),
    }),
    appOptions,
  )
  await server.answer('GET /articles', feedOf(1, 2))
  await server.answer('GET /articles/1', { data: byAda(1) })
  return mounted
}

export const byAda = (id, attributes = {}, linkage = {}) =>
  article(id, attributes, { author: 'people:9', tags: [], ...linkage })

export const feedOf = (...items) => ({
  data: items.map((item) => (typeof item === 'object' ? item : byAda(item))),
  included: [person(9, 'Ada')],
})
