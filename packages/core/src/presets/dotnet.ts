import type { Preset } from './preset'

/** For JsonApiDotNetCore. With another `DefaultPageSize`, set `includeLimit` to it. */
export function dotnet(): Preset {
  return {
    keys: 'as-is',
    byIds: (ids) => ({ filter: `any(id,${ids.map(quote).join()})` }),
    includeLimit: 10,
  }
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}
