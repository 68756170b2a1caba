import { encode, mergeParameters, parametersOf, readParameter } from '../document/url'

// An adapter's URLs may be relative, so they are handled as text. A parameter that is kept stays as it was written.

/** A decoded name and value. */
export type Parameter = readonly [name: string, value: string]

/** The parameters that shape one response. Any other, such as a tenant or a locale, goes with every request. */
export const SHAPING = /^(include|fields|filter|sort|page|stats|withCount)\b/

export function pathOf(url: string): string {
  return url.replace(/\?.*/s, '')
}

function writtenIn(url: string): string[] {
  return parametersOf(url.slice(pathOf(url).length))
}

function join(path: string, written: readonly string[]): string {
  return written.length > 0 ? `${path}?${written.join('&')}` : path
}

/** `url` with these parameters in place of those of the same name. */
function merge(url: string, written: readonly string[]): string {
  return join(pathOf(url), mergeParameters(writtenIn(url), written))
}

export function parametersIn(url: string): Parameter[] {
  return writtenIn(url).map(readParameter)
}

export function valueIn(url: string, name: string): string | undefined {
  return parametersIn(url).find(([one]) => one === name)?.[1]
}

export function hasParameter(url: string, names: RegExp): boolean {
  return parametersIn(url).some(([name]) => names.test(name))
}

export function withParameters(url: string, parameters: readonly Parameter[]): string {
  return merge(
    url,
    parameters.map(([name, value]) => `${encode(name)}=${encode(value)}`),
  )
}

export function keepParameters(url: string, keeps: (parameter: Parameter) => boolean): string {
  return join(
    pathOf(url),
    writtenIn(url).filter((one) => keeps(readParameter(one))),
  )
}

export function withoutParameters(url: string, names: RegExp): string {
  return keepParameters(url, ([name]) => !names.test(name))
}

/** `url`, with the query of `source` over its own. */
export function withQueryOf(url: string, source: string): string {
  return merge(url, writtenIn(source))
}
