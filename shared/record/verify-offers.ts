// Checks what a record says of its offers: which are certified, and which rules they bend.
import { readPiece } from '../cake/piece.ts';
import { t } from '../language/message.ts';
import { layoutOf, type RuleName } from '../plans/rules.ts';
import { bendsOf, rulesBent, staysIn } from '../plans/stays.ts';
import { scaleOf } from '../resource/resource.ts';
import { unitName } from '../resource/scale.ts';
import { wholeSegmentScale } from '../resource/segments.ts';
import { listed } from '../language/lists.ts';
import { faultsOf, ledgersOf, type Claim } from './certificate.ts';
import { readAnswer, readShares } from './exact.ts';
import type { RecordedOffer, SessionRecord } from './schema.ts';

const RULE_TITLES: Record<RuleName, string> = {
  changeover: t('changeover', {}, 'house rule'),
  shortest: t('shortest', {}, 'house rule'),
  stretches: t('stretches', {}, 'house rule'),
};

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

  function ruleFaults({ kind, shares, rules, bends = [] }: RecordedOffer, offer: number): string[] {
    if (!resource || !rules) return [];
    const layout = layoutOf(resource, rules, scale);
    const stays = staysIn(layout, shares.map(readPiece));
    if (!stays)
      return [
        t('Offer {offer} has a boundary inside a {unit}.', { offer, unit: unitName(layout.scale) }),
      ];
    const bent = rulesBent(bendsOf(layout, stays)).filter(
      (rule) => kind === 'plan' || !bends.includes(rule),
    );
    if (bent.length === 0) return [];
    return [
      t('Offer {offer} is said to obey the house rules, but bends {rules}.', {
        offer,
        rules: listed(bent.map((rule) => RULE_TITLES[rule])),
      }),
    ];
  }

  function envyFaults({ certified, shares, queries = [] }: RecordedOffer, offer: number): string[] {
    if (!certified) return [];
    const allocation = readShares(shares);
    return faultsOf({ ...claim, allocation, queries: queries.map(readAnswer), otherwise }).map(
      (fault) => t('Offer {offer} is wrongly called certified. {fault}', { offer, fault }),
    );
  }

  const faults = offers.flatMap((offer, id) => [
    ...envyFaults(offer, id),
    ...ruleFaults(offer, id),
  ]);
  if (agreed !== undefined && !seats.every((_, seat) => offers[agreed]?.votes[seat]))
    faults.push(
      t('Offer {offer} is called agreed, but not everyone has accepted it.', { offer: agreed }),
    );
  return faults;
}
