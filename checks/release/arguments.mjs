import { parseArgs } from 'node:util'

const OPTIONS = {
  release: { type: 'string', short: 'r', multiple: true },
  file: { type: 'string', short: 'f', multiple: true },
  list: { type: 'boolean' },
}

/**
 * Reads the command line of the release check, and throws for a mistake in it. Of all `releases` and `checks`, it
 * gives those that are asked for. `parts` are the parts of paths that narrow the run to some test files.
 */
export function readArguments(args, { releases, checks }) {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const unknown = positionals.find((name) => !checks.includes(name))
  if (unknown !== undefined)
    throw new Error(`Expected one of ${checks.join(', ')}, got ${unknown}. Name test files with --file`)

  function findRelease(name) {
    const found = releases.find(
      ({ version, commit }) => version === name || (name && commit.startsWith(name)),
    )
    if (found) return found
    throw new Error(
      `Expected one of the releases ${releases.map(({ version }) => version).join(', ')}, got ${name}`,
    )
  }

  return {
    releases: values.release ? [...new Set(values.release.map(findRelease))] : releases,
    checks: positionals.length > 0 ? positionals : checks,
    parts: values.file ?? [],
    isList: values.list ?? false,
  }
}
