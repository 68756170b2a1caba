import { base } from '../../tsdown.base.js'

// A program for Node, with nothing to import from it.
export default {
  ...base,
  entry: ['src/sideload.ts'],
  format: 'esm',
  platform: 'node',
  fixedExtension: false,
  dts: false,
  outputOptions: {},
}
