import type { Storage, Work } from "./storage";

/** Writes the work to the browser's storage soon after each change: at once if it is small, less often if it is large. */
export class Keeper {
  private timer?: ReturnType<typeof setTimeout>;
  private pause = 0;
  private writing = 0;
  private failed = false;

  constructor(
    private readonly storage: Storage | undefined,
    private readonly work: () => Work | undefined,
    private readonly onFailure: () => void,
  ) {}

  /** Whether the storage holds every change. */
  get isCurrent(): boolean {
    return this.storage !== undefined && !this.failed && this.timer === undefined && this.writing === 0;
  }

  changed(): void {
    this.timer ??= setTimeout(() => this.flush(), this.pause);
  }

  /** Starts any write that is due. */
  flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    const start = performance.now();
    const work = this.work();
    if (work && this.storage) void this.write(this.storage, work);
    this.pause = Math.min((performance.now() - start) * 10, 10_000);
  }

  private async write(storage: Storage, work: Work): Promise<void> {
    this.writing++;
    try {
      await storage.keep(work);
      this.failed = false;
    } catch {
      if (!this.failed) this.onFailure();
      this.failed = true;
    } finally {
      this.writing--;
    }
  }
}
