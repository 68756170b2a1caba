import { TestEnvironment } from 'jest-environment-jsdom'

export default class JsdomWithFetch extends TestEnvironment {
  async setup() {
    await super.setup()
    Object.assign(this.global, { fetch, Headers, Request, Response })
  }
}
