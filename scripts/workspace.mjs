import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

/** The packages that apps import. */
export const PACKAGES = ['packages/core', 'packages/react']

/** The package of the `sideload` command, which has nothing to import. */
export const COMMAND = 'packages/cli'

/** The package.json of a folder of the repository. */
export const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))

/** The keys of a package's `exports` that are public entry points: `.`, `./server` and so on. */
export const publicSubpaths = ({ exports }) =>
  Object.keys(exports).filter((subpath) => !['./internal', './package.json'].includes(subpath))

/** The public entry points: `@sideload/core`, `@sideload/core/server` and so on. */
export const entryPoints = PACKAGES.map(manifestOf).flatMap((manifest) =>
  publicSubpaths(manifest).map((subpath) => posix.join(manifest.name, subpath)),
)
