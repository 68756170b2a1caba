export interface Server {
  readonly name: string
  /** Its export in `@sideload/core/presets`. */
  readonly preset?: string
  /** Whether that preset spells routes otherwise than types and fields, as `blog-posts` for `blogPosts`. */
  readonly respellsRoutes?: boolean
}

/** The servers that inputs can give away. Fortune and tobyz/json-api-server send nothing that only they would. */
export const SERVERS = {
  apiPlatform: { name: 'API Platform' },
  django: { name: 'Django REST framework JSON:API', preset: 'django', respellsRoutes: true },
  dotnet: { name: 'JsonApiDotNetCore', preset: 'dotnet' },
  drupal: { name: 'Drupal', preset: 'drupal' },
  elide: { name: 'Elide', preset: 'elide' },
  graphiti: { name: 'Graphiti', preset: 'graphiti' },
  jsonapiResources: { name: 'jsonapi-resources', preset: 'jsonapiResources', respellsRoutes: true },
  laravel: { name: 'Laravel JSON:API', preset: 'laravel', respellsRoutes: true },
  nest: { name: 'json-api-nestjs', preset: 'nest' },
} as const satisfies Record<string, Server>

/** For each server, whether an input has its sign. */
export type Signs<Input> = { readonly [Name in keyof typeof SERVERS]?: (input: Input) => boolean }

export function serversBy<Input>(signs: Signs<Input>, input: Input): Server[] {
  return Object.entries(signs)
    .filter(([, hasSign]) => hasSign(input))
    .map(([name]) => SERVERS[name as keyof typeof SERVERS])
}
