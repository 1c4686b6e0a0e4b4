import { useState, type ReactNode } from 'react';
import { toFloat } from '#shared/cake/number.ts';
import type { Piece } from '#shared/cake/piece.ts';
import type { Valuation } from '#shared/cake/valuation.ts';
import { t } from '#shared/language/message.ts';
import { partLetter } from '#shared/words.ts';
import { Choice } from '../../ui/fields.tsx';
import { Cake } from './Cake.tsx';
import { flavoursIn, wedgesOf } from './flavours.ts';

interface PickingProps {
  slices: Piece[];
  taste: Valuation;
  pick: (slice: number) => void;
}

export function Picking({ slices, taste, pick }: PickingProps): ReactNode {
  const [picked, setPicked] = useState<number>();
  const worths = slices.map((slice) => taste.worth(slice));
  const best = worths.findIndex((worth) => worths.every((other) => worth.gte(other)));
  const own = worths[picked ?? -1];
  return (
    <div className="table-top">
      <Cake
        label={t('The cake, cut into four slices')}
        slices={slices.map((slice, index) => ({
          wedges: wedgesOf(slice),
          pull: index === picked ? 22 : 8,
          label: partLetter(index),
        }))}
        onPoint={(turn) => {
          const index = slices.findIndex((slice) => slice.some(([, to]) => turn < toFloat(to)));
          if (index >= 0) setPicked(index);
        }}
      />
      <div className="stack">
        <Choice
          label={t('A bot has cut four slices that it likes equally. You need not agree.')}
          value={picked}
          options={slices.map((slice, index) => [
            index,
            t('Slice {letter}', { letter: partLetter(index) }),
            flavoursIn(slice),
          ])}
          onChange={setPicked}
        />
        {picked !== undefined && own && (
          <>
            <p role="status">
              {worths.every((worth) => own.gte(worth))
                ? t('Your hearts agree. But a bot may want it too…')
                : t(
                    'Your hearts point to {best}. If you ask for {picked}, we take your word and count it as your best.',
                    { best: partLetter(best), picked: partLetter(picked) },
                  )}
            </p>
            <button
              type="button"
              className="primary"
              onClick={() => {
                pick(picked);
              }}
            >
              {t('I want slice {letter}', { letter: partLetter(picked) })}
            </button>
          </>
        )}
      </div>
    </div>
  );
}
