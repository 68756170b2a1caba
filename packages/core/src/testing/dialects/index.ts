import type { DialectName } from '../../client/dialect-name'
import { SideloadError } from '../../document/errors'
import { getMember } from '../../document/members'
import { STANDARD, type Dialect } from './dialect'
import { django } from './django'
import { dotnet } from './dotnet'
import { drupal } from './drupal'
import { elide } from './elide'
import { fortune } from './fortune'
import { graphiti } from './graphiti'
import { jsonapiResources } from './jsonapi-resources'
import { laravel } from './laravel'
import { nest } from './nest'
import { tobyz } from './tobyz'

const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  django,
  dotnet,
  drupal,
  elide,
  fortune,
  graphiti,
  jsonapiResources,
  laravel,
  nest,
  tobyz,
}

export function dialectNamed(name: string | undefined): Dialect {
  const dialect = name === undefined ? STANDARD : getMember(DIALECTS, name)
  if (dialect) return dialect
  throw new SideloadError(
    `dialect: expected one of ${Object.keys(DIALECTS).join(', ')}, got "${String(name)}"`,
  )
}
