import { ApiError, bodyOf, type Schemas } from "../../client";
import { api, indexPath } from "../session";

/** Under the 4 MB that a call may carry. */
const PART_BYTES = 3_000_000;
const PARTS_AT_ONCE = 3;
const RETRY_WAITS_MS = [500, 2000, 5000];

/** The API takes 10,000 parts. */
export const LARGEST_FEED = 10_000 * PART_BYTES;

/** A file whose parts have all arrived. */
export interface Upload {
  index: string;
  id: string;
  name: string;
  parts: number;
  size: number;
}

const UPLOAD = "/v1/indexes/{index}/uploads/{id}";

export function statusOf(upload: Upload, signal: AbortSignal): Promise<Schemas["Upload"]> {
  return bodyOf(api.GET(UPLOAD, { params: { path: uploadPath(upload) }, signal }));
}

export function orderBuild(upload: Upload, force: boolean, signal?: AbortSignal): Promise<Schemas["Upload"]> {
  const { name, parts, size } = upload;
  return bodyOf(api.POST(UPLOAD, { params: { path: uploadPath(upload) }, body: { name, parts, size, force }, signal }));
}

function uploadPath({ index, id }: Upload) {
  return { ...indexPath(index), id };
}

/** Sends one file to one index. After a failure, sending it again leaves out the parts that have arrived. */
export class Transfer {
  readonly upload: Upload;
  private readonly arrived = new Set<number>();
  private arrivedBytes = 0;

  constructor(
    readonly file: File,
    index: string,
  ) {
    // Not randomUUID, which a page served over plain HTTP lacks.
    const id = [...crypto.getRandomValues(new Uint32Array(4))].map((word) => word.toString(36)).join("-");
    this.upload = { index, id, name: file.name, parts: Math.ceil(file.size / PART_BYTES), size: file.size };
  }

  async send(cancel: AbortSignal, onProgress: (bytes: number) => void): Promise<void> {
    const all = Array.from({ length: this.upload.parts }, (_, place) => place + 1);
    const waiting = all.filter((number) => !this.arrived.has(number));
    const failed = new AbortController();
    const signal = AbortSignal.any([cancel, failed.signal]);
    const work = async () => {
      for (let number = waiting.shift(); number !== undefined; number = waiting.shift()) {
        await this.sendPart(number, signal);
        onProgress(this.arrivedBytes);
      }
    };
    onProgress(this.arrivedBytes);
    try {
      await Promise.all(Array.from({ length: PARTS_AT_ONCE }, work));
    } finally {
      failed.abort();
    }
  }

  private async sendPart(number: number, signal: AbortSignal): Promise<void> {
    const body = await this.read(number);
    const params = { path: { ...uploadPath(this.upload), number } };
    const headers = { "content-type": body.type };
    for (let attempt = 0; ; attempt++) {
      try {
        await bodyOf(api.PUT(`${UPLOAD}/parts/{number}`, { params, headers, body, signal }));
        break;
      } catch (failure) {
        const wait = RETRY_WAITS_MS[attempt];
        const mayPass = failure instanceof ApiError && (failure.isOutage || failure.status === 429);
        if (!mayPass || wait === undefined) throw failure;
        await new Promise((resolve) => setTimeout(resolve, wait));
      }
    }
    this.arrived.add(number);
    this.arrivedBytes += body.size;
  }

  /** Read apart from sending, since `fetch` reports a file that has changed as a broken connection. */
  private async read(number: number): Promise<Blob> {
    try {
      const bytes = await this.file.slice((number - 1) * PART_BYTES, number * PART_BYTES).arrayBuffer();
      return new Blob([bytes], { type: "application/octet-stream" });
    } catch (cause) {
      throw new Error("The file cannot be read, or has changed since you chose it. Choose it again.", { cause });
    }
  }
}
