export { fortune } from './fortune'
