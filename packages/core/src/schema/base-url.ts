import { parseUrl } from '../document/url'

/** Stands in for the page's origin where there is no page, so that a relative `baseUrl` can still be resolved. */
const NO_PAGE = 'http://localhost/'

export function isAbsolute(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:|^\/\//i.test(url)
}

/** Each request and each relative `attr.url()` value asks again, nearly always for the same. */
let last: { baseUrl: string; page: string | undefined; url: URL } | undefined

/** `baseUrl` as a URL that ends in a slash, so that relative references resolve below it. Callers share the object. */
export function parseBase(baseUrl: string): Readonly<URL> {
  const page = (globalThis as { location?: Location }).location?.href
  if (last?.baseUrl !== baseUrl || last.page !== page) {
    const { href } = parseUrl(baseUrl || '/', page?.startsWith('http') ? page : NO_PAGE)
    // This throws for `localhost:3000`, which parses as a URL that nothing can be below.
    last = { baseUrl, page, url: parseUrl('', href.replace(/\/?([?#]|$)/, '/$1')) }
  }
  return last.url
}

/** Writes a URL as absolute or relative as `baseUrl` is, so that server and browser agree. */
export function formatUrl(url: URL, baseUrl: string): string {
  // A path that starts with two slashes would name another host once its origin is cut off.
  const staysRelative =
    !isAbsolute(baseUrl) && url.origin === parseBase(baseUrl).origin && url.pathname[1] !== '/'
  return staysRelative ? url.href.slice(url.origin.length) : url.href
}
