// The built hooks, with the copies of React and TanStack Query that they use.

import { JSDOM } from 'jsdom'
import { createRequire } from 'node:module'

// TanStack and React look for a window as they load.
const { window } = new JSDOM()
Object.assign(globalThis, { window, document: window.document, navigator: window.navigator })
const require = createRequire(new URL('../packages/react/', import.meta.url))

export const importTanstack = (name) =>
  import(`../packages/react/node_modules/@tanstack/${name}/build/modern/index.js`)

export const React = require('react')
export const { createRoot } = require('react-dom/client')
export const { createHooks } = await import('../packages/react/dist/index.js')
export const tanstack = await importTanstack('react-query')

// TanStack's default is a timer, whose idle millisecond would hide the work that is being compared.
tanstack.notifyManager.setScheduler(queueMicrotask)
