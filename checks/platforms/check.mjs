// Runs the packed packages where apps run them. Each check installs the tarballs into a copy of its app, outside the
// checkout, where no alias can help them.
// Usage: node checks/platforms/check.mjs [name ...]

import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { PACKAGES, root } from '../../scripts/workspace.mjs'

/** The app of each check. Its tests are in `checks/platforms/<name>`. */
const APPS = {
  jest: 'checks/platforms/jest',
  'http-cache': 'checks/platforms/http-cache/app',
  forms: 'checks/platforms/forms/app',
  outbox: 'checks/platforms/outbox/app',
  'react-native': 'checks/platforms/react-native/app',
  next: 'apps/next',
}

const given = process.argv.slice(2)
const unknown = given.filter((name) => !Object.hasOwn(APPS, name))
if (unknown.length > 0) {
  console.error(`Expected any of ${Object.keys(APPS).join(', ')}, got ${unknown.join(', ')}`)
  process.exit(1)
}

// Metro wants a path with no symbolic link in it, and the temporary folder of macOS has one.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'sideload-platforms-')))

/** Whether a command succeeds. One that is `quiet` shows its output only if it fails. */
function run(cwd, [command, ...args], { quiet = false, env } = {}) {
  const { status, output, error } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env },
    stdio: quiet ? 'pipe' : 'inherit',
  })
  if (status !== 0) console.error(`${error ?? output.join('')}Failed in ${cwd}: ${command} ${args.join(' ')}`)
  return status === 0
}

function pack(folder) {
  const tarball = join(scratch, `${basename(folder)}.tgz`)
  const command = ['npm', 'run', 'pnpm', '--', '-C', folder, 'pack', '--out', tarball]
  if (!run(root, command, { quiet: true })) process.exit(1)
  return tarball
}

function check(name, tarballs) {
  console.log(`${name}: install, run`)
  const app = join(scratch, name)
  const filter = (path) => !['node_modules', '.next'].includes(basename(path))
  cpSync(join(root, APPS[name]), app, { recursive: true, filter })
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit']
  if (!run(app, ['npm', 'install', ...flags, ...tarballs], { quiet: true })) return false
  if (name === 'jest') return run(app, ['npm', 'test'])
  const config = 'checks/platforms/vitest.config.ts'
  const vitest = ['npx', 'vitest', 'run', '--config', config, `checks/platforms/${name}/`]
  return run(root, vitest, { env: { SIDELOAD_APP: app } })
}

const tarballs = PACKAGES.map(pack)
const failed = [...new Set(given.length > 0 ? given : Object.keys(APPS))].filter(
  (name) => !check(name, tarballs),
)
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(', ')}. The apps are kept in ${scratch}`)
  process.exit(1)
}
rmSync(scratch, { recursive: true })
