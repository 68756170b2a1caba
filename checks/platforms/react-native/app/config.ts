/** The tests set this before they start the app, as their server has a new port each time. */
export const API_URL = (globalThis as unknown as { API_URL: string }).API_URL
