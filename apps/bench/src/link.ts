import type { Writable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'

/** What an Ethernet frame carries over TCP. */
const PACKET_BYTES = 1460

/** What is left of one response. */
interface Transfer {
  rest: Buffer
  readonly to: Writable
}

/**
 * A slow connection that all responses share. The server stands in for it, because DevTools' throttling belongs to one
 * page and need not reach its workers. As over HTTP/2, a request costs one round trip and no handshake.
 */
export class Link {
  /** The responses under way, which take turns by the packet. */
  readonly #transfers: Transfer[] = []
  #isSending = false

  constructor(
    readonly megabitsPerSecond: number,
    readonly roundTripMs: number,
  ) {}

  /** Writes a body at the link's pace, after a round trip, and ends the stream. */
  async send(body: Buffer, to: Writable): Promise<void> {
    await sleep(this.roundTripMs)
    this.#transfers.push({ rest: body, to })
    if (!this.#isSending) await this.#sendAll()
  }

  async #sendAll(): Promise<void> {
    this.#isSending = true
    const bytesPerMs = (this.megabitsPerSecond * 1000) / 8
    // The pace comes from the clock, so a timer that fires late costs no bandwidth.
    let arrival = performance.now()
    for (let transfer = this.#transfers.shift(); transfer; transfer = this.#transfers.shift()) {
      const packet = transfer.rest.subarray(0, PACKET_BYTES)
      transfer.rest = transfer.rest.subarray(PACKET_BYTES)
      arrival += packet.length / bytesPerMs
      if (arrival > performance.now()) await sleep(arrival - performance.now())
      transfer.to.write(packet)
      if (transfer.rest.length > 0 && !transfer.to.destroyed) this.#transfers.push(transfer)
      else transfer.to.end()
    }
    this.#isSending = false
  }
}
