import '@testing-library/jest-dom/vitest'
import { cleanup, configure } from '@testing-library/react'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, beforeEach } from 'vitest'
import { handlers } from '../src/backend/handlers'
import { api } from '../src/backend/mock-api'
import { network } from '../src/backend/network'

// jsdom has no layout, and the virtualizer needs rows with a height.
Object.defineProperty(HTMLElement.prototype, 'offsetHeight', { value: 150 })
window.ResizeObserver = class {
  observe() {}
  unobserve() {}
  disconnect() {}
}
window.scrollTo = () => {}
window.matchMedia = () => ({ matches: false })
configure({ asyncUtilTimeout: 15_000 })

const server = setupServer(...handlers)
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterAll(() => server.close())

beforeEach(() => {
  localStorage.clear()
  sessionStorage.clear()
  api.reset()
  network.reset()
  network.set({ latency: 0 })
})
afterEach(cleanup)
