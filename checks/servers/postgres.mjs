import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { HOST } from './sandbox.mjs'

const DEBIAN_VERSIONS = '/usr/lib/postgresql'

/** Starts an empty PostgreSQL in a sandbox, and resolves to its URL. */
export async function startPostgres(sandbox) {
  const folder = sandbox.folder()
  const password = randomUUID()
  writeFileSync(join(folder, 'password'), password)
  const user = unprivilegedUser()
  if (user) for (const path of [folder, join(folder, 'password')]) chownSync(path, user.uid, user.gid)

  const options = { ...user, cwd: folder }
  const login = ['--username=blog', '--pwfile=password', '--auth=scram-sha-256']
  execFileSync(
    program('initdb'),
    ['-D', 'data', ...login, '--encoding=UTF8', '--no-locale', '--no-sync'],
    options,
  )
  // An empty `-k` is no Unix socket, whose usual folder only some users may write to. `-F` is no fsync.
  const argsFor = (port) => ['-D', 'data', '-h', HOST, '-p', String(port), '-k', '', '-F']
  const port = await sandbox.listen(program('postgres'), argsFor, options)
  return `postgres://blog:${password}@${HOST}:${port}/postgres`
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser() {
  if (process.getuid() !== 0) return undefined
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])))
  return { uid, gid }
}

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : []
  return versions.map((version) => join(DEBIAN_VERSIONS, version, 'bin', name)).findLast(existsSync) ?? name
}
