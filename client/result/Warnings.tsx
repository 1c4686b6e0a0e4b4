import type { ReactNode } from 'react';
import type { Piece } from '#shared/cake/piece.ts';
import { layoutOf } from '#shared/plans/rules.ts';
import { bendsOf, rulesBent, staysIn } from '#shared/plans/stays.ts';
import { listed } from '#shared/language/lists.ts';
import { t } from '#shared/language/message.ts';
import { lengthText, stayKind } from '../resource-editor/house-rules.ts';
import type { Scene } from './scene.ts';
import { ruleText } from './stays.ts';
import { envyWarning, lossNote } from './weighing.ts';

function bendWarnings(
  { session: { rules }, ground, outcome: { own } }: Scene,
  shares: Piece[],
): string[] {
  const layout = rules && layoutOf(ground.resource, rules, ground.scale);
  const stays = layout && staysIn(layout, shares);
  if (!stays) return [];
  const bent = rulesBent(bendsOf(layout, stays)).map((rule) => ruleText(ground, rules, rule));
  const wish = own?.sketch?.shortest ?? 0;
  const isWishBent =
    wish > (rules.shortest ?? 1) &&
    bendsOf(
      layout,
      stays,
      shares.map(() => wish),
    ).some(({ rule, seat }) => rule === 'shortest' && seat === own?.seat);
  return [
    bent.length > 0 &&
      t('It bends the house {count, plural, one {rule} other {rules}} of {rules}.', {
        count: bent.length,
        rules: listed(bent),
      }),
    isWishBent &&
      t(
        'You asked for {length} running, and a {kind, select, stay {stay} turn {turn} other {piece}} of yours is shorter.',
        { length: lengthText(ground.scale, wish), kind: stayKind(ground.resource) },
      ),
  ].filter((warning) => warning !== false);
}

/** Envy, loss and bent rules. It shows nothing when there are none. */
export function Warnings({ scene, shares }: { scene: Scene; shares: Piece[] }): ReactNode {
  const { outcome } = scene;
  const warnings = [envyWarning(outcome, shares), ...bendWarnings(scene, shares)].filter(Boolean);
  const loss = lossNote(outcome, shares);
  return (
    <>
      {warnings.length > 0 && <p className="note warning">{warnings.join(' ')}</p>}
      {loss && <small>{loss}</small>}
    </>
  );
}
