import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { Failure } from '../findings/failure'
import { MAX_BYTES, readAll, tooLarge } from './decode'
import { parseSource, type Source } from './parse'

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'expected a file, got a folder',
  ENOTDIR: 'a part of the path is no folder',
  EEXIST: 'a part of the path is no folder',
  EACCES: 'permission is denied',
}

/** An error of the file system, in words. Any other is given back as it is. */
export function fileFailure(error: unknown, name: string): unknown {
  const { code, message } = error as NodeJS.ErrnoException
  return code === undefined ? error : new Failure(name, CAUSES[code] ?? message)
}

export async function readSourceFile(path: string, name: string): Promise<Source> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw tooLarge(name)
    // A pipe has no size, so the limit is kept while reading too.
    return parseSource(await readAll(createReadStream(path), name), name, pathToFileURL(path))
  } catch (error) {
    throw fileFailure(error, name)
  }
}
