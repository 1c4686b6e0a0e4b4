import type { ReactNode } from 'react';
import { larger } from '#shared/cake/number.ts';
import { readPiece, type Piece } from '#shared/cake/piece.ts';
import { Valuation } from '#shared/cake/valuation.ts';
import { guaranteeOf } from '#shared/guarantees.ts';
import { t } from '#shared/language/message.ts';
import { item } from '#shared/lists.ts';
import type { SessionView } from '#shared/wire/view.ts';
import { points } from '../answer/PartList.tsx';
import { Board } from '../cake/Board.tsx';
import type { Ground } from '../cake/ground.ts';
import { profileLayers } from '../cake/profile.ts';
import { Who, seatLook } from '../ui/Who.tsx';
import { nameOf } from './People.tsx';

/** The valuations that the instructor has given out, as far as this student is shown them. */
export function InducedCard({
  ground,
  session,
}: {
  ground: Ground;
  session: SessionView;
}): ReactNode {
  return (
    <section className="card stack induced">
      <h2 className="label">{t('What it is worth in this round')}</h2>
      <small>
        {t('The whole is 100 points. The taller a stretch, the more points it brings.')}
      </small>
      {session.you?.induced?.map((text, seat) => {
        if (!text) return null;
        const valuation = Valuation.read(text);
        const held = valuation.worth(readPiece(session.shares[seat] ?? []));
        return (
          <div key={seat} className="stack tight">
            <div className="row spread">
              <Who seat={seat}>{nameOf(session, seat)}</Who>
              <small>{t('holds {points}', { points: points(held) })}</small>
            </div>
            <Board
              compact
              ground={ground}
              layers={profileLayers(valuation, seatLook(seat))}
              label={t('What each stretch is worth to {name}', { name: nameOf(session, seat) })}
            />
          </div>
        );
      })}
    </section>
  );
}

/** Says so when a student is left with envy by their own points. */
export function InducedNote({
  session: { you, seats, protocol, outcome },
  shares,
}: {
  session: SessionView;
  shares: Piece[];
}): ReactNode {
  const induced = you?.induced?.[you.seat];
  if (!induced) return null;
  const worths = shares.map((share) => Valuation.read(induced).worth(share));
  const [own, best] = [item(worths, you.seat), worths.reduce(larger)];
  if (points(own) === points(best)) return null;
  const isShort =
    guaranteeOf(protocol) === 'proportional'
      ? own.mul(seats.length).lt(1)
      : outcome === 'certified';
  return (
    <p className="note">
      {isShort &&
        `${t('The guarantee rests on your answers, and they differed from your points.')} `}
      {t('By the points, your share brings {own}, and {name}’s would have brought you {best}.', {
        own: points(own),
        name: seats[worths.indexOf(best)]?.name,
        best: points(best),
      })}
    </p>
  );
}
