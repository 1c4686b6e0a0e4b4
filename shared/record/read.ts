import { z } from 'zod';
import { TooMuchWork, withinWork } from '../cake/work.ts';
import { ValueCounter, hasMoreValuesThan } from '../json.ts';
import { t } from '../language/message.ts';
import { figure } from '../language/numbers.ts';
import { LIMITS } from '../limits.ts';
import { Refusal, messageOf } from '../refusal.ts';
import { hasTwoReadings, readingShownBy } from '../resource/reading.ts';
import { decodeText } from '../text.ts';
import { describeIssues } from '../wire/issues.ts';
import { resource } from '../wire/resource.ts';
import { clipped, plainText } from '../words.ts';
import { TOO_MUCH_WORK } from './exact.ts';
import { RECORD_FORMAT, RECORD_VERSION, record, type SessionRecord } from './schema.ts';

function refuse(message: string): never {
  throw new Refusal('bad_record', message);
}

/** Called with a file's size before the file is read. */
export function checkRecordSize(bytes: number): void {
  if (bytes > LIMITS.recordBytes) {
    refuse(
      t('The file is too large: a record is at most {megabytes} MB.', {
        megabytes: figure(LIMITS.recordBytes / 1e6),
      }),
    );
  }
}

const heading = z.object({
  format: z.literal(RECORD_FORMAT),
  version: z.unknown(),
  resource: z.unknown().optional(),
});

export function readRecord(input: string | Uint8Array): SessionRecord {
  checkRecordSize(input.length);
  const json = parseJson(typeof input === 'string' ? input : decodeText(input));

  const { data } = heading.safeParse(json);
  if (!data)
    refuse(
      t('This is not an Evenhand record: it lacks {field}.', {
        field: `"format": "${RECORD_FORMAT}"`,
      }),
    );
  if (typeof data.version === 'number' && data.version > RECORD_VERSION) {
    refuse(
      t(
        'This record has version {version}, which is newer than this Evenhand reads ({newest}). Update Evenhand.',
        { version: data.version, newest: RECORD_VERSION },
      ),
    );
  }
  if (hasMoreValuesThan(LIMITS.requestValues, data.resource))
    refuse(t('The record is malformed. Its resource is larger than any that can be divided.'));
  const result = checked(withSlotsEnough(json));
  if (!result.success)
    refuse(t('The record is malformed. {faults}', { faults: describeIssues(result.error.issues) }));

  const { seats, queries } = result.data;
  if (seats.length === 0) refuse(t('The record has no seats.'));
  const stray = queries.findIndex(({ seat }) => seat >= seats.length);
  if (stray >= 0)
    refuse(t('Query {query} is by a seat that the record does not have.', { query: stray + 1 }));
  const strayOffer = result.data.offers?.findIndex((offer) =>
    offer.queries?.some(({ seat }) => seat >= seats.length),
  );
  if (strayOffer !== undefined && strayOffer >= 0)
    refuse(
      t('Offer {offer} has a query by a seat that the record does not have.', {
        offer: strayOffer,
      }),
    );
  return withReadingShown(result.data);
}

// The first release read a repeated time in either way, and its records do not say in which.
const unread = z.looseObject({
  resource: z.looseObject({ kind: z.literal('hours'), reading: z.undefined().optional() }),
});

/** One reading of its window may have too few slots, or too many, to have been played. */
function withSlotsEnough(json: unknown): unknown {
  const { data } = unread.safeParse(json);
  if (!data || resource.safeParse(data.resource).success) return json;
  const other = resource.safeParse({ ...data.resource, reading: 'after' }).data;
  return other ? { ...data, resource: other } : json;
}

function withReadingShown(read: SessionRecord): SessionRecord {
  const { resource, offers = [] } = read;
  if (!resource || !hasTwoReadings(resource) || resource.reading) return read;
  return { ...read, resource: { ...resource, reading: readingShownBy(resource, offers) } };
}

/** Describing every fault of a large file would take gigabytes. */
const FIRST_FAULT_ONLY: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

function checked(json: unknown): z.ZodSafeParseResult<SessionRecord> {
  try {
    return withinWork(LIMITS.recordWork, () => record.safeParse(json, FIRST_FAULT_ONLY));
  } catch (error) {
    if (error instanceof TooMuchWork) refuse(TOO_MUCH_WORK);
    throw error;
  }
}

function parseJson(text: string): unknown {
  const trimmed = text.trim();
  if (!trimmed) refuse(t('The file is empty.'));
  if (!trimmed.startsWith('{'))
    refuse(t('This is not an Evenhand record: it is not a JSON object.'));
  if (new ValueCounter().add(trimmed) > LIMITS.recordValues)
    refuse(
      t('The file is too large: a record holds at most {millions} million values.', {
        millions: figure(LIMITS.recordValues / 1e6),
      }),
    );
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    const detail = clipped(plainText(messageOf(error)), 120);
    return refuse(
      t('The file is not complete JSON; it may be truncated or damaged ({detail}).', { detail }),
    );
  }
}
