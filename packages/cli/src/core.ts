// The rules by which a client reads documents and names fields. The build copies them in, so that what is
// generated agrees with them, and the command needs no other Sideload package.

export { MEDIA_TYPE } from '../../core/src/document/media-type'
export {
  describe,
  getMember,
  isArray,
  isFieldName,
  isObject,
  type Members,
} from '../../core/src/document/members'
export { isDay, parseInstant } from '../../core/src/schema/dates'
export { keyFormatter } from '../../core/src/schema/keys'
export { RESERVED_NAMES } from '../../core/src/schema/shapes'
