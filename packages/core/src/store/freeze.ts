import { development } from '../document/development'

/** Freezes what components share, in development only. */
export function freezeDeeply(value: unknown): void {
  development()?.freezeDeeply(value)
}
