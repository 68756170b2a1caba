import { realpath } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fileFailure, readSourceFile } from './files'
import type { Origin } from './http'
import type { Source } from './parse'

/** Reads a document that a `$ref` names, or gives `undefined` for one that is out of bounds. */
export type ReadNeighbour = (url: URL) => Promise<Source | undefined>

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

function pathOf(url: URL): string | undefined {
  try {
    return fileURLToPath(url)
  } catch {
    return undefined // It is of another host, or has an escape that no path can have.
  }
}

/** The files in the folder of `source`, and below it. */
export function filesBeside(source: Source): ReadNeighbour {
  const folder = dirname(fileURLToPath(source.url))
  return async (url) => {
    const path = pathOf(url)
    if (path === undefined || !isInside(folder, path)) return undefined
    const name = join(dirname(source.name), relative(folder, path))
    const real = await realpath(path).catch((error: unknown) => {
      throw fileFailure(error, name)
    })
    // A symbolic link inside the folder may lead out of it.
    return isInside(await realpath(folder), real) ? readSourceFile(path, name) : undefined
  }
}

/** The URLs in the folder of `source`, and below it. */
export function urlsBeside(source: Source, origin: Origin): ReadNeighbour {
  const folder = new URL('.', source.url).pathname
  return async (url) => (origin.has(url) && url.pathname.startsWith(folder) ? origin.get(url) : undefined)
}
