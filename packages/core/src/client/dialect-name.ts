/** A server that the mock ca response as. Its preset names it, so that an app's bundle holds nothing of the mock. */
export type DialectName =
  | 'django'
  | 'dotnet'
  | 'drupal'
  | 'elide'
  | 'fortune'
  | 'graphiti'
  | 'jsonapiResources'
  | 'laravel'
  | 'nest'
  | 'tobyz'
