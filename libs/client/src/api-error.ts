/** An answer that was not a success. `Field` narrows the names in `fields`. */
export class ApiError<Field extends string = string> extends Error {
  readonly status: number;
  /** Messages by field, for a 400. */
  readonly fields: Partial<Record<Field | 'non_field_errors', string[]>>;
  /** Seconds to wait, for a 429 or 503. */
  readonly retryAfter?: number;

  constructor(response: Response, body: unknown) {
    const { detail, ...fields } = (typeof body === 'object' && body ? body : {}) as Record<
      string,
      string | string[]
    >;
    super([detail ?? Object.values(fields)].flat(2).join(' ') || `The server answered ${response.status}.`);
    this.name = 'ApiError';
    this.status = response.status;
    this.fields = fields as ApiError<Field>['fields'];
    this.retryAfter = Number(response.headers.get('Retry-After')) || undefined;
  }
}

/** A call's data, or else its ApiError thrown. */
export async function unwrap<Data>(
  call: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call;
  if (!response.ok) throw new ApiError(response, error);
  return data as Data;
}
