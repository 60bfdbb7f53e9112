import type { IWorkbookData } from "@univerjs/core";

/** A workbook as the browser keeps it between visits. */
export interface Work {
  readonly name: string;
  readonly snapshot: Partial<IWorkbookData>;
  /** The xlsx file that it was opened from. */
  readonly bytes?: Uint8Array;
  /** Whether it has changed since it was last saved as a file. */
  readonly unsaved: boolean;
}

/** Raise this when a record changes in a way that an older workbench would misread. */
const FORMAT = 1;

interface StoredWork {
  readonly format: typeof FORMAT;
  readonly name: string;
  /** Univer's snapshot, as JSON. */
  readonly snapshot: string;
  /** Whether FILES holds bytes under the same id. They are apart so that an edit does not write them again. */
  readonly hasFile: boolean;
  readonly unsaved: boolean;
  readonly time: number;
}

const DATABASE = "lb-workbench";
const [WORKS, FILES] = ["works", "files"];
/** Where a tab notes which record is its own. */
const OWN_ID = "lb-workbench-id";
/** How long a page that is being reloaded may take to let go of its record. */
const HANDOVER_MS = 2000;

const isStoredWork = (record: Partial<StoredWork> | null): record is StoredWork =>
  record?.format === FORMAT && typeof record.name === "string" && typeof record.snapshot === "string";

const result = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const lockName = (id: string): string => `${DATABASE}:${id}`;

/** Takes a record for as long as this page lives, unless another tab has it. */
function claim(id: string, options: LockOptions = { ifAvailable: true }): Promise<boolean> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null) => (resolve(lock !== null), lock && new Promise(() => {}));
    navigator.locks.request(lockName(id), options, hold).catch(() => resolve(false));
  });
}

/**
 * The browser's store of workbooks. Each tab writes to a record of its own, so that two never overwrite each other. A
 * new tab takes up what a closed one left. A record that cannot be read is never written to.
 */
export class Storage {
  /** The ids of the records that could not be read. */
  readonly unreadable: string[] = [];
  /** The names of unsaved workbooks that no tab has open. */
  readonly waiting: string[] = [];
  private id = "";
  private storedBytes?: Uint8Array;

  private constructor(private readonly database: IDBDatabase) {}

  /** Rejects where the browser offers no storage. */
  static async open(): Promise<Storage> {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => [WORKS, FILES].forEach((name) => request.result.createObjectStore(name));
    return new Storage(await result(request));
  }

  /** Finds this tab's work and hands it to `resume`, which throws if it cannot use it. Tells whether there was any. */
  async restore(resume: (work: Work) => Promise<void>): Promise<boolean> {
    const own = sessionStorage.getItem(OWN_ID);
    const reloaded = own !== null && (await claim(own, { signal: AbortSignal.timeout(HANDOVER_MS) }));
    const held = new Set((await navigator.locks.query()).held?.map(({ name }) => name));
    const works = this.database.transaction(WORKS).objectStore(WORKS);
    const [ids, records] = await Promise.all([result(works.getAllKeys()), result(works.getAll())]);
    const free: [string, StoredWork][] = [];
    for (const [at, id] of ids.map(String).entries()) {
      if (!isStoredWork(records[at])) this.unreadable.push(id);
      else if (!held.has(lockName(id)) || (reloaded && id === own)) free.push([id, records[at]]);
    }
    free.sort(([, a], [, b]) => Number(b.unsaved) - Number(a.unsaved) || b.time - a.time);

    for (const [id, record] of free) {
      const taken = !this.id && (reloaded ? id === own : await claim(id));
      if (!taken) {
        if (record.unsaved) this.waiting.push(record.name);
        continue;
      }
      try {
        await resume(await this.read(id, record));
        this.id = id;
      } catch {
        this.unreadable.push(id);
      }
    }
    const restored = this.id !== "";
    if (!restored) await claim((this.id = crypto.randomUUID()));
    sessionStorage.setItem(OWN_ID, this.id);
    return restored;
  }

  /** Starts to write at once, so that it gets done even as the page unloads. */
  keep({ name, snapshot, bytes, unsaved }: Work): Promise<void> {
    const record: StoredWork = {
      format: FORMAT,
      name,
      snapshot: JSON.stringify(snapshot),
      hasFile: bytes !== undefined,
      unsaved,
      time: Date.now(),
    };
    const stored = this.storedBytes;
    this.storedBytes = bytes;
    const written = this.change((works, files) => {
      works.put(record, this.id);
      if (!bytes) files.delete(this.id);
      else if (bytes !== stored) files.put(bytes, this.id);
    });
    written.catch(() => (this.storedBytes = undefined));
    return written;
  }

  /** The records that cannot be read, as JSON, for the user to keep. */
  async unreadableJson(): Promise<string> {
    const works = this.database.transaction(WORKS).objectStore(WORKS);
    return JSON.stringify(await Promise.all(this.unreadable.map((id) => result(works.get(id)))));
  }

  discardUnreadable(): Promise<void> {
    return this.change((...stores) => this.unreadable.forEach((id) => stores.forEach((store) => store.delete(id))));
  }

  private async read(id: string, { name, snapshot, hasFile, unsaved }: StoredWork): Promise<Work> {
    const bytes = await result(this.database.transaction(FILES).objectStore(FILES).get(id));
    const parsed = JSON.parse(snapshot);
    if (hasFile !== bytes instanceof Uint8Array || !parsed.sheets[parsed.sheetOrder[0]]) {
      throw new Error("The record is incomplete.");
    }
    this.storedBytes = bytes;
    return { name, snapshot: parsed, bytes, unsaved };
  }

  private change(make: (works: IDBObjectStore, files: IDBObjectStore) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.database.transaction([WORKS, FILES], "readwrite");
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
      make(transaction.objectStore(WORKS), transaction.objectStore(FILES));
      transaction.commit();
    });
  }
}
