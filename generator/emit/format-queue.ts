/** Formatting takes longer than all the other stages together, so large outputs share it out. */
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { claim, type Done, type Job } from "./format-job.js";
import { formatted } from "./format.js";

/** Prettier is also quicker on pieces of this many characters than on one large file. */
const PIECE = 10_000;
/** With fewer pieces, a thread would not repay its start. */
const PIECES_A_THREAD = 12;
const MOST_THREADS = 3;

/** Before a function at the top level, where the layout of one side cannot affect the other. */
const SEAM = "\n}\n\nfunction ";

export class FormatQueue {
  private readonly files: Job[][] = [];
  private readonly jobs: Job[] = [];
  private readonly results = new Map<number, string>();
  private readonly threads: { worker: Worker; ended: Promise<unknown> }[] = [];

  /** Other threads may start on the text at once, while the caller makes the next. */
  add(text: string): void {
    const jobs = piecesOf(text).map((piece, index) => ({
      id: this.jobs.length + index,
      text: piece,
      claimed: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    }));
    this.files.push(jobs);
    this.jobs.push(...jobs);
    for (const { worker } of this.threads) worker.postMessage(jobs);
    const wanted = Math.floor(this.jobs.length / PIECES_A_THREAD);
    const threads = Math.min(wanted, availableParallelism() - 1, MOST_THREADS);
    while (this.threads.length < threads && this.startThread());
  }

  /** The texts in the order of adding. This thread works from the last piece backwards. */
  async finish(onProgress?: (done: number, total: number) => void): Promise<string[]> {
    const format = async ({ id, text }: Job): Promise<void> => {
      this.results.set(id, await formatted(text));
      // Lets the other threads' results in.
      await new Promise(setImmediate);
      onProgress?.(this.results.size, this.jobs.length);
    };
    for (const { worker } of this.threads) worker.postMessage(undefined);
    for (const job of this.jobs.toReversed()) if (claim(job)) await format(job);
    for (const { worker } of this.threads) worker.ref();
    await Promise.all(this.threads.map(({ ended }) => ended));
    // Whatever a thread failed at is done here, where an error reaches the caller.
    for (const job of this.jobs) if (!this.results.has(job.id)) await format(job);
    onProgress?.(this.jobs.length, this.jobs.length);
    return this.files.map((jobs) => jobs.map(({ id }) => this.results.get(id)).join("\n"));
  }

  private startThread(): boolean {
    let worker: Worker;
    try {
      worker = new Worker(new URL("./format-thread.js", import.meta.url), { execArgv: [] });
    } catch {
      // Threads may be forbidden, as under Node's permission model.
      return false;
    }
    worker.on("message", ({ id, text }: Done) => this.results.set(id, text));
    worker.on("error", () => {});
    worker.postMessage(this.jobs);
    worker.unref();
    this.threads.push({ worker, ended: new Promise((resolve) => worker.on("exit", resolve)) });
    return true;
  }
}

function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let seam; (seam = text.indexOf(SEAM, start + PIECE)) >= 0;) {
    const end = seam + SEAM.indexOf("function");
    pieces.push(text.slice(start, end));
    start = end;
  }
  return [...pieces, text.slice(start)];
}
