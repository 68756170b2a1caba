import { SideloadError } from '../document/errors'
import { toList } from '../document/linkage'
import { getMember, isObject } from '../document/members'
import type { Link, Links, Meta } from '../document/types'
import { encode } from '../document/url'
import { isAbsolute } from '../schema/base-url'

type Scalar = string | number | bigint | boolean | Date

/** Query parameters. An array is joined with commas, an object nests in brackets, and `null` takes one away. */
export interface LinkQuery {
  readonly [name: string]: Scalar | readonly Scalar[] | LinkQuery | null | undefined
}

/** The options of `link`. */
export interface LinkOptions {
  /** Fills in each `:name` that starts a segment of the path. */
  readonly params?: Readonly<Record<string, string | number | bigint>>
  /** Merged over the parameters that the template has. */
  readonly query?: LinkQuery
  /** Makes the link an object with `href`. */
  readonly meta?: Meta
  /** A relative link is put below it. */
  readonly baseUrl?: string
}

/** Writes a link: `link('/people/:id', { params: { id } })`. It is a plain string unless it has `meta`. */
export function link(template: string, options?: LinkOptions & { readonly meta?: undefined }): string
export function link(
  template: string,
  options: LinkOptions & { readonly meta: Meta },
): { href: string; meta: Meta }
export function link(template: string, options?: LinkOptions): NonNullable<Link>
export function link(template: string, { params, query, meta, baseUrl }: LinkOptions = {}): Link {
  const filled = template.replace(/^[^?#]*/, (path) =>
    path.replace(/(^|\/):([a-z_]\w*)/gi, (_, slash: string, name: string) => {
      const value = String(getMember(params, name) ?? '')
      // No encoding saves a segment of dots: a URL parser reads it as another route.
      if (/^\.{0,2}$/.test(value))
        throw new SideloadError(`link: "${template}" needs params.${name}, and not as "", "." or ".."`)
      return slash + encode(value)
    }),
  )
  const href = below(baseUrl, mergeQuery(filled, query))
  return meta ? { href, meta } : href
}

/** Sets parameters on a URL, and encodes the ones that it has, whose raw brackets would make it no valid URI. */
export function mergeQuery(url: string, query: LinkQuery = {}): string {
  const [, path, search, hash] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(url)!
  const parameters = new URLSearchParams(search)
  for (const [name, value] of flatten(query)) {
    if (value === null) parameters.delete(name)
    else parameters.set(name, value)
  }
  const text = [...parameters].map(([name, value]) => `${encode(name)}=${encode(value)}`).join('&')
  return `${path}${text && '?'}${text}${hash}`
}

/** Puts a relative link below `baseUrl`. One that starts with that path already, as a request's URL does, gains only the origin. */
function below(baseUrl: string | undefined, href: string): string {
  if (baseUrl === undefined || isAbsolute(href) || /^[?#]/.test(href)) return href
  const [, origin = '', path = ''] = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/]*)?(.*?)\/*$/is.exec(baseUrl)!
  const hasPath = href.startsWith(path) && /^([/?#]|$)/.test(href.slice(path.length))
  return hasPath ? origin + href : `${origin}${path}/${href.replace(/^\//, '')}`
}

/** A `links` member with its relative links below `baseUrl`, or `undefined` when it has none. */
export function resolveLinks(links: Links | undefined, baseUrl?: string): Links | undefined {
  const entries = Object.entries(links ?? {}).flatMap(([name, value]): [string, Link][] => {
    if (value === undefined) return []
    if (typeof value === 'string') return [[name, below(baseUrl, value)]]
    return [[name, value && { ...value, href: below(baseUrl, value.href) }]]
  })
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

function flatten(query: LinkQuery, prefix?: string): [name: string, value: string | null][] {
  return Object.entries(query).flatMap(([key, value]): [string, string | null][] => {
    const name = prefix === undefined ? key : `${prefix}[${key}]`
    if (value === undefined) return []
    if (isObject(value) && !(value instanceof Date)) return flatten(value, name)
    const texts = toList<unknown>(value).map((item) => (item instanceof Date ? item.toISOString() : item))
    return [[name, value === null ? null : texts.join()]]
  })
}
