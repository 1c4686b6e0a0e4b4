import { ONE, percent, writeNumber, type Exact } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { indices, item } from '#shared/lists.ts';
import { areEqual, duePart, readEntitlements } from '#shared/plans/entitlements.ts';
import type { FoundPlan } from '#shared/plans/request.ts';
import { faultInRules } from '#shared/plans/rules.ts';
import {
  MOST_PLAYERS,
  protocolTitle,
  protocolsFor,
  sizesOf,
  describeSizes,
  type Mode,
  type ProtocolName,
} from '#shared/protocols/catalogue.ts';
import { currentRules, play, truthful } from '#shared/protocols/play.ts';
import type { SessionRecord } from '#shared/record/schema.ts';
import { verify } from '#shared/record/verify.ts';
import { recordOfPlayed } from '#shared/record/write.ts';
import { describePiece } from '#shared/resource/scale.ts';
import { wholeSegmentScale } from '#shared/resource/segments.ts';
import { clipped } from '#shared/words.ts';
import { Planner } from '../planner/planner.ts';
import { inColumns } from './columns.ts';
import { counted } from './counted.ts';
import { planRows, recordOfRows, rowsAsResource, type Rows } from './plan-rows.ts';
import { readTableFile, type TableOptions } from './table-file.ts';

export interface DivideOptions extends TableOptions {
  mode: Mode;
  protocol?: ProtocolName;
  stretches?: number;
  shortest?: number;
  entitlements?: string;
  json?: boolean;
}

interface Division {
  record: SessionRecord;
  shares: readonly Piece[];
  found?: FoundPlan;
}

export async function divide(
  path: string,
  options: DivideOptions,
): Promise<{ text: string; isCertified: boolean; note?: string }> {
  const { segments, people, note } = await readTableFile(path, options);
  const names = people.map(({ name }) => name);
  const valuations = people.map(({ valuation }) => Valuation.read(valuation));
  const entitlements = entitlementsOf(names, options.entitlements);
  const protocol = protocolOf(names, entitlements, options);
  const resource = { kind: 'segments', segments } as const;
  const scale = wholeSegmentScale(resource);

  const { bounds } = scale;
  const rules = { shortest: options.shortest, stretches: options.stretches };
  const division =
    protocol === 'plan'
      ? await byPlan(names, { bounds, valuations, entitlements, rules })
      : byCutting(names, valuations, protocol, options.mode);
  const record = { ...division.record, resource };
  const verdict = verify(record);
  if (verdict.standing === 'refused')
    throw new Error(`The result is not certified. ${verdict.faults.join(' ')}`);
  const isCertified = verdict.standing === 'certified';
  if (options.json) return { text: JSON.stringify(record, null, 2), isCertified, note };

  const shares = division.shares.map((share, seat) => {
    const exact = share.map((interval) => `[${interval.map(writeNumber).join(', ')}]`);
    return `${item(names, seat)}\n  ${describePiece(scale, share).join('; ')}\n  exactly ${exact.join(' ')}`;
  });
  const worths = valuations.map((valuation, seat) => [
    `to ${item(names, seat)}`,
    ...division.shares.map((share) => percent(valuation.worth(share))),
  ]);
  const dues = ['entitled to', ...names.map((_, seat) => percent(duePart(entitlements, seat)))];
  const text = [
    `${protocolTitle(protocol, options.mode)}: ${counted(record.queries.length, 'query', 'queries')}.`,
    ...shares,
    inColumns([
      ['Worth of the share of', ...names],
      ...(areEqual(entitlements) ? [] : [dues]),
      ...worths,
    ]),
    division.found && !isCertified ? aboutEnvy(division.found) : verdict.summary,
  ].join('\n\n');
  return { text, isCertified, note };
}

function refuseSize(names: string[], but: string): never {
  throw new Error(
    `The table has ${counted(names.length, 'person', 'people')} (${clipped(names.join(', '), 100)}), but ${but}.`,
  );
}

function entitlementsOf(names: string[], flag: string | undefined): Exact[] {
  if (flag === undefined) return names.map(() => ONE);
  const typed = flag.split(',');
  if (typed.length !== names.length) {
    refuseSize(
      names,
      `--entitlements gives ${counted(typed.length, 'share')}. Give one for each, with commas between`,
    );
  }
  return readEntitlements(names.map((name, seat) => ({ name, entitlement: typed[seat] })));
}

function protocolOf(names: string[], entitlements: Exact[], options: DivideOptions): ProtocolName {
  const [planFlag] = [
    ...(areEqual(entitlements) ? [] : ['unequal --entitlements']),
    ...(options.stretches ? ['--stretches'] : []),
    ...(options.shortest ? ['--shortest'] : []),
  ];
  const protocol = options.protocol ?? (planFlag ? 'plan' : protocolsFor(names.length)[0]);
  if (!protocol) refuseSize(names, `Evenhand divides among 2 to ${MOST_PLAYERS}`);
  if (!sizesOf(protocol).includes(names.length))
    refuseSize(names, `${protocol} needs ${describeSizes(protocol)}`);
  if (planFlag && protocol !== 'plan')
    throw new Error(`${protocol} cannot honour ${planFlag}. Use --protocol plan.`);
  return protocol;
}

function byCutting(
  names: string[],
  valuations: Valuation[],
  protocol: ProtocolName,
  mode: Mode,
): Division {
  const played = play(currentRules(protocol, mode), truthful(valuations), indices(names.length));
  return { record: recordOfPlayed(played, names, 'sketch'), shares: played.allocation };
}

async function byPlan(names: string[], rows: Rows): Promise<Division> {
  const count = rows.bounds.length - 1;
  const fault = faultInRules(rowsAsResource(count), rows.rules, names.length);
  if (fault) throw new Error(`A plan hands out whole rows, and the table has ${count}. ${fault}`);
  const planner = new Planner();
  const planned = await planRows(planner, rows).finally(() => planner.close());
  return { ...planned, record: recordOfRows(rows, planned, names) };
}

function aboutEnvy({ isEnvyUnavoidable, relaxation }: FoundPlan): string {
  const verdict = isEnvyUnavoidable
    ? 'Not certified: every plan of whole rows under these rules has envy. This one has the least found.'
    : 'Not certified: no plan without envy was found. This one has the least found.';
  if (!relaxation) return `${verdict} More and smaller rows may help.`;
  const flags = (['shortest', 'stretches'] as const).flatMap((rule) => {
    const figure = relaxation.rules[rule];
    return figure ? `--${rule} ${figure}` : [];
  });
  return `${verdict} With ${flags.join(' ')} there is ${relaxation.isEnough ? 'no' : 'less'} envy.`;
}
