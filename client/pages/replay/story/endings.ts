// How a session ends: a plan, the protocol's result, and what was agreed after it.
import { Ledger, type Bounds } from '#shared/cake/ledger.ts';
import { ONE, ZERO, ratio, writeNumber, type Exact } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { guaranteeOf } from '#shared/guarantees.ts';
import { item, neighbours } from '#shared/lists.ts';
import { areEqual, duePart } from '#shared/plans/entitlements.ts';
import { entitlementsIn } from '#shared/record/exact.ts';
import type { RecordedOffer } from '#shared/record/schema.ts';
import { haveSameShares, newestPlan } from '#shared/wire/offer.ts';
import { listed } from '#shared/language/lists.ts';
import { counted } from '#shared/words.ts';
import { profileLayers } from '../../../cake/profile.ts';
import { offerTitle } from '../../../result/outcome.ts';
import { ledgerAfter } from './answers.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, stressed, type Cell, type Reason, type Told } from './told.ts';

/** Of a skyline. Finer stretches are drawn together. */
const MOST_BARS = 200;

/** Equal, unless the protocol goes by entitlement. */
function weightsOf({ record }: Scene): Exact[] {
  const isWeighted = guaranteeOf(record.protocol) === 'envy-free by entitlement';
  return entitlementsIn(record).map((entitlement) => (isWeighted ? entitlement : ONE));
}

const allowing = (scene: Scene): string =>
  areEqual(weightsOf(scene)) ? '' : ', allowing for what each is entitled to';

export function tellBlocks(scene: Scene, { blocks }: StepOf<'blocks'>): Told {
  const weights = weightsOf(scene);
  const dues = weights.map(
    (_, seat) => `${scene.name(seat)} ${writeNumber(duePart(weights, seat))}`,
  );
  return {
    sentence: `Everyone says, all at once, what each of ${counted(blocks, 'stretch', 'stretches')} is worth to them.`,
    reasons: [
      said(
        'Nobody cuts. A planner tries ways of handing these stretches out, and looks for one in which nobody prefers another’s share. There may be none.',
      ),
      ...(areEqual(weights)
        ? []
        : [
            stressed(
              `The entitlements differ: ${listed(dues)}. Twice the entitlement calls for twice the worth.`,
            ),
          ]),
    ],
    profiles: scene.audience.seats.flatMap((seat) => {
      const points = scene.ledger(seat)?.known ?? [];
      const stride = Math.ceil(points.length / MOST_BARS);
      const gaps = neighbours(
        points.filter((_, at) => at % stride === 0 || at === points.length - 1),
      );
      const valuation = Valuation.of(
        gaps.map(([, right]) => right.position),
        gaps.map(([left, right]) => right.value.sub(left.value)),
      );
      return { seat, layers: profileLayers(valuation, `seat seat-${seat}`) };
    }),
  };
}

export function tellPlanned(scene: Scene): Told {
  return {
    sentence: `The planner finds a division in which nobody prefers another’s share${allowing(scene)}.`,
    reasons: [
      said('The planner is not taken on trust: its plan is checked against everyone’s answers.'),
    ],
    division: scene.shares,
  };
}

/** What each seat makes of a whole division, and any envy in it. An offer may bring newer answers. */
function judged(
  scene: Scene,
  division: Piece[],
  offer?: RecordedOffer,
): Pick<Told, 'figures' | 'division'> & { envy: Reason[] } {
  const weights = weightsOf(scene);
  const envy: Reason[] = [];
  const rows = scene.audience.seats.map((seat) => {
    const ledger =
      (offer?.queries && ledgerAfter(offer.queries, seat)) ?? scene.ledger(seat) ?? new Ledger();
    const values = division.map((share) => ledger.bounds(share));
    const own = item(values, seat);
    const excesses = values.map(({ low, high }, other): Bounds => {
      const weight = item(weights, seat).div(item(weights, other));
      return other === seat
        ? { low: ZERO, high: ZERO }
        : { low: low.mul(weight).sub(own.high), high: high.mul(weight).sub(own.low) };
    });
    envy.push(...envyOf(scene, seat, excesses));
    const cells = values.map((value, other): Cell => {
      const [text, { low, high }] = [scene.range(value), item(excesses, other)];
      if (other === seat) return { text, look: 'lit', note: 'own' };
      if (low.gt(ZERO)) return { text, look: 'bad', note: 'envies' };
      return high.gt(ZERO) ? { text, note: 'may envy' } : { text };
    });
    return { title: scene.name(seat), seat, cells };
  });
  const entitled = (seat: number): string =>
    areEqual(weights) ? '' : ` (due ${writeNumber(duePart(weights, seat))})`;
  const columns = division.map((_, seat) => `${scene.shortName(seat)}’s${entitled(seat)}`);
  return {
    division,
    envy,
    figures: { caption: 'What each share is worth to each', columns, rows },
  };
}

function envyOf(scene: Scene, seat: number, excesses: Bounds[]): Reason[] {
  const worst = item(
    excesses.toSorted((a, b) => b.low.compare(a.low) || b.high.compare(a.high)),
    0,
  );
  const name = scene.name(seat);
  if (worst.low.gt(ZERO)) {
    const amount = scene.audience.isPlain ? '' : `, by ${scene.range(worst)} of the whole`;
    return [stressed(`${name} envies ${scene.name(excesses.indexOf(worst))}${amount}.`, seat)];
  }
  const others = excesses.flatMap(({ high }, other) => (high.gt(ZERO) ? other : []));
  return others.length > 0
    ? [said(`${name}’s answers leave open whether they envy ${scene.all(others)}.`, seat)]
    : [];
}

export function tellResult(scene: Scene): Told {
  const { protocol, offers, settledBy, allocation } = scene.record;
  const { envy, ...shown } = judged(scene, scene.shares, offers?.[settledBy ?? -1]);
  if (!allocation)
    return {
      ...shown,
      sentence: 'The steps end here, but the record has no result.',
      reasons: envy,
    };
  if (guaranteeOf(protocol) !== 'proportional') {
    return {
      ...shown,
      sentence: `Everything is handed out, and by their own answers nobody prefers another’s share${allowing(scene)}.`,
      reasons: [],
    };
  }
  const due = writeNumber(ratio(1, scene.shares.length));
  const isAllShown = scene.audience.seats.length === scene.shares.length;
  const luck = envy.length === 0 && isAllShown ? ' This time there happens to be none.' : '';
  return {
    ...shown,
    sentence: `Everything is handed out, and by their own answers everyone has at least ${due} of the whole.`,
    reasons: [
      said(`That is all that this procedure promises. It does not rule out envy.${luck}`),
      ...envy,
    ],
  };
}

function tellOffer(scene: Scene, offer: RecordedOffer | undefined, sentence: string): Told {
  const division = scene.shares.map((_, seat) => readPiece(offer?.shares[seat] ?? []));
  const { envy, ...shown } = judged(scene, division, offer);
  const standing = offer?.certified
    ? `It is certified: by their own answers nobody prefers another’s share${allowing(scene)}.`
    : 'It is not certified, so someone may prefer another’s share.';
  return { ...shown, sentence, reasons: [said(standing), ...envy] };
}

/** For a session that has a plan but no result. */
export function tellPlan(scene: Scene): Told {
  const { offers = [], agreed } = scene.record;
  const first = 'The planner finds no division without envy, and offers the one with least.';
  const sentence = agreed === undefined ? `${first} It counts only if everyone accepts it.` : first;
  return tellOffer(scene, offers[newestPlan(offers)], sentence);
}

export function tellAgreed(scene: Scene): Told {
  const { offers, agreed, allocation, seats, protocol } = scene.record;
  const offer = offers?.[agreed ?? -1];
  if (
    offer &&
    allocation &&
    haveSameShares(offer.shares, allocation) &&
    guaranteeOf(protocol) !== 'proportional'
  )
    return { ...tellResult(scene), sentence: 'Everyone accepted that result as it stands.' };
  const instead = allocation ? ' instead' : '';
  const names = seats.map(({ name }) => name);
  const what =
    !offer || offer.kind === 'plan'
      ? `this plan${instead}`
      : `this${instead}: “${offerTitle(offer, names)}”`;
  return tellOffer(scene, offer, `In the end everyone accepted ${what}.`);
}
