import type { ClientOptions } from '../client/options'

/** For Fortune.js with its JSON:API serializer. */
export function fortune(): Pick<ClientOptions, 'keys'> {
  return { keys: 'kebab' }
}
