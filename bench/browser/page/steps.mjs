// Plays the server and the user inside the page. Each timed step leaves two marks in the trace, such as `load:start`
// and `load:end`. The server holds every request, so neither the network nor a write's response is in a step.

const held = []

export const fetch = (url, options) => new Promise((respond) => held.push({ ...options, respond }))

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

async function nextRequest() {
  while (held.length === 0) await sleep(5)
  return held.shift()
}

/** Resolves in the first task after the next frame, which is when the main thread has painted. */
function painted() {
  return new Promise((resolve) =>
    requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })),
  )
}

/** From `start` until the change that it causes in the list is painted. */
async function timeStep(name, start) {
  await painted()
  await sleep(20)
  const { promise: changed, resolve } = Promise.withResolvers()
  const observer = new MutationObserver(resolve)
  observer.observe(document.querySelector('main'), { subtree: true, childList: true, characterData: true })
  performance.mark(`${name}:start`)
  start()
  await changed
  observer.disconnect()
  await painted()
  performance.mark(`${name}:end`)
}

async function rename(name, { id, title }) {
  const form = document.querySelector('form')
  form.elements.article.value = id
  form.elements.heading.value = title
  await timeStep(name, () => form.requestSubmit())
  const shown = document.querySelectorAll('h2')[id - 1].textContent
  const { body, respond } = await nextRequest()
  respond(new Response(null, { status: 204 }))
  return { shown, sent: JSON.parse(body).data }
}

/** Loads the list and makes the edits. Returns what showed and what was sent, to be checked. */
window.play = async ({ documentUrl, edits }) => {
  const bytes = await (await window.fetch(documentUrl)).arrayBuffer()
  const response = new Response(bytes, { headers: { 'Content-Type': 'application/vnd.api+json' } })
  const { respond } = await nextRequest()
  await timeStep('load', () => respond(response))
  const loadedText = document.querySelector('main').textContent

  const renamed = []
  for (const [index, edit] of edits.entries()) renamed.push(await rename(`edit ${index}`, edit))
  return { loadedText, renamed, otherRequests: held.length }
}
