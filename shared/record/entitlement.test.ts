import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ratio } from '../cake/number.ts';
import { pieceOf } from '../cake/piece.ts';
import { Valuation } from '../cake/valuation.ts';
import { indices, neighbours, total } from '../lists.ts';
import { faultsOf } from './certificate.ts';
import { statementsAtEdges } from './judge.ts';

const CELLS = 8;
const at = (cell) => ratio(cell, CELLS);
const cells = (value) => fc.array(value, { minLength: CELLS, maxLength: CELLS });

/** People mostly like what they hold, so that both verdicts are common. */
const households = fc.integer({ min: 2, max: 5 }).chain((people) =>
  fc
    .record({
      owners: cells(fc.nat(people - 1)),
      seats: fc.array(
        fc.record({
          entitlement: fc.integer({ min: 1, max: 3 }),
          fondness: fc.constantFrom(1, 6, 40, 40),
          worths: cells(fc.nat(2)),
          answered: cells(fc.constantFrom(true, true, true, false)),
        }),
        { minLength: people, maxLength: people },
      ),
    })
    .map(({ owners, seats }) => ({
      owners: owners.map((owner, cell) => (cell < people ? cell : owner)),
      seats,
    })),
);

function setUp({ owners, seats }) {
  const worths = seats.map((held, seat) =>
    held.worths.map((worth, cell) => worth + (owners[cell] === seat ? held.fondness : 0)),
  );
  const claim = {
    names: seats.map((_, seat) => `seat ${seat}`),
    entitlements: seats.map(({ entitlement }) => ratio(entitlement)),
    allocation: seats.map((_, seat) =>
      pieceOf(owners.flatMap((owner, cell) => (owner === seat ? [[at(cell), at(cell + 1)]] : []))),
    ),
  };
  const envies = (seat, byCell) => {
    const worthOf = (holder) => total(byCell.filter((_, cell) => owners[cell] === holder));
    return seats.some(
      ({ entitlement }, other) =>
        worthOf(other) * seats[seat].entitlement > worthOf(seat) * entitlement,
    );
  };
  return { worths, claim, envies };
}

function expectBothVerdicts(property) {
  const verdicts = [];
  fc.assert(
    fc.property(households, (household) => void verdicts.push(property(household))),
    { numRuns: 600 },
  );
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
}

test('by whole sketches, an offer is certified exactly when nobody envies by entitlement', () => {
  expectBothVerdicts((household) => {
    const { worths, claim, envies } = setUp(household);
    const queries = worths.flatMap((byCell, seat) => {
      const valuation = Valuation.of(
        indices(CELLS).map((cell) => at(cell + 1)),
        byCell.map((worth) => ratio(worth)),
      );
      return statementsAtEdges(valuation, claim.allocation).map((each) => ({ ...each, seat }));
    });
    const isCertified = faultsOf({ ...claim, queries }).length === 0;
    expect(isCertified).toBe(!worths.some((byCell, seat) => envies(seat, byCell)));
    return isCertified;
  });
});

test('by partial answers, it is certified exactly when no valuation that fits them has envy', () => {
  expectBothVerdicts((household) => {
    const { worths, claim, envies } = setUp(household);
    const gaps = household.seats.map(({ answered }, seat) =>
      neighbours([0, ...indices(CELLS).filter((cell) => cell > 0 && answered[cell]), CELLS]).map(
        ([from, to]) => ({ from, to, worth: total(worths[seat].slice(from, to)) }),
      ),
    );
    const queries = gaps.flatMap((own, seat) =>
      own.map(({ from, to, worth }) => ({
        seat,
        from: at(from),
        to: at(to),
        value: ratio(worth, total(worths[seat])),
      })),
    );
    // Envy is linear in the valuation, so it is greatest where each gap's worth lies in one cell.
    const extremes = (own) =>
      own.reduce(
        (starts, { from, to, worth }) =>
          starts.flatMap((start) =>
            indices(to - from).map((cell) => start.with(from + cell, worth)),
          ),
        [Array(CELLS).fill(0)],
      );
    const isCertified = faultsOf({ ...claim, queries }).length === 0;
    expect(isCertified).toBe(
      !gaps.some((own, seat) => extremes(own).some((byCell) => envies(seat, byCell))),
    );
    return isCertified;
  });
});
