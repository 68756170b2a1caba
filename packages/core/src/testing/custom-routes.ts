import { badInput, SideloadError } from '../document/errors'
import { isObject } from '../document/members'
import { segmentsOf, type Route } from './routes'

/** An entry of the `routes` option that fits a path. */
export interface CustomRoute {
  readonly pattern: string
  readonly method: string
  readonly params: Readonly<Record<string, string>>
  readonly handler: (call: object) => unknown
}

interface Template extends Omit<CustomRoute, 'params'> {
  readonly segments: readonly string[]
  /** For each segment, the parameter that it stands for. */
  readonly names: readonly (string | undefined)[]
}

/** Gives a function that finds the routes of any method for a path below `baseUrl`, the most exact first. */
export function createCustomRouter(routes: unknown = {}): (path: string) => CustomRoute[] {
  if (!isObject(routes)) throw badInput('routes', `an object such as { 'GET me': handler }`, routes)
  const templates = Object.entries(routes).map(([pattern, handler]) => readTemplate(pattern, handler))
  checkDistinct(templates)
  const rank = ({ names }: Template): string => names.map((name) => (name ? 1 : 0)).join('')
  templates.sort((a, b) => rank(a).localeCompare(rank(b)))

  return (path) => {
    const given = segmentsOf(path)
    return templates.flatMap(({ segments, names, ...route }) => {
      const fits =
        segments.length === given.length &&
        segments.every((segment, index) => names[index] || segment === given[index])
      if (!fits) return []
      const params = names.flatMap((name, index) => (name ? [[name, given[index]!] as const] : []))
      return { ...route, params: Object.fromEntries(params) }
    })
  }
}

/** A built-in route, or none, with the methods that custom routes add to its path: what a 405 names. */
export function withCustomMethods(
  route: Route | undefined,
  customs: readonly CustomRoute[],
): Route | undefined {
  if (customs.length === 0) return route
  const allowed = new Set([...(route?.allowed ?? []), ...customs.map(({ method }) => method)])
  return { action: undefined, ...route, allowed: [...allowed] }
}

function readTemplate(pattern: string, handler: unknown): Template {
  const wrong = (expected: string): Error => new SideloadError(`routes: "${pattern}": expected ${expected}`)
  const [, method, path] = /^(GET|POST|PUT|PATCH|DELETE) +(\S+)$/.exec(pattern) ?? []
  if (!method || !path)
    throw wrong(`GET, POST, PUT, PATCH or DELETE and a path, such as 'POST issues/{id}/close'`)
  if (/[?#]|:\/\//.test(path)) throw wrong('a path below baseUrl, with no origin and no query')
  const segments = segmentsOf(path)
  const names = segments.map((segment) => /^\{([\w-]+)\}$/.exec(segment)?.[1])
  const stray = segments.find((segment, index) => !names[index] && /^:|[{}*]|^\.\.?$/.test(segment))
  if (stray) throw wrong(`each segment to be fixed text or a parameter such as {id}, got "${stray}"`)
  const twice = names.find((name, index) => name && names.indexOf(name) < index)
  if (twice) throw wrong(`each parameter once, got {${twice}} twice`)
  if (typeof handler !== 'function') throw badInput(`routes: "${pattern}"`, 'a function', handler)
  return { pattern, method, segments, names, handler: handler as CustomRoute['handler'] }
}

function checkDistinct(templates: readonly Template[]): void {
  const seen = new Map<string, string>()
  for (const { pattern, method, segments, names } of templates) {
    const key = JSON.stringify([method, segments.map((segment, index) => (names[index] ? null : segment))])
    if (seen.has(key))
      throw new SideloadError(`routes: "${seen.get(key)}" and "${pattern}" are the same route`)
    seen.set(key, pattern)
  }
}
