import type { Answers, Kind, Question, Reply } from "../protocol";

/** How long a worker may go on with an enum or a picture that the user has left behind. */
const GRACE_MS = 1000;
/** How long a worker may take over any question. */
const LIMIT_MS = 30_000;

interface Job {
  question: Question;
  resolve(answer: unknown): void;
  reject(error: Error): void;
}

/** What a worker has to build for a question, and keeps for the next. */
function subject(question: Question): string {
  return JSON.stringify([question.work.source, "drawing" in question && question.drawing]);
}

/**
 * Asks a worker one question at a time. Only the latest question of each kind gets its answer, and a
 * worker that crashes or is stuck gives way to a new one.
 */
export class Channel {
  private worker: Worker | undefined;
  private ready = false;
  private running: Job | undefined;
  private overdue = false;
  private timers: number[] = [];
  private readonly waiting = new Map<Kind, Job>();

  constructor(private readonly script: string) {}

  /** Resolves to undefined if a later question of the same kind takes this one's place. */
  ask<K extends Kind>(question: Question & { kind: K }): Promise<Answers[K] | undefined> {
    this.cancel(question.kind);
    return new Promise((resolve, reject) => {
      this.waiting.set(question.kind, { question, resolve, reject });
      this.advance();
    });
  }

  cancel(kind: Kind): void {
    if (this.running?.question.kind === kind) this.running.resolve(undefined);
    this.waiting.get(kind)?.resolve(undefined);
    this.waiting.delete(kind);
  }

  private advance(): void {
    const [next] = this.waiting.values();
    if (!next) return;
    if (this.running && this.overdue && subject(this.running.question) !== subject(next.question)) {
      this.running.resolve(undefined);
      this.stop();
    }
    this.worker ??= this.start();
    if (this.running || !this.ready) return;
    this.waiting.delete(next.question.kind);
    this.running = next;
    this.worker.postMessage(next.question);
    this.timers = [
      window.setTimeout(() => {
        this.overdue = true;
        this.advance();
      }, GRACE_MS),
      window.setTimeout(() => this.fail(`it took more than ${LIMIT_MS / 1000} seconds`), LIMIT_MS),
    ];
  }

  private start(): Worker {
    const worker = new Worker(this.script, { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener("error", (event) => {
      if (worker === this.worker) this.fail(event.message || `${this.script} did not load`);
    });
    return worker;
  }

  private receive(reply: Reply): void {
    if ("failure" in reply) return this.fail(reply.failure);
    if ("answer" in reply) this.running?.resolve(reply.answer);
    this.ready = true;
    this.finish();
    this.advance();
  }

  private fail(cause: string): void {
    // If the worker could not even start, another would fare no better with the same questions.
    const failed = this.ready ? [this.running] : [...this.waiting.values()];
    if (!this.ready) this.waiting.clear();
    for (const job of failed) job?.reject(new Error(cause));
    this.stop();
    this.advance();
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.ready = false;
    this.finish();
  }

  private finish(): void {
    for (const timer of this.timers) clearTimeout(timer);
    this.running = undefined;
    this.overdue = false;
  }
}
