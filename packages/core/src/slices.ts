/** Milliseconds for each slice of work that is too long for one task. */
export const SLICE_TIME = 6

/** Resolves in a later task. It sends a message, because a timer in a hidden tab may wait for a second or more. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(undefined)
  })
}

/** Cuts a long job into slices. Await what it returns between short steps: it ends the task once a slice is spent. */
export function createPacer(): () => Promise<void> {
  let deadline = performance.now() + SLICE_TIME
  return async () => {
    if (performance.now() < deadline) return
    await nextTask()
    deadline = performance.now() + SLICE_TIME
  }
}
