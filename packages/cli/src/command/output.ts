import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { createTwoFilesPatch } from 'diff'
import { fileFailure } from '../input/files'
import { decode } from '../input/decode'

/** Past this many changed lines, finding the shortest list of them takes longer than it is worth. */
const MOST_CHANGES = 2000

/** Writes beside the file and then renames, so that a failure leaves the file as it was. */
export async function writeOutput(path: string, name: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path)
  const draft = `${target}.${process.pid}.tmp`
  try {
    const existing = await stat(target).catch(() => undefined)
    // A device or a pipe is written to, never replaced.
    if (existing && !existing.isFile()) return await writeFile(target, text)
    await mkdir(dirname(target), { recursive: true })
    await writeFile(draft, text, { mode: existing?.mode })
    await rename(draft, target)
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {})
    throw fileFailure(error, name)
  }
}

/** How a file differs from `text`, if it does. Line ends do not count, as git may convert them. */
export async function differencesOf(path: string, name: string, text: string): Promise<string | undefined> {
  let current: string
  try {
    current = decode(await readFile(path), name)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return `There is no ${name}.\n`
    throw fileFailure(error, name)
  }
  if (current === text) return undefined
  const options = { context: 2, maxEditLength: MOST_CHANGES }
  const patch = createTwoFilesPatch(name, name, current, text, 'as it is', 'as it would be', options)
  return patch?.replace(/^[^]*?(?=^---)/m, '') ?? `More than ${MOST_CHANGES} lines differ.\n`
}
