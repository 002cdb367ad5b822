import type { Send } from './login.js';

/** JSON, unless the body holds a file. A form has no null and no empty list, so an empty field stands for both. */
export function serialiseBody(body: unknown): string | Blob | FormData {
  if (body instanceof Blob) return body;
  const fields = Object.entries(body as object).filter(([, value]) => value !== undefined);
  if (!fields.some(([, value]) => value instanceof Blob)) return JSON.stringify(body);
  const form = new FormData();
  for (const [name, value] of fields) {
    const items = [value ?? []].flat() as (Blob | string | number | boolean)[];
    for (const item of items.length ? items : [''])
      form.append(name, item instanceof Blob ? item : String(item));
  }
  return form;
}

/** The part of XMLHttpRequest that is used, declared here so that the client compiles without the DOM's types. */
interface Xhr {
  upload: { onprogress: ((event: { loaded: number; total: number }) => void) | null };
  onloadend: (() => void) | null;
  withCredentials: boolean;
  status: number;
  responseText: string;
  open(method: string, url: string): void;
  setRequestHeader(name: string, value: string): void;
  getResponseHeader(name: string): string | null;
  send(body: ArrayBuffer): void;
  abort(): void;
}

/** fetch cannot report an upload's progress. Undefined where there is no XMLHttpRequest, as in Node. */
export function sendWithProgress(onProgress: (fraction: number) => void): Send | undefined {
  const { XMLHttpRequest } = globalThis as unknown as { XMLHttpRequest?: new () => Xhr };
  if (!XMLHttpRequest) return undefined;
  return async (request) => {
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    xhr.withCredentials = request.credentials === 'include';
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    const body = await request.arrayBuffer();
    request.signal.throwIfAborted();
    request.signal.addEventListener('abort', () => xhr.abort());
    await new Promise<void>((resolve) => {
      xhr.onloadend = resolve;
      xhr.send(body);
    });
    request.signal.throwIfAborted();
    if (!xhr.status) throw new TypeError('Failed to fetch');
    return new Response(xhr.responseText || null, {
      status: xhr.status,
      headers: { 'Retry-After': xhr.getResponseHeader('Retry-After') ?? '' },
    });
  };
}
