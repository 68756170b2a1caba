import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import type { Preset } from './preset'
import { parametersIn, withParameters, type Parameter } from './query'
import { sendAndReadIncluded } from './read-back'

/** For JsonApiDotNetCore. With another `DefaultPageSize`, set `includeLimit` to it. */
export function dotnet(): Preset {
  return {
    dialect: 'dotnet',
    keys: 'as-is',
    byIds: (ids) => ({ filter: `any(id,${ids.map(quote).join()})` }),
    includeLimit: 10,
    adapter,
  }
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`
}

function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  // A write with no side effects gets a 204, whatever it includes.
  return sendAndReadIncluded({ ...request, url: withFiltersJoined(request.url) }, server)
}

/** Unlike the legacy notation's `like:soup`, which `or` does not take. */
const EXPRESSION = /^\w+\(.*\)$/s

/**
 * `filter=a&filter=b` means `filter=or(a,b)`. But the server's page links repeat it as `filter=a,b`, which it then
 * refuses.
 */
function withFiltersJoined(url: string): string {
  const filters = parametersIn(url).filter(([name]) => /^filter\b/.test(name))
  const joined = [...new Set(filters.map(([name]) => name))].flatMap((name): Parameter[] => {
    const values = filters.filter(([one]) => one === name).map(([, value]) => value)
    const isRepeated = values.length > 1 && values.every((value) => EXPRESSION.test(value))
    return isRepeated ? [[name, `or(${values.join()})`]] : []
  })
  return withParameters(url, joined)
}
