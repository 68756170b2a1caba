import { dehydrate, hydrate } from '@tanstack/react-query'
import { createApp } from './app'
import { flush } from './held-server'
import { queryClientWith } from './screen'
import { mountAll } from './writing'

/** An app whose data stays fresh, and that does not retry, so that each request has a cause in the test. */
export const quietApp = (options = {}) =>
  createApp({ queryClient: queryClientWith({ staleTime: Infinity, retry: false }), ...options })

export const storedState = (app) => JSON.parse(JSON.stringify(dehydrate(app.queryClient)))

/** Every rotation, forwards and backwards. For up to three items, that is every order. */
function ordersOf(items) {
  const rotations = items.map((_, index) => [...items.slice(index), ...items.slice(0, index)])
  return items.length < 3 ? rotations : rotations.flatMap((order) => [order, order.toReversed()])
}

/**
 * Mounts hooks by name, as `mountAll` does. `expectAlways(check)` runs `check(ui, app)` on them, and then on new apps
 * that were hydrated with this one's cache, in each order of its queries. Those get no answers.
 */
export function mountReloadable(useHooks, { props = undefined, ...options } = {}) {
  const mounted = mountAll(useHooks, { app: quietApp(options), props })
  return {
    ...mounted,
    rerender(next) {
      props = next
      mounted.rerender(next)
    },
    async expectAlways(check) {
      await flush()
      check(mounted.ui, mounted.app)
      const { length } = storedState(mounted.app).queries
      for (const [turn, order] of ordersOf([...Array(length).keys()]).entries()) {
        const state = storedState(mounted.app)
        const app = quietApp({ ...options, fetch: () => new Promise(() => {}) })
        // A cache that is already in use takes the queries one by one.
        if (turn % 2 === 1) void app.cache
        hydrate(app.queryClient, { ...state, queries: order.map((index) => state.queries[index]) })
        const { ui, unmount } = mountAll(useHooks, { app, props })
        try {
          check(ui, app)
        } catch (error) {
          error.message = `After a reload with the queries in the order ${order}: ${error.message}`
          throw error
        } finally {
          unmount()
        }
      }
    },
  }
}
