// Checks what a record says of its offers: which are certified, and which rules they bend.
import { readPiece } from '../cake/piece.ts';
import { layoutOf } from '../plans/rules.ts';
import { bendsOf, rulesBent, staysIn } from '../plans/stays.ts';
import { scaleOf } from '../resource/resource.ts';
import { wholeSegmentScale } from '../resource/segments.ts';
import { listed } from '../language/lists.ts';
import { faultsOf, ledgersOf, type Claim } from './certificate.ts';
import { readAnswer, readShares } from './exact.ts';
import type { RecordedOffer, SessionRecord } from './schema.ts';

/** `claim` holds the protocol's own answers, which judge any seat that an offer has none of. */
export function offerFaults(record: SessionRecord, claim: Omit<Claim, 'allocation'>): string[] {
  const { offers = [], agreed, seats, resource } = record;
  if (!offers.some(({ certified }) => certified !== undefined)) return [];
  const { ledgers: otherwise, fault } = ledgersOf(claim);
  if (fault) return [fault];
  const scale =
    resource?.kind === 'segments' && record.wholeSegments
      ? wholeSegmentScale(resource)
      : resource && scaleOf(resource);

  function ruleFaults({ kind, shares, rules, bends = [] }: RecordedOffer): string[] {
    if (!resource || !rules) return [];
    const layout = layoutOf(resource, rules, scale);
    const stays = staysIn(layout, shares.map(readPiece));
    if (!stays) return [`has a boundary inside a ${layout.scale.unit}.`];
    const bent = rulesBent(bendsOf(layout, stays)).filter(
      (rule) => kind === 'plan' || !bends.includes(rule),
    );
    return bent.length > 0 ? [`is said to obey the house rules, but bends ${listed(bent)}.`] : [];
  }

  function envyFaults({ certified, shares, queries = [] }: RecordedOffer): string[] {
    if (!certified) return [];
    const allocation = readShares(shares);
    return faultsOf({ ...claim, allocation, queries: queries.map(readAnswer), otherwise }).map(
      (each) => `is wrongly called certified. ${each}`,
    );
  }

  const faults = offers.flatMap((offer, id) =>
    [...envyFaults(offer), ...ruleFaults(offer)].map((each) => `Offer ${id} ${each}`),
  );
  if (agreed !== undefined && !seats.every((_, seat) => offers[agreed]?.votes[seat]))
    faults.push(`Offer ${agreed} is called agreed, but not everyone has accepted it.`);
  return faults;
}
