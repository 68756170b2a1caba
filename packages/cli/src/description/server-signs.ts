import { serversBy, type Server, type Signs } from '../findings/servers'
import type { Operation } from './operations'

interface Described {
  readonly operations: readonly Operation[]
  readonly componentNames: readonly string[]
  readonly types: readonly string[]
}

const hasComponent =
  (pattern: RegExp) =>
  ({ componentNames }: Described): boolean =>
    componentNames.some((name) => pattern.test(name))

const SIGNS: Signs<Described> = {
  apiPlatform: hasComponent(/^[A-Z]\w*\.jsonapi\b/),
  django: (described) => hasComponent(/^Paginated\w+List$/)(described) && hasComponent(/^Patched/)(described),
  dotnet: hasComponent(/^(resource|data)InResponse$|^[a-z]\w+CollectionResponseDocument$/),
  // `node--article` is at `/node/article`.
  drupal: ({ types, operations }) =>
    types.some(
      (type) =>
        /^\w+--\w+$/.test(type) && operations.some(({ path }) => path.includes(type.replace('--', '/'))),
    ),
  elide: ({ operations }) =>
    operations.some(({ query }) => query.some(({ name }) => name === 'page[totals]')),
  laravel: hasComponent(/^resources\.[\w-]+\.resource\.fetch$/),
}

/** The servers whose exporters' ways a description shows. */
export function serversOfDescription(described: Described): Server[] {
  return serversBy(SIGNS, described)
}
