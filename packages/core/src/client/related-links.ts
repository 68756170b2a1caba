import { resourcesOf } from '../document/linkage'
import { isObject } from '../document/members'
import type { JsonApiDocument } from '../document/types'
import { parseUrl } from '../document/url'
import { parseBase } from '../schema/base-url'
import type { Connection } from './connection'
import { toPortable } from './urls'

/** A link that starts with neither a scheme nor a slash, and so depends on the path of its document. */
const PATH_RELATIVE = /^(?![a-z][a-z\d+.-]*:)[^\s/\\]/i

/**
 * A `related` link is followed long after its response came, when only `baseUrl` is known. So one that is relative to
 * its document is made relative to `baseUrl`: `1/comments` from `/api/articles/1` becomes `./articles/1/comments`.
 * It changes `document`, which has just been parsed.
 */
export function rebaseRelatedLinks(connection: Connection, document: JsonApiDocument, url: string): void {
  for (const { relationships } of resourcesOf(document)) {
    for (const key in relationships) {
      const links: { related?: unknown } | undefined = relationships[key]!.links
      const link = links?.related
      const href = isObject(link) ? link.href : link
      if (typeof href !== 'string' || !PATH_RELATIVE.test(href)) continue
      const from = parseUrl(url, parseBase(connection.options.baseUrl).href)
      const rebased = toPortable(connection, parseUrl(href, from.href))
      links!.related = isObject(link) ? { ...link, href: rebased } : rebased
    }
  }
}
