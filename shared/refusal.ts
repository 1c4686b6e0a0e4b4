/** Every error code of the interface, with its HTTP status. The codes are stable. */
export const REFUSAL_STATUS = {
  bad_request: 400,
  bad_number: 400,
  bad_file: 400,
  bad_table: 400,
  bad_picture: 400,
  bad_record: 400,
  wrong_count: 400,
  out_of_range: 400,
  unauthorized: 401,
  link_revoked: 401,
  forbidden: 403,
  not_found: 404,
  full: 409,
  wrong_moment: 409,
  label_taken: 409,
  not_your_turn: 409,
  already_answered: 409,
  paused: 409,
  limit_reached: 409,
  too_large: 413,
  rate_limited: 429,
  damaged: 500,
  internal: 500,
  storage_unavailable: 503,
  shutting_down: 503,
} as const;

export type RefusalCode = keyof typeof REFUSAL_STATUS;

export interface Problem {
  code: RefusalCode;
  /** Always in English. */
  message: string;
  /** The same in the language that was asked for, if that is another and we have it. */
  translation?: string;
}

/** Says something in whichever language is being spoken when it is called. */
export type Words = () => string;

/** An error whose message is written for the person who caused it, and is safe to show them. */
export class Refusal extends Error {
  /** `words` is a function where the server may have to say them again in another language. */
  constructor(
    readonly code: RefusalCode,
    readonly words: string | Words,
    options?: ErrorOptions,
  ) {
    super(typeof words === 'string' ? words : words(), options);
  }
}

/** Whether the same request may succeed if it is simply sent again later. */
export function isPassing(code: RefusalCode): boolean {
  return ['rate_limited', 'internal', 'storage_unavailable', 'shutting_down'].includes(code);
}

/** Whether an error is a refusal that trying again will not change. */
export function isLasting(error: unknown): boolean {
  return error instanceof Refusal && !isPassing(error.code);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
