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
import { t } from '#shared/language/message.ts';
import { profileLayers } from '../../../cake/profile.ts';
import { offerTitle } from '../../../result/outcome.ts';
import { ledgerAfter } from './answers.ts';
import { OWN } from './parts.ts';
import type { Scene, StepOf } from './scene.ts';
import { said, sentences, stressed, type Cell, type Reason, type Told } from './told.ts';

/** Of a skyline. Finer stretches are drawn together. */
const MOST_BARS = 200;

/** Equal, unless the protocol goes by entitlement. */
function weightsOf({ record }: Scene): Exact[] {
  const isWeighted = guaranteeOf(record.protocol) === 'envy-free by entitlement';
  return entitlementsIn(record).map((entitlement) => (isWeighted ? entitlement : ONE));
}

const entitlementsOf = (scene: Scene): string => (areEqual(weightsOf(scene)) ? 'equal' : 'unequal');

export function tellBlocks(scene: Scene, { blocks }: StepOf<'blocks'>): Told {
  const weights = weightsOf(scene);
  const dues = weights.map(
    (_, seat) => `${scene.name(seat)} ${writeNumber(duePart(weights, seat))}`,
  );
  return {
    sentence: t(
      'Everyone says, all at once, what each of {blocks, plural, one {# stretch} other {# stretches}} is worth to them.',
      { blocks },
    ),
    reasons: [
      said(
        t(
          'Nobody cuts. A planner tries ways of handing these stretches out, and looks for one in which nobody prefers another’s share. There may be none.',
        ),
      ),
      ...(areEqual(weights)
        ? []
        : [
            stressed(
              t(
                'The entitlements differ: {dues}. Twice the entitlement calls for twice the worth.',
                { dues: listed(dues) },
              ),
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
    sentence: t(
      'The planner finds a division in which nobody prefers another’s share{entitlements, select, equal {} other {, allowing for what each is entitled to}}.',
      { entitlements: entitlementsOf(scene) },
    ),
    reasons: [
      said(t('The planner is not taken on trust: its plan is checked against everyone’s answers.')),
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
      if (other === seat) return { text, ...OWN };
      if (low.gt(ZERO)) return { text, look: 'bad', note: t('envies', {}, 'beside a figure') };
      return high.gt(ZERO) ? { text, note: t('may envy', {}, 'beside a figure') } : { text };
    });
    return { title: scene.name(seat), seat, cells };
  });
  const columns = division.map((_, seat) => {
    const name = scene.shortName(seat);
    return areEqual(weights)
      ? t('{name}’s', { name })
      : t('{name}’s (due {due})', { name, due: writeNumber(duePart(weights, seat)) });
  });
  return {
    division,
    envy,
    figures: { caption: t('What each share is worth to each'), columns, rows },
  };
}

function envyOf(scene: Scene, seat: number, excesses: Bounds[]): Reason[] {
  const worst = item(
    excesses.toSorted((a, b) => b.low.compare(a.low) || b.high.compare(a.high)),
    0,
  );
  const name = scene.name(seat);
  if (worst.low.gt(ZERO)) {
    const envied = scene.name(excesses.indexOf(worst));
    const text = scene.audience.isPlain
      ? t('{name} envies {envied}.', { name, envied })
      : t('{name} envies {envied}, by {amount} of the whole.', {
          name,
          envied,
          amount: scene.range(worst),
        });
    return [stressed(text, seat)];
  }
  const others = excesses.flatMap(({ high }, other) => (high.gt(ZERO) ? other : []));
  return others.length > 0
    ? [
        said(
          t('{name}’s answers leave open whether they envy {others}.', {
            name,
            others: scene.all(others),
          }),
          seat,
        ),
      ]
    : [];
}

export function tellResult(scene: Scene): Told {
  const { protocol, offers, settledBy, allocation } = scene.record;
  const { envy, ...shown } = judged(scene, scene.shares, offers?.[settledBy ?? -1]);
  if (!allocation)
    return {
      ...shown,
      sentence: t('The steps end here, but the record has no result.'),
      reasons: envy,
    };
  if (guaranteeOf(protocol) !== 'proportional') {
    return {
      ...shown,
      sentence: t(
        'Everything is handed out, and by their own answers nobody prefers another’s share{entitlements, select, equal {} other {, allowing for what each is entitled to}}.',
        { entitlements: entitlementsOf(scene) },
      ),
      reasons: [],
    };
  }
  const due = writeNumber(ratio(1, scene.shares.length));
  const isAllShown = scene.audience.seats.length === scene.shares.length;
  const luck = envy.length === 0 && isAllShown && t('This time there happens to be none.');
  return {
    ...shown,
    sentence: t(
      'Everything is handed out, and by their own answers everyone has at least {due} of the whole.',
      { due },
    ),
    reasons: [
      said(
        sentences(t('That is all that this procedure promises. It does not rule out envy.'), luck),
      ),
      ...envy,
    ],
  };
}

function tellOffer(scene: Scene, offer: RecordedOffer | undefined, sentence: string): Told {
  const division = scene.shares.map((_, seat) => readPiece(offer?.shares[seat] ?? []));
  const { envy, ...shown } = judged(scene, division, offer);
  const standing = offer?.certified
    ? t(
        'It is certified: by their own answers nobody prefers another’s share{entitlements, select, equal {} other {, allowing for what each is entitled to}}.',
        { entitlements: entitlementsOf(scene) },
      )
    : t('It is not certified, so someone may prefer another’s share.');
  return { ...shown, sentence, reasons: [said(standing), ...envy] };
}

/** For a session that has a plan but no result. */
export function tellPlan(scene: Scene): Told {
  const { offers = [], agreed } = scene.record;
  const sentence = sentences(
    t('The planner finds no division without envy, and offers the one with least.'),
    agreed === undefined && t('It counts only if everyone accepts it.'),
  );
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
    return { ...tellResult(scene), sentence: t('Everyone accepted that result as it stands.') };
  if (!offer || offer.kind === 'plan') {
    return tellOffer(
      scene,
      offer,
      allocation
        ? t('In the end everyone accepted this plan instead.')
        : t('In the end everyone accepted this plan.'),
    );
  }
  const title = offerTitle(
    offer,
    seats.map(({ name }) => name),
  );
  return tellOffer(
    scene,
    offer,
    allocation
      ? t('In the end everyone accepted this instead: “{title}”.', { title })
      : t('In the end everyone accepted this: “{title}”.', { title }),
  );
}
