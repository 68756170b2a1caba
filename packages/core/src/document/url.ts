// React Native's own URL only joins text, takes no URL as input, and rewrites its query once `searchParams` is read.
// So references are resolved and queries are read here, and the platform is only ever handed a whole URL.

const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(.*)/is

/**
 * `new URL(reference, base)`, on every platform.
 * @throws TypeError when that gives no valid URL.
 */
export function parseUrl(reference: string, base = ''): URL {
  const [, baseScheme = '', baseHost, basePath = '', baseQuery] = PARTS.exec(base)!
  const asBrowsersRead = reference
    .trim()
    .replace(/[\t\n\r]/g, '')
    .replace(/^[^?#]*/, (start) => start.replaceAll('\\', '/'))
  const [, scheme, host, given = '', givenQuery, fragment] = PARTS.exec(asBrowsersRead)!
  if (scheme && !host) return new URL(reference)
  if (!host && !baseHost) throw new TypeError('Invalid URL')

  const isBelow = !host && !given.startsWith('/')
  const path = !isBelow ? given : given ? basePath.replace(/\/?[^/]*$/, '/') + given : basePath
  const query = givenQuery ?? (isBelow && !given ? baseQuery : '') ?? ''
  const rest = (withoutDots(path) + query + fragment).replace(/[^!-~]+/g, encode)
  return new URL((scheme ?? baseScheme).toLowerCase() + (host ?? baseHost) + rest)
}

function withoutDots(path: string): string {
  const kept: string[] = []
  const segments = path.split('/').slice(1)
  segments.forEach((segment, index) => {
    if (segment === '..') kept.pop()
    if (segment !== '.' && segment !== '..') kept.push(segment)
    else if (index === segments.length - 1) kept.push('')
  })
  return `/${kept.join('/')}`
}

/** A query's parameters as they are written. */
export function parametersOf(query: string): string[] {
  return query.replace(/^\?/, '').split('&').filter(Boolean)
}

/** A parameter's name and value. */
export function readParameter(parameter: string): [name: string, value: string] {
  const [name = '', value = ''] = parameter.split(/=(.*)/s)
  return [decode(name), decode(value)]
}

export function parameterName(parameter: string): string {
  return readParameter(parameter)[0]
}

/** Written parameters, with the `added` ones in place of those of the same name. */
export function mergeParameters(written: readonly string[], added: readonly string[]): string[] {
  const names = new Set(added.map(parameterName))
  return [...written.filter((one) => !names.has(parameterName(one))), ...added]
}

/** The value of a URL's first parameter of that name. */
export function getParameter(url: URL, name: string): string | undefined {
  return parametersOf(url.search)
    .map(readParameter)
    .find(([one]) => one === name)?.[1]
}

/** `encodeURIComponent` throws on half a surrogate pair, which cutting a user's text can leave. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/[\ud800-\udfff]/gu, '\uFFFD'))
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '))
  } catch {
    return text // A lone `%` stands for itself.
  }
}
