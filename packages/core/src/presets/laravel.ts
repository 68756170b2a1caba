import type { Preset } from './preset'
import { sendAndReadLinks } from './read-back'
import { dashedPath } from './routes'

/** For Laravel JSON:API. */
export function laravel(): Preset {
  return {
    keys: 'as-is',
    defaultPath: dashedPath,
    arrays: 'brackets',
    atomic: false,
    // It saves only the fields that have a validation rule.
    adapter: sendAndReadLinks,
  }
}
