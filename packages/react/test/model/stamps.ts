import { vi } from 'vitest'

// The library keeps its last stamp in a module, which a page load starts anew. The test puts `swappableStamps` in
// that module's place, so that a reload forgets what a real one would, and no history depends on an earlier one.

let current

/** Loads the module anew. Returns a function that puts the earlier one back. */
export async function loadStamps() {
  const earlier = current
  vi.resetModules()
  current = await vi.importActual('../../../core/src/store/records/clock')
  return () => void (current = earlier)
}

export async function swappableStamps() {
  current = await vi.importActual('../../../core/src/store/records/clock')
  const forward = (name) => [name, (...values) => current[name](...values)]
  return Object.fromEntries(Object.keys(current).map(forward))
}
